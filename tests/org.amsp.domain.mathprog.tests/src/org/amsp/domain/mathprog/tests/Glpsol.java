package org.amsp.domain.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.amsp.fixtures.CommandRun;

/** GLPK's program, as an independent translator and solver. */
final class Glpsol {
    record Bounds(double lower, double upper) {}

    /** A scenario's program. Row 0 is the objective, and its column 0 the constant. */
    record Program(
            Map<Integer, String> names,
            Map<Integer, Bounds> columns,
            Set<Integer> integers,
            Map<Integer, Bounds> rows,
            Map<Integer, Map<Integer, Double>> terms) {}

    private Glpsol() {}

    static boolean isInstalled() throws InterruptedException {
        try {
            return CommandRun.of(new ProcessBuilder("glpsol", "--version")).status() == 0;
        } catch (IOException absent) {
            return false;
        }
    }

    private static List<String[]> run(Path folder, String input, String... options)
            throws IOException, InterruptedException {
        Cases.with(folder, "input", input);
        List<String> command = new ArrayList<>(List.of("glpsol"));
        command.addAll(List.of(options));
        CommandRun run = CommandRun.of(new ProcessBuilder(command).directory(folder.toFile()));
        assertThat(run.status()).as(run.out() + input).isZero();
        return Files.readAllLines(folder.resolve("output")).stream()
                .map(line -> line.split(" "))
                .toList();
    }

    static Program translate(String model, Path folder) throws IOException, InterruptedException {
        List<String[]> lines = run(folder, model, "--check", "--math", "input", "--wglp", "output");
        boolean isMip = lines.get(0)[1].equals("mip");
        Program program =
                new Program(new TreeMap<>(), new HashMap<>(), new HashSet<>(), new TreeMap<>(), new HashMap<>());
        // The format leaves out what is usual: a row that equals 0, and a column that is binary or at least 0.
        IntStream.rangeClosed(1, Integer.parseInt(lines.get(0)[3]))
                .forEach(row -> program.rows.put(row, new Bounds(0, 0)));
        for (int column = 1; column <= Integer.parseInt(lines.get(0)[4]); column++) {
            program.columns.put(column, new Bounds(0, isMip ? 1 : Double.POSITIVE_INFINITY));
            if (isMip) {
                program.integers.add(column);
            }
        }
        for (String[] line : lines) {
            if (line[0].equals("i")) {
                program.rows.put(Integer.valueOf(line[1]), bounds(line, 2));
            } else if (line[0].equals("j") && !line[2].equals("b")) {
                program.columns.put(Integer.valueOf(line[1]), bounds(line, isMip ? 3 : 2));
                if (line[2].equals("c")) {
                    program.integers.remove(Integer.valueOf(line[1]));
                }
            } else if (line[0].equals("a")) {
                program.terms
                        .computeIfAbsent(Integer.valueOf(line[1]), row -> new TreeMap<>())
                        .put(Integer.valueOf(line[2]), Double.valueOf(line[3]));
            } else if (line[0].equals("n") && line[1].equals("j")) {
                program.names.put(Integer.valueOf(line[2]), line[3]);
            }
        }
        return program;
    }

    private static Bounds bounds(String[] line, int at) {
        return new Bounds(
                "lds".contains(line[at]) ? Double.parseDouble(line[at + 1]) : Double.NEGATIVE_INFINITY,
                "uds".contains(line[at]) ? Double.parseDouble(line[line.length - 1]) : Double.POSITIVE_INFINITY);
    }

    /** Of a program in CPLEX's LP format, which must have an optimum. */
    static double optimum(String program, Path folder) throws IOException, InterruptedException {
        String[] status = run(folder, program, "--lp", "input", "--write", "output").stream()
                .filter(line -> line[0].equals("s"))
                .findFirst()
                .orElseThrow();
        assertThat(String.join(" ", status)).matches("s (bas \\d+ \\d+ f f|mip \\d+ \\d+ o) .*");
        return Double.parseDouble(status[status.length - 1]);
    }
}
