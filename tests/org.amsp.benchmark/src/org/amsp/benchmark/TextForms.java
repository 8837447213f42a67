package org.amsp.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.engine.Engine;
import org.amsp.io.StudyFiles;

/** Writes a study of a built-in domain as the same program in SMPS or MathProg, without the domain's cuts. */
final class TextForms {
    private static final String OPTION_COMMENT = "* --";

    private final Path checkout;
    private final Path folder;

    /** @param folder to write the studies to */
    TextForms(Path checkout, Path folder) {
        this.checkout = checkout;
        this.folder = folder;
    }

    Problem smps(Problem problem) throws IOException {
        Path list = Files.createDirectories(folder.resolve(problem.name() + "-smps"))
                .resolve("model.smps");
        new StudyFiles().write(new StudyFiles().read(problem.study()), list, new Problems());
        try (Stream<String> core = Files.lines(list.resolveSibling("model.cor"))) {
            List<String> rules = core.filter(line -> line.startsWith(OPTION_COMMENT))
                    .flatMap(
                            line -> Stream.of(line.substring(2).replace("'", "").split(" ", 2)))
                    .toList();
            return problem.writtenAs("SMPS", list, rules);
        }
    }

    /** @param problem its study is a folder of tables, of lot-sizing or generation expansion */
    Problem mathProg(Problem problem) throws IOException {
        Path source = problem.study();
        Path target = Files.createDirectories(folder.resolve(problem.name() + "-mathprog"));
        Map<String, String> settings = Tables.read(source.resolve("study.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("setting"), row -> row.get("value")));
        int stages = new Engine()
                .compile(new StudyFiles().read(source))
                .program()
                .tree()
                .stageCount();
        if (settings.get("domain").equals("lot-sizing")) {
            writeLotSizing(source, target, stages, settings);
        } else {
            for (String table : List.of("nodes.csv", "generators.csv", "subperiods.csv")) {
                Files.writeString(target.resolve(table), Files.readString(source.resolve(table)));
            }
            turnGenerationToText(target, checkout.resolve("examples/generation-mathprog"), stages, settings);
        }
        return problem.writtenAs("MathProg", target, List.of());
    }

    /** The tree gives every demand and capacity factor, so the model's own need not reach the last year. */
    static void turnGenerationToText(Path study, Path example, int stages, Map<String, String> settings)
            throws IOException {
        String model =
                Files.readString(example.resolve("generation.mod")).replaceFirst("years := \\d+", "years := " + stages);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            model = model.replaceFirst("(param " + setting.getKey() + " := )[^;]+", "$1" + setting.getValue());
        }
        Files.writeString(study.resolve("study.csv"), Files.readString(example.resolve("study.csv")));
        Files.writeString(study.resolve("generation.mod"), model);
    }

    private void writeLotSizing(Path source, Path target, int stages, Map<String, String> settings) throws IOException {
        List<Map<String, String>> nodes = Tables.read(source.resolve("nodes.csv"));
        List<String> columns = List.copyOf(nodes.get(0).keySet());
        Map<String, List<Map<String, String>>> children =
                nodes.stream().collect(Collectors.groupingBy(node -> node.get("parent")));
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(columns.stream(), Stream.of("remaining_demand")).toList());
        for (Map<String, String> node : nodes) {
            table.add(Stream.concat(
                            columns.stream().map(node::get), Stream.of(Numbers.exact(remainingDemand(node, children))))
                    .toList());
        }
        Tables.write(target.resolve("nodes.csv"), table);
        Files.writeString(
                target.resolve("study.csv"), "setting,value\ndomain,mathprog\nstages,PERIOD\ndecisions,setup\n");
        String sources = columns.stream()
                .filter(column -> column.startsWith("setup_cost["))
                .map(column -> column.replaceFirst(".*\\[(.*)]", "'$1'"))
                .collect(Collectors.joining(" "));
        Files.writeString(
                target.resolve("lot-sizing.mod"),
                Files.readString(checkout.resolve("tests/org.amsp.benchmark/lot-sizing.mod"))
                        + "data;\nparam periods := " + stages + ";\nset SOURCE := " + sources
                        + ";\nparam initial_inventory := " + settings.getOrDefault("initial_inventory", "0")
                        + ";\nend;\n");
    }

    private static double remainingDemand(Map<String, String> node, Map<String, List<Map<String, String>>> children) {
        return Numbers.parse(node.get("demand"))
                + children.getOrDefault(node.get("node"), List.of()).stream()
                        .mapToDouble(child -> remainingDemand(child, children))
                        .max()
                        .orElse(0);
    }
}
