package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.amsp.core.tests.RandomStudies.assertProves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.amsp.analysis.Prices;
import org.amsp.analysis.Results;
import org.amsp.analysis.RevisionWorth;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Exposure;
import org.amsp.engine.Monitor;
import org.amsp.engine.Risk;
import org.amsp.engine.Session;
import org.amsp.engine.Settings;
import org.amsp.formulation.Tuning;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mean-CVaR against brute force on Rockafellar and Uryasev's program, which is written out here. */
class RiskTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Of money, since the oracle's solver gets no help with rows in billions. */
    private static double unit(StochasticProgram program) {
        return program.variables().names().contains("build[gas]") ? 1e6 : 1;
    }

    /** (1 - W) mean + W (h + E[excess] / (1 - A)), with a row excess >= total - h for each scenario. */
    private static LinearProgram textbook(StochasticProgram program, LinearProgram matrix, Risk risk) {
        Tree tree = program.tree();
        double unit = unit(program);
        double rest = 1 - risk.weight();
        ProgramBuilder builder = new ProgramBuilder(matrix.withCosts(
                IntStream.range(0, matrix.columnCount())
                        .mapToDouble(column -> rest * matrix.cost(column))
                        .toArray(),
                rest * matrix.offset()));
        int threshold = builder.addColumn(unit * risk.weight(), -INFINITY, INFINITY, false);
        for (int leaf = tree.stageStart(tree.stageCount()); leaf < tree.nodeCount(); leaf++) {
            double price = unit * risk.weight() * tree.pathProbability(leaf) / (1 - risk.level());
            builder.term(builder.addColumn(price, 0, INFINITY, false), 1).term(threshold, 1);
            double fixed = 0;
            for (int node = leaf; node >= 0; node = tree.parent(node)) {
                fixed += program.fixedCost(node);
                IntStream.range(
                                program.variables().start(node),
                                program.variables().start(node + 1))
                        .forEach(column -> builder.term(column, -program.unitCost(column) / unit));
            }
            builder.endRow(fixed / unit, INFINITY);
        }
        return builder.build();
    }

    private static BruteForce oracle(StochasticProgram program, LinearProgram matrix) {
        return new BruteForce(
                new StochasticProgram(
                        program.tree(),
                        matrix,
                        new double[0],
                        new double[0],
                        program.variables(),
                        program.rows(),
                        program.decisions()),
                HIGHS);
    }

    private static BruteForce oracle(StochasticProgram program, Risk risk) {
        return oracle(program, textbook(program, program.multistage(), risk));
    }

    private static CompiledStudy study(String kind, long seed) {
        if (kind.equals("products")) {
            return ProgramDraft.asStudy(Products.SHARED_LINE.program(seed, Products.tree(seed, 3, 0.8), 3));
        }
        return ENGINE.compile(
                switch (kind) {
                    case "contracts" -> RandomStudies.contracts(seed, 0);
                    case "workshop" -> RandomStudies.workshop(seed, 3);
                    case "lots" -> RandomStudies.lotSizing(seed, 3);
                    default -> RandomStudies.generation(seed);
                });
    }

    private static Answer solve(CommittedStudy study, Settings settings) {
        return ENGINE.solve(study, settings.withThreads(1), new Monitor());
    }

    @ParameterizedTest
    @CsvSource({
        "contracts, 1, 0.5, 0.9",
        "contracts, 2, 1, 0.7",
        "contracts, 4, 0.95, 0.99",
        "contracts, 8, 0.6, 0",
        "workshop, 1, 0.7, 0.8",
        "products, 1, 0.6, 0.8",
        "generation, 1, 0.5, 0.7"
    })
    void everyMethodAndSolverFindsTheOptimum(String kind, long seed, double weight, double level) {
        CompiledStudy study = study(kind, seed);
        Risk risk = new Risk(weight, level);
        Settings settings = EXACT.withRisk(risk);
        double fee = 0.25;
        double optimum = oracle(study.program(), risk)
                .optimum(
                        schedule -> schedule.stream().allMatch(stages -> stages.size() <= 1),
                        schedule -> fee * schedule.stream().mapToInt(List::size).sum());
        CommittedStudy limited =
                study.under(List.of(Rule.limit(1), Rule.of(RuleKind.COST, Rule.EVERY_DECISION, "" + fee)));

        for (String method : ENGINE.methods().ids()) {
            assertProves(solve(limited, settings.withMethod(method)), optimum, method);
        }
        assertProves(solve(limited, settings.withSolver("scip")), optimum, "scip");
        assertProves(
                solve(limited, settings.withTuning(Tuning.DEFAULT.with(Tuning.StageCount.TRUNK_STAGES, 1))),
                optimum,
                "in parts");
    }

    @Test
    void cvarSplitsTheScenarioAtTheEdgeOfTheTailAndSkipsWhatCannotHappen() {
        Exposure exposure =
                new Risk(0.5, 0.8).exposure(new double[] {10, 1e9, 40, 20}, new double[] {0.6, 0, 0.1, 0.3});

        assertThat(exposure.mean()).isCloseTo(16, within(1e-12));
        assertThat(exposure.cvar()).isCloseTo(30, within(1e-12));
    }

    @Test
    void sweepRankingVamsAndWorthAreOfTheMeasure() {
        CompiledStudy study = study("lots", 5);
        Risk risk = new Risk(0.8, 0.7);
        Settings settings = EXACT.withRisk(risk).withVams(true).withThreads(1);
        BruteForce oracle = oracle(study.program(), risk);

        assertThat(new BruteForce(risk.appliedTo(study.program()), HIGHS).optimum(0))
                .as("what is exported")
                .isCloseTo(oracle.optimum(0), within(1e-5));
        List<Answer> sweep =
                ENGINE.sweep(study.under(List.of()), settings, new Monitor()).answers();
        IntStream.range(0, 3).forEach(limit -> assertProves(sweep.get(limit), oracle.optimum(limit), "limit " + limit));
        assertThat(sweep.get(1).vams().orElseThrow().value())
                .isCloseTo(
                        100 * (oracle.optimum(0) - oracle.optimum(1)) / (oracle.optimum(0) - oracle.optimum(2)),
                        within(1e-3));
        CommittedStudy limited = study.withRevisions(1);
        assertThat(ENGINE.rank(limited, settings, new Monitor()))
                .hasSize(4)
                .allSatisfy(ranked -> assertProves(
                        ranked.answer(),
                        oracle.cost(List.copyOf(ranked.schedule().values())),
                        "rank"));
        try (Session session = ENGINE.session(limited, settings, new Monitor())) {
            Answer answer = session.solve();
            List<RevisionWorth> worth =
                    Results.of(limited, answer).withWorth(session, 600).worth();
            assertThat(worth).isNotEmpty().allSatisfy(revision -> {
                List<List<Integer>> dropped = answer.schedule().entrySet().stream()
                        .map(each ->
                                revision.decisions().contains(each.getKey()) ? List.<Integer>of() : each.getValue())
                        .toList();
                assertThat(revision.dropped().most()).isCloseTo(oracle.cost(dropped) - oracle.optimum(1), within(1e-4));
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"lots, 5, auto, 1e-8", "generation, 2, hull, 1e-3"})
    void atWeightOneNoPolicyOfTheScheduleIsCheaperAndAsSafeInEveryScenario(
            String kind, long seed, String method, double gap) {
        CompiledStudy study = study(kind, seed);
        StochasticProgram program = study.program();
        Risk risk = new Risk(1, 0.8);
        Answer answer = solve(
                study.withRevisions(1), EXACT.withRisk(risk).withMethod(method).withGap(gap));
        Exposure exposure = answer.exposure().orElseThrow();

        LinearProgram rows = textbook(program, program.multistage(), Risk.NEUTRAL);
        double[] totals = answer.policy().orElseThrow().scenarioCosts();
        double[] lower = rows.lowers();
        double[] upper = rows.uppers();
        int threshold = program.multistage().columnCount();
        lower[threshold] = exposure.threshold() / unit(program);
        upper[threshold] = lower[threshold];
        for (int leaf = 0; leaf < totals.length; leaf++) {
            upper[threshold + 1 + leaf] =
                    (Math.max(0, totals[leaf] - exposure.threshold()) + 1e-9 * totals[leaf]) / unit(program);
        }
        double least = oracle(program, rows.withBounds(lower, upper))
                .cost(List.copyOf(answer.schedule().values()));

        assertThat(least).isLessThan(0.99 * exposure.cvar());
        assertThat(exposure.mean()).isLessThanOrEqualTo(least * (1 + 10 * gap + 1e-6));
    }

    /** A limit in seconds would end it at another place on a busy machine. */
    @Test
    void loweringTheMeanIsLimitedInPivots() {
        List<Long> limits = new ArrayList<>();
        WatchedSolver watched = WatchedSolver.showing(options -> limits.add(options.pivotLimit()));

        watched.engine()
                .solve(
                        study("lots", 5).withRevisions(1),
                        EXACT.withRisk(new Risk(1, 0.8))
                                .withMethod("hull")
                                .withSolver("watched")
                                .withThreads(1),
                        new Monitor());

        assertThat(limits.get(0)).isEqualTo(Long.MAX_VALUE);
        assertThat(limits.get(limits.size() - 1)).isBetween(1_000L, 1_000_000L);
    }

    @Test
    void aPriceLiesBetweenTheMeasuresTwoDerivatives() {
        CompiledStudy study = study("generation", 3);
        StochasticProgram program = study.program();
        Risk risk = new Risk(0.6, 0.7);
        Settings settings = EXACT.withRisk(risk).withPrices(true);
        CommittedStudy limited = study.withRevisions(1);
        Answer answer = solve(limited, settings);
        Prices prices = Results.of(limited, answer)
                .explained(ENGINE, settings, new Monitor())
                .prices()
                .orElseThrow();
        double[] lower = program.multistage().lowers();
        double[] upper = program.multistage().uppers();
        for (int column : program.multistage().integerColumns()) {
            lower[column] = answer.policy().orElseThrow().value(column);
            upper[column] = lower[column];
        }
        LinearProgram held = program.multistage().withBounds(lower, upper).relaxed();
        List<List<Integer>> schedule = List.copyOf(answer.schedule().values());
        List<Integer> demands = IntStream.range(0, held.rowCount())
                .filter(row -> held.rowLower(row) > 0 && !Double.isNaN(prices.price(row)))
                .boxed()
                .toList();

        assertThat(prices.at(1).keySet()).noneMatch(name -> name.contains("risk"));
        assertThat(demands).hasSizeGreaterThan(4).allSatisfy(row -> {
            double[] costs = IntStream.of(-1, 0, 1)
                    .mapToDouble(step -> {
                        double[] least = held.rowLowers();
                        double[] most = held.rowUppers();
                        least[row] += step;
                        most[row] += step;
                        return oracle(program, textbook(program, held.withSides(least, most), risk))
                                .cost(schedule);
                    })
                    .toArray();
            double weighted = prices.price(row)
                    * program.tree().pathProbability(program.rows().node(row));
            assertThat(weighted).isBetween(costs[1] - costs[0] - 0.01, costs[2] - costs[1] + 0.01);
        });
    }
}
