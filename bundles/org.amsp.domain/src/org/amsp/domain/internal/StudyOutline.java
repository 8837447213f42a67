package org.amsp.domain.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.domain.ModelFiles;
import org.amsp.domain.Outline;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** A study's settings, the header of its nodes and its files, none of them validated. */
record StudyOutline(
        TableView settings, Map<String, Integer> settingRows, TableView nodes, ModelFiles files, Problems problems)
        implements Outline {
    @Override
    public String setting(String name) {
        return settingRows.containsKey(name) ? settings.cell(settingRows.get(name), StudyTables.VALUE) : "";
    }

    @Override
    public List<String> nodeColumns() {
        return nodes.columnNames().stream()
                .filter(column -> !column.isBlank() && !Tree.COLUMNS.contains(column))
                .toList();
    }

    @Override
    public boolean hasNumbers(String nodeColumn) {
        return IntStream.range(0, nodes.rowCount())
                .mapToObj(row -> nodes.cell(row, nodeColumn))
                .anyMatch(cell -> !cell.isEmpty() && !Double.isNaN(Numbers.parse(cell)));
    }

    @Override
    public Location nodesHeader() {
        return nodes.header();
    }
}
