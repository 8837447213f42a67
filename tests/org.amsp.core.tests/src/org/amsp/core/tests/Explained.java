package org.amsp.core.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.analysis.Results;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.RunArguments;
import org.amsp.engine.Settings;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;

/** Solves as the command line does, with prices or with the reason why there is no plan. */
final class Explained {
    static final Path HARD = Folders.root().resolve("tests/hard");
    static final List<String> SOLVERS = List.of("highs", "scip");

    private static final Settings SETTINGS =
            RandomStudies.EXACT.withThreads(1).withPrices(true).withExplainTime(300);
    private static final Map<String, Results> ROUGH = new HashMap<>();

    private Explained() {}

    static Results solve(CommittedStudy study, String solver) {
        return by(
                solver,
                Results.of(study, RandomStudies.ENGINE.solve(study, SETTINGS.withSolver(solver), new Monitor())));
    }

    static Results by(String solver, Results results) {
        return results.explained(RandomStudies.ENGINE, SETTINGS.withSolver(solver), new Monitor());
    }

    /** The badly scaled studies that have an optimum. */
    static Stream<String> hardStudies() throws IOException {
        return Files.readAllLines(HARD.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .filter(cells -> !cells[1].equals("unbounded") && !cells[1].startsWith("-"))
                .map(cells -> cells[0]);
    }

    /** Some policy of a badly scaled study. */
    static synchronized Results rough(String name) throws IOException {
        if (!ROUGH.containsKey(name)) {
            List<String> options = Stream.of(Files.readString(HARD.resolve(name).resolve("options.txt"))
                            .split("\\s+"))
                    .filter(word -> !word.isEmpty())
                    .toList();
            CommittedStudy study = RandomStudies.ENGINE
                    .compile(new StudyFiles().read(HARD.resolve(name)))
                    .under(RunArguments.parse(options).rules());
            ROUGH.put(name, Results.of(study, RandomStudies.ENGINE.solve(study, SETTINGS.withGap(0.5), new Monitor())));
        }
        return ROUGH.get(name);
    }
}
