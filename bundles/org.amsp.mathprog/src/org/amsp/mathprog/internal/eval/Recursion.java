package org.amsp.mathprog.internal.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.eval.Context.World;
import org.amsp.mathprog.syntax.Position;

/**
 * Works out members that need other members, to any depth on a small stack. Where the stack grows too deep it is
 * unwound, and the waiting members are worked out from the innermost, each of which keeps its result for the next.
 */
final class Recursion {
    /** In levels of expressions. */
    private static final int DEEPEST = 400;

    private static final int CALL_LEVELS = 5;

    /** A member in one world. */
    record Member(String name, List<Value> subscripts, World world) {}

    private record Job(Member member, Position at, Supplier<?> work) {}

    private static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** From the innermost. */
        private final transient List<Job> waiting = new ArrayList<>();

        TooDeep() {
            super(null, null, false, false);
        }
    }

    private final Context context;
    private int depth;

    Recursion(Context context) {
        this.context = context;
    }

    /** @param height of the expressions that the work evaluates */
    <T> T run(Member member, Position at, int height, Supplier<T> work) {
        int outer = depth;
        while (true) {
            try {
                if (outer > 0 && outer + height > DEEPEST) {
                    throw new TooDeep();
                }
                depth = outer + height + CALL_LEVELS;
                return context.in(member.world(), work);
            } catch (TooDeep deep) {
                if (outer > 0) {
                    deep.waiting.add(new Job(member, at, work));
                    throw deep;
                }
                finish(deep);
            } finally {
                depth = outer;
            }
        }
    }

    private void finish(TooDeep first) {
        Deque<Job> jobs = new ArrayDeque<>();
        Set<Member> waiting = new HashSet<>();
        queue(first, jobs, waiting);
        while (!jobs.isEmpty()) {
            Job job = jobs.getFirst();
            try {
                depth = CALL_LEVELS;
                context.in(job.member().world(), job.work());
                waiting.remove(jobs.pop().member());
            } catch (TooDeep deep) {
                queue(deep, jobs, waiting);
            }
        }
    }

    private static void queue(TooDeep deep, Deque<Job> jobs, Set<Member> waiting) {
        for (int i = deep.waiting.size() - 1; i >= 0; i--) {
            Job job = deep.waiting.get(i);
            if (!waiting.add(job.member())) {
                throw job.at()
                        .error(
                                "the recursion has no end: "
                                        + Value.member(
                                                job.member().name(),
                                                job.member().subscripts())
                                        + " is defined by itself.",
                                Limit.RECURSION.fix());
            }
            Limit.RECURSION.require(waiting.size(), job.at());
            jobs.push(job);
        }
    }
}
