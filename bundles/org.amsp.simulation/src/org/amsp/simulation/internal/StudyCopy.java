package org.amsp.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.model.AmspFactory;
import org.amsp.model.Column;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.Cells;
import org.amsp.model.table.Origin;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** A study's tables, from which any thread can make a study with other nodes. Immutable. */
final class StudyCopy {
    private record Frozen(String name, List<String> header, List<Cells> columns, Optional<Origin> origin) {
        static Frozen of(Table table) {
            return new Frozen(
                    table.getName(),
                    table.getColumns().stream().map(Column::getName).toList(),
                    table.getColumns().stream().map(Column::getCells).toList(),
                    Optional.ofNullable(table.getOrigin()));
        }

        Table thawed() {
            Table table = AmspFactory.eINSTANCE.createTable();
            table.setName(name);
            origin.ifPresent(table::setOrigin);
            for (int i = 0; i < header.size(); i++) {
                Column column = AmspFactory.eINSTANCE.createColumn();
                column.setName(header.get(i));
                column.setCells(columns.get(i));
                table.getColumns().add(column);
            }
            return table;
        }
    }

    private final String name;
    private final String source;
    private final List<Frozen> others;
    private final TableView nodes;

    StudyCopy(Study study) {
        name = Objects.toString(study.getName(), "");
        source = Objects.toString(study.getSource(), "");
        nodes = new TableView(study.getTree());
        others = StudyTables.all(study).stream()
                .filter(table -> table != study.getTree())
                .map(Frozen::of)
                .toList();
    }

    TableView nodes() {
        return nodes;
    }

    /** The columns of the nodes that do not shape the tree. */
    List<String> dataColumns() {
        return nodes.columnNames().stream()
                .filter(column -> !column.isEmpty() && !Tree.COLUMNS.contains(column))
                .toList();
    }

    /**
     * @param shape the study's tree, or a tree from one of its nodes
     * @param given for some nodes, by their rows, the cells that they have in place of their own
     */
    Study with(Tree shape, Map<Integer, Map<String, String>> given) {
        List<String> data = Stream.concat(
                        dataColumns().stream(),
                        given.values().stream()
                                .flatMap(cells -> cells.keySet().stream())
                                .sorted())
                .distinct()
                .toList();
        TableBuilder table = new TableBuilder(
                StudyTables.NODES,
                Stream.concat(Stream.of(Tree.NODE, Tree.PARENT, Tree.PROBABILITY), data.stream())
                        .toList());
        int[] lines = new int[shape.nodeCount()];
        Arrays.setAll(lines, node -> nodes.location(shape.row(node)).line());
        for (int node = 0; node < shape.nodeCount(); node++) {
            List<String> cells = new ArrayList<>(List.of(
                    shape.name(node),
                    node == 0 ? "" : shape.name(shape.parent(node)),
                    Numbers.exact(shape.probability(node))));
            Map<String, String> own = given.getOrDefault(shape.row(node), Map.of());
            for (String column : data) {
                cells.add(own.containsKey(column) ? own.get(column) : nodes.cell(shape.row(node), column));
            }
            table.addRow(cells);
        }
        List<Table> tables = new ArrayList<>(List.of(table.build()));
        tables.get(0).setOrigin(new Origin(nodes.header(), lines));
        others.forEach(frozen -> tables.add(frozen.thawed()));
        Study study = StudyTables.studyOf(tables);
        study.setName(name);
        study.setSource(source);
        return study;
    }
}
