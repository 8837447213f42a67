package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.amsp.core.tests.RandomStudies.assertProves;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.fixtures.Folders;
import org.amsp.formulation.Tuning;
import org.amsp.io.StudyFiles;
import org.amsp.solver.SolverException;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The search with each LP solved in parts, as it is on large trees, against brute force and the known optima. */
class SplitTreeTest {
    private static Settings split(int trunkStages) {
        return EXACT.withMethod("search").withTuning(Tuning.DEFAULT.with("trunk-stages", trunkStages));
    }

    private static CommittedStudy known(String study, int limit) {
        return ENGINE.compile(new StudyFiles().read(Folders.knownCase(study))).withRevisions(limit);
    }

    private static void assertBrackets(Answer answer, double optimum) {
        double tolerance = 1e-6 * Math.max(1, Math.abs(optimum));
        assertThat(answer.bound()).isLessThanOrEqualTo(optimum + tolerance);
        assertThat(answer.objective()).isGreaterThanOrEqualTo(optimum - tolerance);
    }

    static LongStream seeds() {
        return LongStream.range(0, 48);
    }

    static Stream<Arguments> generation() throws IOException {
        return KnownOptimaTest.rows()
                .filter(row -> row.get()[0].toString().startsWith("gep") && row.get()[3].equals("search"));
    }

    static Stream<Arguments> generationWithOneRevision() throws IOException {
        return generation().filter(row -> row.get()[1].equals(1));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everySplitFindsTheOptimum(long seed) {
        CompiledStudy study =
                ENGINE.compile(seed % 8 == 0 ? RandomStudies.lotSizing(seed, 4) : RandomStudies.contracts(seed, 0));
        BruteForce oracle = new BruteForce(study.program(), HIGHS);
        RandomRules rules = new RandomRules(study.program(), seed);
        boolean consistent = oracle.allSchedules().stream().anyMatch(rules::allows);
        for (int stages = 1; stages <= 3; stages++) {
            for (int limit = 0; limit <= 2; limit++) {
                assertProves(
                        ENGINE.solve(
                                study.withRevisions(limit),
                                Checked.against(split(stages), oracle, limit),
                                new Monitor()),
                        oracle.optimum(limit),
                        "limit " + limit + ", trunk " + stages);
            }
            if (consistent) {
                assertProves(
                        ENGINE.solve(
                                study.under(rules.stated()),
                                Checked.against(split(stages), oracle, rules),
                                new Monitor()),
                        oracle.optimum(rules::allows, rules::cost),
                        rules.stated() + ", trunk " + stages);
            }
        }
    }

    @ParameterizedTest(name = "{0}, limit {1}")
    @MethodSource("generation")
    void theKnownOptimumIsProvenOrWithinTheGap(String study, int limit, double optimum) {
        for (int stages = 1; stages <= 2; stages++) {
            assertProves(ENGINE.solve(known(study, limit), split(stages), new Monitor()), optimum, "trunk " + stages);

            Answer loose = ENGINE.solve(known(study, limit), split(stages).withGap(1e-3), new Monitor());
            assertThat(loose.status()).isEqualTo(Status.OPTIMAL);
            assertBrackets(loose, optimum);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("generationWithOneRevision")
    void eachSubtreeHasAModelAndOneThreadRepeatsItself(String name, int limit) {
        CommittedStudy study = known(name, limit);
        WatchedSolver solver = new WatchedSolver(call -> {});
        Settings settings = split(2).withGap(1e-3).withThreads(1).withSolver("watched");

        Answer one = solver.engine().solve(study, settings, new Monitor());
        Answer again = solver.engine().solve(study, settings, new Monitor());

        assertThat(solver.mostOpenModels()).isGreaterThan(study.program().tree().stageSize(3));
        assertThat(again.effort()).isEqualTo(one.effort());
        assertThat(again.objective()).isEqualTo(one.objective());
        assertThat(again.bound()).isEqualTo(one.bound());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("generationWithOneRevision")
    void aCancelAtAnyMomentLeavesTrueBoundsAndNoModelOpen(String name, int limit, double optimum) {
        CommittedStudy study = known(name, limit);
        Random random = new Random(1);
        int cancelled = 0;
        for (int round = 0; round < 30; round++) {
            Monitor monitor = new Monitor();
            AtomicInteger callsLeft = new AtomicInteger((int) Math.pow(1_000, random.nextDouble()));
            WatchedSolver solver = new WatchedSolver(call -> {
                if (callsLeft.decrementAndGet() == 0) {
                    monitor.cancel();
                }
            });

            assertBrackets(solver.engine().solve(study, split(2).withSolver("watched"), monitor), optimum);
            assertThat(solver.openModels()).isZero();
            cancelled += monitor.isCancelled() ? 1 : 0;
        }
        assertThat(cancelled).isGreaterThan(10);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("generationWithOneRevision")
    void theWholeLpTakesOverWhenAPartFails(String name, int limit, double optimum) {
        AtomicInteger solves = new AtomicInteger();
        // The fourth solve fails, and so does the fifth, which is its second opinion.
        WatchedSolver solver = new WatchedSolver(call -> {
            if (call.equals("solve") && solves.incrementAndGet() / 2 == 2) {
                throw new SolverException("Numerical trouble.");
            }
        });

        assertProves(
                solver.engine().solve(known(name, limit), split(2).withSolver("watched"), new Monitor()),
                optimum,
                name);
        assertThat(solver.openModels()).isZero();
    }
}
