package org.amsp.workbench.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.amsp.scenarios.FittedTree;
import org.amsp.scenarios.SamplePaths;

/**
 * The nodes of a new study.
 *
 * @param rows the header, and then the nodes
 * @param stages how each has turned out
 */
public record DraftTree(List<List<String>> rows, List<FittedTree.StageFit> stages, List<Problem> warnings) {
    private static final List<String> OWN_COLUMNS = List.of(Tree.NODE, Tree.PARENT, Tree.PROBABILITY);

    /** A column's cell at a node. */
    private interface Filler {
        String cell(int row, int stage);
    }

    /** @throws BadInputException if the shape is too large, or does not suit the paths */
    public static DraftTree of(Ticks ticks, Shape shape) {
        Problems problems = new Problems();
        FittedTree tree = ticks.ground()
                .sources()
                .paths()
                .map(paths -> fitted(paths.keeping(ticks::uses), shape, problems))
                .orElseGet(() -> even(shape.branches()));
        TableView nodes = new TableView(tree.nodes());
        Map<String, Filler> columns = new LinkedHashMap<>();
        OWN_COLUMNS.forEach(header -> columns.put(header, (row, stage) -> nodes.cell(row, header)));
        Groundwork.columnsOf(ticks.ground().study())
                .forEach((header, cells) -> columns.put(header, (row, stage) -> cells.getOrDefault(stage, "")));
        ticks.targets()
                .forEach(target -> ticks.feed(target).ifPresent(feed -> {
                    if (!feed.column().isEmpty()) {
                        addPaths(ticks, target, nodes, columns);
                    } else if (ticks.ground().isModel()) {
                        addOwn(ticks, target, columns);
                    }
                }));
        List<List<String>> rows = new ArrayList<>(List.of(List.copyOf(columns.keySet())));
        Map<String, Integer> stageOf = new HashMap<>();
        IntStream.range(0, nodes.rowCount()).forEach(row -> {
            int stage = stageOf.getOrDefault(nodes.cell(row, Tree.PARENT), 0) + 1;
            stageOf.put(nodes.cell(row, Tree.NODE), stage);
            rows.add(columns.values().stream()
                    .map(column -> column.cell(row, stage))
                    .toList());
        });
        return new DraftTree(rows, tree.stages(), problems.all());
    }

    private static FittedTree fitted(SamplePaths paths, Shape shape, Problems problems) {
        FittedTree tree = shape.budget().isPresent()
                ? FittedTree.within(paths, shape.budget().getAsInt(), Map.of())
                : FittedTree.of(paths, shape.branches().isEmpty() ? List.of(1) : shape.branches(), 1, Map.of());
        tree.warnings(Location.NOWHERE, problems);
        shape.budget().ifPresent(budget -> tree.warnOfFewPaths(paths, budget, Location.NOWHERE, problems));
        return tree;
    }

    /** With equal probabilities, and no values. */
    private static FittedTree even(List<Integer> branches) {
        double size = 1;
        double total = 1;
        for (int count : branches) {
            size *= count;
            total += size;
        }
        Limits.require(total, Limits.NODES, "nodes", Location.NOWHERE);
        TableBuilder table = new TableBuilder(StudyTables.NODES, OWN_COLUMNS).addRow(List.of("n1", "", "1"));
        List<FittedTree.StageFit> stages = new ArrayList<>(List.of(new FittedTree.StageFit(1, 0, 1)));
        int first = 1;
        int last = 1;
        for (int count : branches) {
            int children = (last - first + 1) * count;
            for (int child = 0; child < children; child++) {
                table.addRow(
                        List.of("n" + (last + 1 + child), "n" + (first + child / count), Numbers.exact(1.0 / count)));
            }
            stages.add(new FittedTree.StageFit(children, 0, 1));
            first = last + 1;
            last += children;
        }
        return new FittedTree(table.build(), stages, 1);
    }

    private static void addOwn(Ticks ticks, Target target, Map<String, Filler> columns) {
        boolean hasPeriod = target.parameter().hasPeriod();
        target.ownColumns()
                .forEach((header, cells) -> columns.put(
                        header,
                        (row, stage) ->
                                ticks.reaches(target, stage) ? cells.getOrDefault(hasPeriod ? stage : 1, "") : ""));
    }

    /** Where the paths have no value, a domain's column keeps the sampled one. */
    private static void addPaths(Ticks ticks, Target target, TableView fitted, Map<String, Filler> columns) {
        Feed feed = ticks.feed(target).orElseThrow();
        boolean isWhole = target.parameter().isWhole() && !feed.isFactor();
        Set<String> sampled = target.parameter().columns().keySet();
        Set<String> headers = !ticks.ground().isModel() && target.isAllMembers() && !sampled.isEmpty()
                ? sampled
                : Set.of((feed.isFactor() ? Target.FACTOR : "") + target.name());
        for (String header : headers) {
            Filler before = columns.getOrDefault(header, (row, stage) -> "");
            columns.put(header, (row, stage) -> {
                String cell = ticks.reaches(target, stage) ? fitted.cell(row, feed.column()) : "";
                return cell.isEmpty()
                        ? before.cell(row, stage)
                        : isWhole ? Numbers.exact(Math.rint(Numbers.parse(cell)) + 0.0) : cell;
            });
        }
    }

    public int nodeCount() {
        return rows.size() - 1;
    }
}
