package org.amsp.core.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.tree.Tree;
import org.amsp.search.internal.branching.Branching;
import org.amsp.search.internal.branching.Loss;
import org.amsp.search.internal.branching.ScheduleSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Splitting by stages and by windows, in any mix, against listing the schedules. */
class BranchingTest {
    private static final int STAGES = 12;

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void theLeavesAreTheFullSchedulesOnceEach(long seed) {
        Random random = new Random(seed * 1_000_003);
        Tree tree = LongStream.iterate(seed * 100, next -> next + 1)
                .mapToObj(each -> Products.tree(each, STAGES, 0.4))
                .filter(each -> IntStream.range(1, STAGES).allMatch(t -> each.stageSize(t) < each.stageSize(t + 1)))
                .findFirst()
                .orElseThrow();
        StochasticProgram program = Products.SUBSTITUTES.program(seed, tree, 1);
        int limit = 2 + (int) (seed % 3);
        int required = 2 + random.nextInt(5);
        int forbidden = 7 + random.nextInt(6);
        DecisionRules rules = DecisionRules.free(STAGES)
                .withLimit(limit)
                .requiring(seed % 2 == 0 ? Stages.of(required) : Stages.NONE)
                .forbidding(Stages.of(forbidden));

        List<Stages> leaves = new ArrayList<>();
        Deque<ScheduleSet> open = new ArrayDeque<>(List.of(ScheduleSet.of(new Rules(List.of(rules)), tree)));
        while (!open.isEmpty()) {
            ScheduleSet next = open.pop();
            if (next.rules().isSettled()) {
                leaves.add(next.rules().allowed().get(0));
            } else {
                double[] point =
                        random.doubles(program.multistage().columnCount()).toArray();
                open.addAll(new Branching(next, new Loss(program, point)).children());
            }
        }

        assertThat(leaves)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 1 << STAGES + 1)
                        .filter(bits -> bits % 4 == 0 && Integer.bitCount(bits) == limit)
                        .mapToObj(bits -> Stages.of(
                                BitSet.valueOf(new long[] {bits}).stream().toArray()))
                        .filter(stages -> !stages.contains(forbidden) && (seed % 2 == 1 || stages.contains(required)))
                        .toList());
    }
}
