package org.amsp.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.mathprog.Evaluator.Listener;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.data.Members;
import org.amsp.mathprog.internal.eval.Context.NeedsInput;
import org.amsp.mathprog.syntax.Statement;
import org.amsp.mathprog.syntax.Statement.Constraint;

/**
 * The way from a statement to its rows, cost terms or checks: loops, conditions and factors around a leaf. It is split
 * at each member of its loops, for as far in as no input is needed to list them.
 */
final class Plan {
    sealed interface Step {}

    /** One entry of an indexing. */
    record Each(Loop loop, int entry) implements Step {}

    record Guard(Code.Logic condition) implements Step {}

    record Scale(Scaling scaling) implements Step {}

    interface Scaling {
        double apply(double factor, long[] frame);
    }

    /** It gives the listener nothing until it has read all that it needs. */
    interface Leaf {
        void run(long[] frame, double factor, Listener listener);
    }

    private final Statement statement;
    private final List<Step> steps;
    private final Leaf leaf;
    private final long[] frame;
    /** For each step, the places in the frame that the loops before it bind. */
    private final int[][] bound;

    Plan(Statement statement, List<Step> steps, Leaf leaf, long[] frame) {
        this.statement = statement;
        this.steps = steps;
        this.leaf = leaf;
        this.frame = frame;
        bound = new int[steps.size() + 1][0];
        for (int i = 0; i < steps.size(); i++) {
            bound[i + 1] = steps.get(i) instanceof Each each
                    ? IntStream.concat(IntStream.of(bound[i]), each.loop().places(each.entry()))
                            .toArray()
                    : bound[i];
        }
    }

    static List<Step> then(List<Step> before, Step next) {
        List<Step> steps = new ArrayList<>(before);
        steps.add(next);
        return steps;
    }

    static List<Step> then(List<Step> before, Loop loop) {
        List<Step> steps = new ArrayList<>(before);
        for (int entry = 0; entry < loop.entryCount(); entry++) {
            steps.add(new Each(loop, entry));
        }
        return then(steps, new Guard(loop.condition()));
    }

    /** In the blind world: gives the listener all that needs no input, and makes pieces of the rest. */
    void split(Listener listener, Consumer<Work> pieces) {
        new Splitting(listener, pieces).from(0, 1, true);
    }

    private final class Splitting {
        private final Listener listener;
        private final Consumer<Work> pieces;

        Splitting(Listener listener, Consumer<Work> pieces) {
            this.listener = listener;
            this.pieces = pieces;
        }

        /** @param sure whether no step so far needed an input; if one did, a scenario may never come this far */
        void from(int index, double factor, boolean sure) {
            if (index == steps.size()) {
                finish(factor, sure);
            } else if (steps.get(index) instanceof Each each) {
                each(each, index, factor, sure);
            } else {
                double next = factor;
                boolean known = sure;
                try {
                    if (steps.get(index) instanceof Guard guard
                            && !guard.condition().holds(frame)) {
                        return;
                    }
                    next = steps.get(index) instanceof Scale scale && sure
                            ? scale.scaling().apply(factor, frame)
                            : next;
                } catch (NeedsInput | BadInputException e) {
                    rethrowIfSure(e, sure);
                    known = false;
                }
                from(index + 1, next, known);
            }
        }

        private void each(Each each, int index, double factor, boolean sure) {
            Members members;
            try {
                if (each.entry() == 0) {
                    each.loop().requireWithin(statement instanceof Constraint ? Limit.ROWS : Limit.STEPS, frame);
                }
                members = each.loop().open(each.entry(), frame);
            } catch (NeedsInput | BadInputException e) {
                rethrowIfSure(e, sure);
                defer(index);
                return;
            }
            for (int member = 0; member < members.size(); member++) {
                each.loop().advance(each.entry(), members, member, frame);
                from(index + 1, factor, sure);
            }
        }

        private void finish(double factor, boolean sure) {
            try {
                if (sure) {
                    leaf.run(frame, factor, listener);
                } else {
                    defer(steps.size());
                }
            } catch (NeedsInput e) {
                defer(steps.size());
            }
        }

        private void rethrowIfSure(RuntimeException e, boolean sure) {
            if (sure && e instanceof BadInputException) {
                throw e;
            }
        }

        private void defer(int split) {
            int[] places = bound[split];
            long[] atoms = new long[places.length];
            for (int i = 0; i < atoms.length; i++) {
                atoms[i] = frame[places[i]];
            }
            pieces.accept(new Work(statement, to -> {
                for (int i = 0; i < atoms.length; i++) {
                    frame[places[i]] = atoms[i];
                }
                run(0, split, 1, to);
            }));
        }
    }

    /** The loops before the split keep the member that they are bound to. */
    private void run(int index, int split, double factor, Listener listener) {
        if (index == steps.size()) {
            leaf.run(frame, factor, listener);
        } else if (steps.get(index) instanceof Scale scale) {
            run(index + 1, split, scale.scaling().apply(factor, frame), listener);
        } else if (steps.get(index) instanceof Each each && index >= split) {
            Members members = each.loop().open(each.entry(), frame);
            for (int member = 0; member < members.size(); member++) {
                each.loop().advance(each.entry(), members, member, frame);
                run(index + 1, split, factor, listener);
            }
        } else if (!(steps.get(index) instanceof Guard guard)
                || guard.condition().holds(frame)) {
            run(index + 1, split, factor, listener);
        }
    }
}
