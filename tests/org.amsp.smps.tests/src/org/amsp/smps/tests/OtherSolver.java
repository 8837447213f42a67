package org.amsp.smps.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;

/** Commands that read our files with readers of their own. A test is skipped where its command is absent. */
enum OtherSolver {
    GLPSOL("NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION", "(?m)^s (?:mip \\d+ \\d+ o|bas \\d+ \\d+ f f) (\\S+)$") {
        @Override
        List<String> command(String file) {
            return List.of("glpsol", file.endsWith(".lp") ? "--lp" : "--freemps", file, "--write", SOLUTION);
        }
    },
    SCIP("is solved \\[infeasible]", "optimal solution found\\s+objective value:\\s+(\\S+)") {
        @Override
        List<String> command(String file) {
            return List.of("scip", "-c", "read " + file + " optimize write solution " + SOLUTION + " quit");
        }
    };

    private static final String SOLUTION = "solution.txt";

    private final Pattern infeasible;
    private final Pattern optimal;

    OtherSolver(String infeasible, String optimal) {
        this.infeasible = Pattern.compile(infeasible);
        this.optimal = Pattern.compile(optimal);
    }

    abstract List<String> command(String file);

    void assumeInstalled() {
        String program = name().toLowerCase(Locale.ROOT);
        assumeTrue(
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, program).canExecute()),
                program + " is not on the PATH");
    }

    /** Infinite where the solver finds the program infeasible. */
    double optimum(Path file) throws IOException, InterruptedException {
        assumeInstalled();
        Path solution = file.resolveSibling(SOLUTION);
        Files.deleteIfExists(solution);
        CommandRun run = CommandRun.of(new ProcessBuilder(command(String.valueOf(file.getFileName())))
                .directory(file.resolveSibling("").toFile()));
        if (infeasible.matcher(run.out()).find()) {
            return Double.POSITIVE_INFINITY;
        }
        assertThat(solution).as(run.toString()).exists();
        Matcher found = optimal.matcher(Files.readString(solution));
        assertThat(found.find()).as(run.toString()).isTrue();
        return Double.parseDouble(found.group(1));
    }
}
