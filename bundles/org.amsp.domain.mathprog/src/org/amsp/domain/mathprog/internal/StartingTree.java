package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.domain.Names;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Statement;

/** A small tree in which every scenario is the model as it stands. */
final class StartingTree {
    private static final int LAST_BRANCHING_STAGE = 3;
    private static final int MOST_COLUMNS_EACH = 6;

    /** A table refuses numbers from this size on. */
    private static final double TOO_LARGE = 1e15;

    private static final List<String> OWN_COLUMNS = List.of("node", "parent", "probability");

    private final Map<Value, Integer> stages;
    private final int stageCount;

    /** By header, the cell in each stage that has one. */
    private final Map<String, Map<Integer, String>> columns = new LinkedHashMap<>();

    /** @param stages of the periods */
    StartingTree(Map<Value, Integer> stages) {
        this.stages = stages;
        stageCount = stages.values().stream().max(Comparator.naturalOrder()).orElse(1);
    }

    /** Adds the model's values; or factors of 1, where they would need many columns or differ within a stage. */
    void add(Statement.Parameter parameter, BitSet positions, Evaluator plain) {
        Map<String, Map<Integer, String>> own = new LinkedHashMap<>();
        Map<Integer, String> ones = new HashMap<>();
        boolean fits = !parameter.name().matches("(?i)node|parent|(path_?)?probability");
        for (List<Value> member : plain.domain(parameter)) {
            int[] inStages = positions.stream()
                    .map(at -> stages.getOrDefault(member.get(at), 0))
                    .sorted()
                    .toArray();
            int stage = inStages[0] == 0 ? 0 : inStages[inStages.length - 1];
            if (stage > 0) {
                ones.put(stage, "1");
            }
            fits = fits
                    && stage > 0
                    && put(own, header(parameter, positions, member), stage, plain.value(parameter, member));
        }
        if (fits) {
            columns.putAll(own);
        } else if (!ones.isEmpty()) {
            columns.put("factor:" + parameter.name(), ones);
        }
    }

    /** Empty where a header could not name the member. */
    private static String header(Statement.Parameter parameter, BitSet positions, List<Value> member) {
        String[] keys = IntStream.range(0, member.size())
                .filter(at -> !positions.get(at))
                .mapToObj(at -> member.get(at).text())
                .toArray(String[]::new);
        return Stream.of(keys).allMatch(key -> key.matches("[^\\[\\]*\\p{Cc}]+"))
                ? Names.indexed(parameter.name(), keys)
                : "";
    }

    private static boolean put(Map<String, Map<Integer, String>> own, String header, int stage, Optional<Value> value) {
        String cell = value.map(Value::number)
                .filter(number -> Math.abs(number) < TOO_LARGE)
                .map(Numbers::exact)
                .orElse("");
        return !header.isEmpty()
                && !cell.isEmpty()
                && own.computeIfAbsent(header, key -> new HashMap<>())
                        .computeIfAbsent(stage, key -> cell)
                        .equals(cell)
                && own.size() <= MOST_COLUMNS_EACH;
    }

    List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(OWN_COLUMNS.stream(), columns.keySet().stream()).toList());
        rows.add(row("now", "", "1", 1));
        List<String> paths = List.of("");
        for (int stage = 2; stage <= stageCount; stage++) {
            List<String> turns = stage <= LAST_BRANCHING_STAGE ? List.of("a", "b") : List.of("");
            List<String> longer = new ArrayList<>();
            for (String path : paths) {
                for (String turn : turns) {
                    longer.add(path + turn);
                    rows.add(row(
                            path + turn + stage,
                            stage == 2 ? "now" : path + (stage - 1),
                            Numbers.exact(1.0 / turns.size()),
                            stage));
                }
            }
            paths = longer;
        }
        return rows;
    }

    private List<String> row(String name, String parent, String probability, int stage) {
        return Stream.concat(
                        Stream.of(name, parent, probability),
                        columns.values().stream().map(cells -> cells.getOrDefault(stage, "")))
                .toList();
    }
}
