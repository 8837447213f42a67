package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.amsp.core.tests.RandomStudies.assertProves;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.formulation.Tuning;
import org.amsp.io.StudyFiles;
import org.amsp.solver.Solver;
import org.amsp.testkit.BruteForce;
import org.amsp.testkit.GuardedSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method on SCIP, against the known optima and brute force, and as a second opinion on HiGHS. */
class SecondSolverTest {
    private static Answer solve(CommittedStudy study, Settings settings) {
        GuardedSolver scip = new GuardedSolver(Solver.installed().get("scip"));
        Answer answer = new Engine(ENGINE.domains(), ENGINE.solvers().with("scip", scip), ENGINE.methods())
                .solve(study, settings.withSolver("scip"), new Monitor());
        scip.assertContractKept();
        return answer;
    }

    static Stream<Arguments> knownOptima() throws IOException {
        return KnownOptimaTest.rows()
                .filter(row -> row.get()[1].equals(1) && row.get()[0].toString().matches("lot-1-source|gep-.*-units"));
    }

    static LongStream seeds() {
        return LongStream.range(0, 6);
    }

    @ParameterizedTest(name = "{0}, limit {1}, {3}")
    @MethodSource("knownOptima")
    void matchesTheKnownOptimum(String name, int limit, double optimum, String method) {
        CompiledStudy study = ENGINE.compile(new StudyFiles().read(Folders.knownCase(name)));
        assertProves(solve(study.withRevisions(limit), EXACT.withGap(1e-7).withMethod(method)), optimum, method);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyMethodAndSplitMatchesBruteForce(long seed) {
        CompiledStudy study = ENGINE.compile(
                seed % 8 == 0
                        ? RandomStudies.lotSizing(seed, 4)
                        : seed % 8 == 1 ? RandomStudies.generation(seed) : RandomStudies.contracts(seed, 0));
        BruteForce oracle = new BruteForce(study.program(), HIGHS);
        for (int limit = 0; limit <= 2; limit++) {
            CommittedStudy limited = study.withRevisions(limit);
            for (String method : ENGINE.methods().ids()) {
                assertProves(solve(limited, EXACT.withMethod(method)), oracle.optimum(limit), limit + ", " + method);
            }
            for (int stages = 1; stages <= 2; stages++) {
                Settings split = EXACT.withMethod("search")
                        .withTuning(Tuning.DEFAULT.with(Tuning.StageCount.TRUNK_STAGES, stages));
                assertProves(solve(limited, split), oracle.optimum(limit), limit + ", trunk " + stages);
            }
        }
    }

    /** The first stage is a program of {@code HighsFaultsTest}, at -40.16116 by enumeration. The second costs 3. */
    @ParameterizedTest
    @ValueSource(strings = {"hull", "full", "reduced", "decomposition"})
    void confirmRefutesAWrongOptimumOfHighs(String method) {
        List<Object> command = wrongOnHighs(method);
        assertThat(CommandRun.amsp(command.toArray()).json().get("bound").asDouble())
                .as("HiGHS's wrong bound, without which this test shows nothing")
                .isGreaterThan(-37);

        command.add("--confirm");
        JsonNode answer = CommandRun.amsp(command.toArray()).json();

        assertThat(answer.get("objective").asDouble()).isCloseTo(-37.16116, within(1e-4));
        assertThat(answer.get("bound").asDouble()).isCloseTo(-37.16116, within(1e-4));
        assertThat(answer.get("confirmedBy").isNull()).isTrue();
        assertThat(answer.get("warnings").toString()).contains("scip refutes highs");
    }

    /** With the cuts from the rows, HiGHS gets another program, on which it does not err. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "search"})
    void theSearchIsRightThereAndConfirmed(String method) {
        List<Object> command = wrongOnHighs(method);
        command.add("--confirm");
        JsonNode answer = CommandRun.amsp(command.toArray()).json();

        assertThat(answer.get("objective").asDouble()).isCloseTo(-37.16116, within(1e-4));
        assertThat(answer.get("bound").asDouble()).isCloseTo(-37.16116, within(1e-4));
        assertThat(answer.get("confirmedBy").asText()).isEqualTo("scip");
    }

    private static List<Object> wrongOnHighs(String method) {
        List<Object> command = new ArrayList<>(List.of(
                "solve", Folders.knownCase("wrong-on-highs"), "--commit", "order=ORDER*", "--revisions", 0, "--json"));
        command.addAll(List.of("--method", method, "--gap", "1e-7", "--no-vams"));
        return command;
    }
}
