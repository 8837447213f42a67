package org.amsp.domain.mathprog.internal;

import static org.amsp.common.Spelling.quote;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.mathprog.Scenario;
import org.amsp.mathprog.Value;

/** The random values that are known at one node: its own and its ancestors'. */
final class Knowledge implements Scenario {
    /** Ends an evaluation that has asked for a value of a later stage. */
    static final class NotYetKnown extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int stage;

        NotYetKnown(int stage) {
            super("", null, false, false);
            this.stage = stage;
        }

        int stage() {
            return stage;
        }
    }

    private final RandomValues values;
    private final Branch branch;
    private int lastRead = -1;

    Knowledge(RandomValues values, Branch branch) {
        this.values = values;
        this.branch = branch;
    }

    @Override
    public double value(int number, DoubleSupplier own) {
        RandomValues.Input input = read(number);
        OptionalDouble cell =
                branch.ancestor(input.stage()).node().find(input.column().cells());
        if (cell.isEmpty()) {
            return own.getAsDouble();
        }
        return input.column().isFactor() ? cell.getAsDouble() * own.getAsDouble() : cell.getAsDouble();
    }

    @Override
    public Value symbol(int number, Supplier<Value> own) {
        RandomValues.Input input = read(number);
        String cell = branch.ancestor(input.stage()).node().text(input.column().cells());
        double asNumber = Numbers.parse(cell);
        return cell.isEmpty() ? own.get() : Double.isNaN(asNumber) ? Value.of(cell) : Value.of(asNumber);
    }

    private RandomValues.Input read(int number) {
        RandomValues.Input input = values.input(number);
        if (input.stage() > branch.stage()) {
            throw new NotYetKnown(input.stage());
        }
        lastRead = number;
        return input;
    }

    /** For the values that declared sets are worked out with: most faults then have nothing to do with them. */
    BadInputException explainedIfNamed(BadInputException fault) {
        boolean isNamed = lastRead >= 0
                && Stream.of(fault.problems().get(0).message().split("\\W+"))
                        .anyMatch(values.input(lastRead).column().parameter().name()::equals);
        return isNamed ? explained(fault) : fault;
    }

    /** A fault in the model, with the node at which it shows. */
    BadInputException explained(BadInputException fault) {
        if (lastRead < 0) {
            return fault;
        }
        RandomValues.Input input = values.input(lastRead);
        String where = "\nThis is with the values at node "
                + quote(branch.node().name()) + ". The last one read is in "
                + branch.ancestor(input.stage()).node().location(input.column().cells()) + ".";
        return new BadInputException(fault.problems().stream()
                .map(each -> new Problem(each.severity(), each.location(), each.message(), each.mend() + where))
                .toList());
    }
}
