package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.amsp.core.tests.RandomStudies.assertProves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.formulation.Tuning;
import org.amsp.formulation.method.Statistics;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.tree.Tree;
import org.amsp.solver.SparseRow;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each part of the search against brute force, in the checking mode. */
class SearchPartsTest {
    /** Its pivots count so much that every turn is one step, and every first MIP runs out of its budget. */
    private static final Engine HURRIED =
            new WatchedSolver(call -> {}).withPivotsCounting(20_000).engine();

    private static final Engine HURRIED_SCIP =
            new WatchedSolver(call -> {}).on("scip").withPivotsCounting(20_000).engine();

    private static Answer solve(Engine engine, CommittedStudy study, Settings settings) {
        return engine.solve(study, engine == ENGINE ? settings : settings.withSolver("watched"), new Monitor());
    }

    private static List<String> parts(Answer answer) {
        return answer.statistics().stream().map(Statistics.Part::name).toList();
    }

    private static StochasticProgram products(Products kind, long seed) {
        return kind.program(seed, tree(kind, seed), kind == Products.SHARED_LINE ? 3 : 2);
    }

    /** Setups take brute force far longer. */
    private static Tree tree(Products kind, long seed) {
        return Products.tree(seed, 4, kind == Products.SETUPS ? 0.6 : 0.8);
    }

    static Stream<Arguments> looselyLinked() {
        return Stream.of(Products.SHARED_LINE, Products.SETUPS, Products.UNLINKED)
                .flatMap(kind -> LongStream.range(0, 3).mapToObj(seed -> Arguments.of(kind, seed)));
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @MethodSource("looselyLinked")
    void pricingTheLinksFindsTheOptimum(Products kind, long seed) {
        StochasticProgram plain = products(kind, seed);
        BruteForce oracle = new BruteForce(plain, HIGHS);
        double optimum = oracle.optimum(1);
        Settings checked = Checked.against(EXACT.withGap(1e-7), oracle, 1);
        CommittedStudy study = ProgramDraft.asStudy(plain).withRevisions(1);

        assertProves(solve(ENGINE, study, checked), optimum, "plain");
        assertProves(solve(HURRIED, study, checked), optimum, "hurried");
        assertProves(solve(ENGINE, study, checked.withSolver("scip")), optimum, "scip");
        Answer loose = solve(ENGINE, study, checked.withGap(0.01));
        assertThat(loose.bound()).isLessThanOrEqualTo(optimum * (1 + 1e-7));
        for (Blemish blemish : Blemish.values()) {
            if (Double.isFinite(optimum) || blemish != Blemish.PENALTIES) {
                CommittedStudy blemished =
                        ProgramDraft.asStudy(blemish.applyTo(plain, seed)).withRevisions(1);
                assertProves(solve(ENGINE, blemished, checked), optimum, blemish.name());
            }
        }
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @MethodSource("looselyLinked")
    void pricingHonoursAnyMixOfRules(Products kind, long seed) {
        StochasticProgram program = kind.program(seed, tree(kind, seed), 2);
        BruteForce oracle = new BruteForce(program, HIGHS);
        RandomRules rules = LongStream.iterate(100 * seed + kind.ordinal(), next -> next + 7)
                .mapToObj(each -> new RandomRules(program, each))
                .filter(each ->
                        oracle.allSchedules().stream().filter(each::allows).count() > 4)
                .findFirst()
                .orElseThrow();

        assertProves(
                solve(
                        ENGINE,
                        ProgramDraft.asStudy(program).under(rules.stated()),
                        Checked.against(EXACT, oracle, rules)),
                oracle.optimum(rules::allows, rules::cost),
                rules.stated().toString());
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @CsvSource({"SUBSTITUTES,1", "SUBSTITUTES,2", "SHARED_LINE,3"})
    void aLongSparseHorizonHasItsOptimum(Products kind, long seed) {
        StochasticProgram program = kind.program(seed, Products.tree(seed, 11, 0.2), 2);
        BruteForce oracle = new BruteForce(program, HIGHS);
        // With fewer revisions than its limit, a schedule costs no less.
        List<List<Integer>> best = IntStream.rangeClosed(2, 11)
                .boxed()
                .flatMap(first -> IntStream.rangeClosed(first + 1, 11).mapToObj(second -> List.of(first, second)))
                .flatMap(pair -> IntStream.rangeClosed(2, 11).mapToObj(one -> List.of(pair, List.of(one))))
                .min(Comparator.comparingDouble(oracle::cost))
                .orElseThrow();
        CommittedStudy study =
                ProgramDraft.asStudy(program).under(List.of(Rule.of(RuleKind.LIMIT, "product0", "2"), Rule.limit(1)));
        Settings checked = Checked.against(EXACT, best);

        assertProves(solve(ENGINE, study, checked), oracle.cost(best), "plain");
        assertProves(solve(HURRIED, study, checked), oracle.cost(best), "hurried");
        Settings split = checked.withTuning(checked.tuning().with(Tuning.StageCount.TRUNK_STAGES, 6));
        assertProves(solve(ENGINE, study, split), oracle.cost(best), "split");
    }

    @Test
    void everyPartHasItsTurnAndOneThreadRepeatsItself() {
        Set<String> seen = new HashSet<>();
        for (long seed = 0; seed < 6; seed++) {
            StochasticProgram program = seed % 2 == 0
                    ? products(Products.SETUPS, seed)
                    : ENGINE.compile(RandomStudies.workshop(seed, 4)).program();
            BruteForce oracle = new BruteForce(program, HIGHS);
            CommittedStudy study = ProgramDraft.asStudy(program).withRevisions(1);
            Settings checked = Checked.against(EXACT.withThreads(1), oracle, 1);

            Answer one = solve(HURRIED, study, checked);
            Answer again = solve(HURRIED, study, checked);

            assertProves(one, oracle.optimum(1), "seed " + seed);
            assertThat(again.effort()).isEqualTo(one.effort());
            assertThat(again.schedule()).isEqualTo(one.schedule());
            assertThat(again.bound()).isEqualTo(one.bound());
            seen.addAll(parts(one));
        }
        assertThat(seen)
                .contains("branch and bound", "Lagrangian", "hull MIP", "local search", "kicks", "MIP heuristic");
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {0, 1, 2})
    void aMipThatScipLeavesUnfinishedProvesOnlyItsBound(long seed) {
        StochasticProgram program = products(Products.SETUPS, seed);
        BruteForce oracle = new BruteForce(program, HIGHS);
        CommittedStudy study = ProgramDraft.asStudy(program).withRevisions(1);

        Answer answer = solve(HURRIED_SCIP, study, Checked.against(EXACT.withThreads(1), oracle, 1));

        assertProves(answer, oracle.optimum(1), "seed " + seed);
    }

    @Test
    void theCheckingModeCatchesACutThatRemovesTheOptimum() {
        StochasticProgram plain = products(Products.SETUPS, 1);
        BruteForce oracle = new BruteForce(plain, HIGHS);
        int[] setups = plain.multistage().integerColumns();
        double[] ones = DoubleStream.generate(() -> 1).limit(setups.length).toArray();
        SparseRow always = new SparseRow(setups, ones, setups.length, Double.POSITIVE_INFINITY);
        CommittedStudy study = ProgramDraft.asStudy(
                        plain.withCuts(point -> point[setups[0]] < 1 ? List.of(always) : List.of()))
                .withRevisions(1);

        assertThatThrownBy(() -> solve(ENGINE, study, Checked.against(EXACT, oracle, 1)))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("domain's cuts");
    }
}
