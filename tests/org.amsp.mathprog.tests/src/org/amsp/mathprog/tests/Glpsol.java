package org.amsp.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.mathprog.Instance;
import org.amsp.mathprog.MathProg;
import org.amsp.mathprog.syntax.Source;
import org.amsp.mathprog.syntax.Statement;
import org.amsp.mathprog.tests.Program.Line;
import org.amsp.mathprog.tests.Program.Range;

/** Has glpsol write a model's program in GLPK's own format, and holds ours to it. */
final class Glpsol {
    private static final String WRITTEN = "written.glp";
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Glpsol() {}

    /** Skips the test where something is absent, but not in CI. */
    static void require(boolean present, String what) {
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            assertThat(present).as("CI must have %s", what).isTrue();
        }
        assumeTrue(present, "skipped: it needs " + what);
    }

    static Instance load(Path folder, String model, List<String> data) {
        return MathProg.load(
                MathProg.parse(source(folder, model).orElseThrow()),
                data.stream().map(name -> source(folder, name).orElseThrow()).toList(),
                name -> source(folder, name));
    }

    private static Optional<Source> source(Path folder, String name) {
        try {
            return Optional.of(Source.decode(name, Files.readAllBytes(folder.resolve(name))));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** @param folder where glpsol, and the model that it runs, may write */
    static void assertSameProgram(Path folder, String model, List<String> data)
            throws IOException, InterruptedException {
        require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(directory -> Files.isExecutable(Path.of(directory, "glpsol"))),
                "glpsol");
        List<String> command = new ArrayList<>(List.of("glpsol", "--check", "--wglp", WRITTEN, "--model", model));
        data.forEach(name -> command.addAll(List.of("--data", name)));
        Path log = folder.resolve("glpsol.log");
        Process glpsol = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Instance instance = load(folder, model, data);
            Program ours = Program.of(instance);
            assertThat(glpsol.waitFor())
                    .as(() -> source(folder, "glpsol.log").map(Source::text).orElse(""))
                    .isZero();
            assertSame(ours, new Written().read(folder.resolve(WRITTEN)), instance);
        } finally {
            glpsol.destroy();
        }
    }

    /** Every objective is a free row too for glpsol, which keeps the columns that only later objectives use. */
    private static void assertSame(Program ours, Program theirs, Instance instance) {
        List<String> objectives = instance.model().all(Statement.Objective.class).stream()
                .map(Statement::name)
                .toList();
        List<Line> rows = theirs.rows().stream()
                .filter(row -> !objectives.contains(row.name().split("\\[")[0]))
                .toList();
        assertThat(ours.maximize()).isEqualTo(theirs.maximize());
        assertTerms("the objective", ours.costs(), theirs.costs());
        assertThat(ours.rows().size()).as("rows").isEqualTo(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Line our = ours.rows().get(i);
            Line their = rows.get(i);
            if (!our.name().equals(their.name())
                    || !close(our.lower(), their.lower())
                    || !close(our.upper(), their.upper())) {
                fail("%s, where glpsol has %s", our, their);
            }
            assertTerms(our.name(), our.terms(), their.terms());
        }
        if (objectives.size() < 2) {
            assertThat(ours.columns().size())
                    .as("columns")
                    .isEqualTo(theirs.columns().size());
        }
        ours.columns().forEach((name, our) -> {
            Range their = Objects.requireNonNull(theirs.columns().get(name), name);
            if (our.integer() != their.integer()
                    || !close(our.lower(), their.lower())
                    || !close(our.upper(), their.upper())) {
                fail("%s has %s, where glpsol has %s", name, our, their);
            }
        });
    }

    private static void assertTerms(String row, Map<String, Double> ours, Map<String, Double> theirs) {
        for (Map<String, Double> terms : List.of(ours, theirs)) {
            for (String column : terms.keySet()) {
                double our = ours.getOrDefault(column, 0.0);
                double their = theirs.getOrDefault(column, 0.0);
                if (!close(our, their)) {
                    fail("%s has %s for %s, where glpsol has %s", row, our, column, their);
                }
            }
        }
    }

    /** glpsol writes 15 digits. */
    private static boolean close(double ours, double theirs) {
        return ours == theirs || Double.isFinite(theirs) && Math.abs(ours - theirs) <= 1e-12 * Math.abs(theirs);
    }

    /** The file's lines: p for the problem, i for a row, j for a column, n for a name, a for a coefficient. */
    private static final class Written {
        private boolean maximize;
        private boolean mixed;
        private String[] rowNames = {};
        private String[] columnNames = {};
        private Range[] rowRanges = {};
        private Range[] columnRanges = {};
        private final List<Map<String, Double>> terms = new ArrayList<>();

        Program read(Path file) throws IOException {
            try (BufferedReader reader = Files.newBufferedReader(file)) {
                reader.lines().forEach(this::take);
            }
            List<Line> rows = new ArrayList<>();
            for (int i = 1; i < rowNames.length; i++) {
                rows.add(new Line(rowNames[i], terms.get(i), rowRanges[i].lower(), rowRanges[i].upper()));
            }
            Map<String, Range> columns = new HashMap<>();
            for (int j = 1; j < columnNames.length; j++) {
                columns.put(columnNames[j], columnRanges[j]);
            }
            return new Program(maximize, terms.get(0), rows, columns);
        }

        private void take(String line) {
            String[] words = line.split(" ", line.startsWith("n") ? 4 : 0);
            switch (words[0].equals("n") ? "n" + words[1] : words[0]) {
                case "p" -> start(words);
                case "i" -> rowRanges[Integer.parseInt(words[1])] = range(words, 2, false);
                case "j" ->
                    columnRanges[Integer.parseInt(words[1])] = !mixed
                            ? range(words, 2, false)
                            : words[2].equals("b") ? new Range(0, 1, true) : range(words, 3, words[2].equals("i"));
                case "ni" -> rowNames[Integer.parseInt(words[2])] = words[3].replace("'", "");
                case "nj" -> columnNames[Integer.parseInt(words[2])] = words[3].replace("'", "");
                case "a" ->
                    terms.get(Integer.parseInt(words[1]))
                            .put(columnNames[Integer.parseInt(words[2])], Double.parseDouble(words[3]));
                default -> {}
            }
        }

        private void start(String[] words) {
            mixed = words[1].equals("mip");
            maximize = words[2].equals("max");
            rowNames = new String[Integer.parseInt(words[3]) + 1];
            columnNames = new String[Integer.parseInt(words[4]) + 1];
            columnNames[0] = "";
            rowRanges = new Range[rowNames.length];
            columnRanges = new Range[columnNames.length];
            Arrays.fill(rowRanges, new Range(0, 0, false));
            Arrays.fill(columnRanges, new Range(0, mixed ? 1 : INFINITY, mixed));
            Stream.of(rowRanges).forEach(row -> terms.add(new HashMap<>(4)));
        }

        private static Range range(String[] words, int at, boolean integer) {
            double first = words.length > at + 1 ? bound(words[at + 1]) : 0;
            return switch (words[at]) {
                case "f" -> new Range(-INFINITY, INFINITY, integer);
                case "l" -> new Range(first, INFINITY, integer);
                case "u" -> new Range(-INFINITY, first, integer);
                case "d" -> new Range(first, bound(words[at + 2]), integer);
                default -> new Range(first, first, integer);
            };
        }

        private static double bound(String word) {
            double number = Double.parseDouble(word);
            return Math.abs(number) > 1e308 ? number * INFINITY : number;
        }
    }
}
