package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.Tuning;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Policies;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Rules;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Environment;
import org.amsp.search.internal.heuristic.Rounding;
import org.amsp.search.internal.heuristic.SubtreeMips;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Stop;
import org.junit.jupiter.api.Test;

/** Fix and optimise, from a policy that pays for every setup. */
class SubtreeMipsTest {
    private static final int STAGES = 6;
    private static final StochasticProgram PLAIN = Products.SETUPS.program(1, Products.tree(1, STAGES, 1), 2);

    private static double[] wasteful(Setup setup, Rules rules) {
        double[] ones = new double[setup.program().multistage().columnCount()];
        Arrays.fill(ones, 1);
        return new Policies(setup, rules.allowed())
                .rounded(ones, Math::rint, Stop.NEVER)
                .orElseThrow();
    }

    private static double[] improved(StochasticProgram program, int threads) {
        Setup setup = new Setup(program, HIGHS, threads, Tuning.DEFAULT);
        Rules rules = Rules.multistage(program);
        Context context = new Context(Environment.of(setup), new Job(rules, 1e-6, Stop.NEVER, new Bracket()));
        context.offer("the test", wasteful(setup, rules));
        double before = context.cost();
        try (ScheduleLps lps = new ScheduleLps(context.environment(), false)) {
            SubtreeMips part = new SubtreeMips(context, new Rounding(context, lps));
            context.crew().run(() -> part.work(context.budget(Double.POSITIVE_INFINITY)), () -> false, context::fail);
            assertThat(part.hasWork()).isFalse();
        }
        double[] policy = context.incumbent().orElseThrow().policy();
        assertThat(context.cost()).isLessThan(before - 1);
        assertThat(program.multistage().rowViolation(policy)).isLessThan(1e-6);
        return policy;
    }

    @Test
    void noOtherValuesOfTheLastStagesCostLess() {
        LinearProgram whole = PLAIN.multistage();
        double[] policy = improved(PLAIN, 1);
        double[] lower = whole.lowers();
        double[] upper = whole.uppers();
        for (int column = 0; PLAIN.tree().stage(PLAIN.variables().node(column)) < STAGES - 1; column++) {
            lower[column] = policy[column];
            upper[column] = policy[column];
        }

        double best =
                HIGHS.solve(whole.withBounds(lower, upper), SolveOptions.EXACT).objective();
        assertThat(whole.objective(policy)).isBetween(best * (1 - 1e-6), best * (1 + 1e-3));
        assertThat(whole.objective(improved(PLAIN, 2))).isEqualTo(whole.objective(policy));
    }

    @Test
    void aRowAcrossSubtreesStillHolds() {
        ProgramDraft draft = new ProgramDraft(PLAIN);
        int last = PLAIN.tree().nodeCount() - 1;
        // Either subtree alone could drop its setups, if the other kept its own.
        ProgramDraft.Row shared = draft.row("one_of_them", last, 1, Double.POSITIVE_INFINITY);
        for (int leaf : new int[] {PLAIN.tree().stageStart(STAGES), last}) {
            ProgramDraft.Column standby = draft.column("standby", leaf, 50);
            standby.upper = 1;
            standby.integer = true;
            shared.terms.put(standby, 1.0);
        }

        StochasticProgram linked = draft.build();
        double[] policy = improved(linked, 2);

        assertThat(Arrays.stream(linked.multistage().integerColumns())
                        .filter(column -> linked.variables().name(column).equals("standby"))
                        .mapToDouble(column -> policy[column])
                        .sum())
                .isEqualTo(1);
    }
}
