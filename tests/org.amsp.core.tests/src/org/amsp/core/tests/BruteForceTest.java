package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.amsp.core.tests.RandomStudies.assertProves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.amsp.common.BadInputException;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.formulation.Tuning;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.tree.Tree;
import org.amsp.solver.SolveOptions;
import org.amsp.testkit.BruteForce;

/** Seeded properties of every method, against solving every schedule in turn. */
class BruteForceTest {
    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.longs()
                .between(0, 1_000_000)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases();
    }

    private static Answer solve(CommittedStudy study, Settings settings) {
        return ENGINE.solve(study, settings, new Monitor());
    }

    @Property(tries = 50, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyMethodFindsTheOptimum(@ForAll("seeds") long seed) {
        CompiledStudy study = ENGINE.compile(RandomStudies.contracts(seed, 0));
        Tree tree = study.program().tree();
        BruteForce oracle = new BruteForce(study.program(), HIGHS);
        for (int limit = 0; limit <= tree.stageCount(); limit++) {
            for (String method : ENGINE.methods().ids()) {
                assertProves(
                        solve(
                                study.withRevisions(limit),
                                Checked.against(EXACT, oracle, limit).withMethod(method)),
                        oracle.optimum(limit),
                        "seed " + seed + ", limit " + limit + ", " + method);
            }
        }
        double multistage = oracle.optimum(tree.stageCount());
        cover("one stage", tree.stageCount() == 1);
        cover("one child", IntStream.range(0, tree.nodeCount()).anyMatch(node -> tree.childCount(node) == 1));
        cover("zero probability", IntStream.range(0, tree.nodeCount()).anyMatch(node -> tree.probability(node) == 0));
        cover("negative optimum", multistage < 0);
        cover("some schedules infeasible", Double.isFinite(multistage) && Double.isInfinite(oracle.optimum(0)));
        cover("the limit binds", oracle.optimum(1) > multistage + 1e-6);
    }

    private static void cover(String label, boolean met) {
        Statistics.label(label)
                .collect(met)
                .coverage(coverage -> coverage.check(true).count(count -> count > 0));
    }

    @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
    void lotSizingWithALimitForEachDecision(@ForAll("seeds") long seed) {
        CompiledStudy study = ENGINE.compile(RandomStudies.lotSizing(seed, 4));
        BruteForce oracle = new BruteForce(study.program(), HIGHS);
        for (int[] limits : new int[][] {{1, 1}, {2, 0}, {1, 2}}) {
            CommittedStudy limited =
                    study.under(List.of(Rule.of(RuleKind.LIMIT, "setup[A]", "" + limits[0]), Rule.limit(limits[1])));
            Predicate<List<List<Integer>>> allowed = schedule ->
                    schedule.get(0).size() <= limits[0] && schedule.get(1).size() <= limits[1];
            double optimum = oracle.optimum(allowed, schedule -> 0);
            Settings checked = Checked.against(EXACT, oracle, allowed);
            for (String method : ENGINE.methods().ids()) {
                assertProves(solve(limited, checked.withMethod(method)), optimum, "seed " + seed + ", " + method);
            }
            assertProves(
                    solve(
                            limited,
                            EXACT.withMethod("reduced")
                                    .withTuning(Tuning.DEFAULT.with(Tuning.Switch.CONTINUOUS_REVISIONS))),
                    optimum,
                    "Proposition 4");
            assertProves(
                    solve(
                            limited,
                            EXACT.withMethod("decomposition")
                                    .withTuning(Tuning.DEFAULT.with(Tuning.Switch.RELAXED_BOUND_TEST))),
                    optimum,
                    "relaxed-bound test");
            Answer heuristic = solve(
                    limited,
                    EXACT.withMethod("decomposition")
                            .withTuning(Tuning.DEFAULT.with(Tuning.StageCount.SHORT_HORIZON, 1)));
            assertThat(heuristic.bound()).isLessThanOrEqualTo(optimum + 1e-6);
            assertThat(heuristic.objective()).isGreaterThanOrEqualTo(optimum - 1e-6);
            assertThat(heuristic.status() == Status.OPTIMAL).isEqualTo(heuristic.gap() <= EXACT.gap());
        }
    }

    @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
    void aSweepFallsFromTheTwoStageCostToTheMultistageCost(@ForAll("seeds") long seed) {
        CompiledStudy study = ENGINE.compile(RandomStudies.contracts(seed, 0));
        BruteForce oracle = new BruteForce(study.program(), HIGHS);
        List<Answer> exact = ENGINE.sweep(study.under(List.of()), EXACT.withVams(true), new Monitor())
                .answers();
        List<Answer> loose = ENGINE.sweep(
                        study.under(List.of()), EXACT.withVams(true).withGap(0.3), new Monitor())
                .answers();

        assertThat(exact).hasSize(study.program().tree().stageCount());
        assertProves(
                exact.get(0),
                oracle.cost(Collections.nCopies(study.program().decisions().size(), List.of())),
                "two-stage");
        assertProves(
                exact.get(exact.size() - 1),
                HIGHS.solve(study.program().multistage(), SolveOptions.EXACT).bound(),
                "multistage");
        for (int limit = 0; limit < exact.size(); limit++) {
            assertProves(exact.get(limit), oracle.optimum(limit), "limit " + limit);
            assertThat(loose.get(limit).bound()).isLessThanOrEqualTo(oracle.optimum(limit) + 1e-6);
        }
        assertThat(loose.stream().map(Answer::objective)).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
    void theRangeOfVamsHoldsTheTruth(@ForAll("seeds") long seed) {
        CompiledStudy study = ENGINE.compile(RandomStudies.contracts(seed, 0));
        BruteForce oracle = new BruteForce(study.program(), HIGHS);
        double spread = oracle.optimum(0) - oracle.optimum(4);
        Answer exact = solve(study.withRevisions(1), EXACT.withVams(true));
        if (!(spread > 1e-6) || Double.isInfinite(spread)) {
            assertThat(exact.vams()).isEmpty();
            if (Double.isInfinite(oracle.optimum(1))) {
                assertThat(exact.status()).isEqualTo(Status.INFEASIBLE);
            } else {
                assertThat(exact.whyNoVams()).contains(Double.isInfinite(spread) ? "infeasible" : "equal");
            }
            cover("a range at a loose gap", false);
            return;
        }
        double truth = 100 * (oracle.optimum(0) - oracle.optimum(1)) / spread;
        assertThat(exact.vams().orElseThrow().value()).isCloseTo(truth, within(1e-3));
        Answer loose = solve(study.withRevisions(1), EXACT.withVams(true).withGap(0.1));
        cover("a range at a loose gap", loose.vams().isPresent());
        loose.vams()
                .ifPresentOrElse(
                        vams -> assertThat(truth).isBetween(vams.low() - 1e-4, vams.high() + 1e-4),
                        () -> assertThat(loose.whyNoVams()).contains("as far as this gap can tell"));
    }

    @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
    void rowOrderChangesNothing(@ForAll("seeds") long seed) {
        Answer one = solve(ENGINE.compile(RandomStudies.contracts(seed, 1)).withRevisions(1), EXACT.withThreads(1));
        Answer other = solve(ENGINE.compile(RandomStudies.contracts(seed, 2)).withRevisions(1), EXACT.withThreads(1));

        cover("a schedule", !one.schedule().isEmpty());
        assertThat(other.objective()).isEqualTo(one.objective());
        assertThat(other.schedule()).isEqualTo(one.schedule());
    }

    @Property(tries = 70, seed = "6", shrinking = ShrinkingMode.OFF)
    void everyMethodHonoursAnyMixOfRules(@ForAll("seeds") long seed) {
        CompiledStudy study =
                ENGINE.compile(seed % 3 == 0 ? RandomStudies.lotSizing(seed, 4) : RandomStudies.contracts(seed, 0));
        RandomRules rules = new RandomRules(study.program(), seed);
        BruteForce oracle = new BruteForce(study.program(), HIGHS);
        boolean contradictory = oracle.allSchedules().stream().noneMatch(rules::allows);
        cover("contradictory", contradictory);
        Arrays.stream(RuleKind.values())
                .filter(kind -> kind != RuleKind.VARIABLES)
                .forEach(kind -> cover(
                        kind.name(), !contradictory && rules.stated().stream().anyMatch(rule -> rule.kind() == kind)));
        if (contradictory) {
            assertThatThrownBy(() -> study.under(rules.stated()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("contradicts");
            return;
        }
        double optimum = oracle.optimum(rules::allows, rules::cost);
        Settings checked = Checked.against(EXACT, oracle, rules);
        for (String method : ENGINE.methods().ids()) {
            Answer answer = solve(
                    study.under(rules.stated()), checked.withMethod(method).withVams(method.equals("auto")));
            assertProves(answer, optimum, "seed " + seed + ", " + method + ", " + rules.stated());
            if (answer.policy().isPresent()) {
                List<List<Integer>> schedule = List.copyOf(answer.schedule().values());
                assertThat(rules.allows(schedule)).isTrue();
                assertThat(oracle.cost(schedule) + rules.cost(schedule)).isCloseTo(optimum, within(1e-5));
            }
        }
    }
}
