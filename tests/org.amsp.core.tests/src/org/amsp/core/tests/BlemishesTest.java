package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.amsp.core.tests.RandomStudies.assertProves;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.formulation.Tuning;
import org.amsp.model.Study;
import org.amsp.model.tree.Tree;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties: what leaves a study's optimum as it is leaves every method's answer as it is. */
class BlemishesTest {
    private static final int SEEDS = 6;

    private static Study study(long seed) {
        return switch ((int) (seed % 4)) {
            case 0 -> RandomStudies.contracts(seed, 0);
            case 1 -> RandomStudies.lotSizing(seed, 3);
            default -> RandomStudies.workshop(seed, 3);
        };
    }

    private static double optimum(StochasticProgram plain, int limit) {
        return new BruteForce(plain, HIGHS).optimum(limit);
    }

    private static void assertEveryMethodProves(StochasticProgram program, int limit, double optimum, Settings given) {
        Settings exact = given.withGap(1e-7);
        CommittedStudy study = ProgramDraft.asStudy(program).withRevisions(limit);
        for (String method : ENGINE.methods().ids()) {
            assertProves(ENGINE.solve(study, exact.withMethod(method), new Monitor()), optimum, method);
        }
        for (int stages = 1; stages <= 2; stages++) {
            Settings split = exact.withTuning(exact.tuning().with(Tuning.StageCount.TRUNK_STAGES, stages));
            assertProves(ENGINE.solve(study, split, new Monitor()), optimum, "trunk " + stages);
        }
    }

    static Stream<Arguments> eachBlemish() {
        return Stream.of(Blemish.values())
                .flatMap(blemish -> LongStream.range(0, SEEDS)
                        .mapToObj(seed -> Arguments.of(blemish, seed + SEEDS * blemish.ordinal())));
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @MethodSource("eachBlemish")
    void oneBlemish(Blemish blemish, long seed) {
        StochasticProgram plain = ENGINE.compile(study(seed)).program();
        BruteForce oracle = new BruteForce(plain, HIGHS);
        double optimum = oracle.optimum(1);

        assertEveryMethodProves(
                blemished(plain, optimum, seed, blemish), 1, optimum, Checked.against(EXACT, oracle, 1));
    }

    /** Penalties would give an infeasible study a policy. */
    private static StochasticProgram blemished(StochasticProgram plain, double optimum, long seed, Blemish... all) {
        StochasticProgram program = plain;
        for (Blemish blemish : all) {
            program = blemish == Blemish.PENALTIES && Double.isInfinite(optimum)
                    ? program
                    : blemish.applyTo(program, seed);
        }
        return program;
    }

    static LongStream seeds() {
        return LongStream.range(100, 116);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void allBlemishesAtOnce(long seed) {
        StochasticProgram plain = ENGINE.compile(study(seed)).program();
        int limit = (int) (seed / 4 % 2);
        BruteForce oracle = new BruteForce(plain, HIGHS);
        double optimum = oracle.optimum(limit);
        Settings checked = Checked.against(EXACT, oracle, limit).withSolver(seed % 3 == 0 ? "scip" : "highs");

        assertEveryMethodProves(blemished(plain, optimum, seed, Blemish.values()), limit, optimum, checked);
    }

    private static boolean hasImpossibleNode(long seed) {
        Tree tree = ENGINE.compile(study(seed)).program().tree();
        return IntStream.range(0, tree.nodeCount()).anyMatch(node -> tree.probability(node) == 0);
    }

    static LongStream seedsWithImpossibleNodes() {
        return LongStream.iterate(200, seed -> seed + 1)
                .filter(BlemishesTest::hasImpossibleNode)
                .limit(SEEDS);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seedsWithImpossibleNodes")
    void tinyProbabilitiesInPlaceOfZero(long seed) {
        double probability = Math.pow(10, -10 - seed % 6);
        StochasticProgram rare = ENGINE.compile(RandomStudies.withRareNodes(study(seed), probability))
                .program();

        assertThat(IntStream.range(0, rare.tree().nodeCount())
                        .mapToDouble(rare.tree()::probability)
                        .min()
                        .orElseThrow())
                .isBetween(probability / 2, 2 * probability);
        assertEveryMethodProves(rare, 1, optimum(ENGINE.compile(study(seed)).program(), 1), EXACT);
    }

    /** At a rare node, a variable earns 1 a unit, and must match another that has this bound. */
    @ParameterizedTest(name = "at most {0}")
    @ValueSource(doubles = {Double.POSITIVE_INFINITY, 1e14})
    void aRewardInARareScenarioCounts(double most) {
        long seed = seedsWithImpossibleNodes()
                .filter(each -> each % 4 == 1)
                .findFirst()
                .orElseThrow();
        ProgramDraft draft = new ProgramDraft(
                ENGINE.compile(RandomStudies.withRareNodes(study(seed), 1e-12)).program());
        int node = IntStream.range(0, draft.tree().nodeCount())
                .filter(each -> draft.tree().probability(each) < 1e-9)
                .findFirst()
                .orElseThrow();
        ProgramDraft.Column matched = draft.column("matched", node, 0);
        matched.upper = most;
        ProgramDraft.Row same = draft.row("same", node, 0, 0);
        same.terms.put(matched, 1.0);
        same.terms.put(draft.column("earned", node, -1), -1.0);

        assertEveryMethodProves(
                draft.build(),
                1,
                optimum(ENGINE.compile(study(seed)).program(), 1) - draft.tree().pathProbability(node) * most,
                EXACT);
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {2, 3, 6})
    void aSweepWithAllBlemishes(long seed) {
        StochasticProgram plain =
                ENGINE.compile(RandomStudies.workshop(seed, 3)).program();
        StochasticProgram program = blemished(plain, optimum(plain, 0), seed, Blemish.values());

        List<Answer> answers = ENGINE.sweep(
                        ProgramDraft.asStudy(program).under(List.of()),
                        EXACT.withGap(1e-7).withVams(true),
                        new Monitor())
                .answers();

        assertThat(answers).hasSize(3);
        for (int limit = 0; limit < answers.size(); limit++) {
            assertProves(answers.get(limit), optimum(plain, limit), "limit " + limit);
        }
    }

    @Test
    void theSeedsHaveInfeasibleSchedulesAndLimitsThatBind() {
        List<BruteForce> oracles = seeds().mapToObj(
                        seed -> new BruteForce(ENGINE.compile(study(seed)).program(), HIGHS))
                .toList();

        assertThat(oracles)
                .anyMatch(oracle -> Double.isInfinite(oracle.optimum(0)) && Double.isFinite(oracle.optimum(2)));
        assertThat(oracles).anyMatch(oracle -> oracle.optimum(1) > oracle.optimum(2) + 1e-3);
    }
}
