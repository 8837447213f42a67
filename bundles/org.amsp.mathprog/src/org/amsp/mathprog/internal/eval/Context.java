package org.amsp.mathprog.internal.eval;

import java.util.Arrays;
import java.util.function.Supplier;
import org.amsp.mathprog.Scenario;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.syntax.Position;

/** The state of an evaluation: its scenario, the inputs that it has read, and the work that it has done. */
final class Context {
    static final int[] NO_INPUTS = {};

    /** Thrown when an input is read while working out what needs none. */
    static final class NeedsInput extends RuntimeException {
        private static final long serialVersionUID = 1;

        NeedsInput() {
            super(null, null, false, false);
        }
    }

    /** One use of a scenario. What is computed from inputs is kept with the identity of this. */
    static final class World {
        private final Scenario scenario;

        World(Scenario scenario) {
            this.scenario = scenario;
        }

        Scenario scenario() {
            return scenario;
        }
    }

    private final World reference;
    private final World blind = new World((input, own) -> {
        throw new NeedsInput();
    });
    private World latest;
    private World world;
    private int[] reads = new int[16];
    private int readCount;
    private long steps;

    Context(Scenario reference) {
        this.reference = new World(reference);
        latest = this.reference;
        world = this.reference;
    }

    World world() {
        return world;
    }

    World reference() {
        return reference;
    }

    /** In which no input is known. */
    World blind() {
        return blind;
    }

    World worldOf(Scenario scenario) {
        if (latest.scenario() != scenario) {
            latest = new World(scenario);
        }
        return latest;
    }

    /** What the work reads does not count as read by the caller. */
    <T> T in(World other, Supplier<T> work) {
        World outer = world;
        int mark = readCount;
        world = other;
        try {
            return work.get();
        } finally {
            world = outer;
            readCount = mark;
        }
    }

    /** For a call from outside, which has the limit on steps to itself. */
    <T> T call(World other, Position at, Supplier<T> work) {
        long before = steps;
        steps = 0;
        try {
            return in(other, work);
        } catch (StackOverflowError declarationsUponDeclarations) {
            throw at.error("this depends on too long a chain of declarations.", "Give some of them as data.");
        } finally {
            steps = before;
        }
    }

    void step(int count, Position at) {
        steps += count;
        if (steps > Limit.STEPS.most()) {
            throw Limit.STEPS.exceeded(Limit.STEPS.most() + 1, at);
        }
    }

    int mark() {
        return readCount;
    }

    void read(int input) {
        if (readCount == reads.length) {
            reads = Arrays.copyOf(reads, 2 * readCount);
        }
        reads[readCount++] = input;
    }

    /** Ascending, and each once. */
    int[] readSince(int mark) {
        if (readCount == mark) {
            return NO_INPUTS;
        }
        Arrays.sort(reads, mark, readCount);
        int end = mark + 1;
        for (int i = end; i < readCount; i++) {
            if (reads[i] != reads[end - 1]) {
                reads[end++] = reads[i];
            }
        }
        readCount = end;
        return Arrays.copyOfRange(reads, mark, end);
    }
}
