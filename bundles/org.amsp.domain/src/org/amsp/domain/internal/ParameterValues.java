package org.amsp.domain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.domain.Parameter;
import org.amsp.model.tree.Tree;

/** The valid values of one parameter, for each row of its table and each combination of its indices. */
final class ParameterValues {
    private static final int NODE_ROWS = -1;

    private final Parameter parameter;
    private final int leadingKeys;
    private final Map<String, Integer> rowByMember;
    private final List<Map<String, Integer>> places;
    private final double fallback;
    /** By combination, then row. Empty for a column that is absent. */
    private final List<double[]> numbers = new ArrayList<>();

    private final List<IntFunction<String>> texts = new ArrayList<>();

    private final List<IntFunction<Location>> locations = new ArrayList<>();

    private ParameterValues(
            Parameter parameter, int leadingKeys, Map<String, Integer> rowByMember, List<Map<String, Integer>> places) {
        this.parameter = parameter;
        this.leadingKeys = leadingKeys;
        this.rowByMember = rowByMember;
        this.places = places;
        fallback = Numbers.parse(parameter.defaultValue().orElse(""));
    }

    static ParameterValues ofSetting(Parameter parameter, double number, String text, Location where) {
        ParameterValues values = new ParameterValues(parameter, 0, Map.of(), List.of());
        values.addColumn(new double[] {number}, row -> text, row -> where);
        return values;
    }

    static ParameterValues ofTable(
            Parameter parameter, Map<String, Integer> rowByMember, List<Map<String, Integer>> places) {
        return new ParameterValues(parameter, 1, rowByMember, places);
    }

    static ParameterValues ofNodes(Parameter parameter, List<Map<String, Integer>> places) {
        return new ParameterValues(parameter, NODE_ROWS, Map.of(), places);
    }

    /** Columns come in the order of their keys, the last index changing fastest. */
    void addColumn(double[] columnNumbers, IntFunction<String> columnTexts, IntFunction<Location> columnLocations) {
        locations.add(columnLocations);
        numbers.add(columnNumbers);
        texts.add(columnTexts);
    }

    /**
     * The same, where every node has its stage's mean. Empty if a column's cells differ within a stage, and are not all
     * numbers there.
     */
    Optional<ParameterValues> averagedOver(Tree tree) {
        if (leadingKeys != NODE_ROWS) {
            return Optional.of(this);
        }
        ParameterValues means = ofNodes(parameter, places);
        for (int column = 0; column < numbers.size(); column++) {
            double[] values = numbers.get(column).clone();
            String[] cells = new String[tree.nodeCount()];
            for (int stage = 1; stage <= tree.stageCount(); stage++) {
                int[] nodes = IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1))
                        .toArray();
                Optional<String> mean = meanCell(column, tree, nodes);
                if (mean.isEmpty()) {
                    return Optional.empty();
                }
                for (int node : nodes) {
                    cells[tree.row(node)] = mean.get();
                }
            }
            Arrays.setAll(values, row -> Numbers.parse(cells[row]));
            means.addColumn(values, row -> cells[row], locations.get(column));
        }
        return Optional.of(means);
    }

    private Optional<String> meanCell(int column, Tree tree, int[] nodes) {
        int[] possible = Arrays.stream(nodes)
                .filter(node -> tree.pathProbability(node) > 0)
                .toArray();
        List<String> cells = Arrays.stream(possible)
                .mapToObj(node -> texts.get(column).apply(tree.row(node)))
                .toList();
        if (cells.stream().distinct().count() == 1) {
            return Optional.of(cells.get(0));
        }
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        double sum = 0;
        for (int i = 0; i < possible.length; i++) {
            double value = cells.get(i).isEmpty() ? fallback : Numbers.parse(cells.get(i));
            range.accept(value);
            sum += tree.pathProbability(possible[i]) * value;
        }
        return parameter.isNumeric() && !Double.isNaN(sum)
                ? Optional.of(Numbers.exact(Math.min(range.getMax(), Math.max(range.getMin(), sum))))
                : Optional.empty();
    }

    /** NaN where it is absent and has no default. */
    double number(int nodeRow, String[] keys) {
        if (!parameter.isNumeric()) {
            throw new IllegalArgumentException(parameter + " is no number: read it with text().");
        }
        double[] column = numbers.get(combination(keys));
        int row = row(nodeRow, keys);
        return column.length == 0 || Double.isNaN(column[row]) ? fallback : column[row];
    }

    String text(int nodeRow, String[] keys) {
        String text = texts.get(combination(keys)).apply(row(nodeRow, keys));
        return text.isEmpty() ? parameter.defaultValue().orElse("") : text;
    }

    Location location(int nodeRow, String[] keys) {
        return locations.get(combination(keys)).apply(row(nodeRow, keys));
    }

    private int row(int nodeRow, String[] keys) {
        return leadingKeys == NODE_ROWS ? nodeRow : leadingKeys == 0 ? 0 : place(rowByMember, keys[0]);
    }

    private int combination(String[] keys) {
        int first = Math.max(0, leadingKeys);
        if (keys.length != first + places.size()) {
            throw new IllegalArgumentException(parameter + " takes " + Spelling.count(first + places.size(), "key")
                    + ", not " + List.of(keys) + ".");
        }
        int combination = 0;
        for (int i = 0; i < places.size(); i++) {
            combination = combination * places.get(i).size() + place(places.get(i), keys[first + i]);
        }
        return combination;
    }

    private int place(Map<String, Integer> members, String key) {
        int place = members.getOrDefault(key, -1);
        if (place < 0) {
            throw new IllegalArgumentException(
                    parameter + " has no key " + Spelling.quote(key) + ". " + Spelling.suggest(key, members.keySet()));
        }
        return place;
    }
}
