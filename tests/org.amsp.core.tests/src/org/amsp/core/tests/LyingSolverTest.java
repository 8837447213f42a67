package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.amsp.core.tests.RandomStudies.assertProves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Figures;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.formulation.Tuning;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A solver's wrong LPs prove no wrong answer, and a second solver finds out its wrong MIPs. */
class LyingSolverTest {
    private static final CommittedStudy STUDY =
            ENGINE.compile(RandomStudies.lotSizing(5, 4)).withRevisions(1);
    private static final double OPTIMUM = new BruteForce(STUDY.program(), HIGHS).optimum(1);

    /** What a solver says in place of the truth. */
    private interface Lie {
        Solution tell(LinearProgram program, SolveOptions options, Solution truth);
    }

    private static Engine engineWith(Lie lie) {
        Solver liar = new WatchedSolver(call -> {}, program -> (options, truth) -> lie.tell(program, options, truth));
        return new Engine(ENGINE.domains(), ENGINE.solvers().with("highs", liar), ENGINE.methods());
    }

    static Stream<Arguments> liesAboutLps() {
        Map<String, BiFunction<SolveOptions, Solution, Solution>> lies = Map.of(
                "too high an objective",
                (options, truth) -> truth.hasPoint()
                        ? Solution.ofLp(2 * truth.objective(), truth.values(), truth.rowDuals(), truth.reducedCosts())
                        : truth,
                "wrong duals",
                (options, truth) -> truth.hasPoint()
                        ? Solution.ofLp(
                                truth.objective(),
                                truth.values(),
                                doubled(truth.rowDuals()),
                                doubled(truth.reducedCosts()))
                        : truth,
                "a false cut-off",
                (options, truth) -> Solution.withoutPoint(SolveStatus.CUT_OFF, options.cutoff())
                        .withCertificate(truth.certificate()),
                "infeasible",
                (options, truth) -> Solution.infeasible().withCertificate(truth.certificate()),
                "unbounded",
                (options, truth) -> Solution.unbounded(),
                "a failure",
                (options, truth) -> {
                    throw new SolverException("Numerical trouble.");
                });
        return new TreeMap<>(lies)
                .entrySet().stream()
                        .flatMap(lie -> IntStream.of(0, 2)
                                .mapToObj(trunk -> Arguments.of(lie.getKey(), trunk, lie.getValue())));
    }

    private static double[] doubled(double[] values) {
        return Arrays.stream(values).map(value -> 2 * value).toArray();
    }

    @ParameterizedTest(name = "{0}, trunk {1}")
    @MethodSource("liesAboutLps")
    void anLpThatLiesUnlessAskedWithCare(String name, int trunk, BiFunction<SolveOptions, Solution, Solution> lie) {
        AtomicInteger solves = new AtomicInteger();
        Engine engine = engineWith((program, options, truth) ->
                !program.hasIntegers() && !options.careful() && solves.incrementAndGet() % 2 == 1
                        ? lie.apply(options, truth)
                        : truth);
        StochasticProgram withoutCuts = new ProgramDraft(STUDY.program()).build();

        assertProves(
                engine.solve(
                        ProgramDraft.asStudy(withoutCuts).withRevisions(1),
                        EXACT.withMethod("search")
                                .withThreads(1)
                                .withTuning(Tuning.DEFAULT.with(Tuning.StageCount.TRUNK_STAGES, trunk)),
                        new Monitor()),
                OPTIMUM,
                name);
        assertThat(solves.get()).isGreaterThan(5);
    }

    @Test
    void aMipThatIsCalledInfeasibleIsSolvedAgain() {
        Engine engine = engineWith((program, options, truth) ->
                program.hasIntegers() && !options.careful() ? Solution.infeasible() : truth);

        assertProves(engine.solve(STUDY, EXACT.withMethod("hull"), new Monitor()), OPTIMUM, "hull");
    }

    /** Solves each program as if every setup had to be made. */
    private static Engine cuttingOffTheOptimum() {
        int[] setups = STUDY.program().multistage().integerColumns();
        double[] ones = DoubleStream.generate(() -> 1).limit(setups.length).toArray();
        Solver wrong = new Solver() {
            @Override
            public String version() {
                return "wrong";
            }

            @Override
            public SolverModel load(LinearProgram program) {
                SolverModel model = HIGHS.load(program);
                model.setColumnBounds(setups, ones, ones);
                return model;
            }
        };
        return new Engine(ENGINE.domains(), ENGINE.solvers().with("highs", wrong), ENGINE.methods());
    }

    @Test
    void aSecondSolverRefutesAWrongProof() {
        Settings hull = EXACT.withMethod("hull");
        Answer believed = cuttingOffTheOptimum().solve(STUDY, hull, new Monitor());
        Answer refuted = cuttingOffTheOptimum().solve(STUDY, hull.withConfirm(true), new Monitor());

        assertThat(believed.bound()).isGreaterThan(1.01 * OPTIMUM);
        assertThat(refuted.objective()).isCloseTo(OPTIMUM, within(1e-4));
        assertThat(refuted.bound()).isCloseTo(OPTIMUM, within(1e-4));
        assertThat(refuted.confirmedBy()).isEmpty();
        assertThat(refuted.warnings()).singleElement().asString().contains("scip refutes highs", Figures.cost(OPTIMUM));
    }

    @ParameterizedTest
    @CsvSource({"highs,scip", "scip,highs"})
    void aRightProofIsConfirmedByTheOtherSolver(String solver, String other) {
        Settings settings = EXACT.withSolver(solver).withConfirm(true).withVams(true);
        Answer answer = ENGINE.solve(STUDY, settings, new Monitor());

        assertProves(answer, OPTIMUM, solver);
        assertThat(answer.confirmedBy()).contains(other);
        assertThat(answer.warnings()).isEmpty();
        assertThat(ENGINE.sweep(STUDY, settings, new Monitor()).answers())
                .hasSize(4)
                .allMatch(each -> each.confirmedBy().equals(Optional.of(other)));
    }

    @Test
    void aSecondSolverThatFailsConfirmsNothing() {
        Engine failing = engineWith((program, options, truth) -> {
            throw new SolverException("Numerical trouble.");
        });
        Answer answer = failing.solve(STUDY, EXACT.withSolver("scip").withConfirm(true), new Monitor());

        assertProves(answer, OPTIMUM, "scip");
        assertThat(answer.confirmedBy()).isEmpty();
        assertThat(answer.warnings())
                .singleElement()
                .asString()
                .contains("highs has not confirmed", "Numerical trouble");
    }
}
