package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Statement;

/** A small tree in which every scenario is the model as it stands. */
final class StartingTree {
    private static final int LAST_BRANCHING_STAGE = 3;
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

    void add(Statement.Parameter parameter, BitSet positions, Evaluator plain) {
        columns.putAll(OwnValues.of(parameter, positions, stages, plain).columns());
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
