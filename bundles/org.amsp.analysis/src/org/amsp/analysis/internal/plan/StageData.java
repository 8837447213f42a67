package org.amsp.analysis.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.domain.Sense;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;

/**
 * The data that differ between the nodes of each stage. They are the columns of the nodes; or, where those hold only
 * names of outcomes as in SMPS, the numbers of the program itself.
 */
final class StageData {
    /** For each stage. Beyond this, a further one is unlikely to tell more. */
    private static final int MOST_DATA = 64;

    private final StochasticProgram program;
    private final Tree tree;
    private final Wording wording;
    private final Map<Integer, List<Datum>> byStage = new HashMap<>();

    StageData(StochasticProgram program) {
        this.program = program;
        tree = program.tree();
        wording = Wording.of(program);
    }

    List<Datum> of(int stage) {
        return byStage.computeIfAbsent(stage, key -> {
            List<Datum> columns = varying(program.legend().data().stream().map(column -> ofColumn(column, stage)));
            if (!program.hasNumberedNames() && !program.legend().data().isEmpty()
                    || columns.stream().anyMatch(datum -> datum.texts().isEmpty())) {
                return columns;
            }
            return ofProgram(stage);
        });
    }

    private static List<Datum> varying(Stream<Datum> data) {
        return data.filter(Datum::varies).limit(MOST_DATA).toList();
    }

    private Datum ofColumn(Legend.NodeColumn column, int stage) {
        List<String> cells = IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1))
                .mapToObj(column.cell())
                .toList();
        double[] values = cells.stream().mapToDouble(Numbers::parse).toArray();
        Map<String, Integer> words = new LinkedHashMap<>();
        if (IntStream.range(0, values.length)
                .anyMatch(i -> Double.isNaN(values[i]) && !cells.get(i).isEmpty())) {
            Arrays.setAll(
                    values,
                    i -> cells.get(i).isEmpty()
                            ? Double.NaN
                            : words.computeIfAbsent(cells.get(i), word -> words.size()));
        }
        return new Datum(column.name(), wording.priced(column.unit()), stage, values, List.copyOf(words.keySet()));
    }

    private List<Datum> ofProgram(int stage) {
        LinearProgram lp = program.multistage();
        Labels rows = program.rows();
        Labels columns = program.variables();
        Sense sense = program.sense();
        List<Datum> found = new ArrayList<>();
        found.addAll(varying(across(
                rows, stage, "", row -> Double.isFinite(lp.rowLower(row)) ? lp.rowLower(row) : lp.rowUpper(row))));
        found.addAll(varying(
                across(columns, stage, sense.noun() + " of ", column -> sense.signed(program.unitCost(column)))));
        found.addAll(varying(across(columns, stage, "upper bound of ", lp::upper)));
        found.addAll(varying(across(columns, stage, "lower bound of ", lp::lower)));
        return found.isEmpty() ? coefficients(stage) : found;
    }

    /** A number of each row or column that the stage's first node has, at all its nodes. */
    private Stream<Datum> across(Labels labels, int stage, String prefix, IntToDoubleFunction value) {
        int first = tree.stageStart(stage);
        return IntStream.range(labels.start(first), labels.start(first + 1))
                .filter(number -> !labels.isHelper(number))
                .mapToObj(number -> datum(prefix + withoutStage(labels.name(number), stage), labels, number, value));
    }

    private Datum datum(String name, Labels labels, int number, IntToDoubleFunction value) {
        int first = labels.node(number);
        double[] values = new double[tree.stageSize(tree.stage(first))];
        Arrays.setAll(values, place -> {
            int same = labels.start(first + place) + number - labels.start(first);
            boolean isThere =
                    same < labels.start(first + place + 1) && labels.nameIndex(same) == labels.nameIndex(number);
            return isThere && Double.isFinite(value.applyAsDouble(same)) ? value.applyAsDouble(same) : Double.NaN;
        });
        return new Datum(name, "", tree.stage(first), values, List.of());
    }

    private List<Datum> coefficients(int stage) {
        LinearProgram lp = program.multistage();
        Labels rows = program.rows();
        Labels columns = program.variables();
        int first = tree.stageStart(stage);
        List<Datum> found = new ArrayList<>();
        for (int row = rows.start(first); row < rows.start(first + 1) && found.size() < MOST_DATA; row++) {
            for (int entry = lp.rowStart(row); entry < lp.rowStart(row + 1); entry++) {
                if (isAlikeAtAllNodes(row, entry - lp.rowStart(row))) {
                    continue;
                }
                int variable = columns.nameIndex(lp.entryColumn(entry));
                String name = "coefficient of " + withoutStage(columns.name(lp.entryColumn(entry)), stage) + " in "
                        + withoutStage(rows.name(row), stage);
                found.addAll(varying(Stream.of(datum(
                        name,
                        rows,
                        row,
                        same -> IntStream.range(lp.rowStart(same), lp.rowStart(same + 1))
                                .filter(each -> columns.nameIndex(lp.entryColumn(each)) == variable)
                                .mapToDouble(lp::entryValue)
                                .sum()))));
            }
        }
        return found;
    }

    /** Saves searching a long row at every node for each of its terms. */
    private boolean isAlikeAtAllNodes(int row, int place) {
        LinearProgram lp = program.multistage();
        Labels rows = program.rows();
        int first = rows.node(row);
        int length = lp.rowStart(row + 1) - lp.rowStart(row);
        return IntStream.range(first, first + tree.stageSize(tree.stage(first))).allMatch(node -> {
            int same = rows.start(node) + row - rows.start(first);
            return same < rows.start(node + 1)
                    && lp.rowStart(same + 1) - lp.rowStart(same) == length
                    && lp.entryValue(lp.rowStart(same) + place) == lp.entryValue(lp.rowStart(row) + place);
        });
    }

    private static String withoutStage(String name, int stage) {
        return name.replaceFirst("(?<=.)[._]0*" + stage + "$", "");
    }
}
