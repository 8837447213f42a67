package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.Tuning;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Rules;
import org.amsp.search.internal.core.Budget;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Environment;
import org.amsp.search.internal.core.Part;
import org.amsp.search.internal.core.Turns;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which part goes next, and when it makes way. One thread plays every turn here, so the order is fixed. */
class TurnsTest {
    private static final StochasticProgram PROGRAM = Products.SETUPS.program(1, Products.tree(1, 4, 1), 2);

    private record Step(String name, boolean usesOtherThreads, Consumer<Budget> step) implements Part {
        @Override
        public boolean hasWork() {
            return true;
        }

        @Override
        public void work(Budget budget) {
            step.accept(budget);
        }
    }

    private static Context context(int threads) {
        return new Context(
                Environment.of(new Setup(PROGRAM, HIGHS, threads, Tuning.DEFAULT)),
                new Job(Rules.multistage(PROGRAM), 1e-6, Stop.NEVER, new Bracket()));
    }

    private static void solveAnLp(Context context) {
        context.setup().solver().solve(PROGRAM.multistage().relaxed(), SolveOptions.EXACT);
    }

    @Test
    void partsThatGainNothingAlternateOnceTheLaterHasWaitedItsDelay() {
        Context context = context(1);
        solveAnLp(context);
        List<String> order = new ArrayList<>();
        Turns turns = new Turns(context);
        for (String name : List.of("early", "late")) {
            Step step = new Step(name, false, budget -> {
                solveAnLp(context);
                order.add(name);
            });
            turns.add(step, name.equals("early") ? 0 : 2.5 * context.work() / step.leastWeight());
        }
        for (int turn = 0; turn < 7; turn++) {
            turns.playNext();
        }

        assertThat(order).containsExactly("early", "early", "early", "late", "early", "late", "early");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTurnOutOfOrderEndsWhileThePartAheadHasTasksForIt(boolean usesOtherThreads) {
        Context context = context(2);
        Turns turns = new Turns(context);
        List<Boolean> spent = new ArrayList<>();
        Runnable overtake = () -> {
            while (!turns.playNext()) {
                Thread.onSpinWait();
            }
        };
        // During the first task, the second is posted and not begun.
        Consumer<Budget> ahead = budget -> context.crew().each(List.of(overtake, overtake), Runnable::run);
        turns.add(new Step("ahead", usesOtherThreads, ahead), 0);
        turns.add(new Step("behind", false, budget -> spent.add(budget.isSpent())), 1);
        turns.playNext();

        assertThat(spent).containsExactly(usesOtherThreads, false);
    }
}
