package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.amsp.engine.Answer;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Status;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a search has to show when it is stopped before its first LP has all its cuts. */
class EarlyStopTest {
    static Stream<Arguments> lotSizing() throws IOException {
        return KnownOptimaTest.rows()
                .filter(row -> row.get()[0].toString().startsWith("lot") && row.get()[3].equals("search"));
    }

    @ParameterizedTest(name = "{0}, limit {1}")
    @MethodSource("lotSizing")
    void aPolicyAndABoundLieAroundTheOptimum(String study, int limit, double optimum) {
        Monitor monitor = new Monitor();
        Engine engine = new WatchedSolver(call -> {
                    if (call.equals("addRows")) {
                        monitor.cancel();
                    }
                })
                .engine();

        Answer answer = engine.solve(
                engine.compile(new StudyFiles().read(Folders.knownCase(study))).withRevisions(limit),
                EXACT.withSolver("watched").withMethod("search"),
                monitor);

        assertThat(monitor.isCancelled()).isTrue();
        assertThat(answer.status()).isEqualTo(Status.FEASIBLE);
        assertThat(answer.bound()).isBetween(0.0, optimum);
        assertThat(answer.objective()).isGreaterThan(optimum * (1 - 1e-6));
    }
}
