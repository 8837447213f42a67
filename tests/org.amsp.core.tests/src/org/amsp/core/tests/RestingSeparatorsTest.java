package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.Tuning;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.method.Statistics;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Environment;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.solver.Stop;
import org.junit.jupiter.api.Test;

/** Separators are spared where they will hardly help, but are never given up. */
class RestingSeparatorsTest {
    private static final int SOLVES = 100;
    private static final StochasticProgram PROGRAM = Products.SETUPS.program(1, Products.tree(1, 4, 1), 2);

    private final Job job = new Job(Rules.multistage(PROGRAM), 1e-6, Stop.NEVER, new Bracket());

    private long callsForPathCuts() {
        return job.bracket().statistics().parts().stream()
                .filter(part -> part.name().equals("path cuts"))
                .mapToLong(Statistics.Part::calls)
                .sum();
    }

    private void solveAgainAndAgain(ScheduleLps lps) {
        for (int solve = 0; solve < SOLVES; solve++) {
            lps.solveWhole(job.rules().allowed(), Optional.empty(), Stop.NEVER);
        }
    }

    @Test
    void anLpThatHasAllItsCutsIsSeldomSearchedAgain() {
        Context context = new Context(Environment.of(new Setup(PROGRAM, HIGHS, 1, Tuning.DEFAULT)), job);
        try (ScheduleLps lps = new ScheduleLps(context.environment(), false)) {
            solveAgainAndAgain(lps);
            long before = callsForPathCuts();
            solveAgainAndAgain(lps);

            assertThat(callsForPathCuts() - before).isBetween(1L, SOLVES / 4L);
        }
    }

    @Test
    void anLpFarBelowItsCutoffGetsCutsOnlyWhereItsValueMatters() {
        Context context = new Context(Environment.of(new Setup(PROGRAM, HIGHS, 1, Tuning.DEFAULT)), job);
        try (ScheduleLps lps = new ScheduleLps(context.environment(), false)) {
            solveAgainAndAgain(lps);
            Schedule free = job.rules().allowed();
            double farCutoff = 10 * lps.knownBound(free);
            long before = callsForPathCuts();

            for (int solve = 0; solve < SOLVES; solve++) {
                lps.solve(free, Accuracy.ROUGH, Optional.empty(), farCutoff, Stop.NEVER);
            }
            assertThat(callsForPathCuts()).isEqualTo(before);

            for (int solve = 0; solve < SOLVES; solve++) {
                lps.solve(free, Accuracy.FINE, Optional.empty(), farCutoff, Stop.NEVER);
            }
            assertThat(callsForPathCuts()).isGreaterThan(before);
        }
    }
}
