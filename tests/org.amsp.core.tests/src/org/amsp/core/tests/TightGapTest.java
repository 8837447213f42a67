package org.amsp.core.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.Formulated;
import org.amsp.formulation.Formulation;
import org.amsp.formulation.Tuning;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Rules;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Environment;
import org.amsp.search.internal.relaxation.HullMip;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.solver.Solver;
import org.amsp.solver.Stop;
import org.junit.jupiter.api.Test;

/** Under a tight gap, the hull's MIP first does what it would do under the usual one. */
class TightGapTest {
    private static final StochasticProgram PROGRAM = Products.SETUPS.program(1, Products.tree(1, 4, 1), 2);
    private static final double TIGHT = 1e-7;

    private final List<Double> gaps = new ArrayList<>();

    private final Solver recording = WatchedSolver.showing(options -> gaps.add(options.gap()));

    @Test
    void theTightGapIsAimedAtOnceTheUsualOneIsClosed() {
        Job job = new Job(Rules.multistage(PROGRAM), TIGHT, Stop.NEVER, new Bracket());
        Context context = new Context(Environment.of(new Setup(PROGRAM, recording, 1, Tuning.DEFAULT)), job);
        Formulated hull = Formulation.installed().get("hull").build(PROGRAM, job.rules(), Tuning.DEFAULT);
        try (ScheduleLps lps = new ScheduleLps(context.environment(), false)) {
            HullMip mip = new HullMip(context, () -> Optional.of(hull), lps::cuts);
            mip.work(context.budget(1));
            assertThat(gaps).singleElement().satisfies(gap -> assertThat(gap).isCloseTo(1e-3, within(1e-5)));
            assertThat(mip.hasWork()).isTrue();

            mip.work(context.budget(1));
            assertThat(gaps.get(gaps.size() - 1)).isLessThanOrEqualTo(TIGHT);
            assertThat(mip.hasWork()).isFalse();
        }
    }
}
