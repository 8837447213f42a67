package org.amsp.analysis.internal.why;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.amsp.analysis.Conflict.Kind;
import org.amsp.analysis.Conflict.Member;
import org.amsp.common.Location;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.solver.LinearProgram;

/** Puts a program's demands in the user's terms. */
final class Members {
    private static final int MOST_TERMS = 8;
    private static final int LONGEST_FIGURE = 15;

    private final StochasticProgram program;
    private final Demands demands;
    private final LinearProgram matrix;
    private final Map<String, Location> locations = new HashMap<>();

    Members(StochasticProgram program, Demands demands) {
        this.program = program;
        this.demands = demands;
        matrix = demands.program();
    }

    List<Member> of(BitSet set) {
        return set.stream().mapToObj(this::member).toList();
    }

    private Member member(int demand) {
        Kind kind = demands.kind(demand);
        int number = demands.owner(demand);
        Labels labels = kind == Kind.ROW ? program.rows() : program.variables();
        String name = labels.name(number);
        int node = labels.node(number);
        String text = switch (kind) {
            case ROW -> compared(sum(number, node), matrix.rowLower(number), matrix.rowUpper(number));
            case LOWER -> name + " >= " + figure(matrix.lower(number));
            case UPPER -> name + " <= " + figure(matrix.upper(number));
            case INTEGER -> name + " is a whole number";
        };
        return new Member(
                kind,
                name,
                program.tree().name(node),
                program.tree().stage(node),
                locations.computeIfAbsent(name, program.asStated()::location),
                text);
    }

    private static String figure(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return rounded.toPlainString().length() <= LONGEST_FIGURE
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    private static String compared(String sum, double lower, double upper) {
        if (lower == upper) {
            return sum + " = " + figure(lower);
        }
        if (Double.isInfinite(upper)) {
            return Double.isInfinite(lower) ? sum : sum + " >= " + figure(lower);
        }
        return (Double.isInfinite(lower) ? "" : figure(lower) + " <= ") + sum + " <= " + figure(upper);
    }

    private String sum(int row, int node) {
        int first = matrix.rowStart(row);
        int count = matrix.rowStart(row + 1) - first;
        int shown = count <= MOST_TERMS ? count : MOST_TERMS - 2;
        StringBuilder sum = new StringBuilder(count == 0 ? "0" : "");
        for (int entry = first; entry < first + shown; entry++) {
            double value = matrix.entryValue(entry);
            int column = matrix.entryColumn(entry);
            int owner = program.variables().node(column);
            sum.append(entry == first ? value < 0 ? "-" : "" : value < 0 ? " - " : " + ")
                    .append(Math.abs(value) == 1 ? "" : figure(Math.abs(value)) + " ")
                    .append(program.variables().name(column))
                    .append(owner == node ? "" : "@" + program.tree().name(owner));
        }
        return sum + (shown < count ? " + (" + (count - shown) + " more terms)" : "");
    }
}
