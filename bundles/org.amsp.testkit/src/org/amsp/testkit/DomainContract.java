package org.amsp.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Problems;
import org.amsp.domain.Declarations;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.io.Format;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.table.StudyTables;
import org.amsp.solver.LinearProgram;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * What every domain should pass. Extend it and implement {@link #domain}. It works on studies that the domain samples.
 */
public abstract class DomainContract {
    private static final int STAGES = 3;

    /** The domain's id, as in its plugin.xml. */
    protected abstract String domain();

    /**
     * Sample options and settings, as for {@code amsp generate --set}. Brute force solves 2 to the power of the number
     * of decisions programs, so choose options that leave six decisions or fewer.
     */
    protected Map<String, String> options() {
        return Map.of();
    }

    /** By default, with all that is installed. */
    protected Engine engine() {
        return new Engine();
    }

    private Study sample(int stages, int branches, long seed) {
        return Studies.sample(engine().domains(), domain(), stages, branches, seed, options());
    }

    @Test
    public void itsDeclarationsAreSoundAndExplainThemselves() {
        assertThat(engine().domains().ignored()).isEmpty();
        Declarations declared = Studies.declarations(engine().domains(), domain());
        assertThat(declared.title()).isNotBlank();
        assertThat(declared.help()).isNotBlank();
        List<Parameter> all = new ArrayList<>(declared.settings());
        all.addAll(declared.nodeColumns());
        all.addAll(declared.sampleOptions());
        declared.tables().forEach(table -> all.addAll(table.columns()));
        List<Parameter> withoutHelp =
                all.stream().filter(parameter -> parameter.help().isBlank()).toList();
        assertTrue(withoutHelp.isEmpty(), "These have no help: " + withoutHelp);
    }

    @Test
    public void itsSamplerRepeats() {
        Study first = sample(STAGES, 2, 1);
        sample(STAGES, 3, 2);
        assertEquals(
                StudyTables.hash(first),
                StudyTables.hash(sample(STAGES, 2, 1)),
                "The same seed gave another study. Draw only from the sample.");
    }

    @Test
    public void itsSamplesAreValidAndCompileTheSameEachTime() {
        Engine engine = engine();
        for (int[] shape : new int[][] {{1, 1}, {4, 1}, {2, 5}, {4, 3}}) {
            Study study = sample(shape[0], shape[1], 1);
            Problems problems = new Problems();
            LinearProgram first = engine.compile(study, problems).program().multistage();
            assertThat(problems.all()).isEmpty();
            assertTrue(
                    Arrays.deepEquals(
                            arrays(first),
                            arrays(engine.compile(study).program().multistage())),
                    "The same study gave another program. A domain must keep no state.");
        }
    }

    private static Object[] arrays(LinearProgram program) {
        return new Object[] {
            program.offset(),
            program.costs(),
            program.lowers(),
            program.uppers(),
            program.integerColumns(),
            program.rowLowers(),
            program.rowUppers(),
            program.rowStarts(),
            program.entryColumns(),
            program.entryValues()
        };
    }

    @Test
    public void itsStudiesSurviveSaving(@TempDir Path folder) throws IOException {
        StudyFiles files = new StudyFiles(Format.installed(), engine().domains());
        Study study = sample(STAGES, 2, 1);
        List<String> endings = new ArrayList<>(List.of("", ".amsp"));
        if (Format.installed().ids().contains("xlsx")) {
            endings.add(".xlsx");
        }
        for (String ending : endings) {
            Path path = folder.resolve("study" + ending);
            files.write(study, path, new Problems());
            assertEquals(
                    StudyTables.hash(study),
                    StudyTables.hash(files.read(path)),
                    "The study changed in " + path.getFileName());
        }
    }

    @TestFactory
    public Stream<DynamicTest> everyMethodAgreesWithBruteForce() {
        Engine engine = engine();
        CompiledStudy study = engine.compile(sample(STAGES, 2, 1));
        BruteForce oracle = new BruteForce(study.program(), engine.solvers().get(Settings.DEFAULT.solver()));
        return engine.methods().ids().stream()
                .map(method -> DynamicTest.dynamicTest(method, () -> {
                    for (int limit = 0; limit < STAGES; limit++) {
                        int revisions = limit;
                        // A further revision never costs more, so the schedules that use the whole limit hold the best.
                        double optimum = oracle.optimum(
                                schedule -> schedule.stream().allMatch(stages -> stages.size() == revisions),
                                schedule -> 0);
                        assertAgrees(solve(engine, study.withRevisions(limit), method), optimum, "limit " + limit);
                    }
                }));
    }

    /**
     * A method may refuse a program, as a big-M method does where a state variable has no bound. The default may not.
     */
    private static Answer solve(Engine engine, CommittedStudy study, String method) {
        Settings settings = Settings.DEFAULT.withMethod(method).withGap(1e-7).withVams(false);
        GuardedSolver guard = new GuardedSolver(engine.solvers().get(settings.solver()));
        Engine guarded =
                new Engine(engine.domains(), engine.solvers().with(settings.solver(), guard), engine.methods());
        try {
            Answer answer = guarded.solve(study, settings, new Monitor());
            guard.assertContractKept();
            return answer;
        } catch (BadInputException refusal) {
            if (method.equals(Settings.DEFAULT.method())) {
                throw refusal;
            }
            return Assumptions.abort(refusal.getMessage());
        }
    }

    private static void assertAgrees(Answer answer, double optimum, String where) {
        if (Double.isInfinite(optimum)) {
            assertEquals(optimum > 0 ? Status.INFEASIBLE : Status.UNBOUNDED, answer.status(), where);
        } else {
            assertEquals(Status.OPTIMAL, answer.status(), where);
            assertEquals(optimum, answer.objective(), 1e-6 * Math.max(1, Math.abs(optimum)), where);
        }
    }
}
