package org.amsp.workbench.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.amsp.domain.Declarations;
import org.amsp.domain.Index;
import org.amsp.domain.Names;
import org.amsp.domain.Parameter;
import org.amsp.model.AmspPackage;
import org.amsp.model.Column;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.Cells;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.eclipse.emf.common.command.Command;

/** The headers and cells of a study's tables that name the members of one index. */
record Mentions(Study study, Declarations declared, Index index, History history) {
    /** The commands that give them the new names, which are listed by the old. */
    List<Command> renamed(Map<String, String> names) {
        List<Command> commands = new ArrayList<>();
        for (Table table : StudyTables.all(study)) {
            TableView view = new TableView(table);
            for (Column column : table.getColumns()) {
                String header = header(table, column.getName(), names);
                // A column that has the new name already stays, and the check warns of the old one.
                if (!view.has(header)) {
                    commands.add(history.set(column, AmspPackage.Literals.COLUMN__NAME, header));
                }
                rowsNamingMembers(view, column.getName())
                        .flatMap(rows -> renamedCells(column, rows, names))
                        .ifPresent(commands::add);
            }
        }
        return commands;
    }

    /** Empty if no cell changes. */
    private Optional<Command> renamedCells(Column column, IntPredicate rows, Map<String, String> names) {
        List<String> cells = column.getCells().toList();
        for (int row = 0; row < cells.size(); row++) {
            if (rows.test(row)) {
                cells.set(row, names.getOrDefault(cells.get(row), cells.get(row)));
            }
        }
        return Optional.of(Cells.of(cells))
                .filter(changed -> !changed.equals(column.getCells()))
                .map(changed -> history.set(column, AmspPackage.Literals.COLUMN__CELLS, changed));
    }

    /** Whether a header of the table has this member in its brackets. */
    boolean isInHeaders(Table table, String member) {
        return table.getColumns().stream()
                .map(Column::getName)
                .anyMatch(name -> !header(table, name, Map.of(member, "")).equals(name));
    }

    private String header(Table table, String header, Map<String, String> names) {
        return CellHelp.parameterOf(declared, table.getName(), header)
                .map(parameter -> {
                    String[] keys = Names.keys(parameter.name(), header).toArray(String[]::new);
                    for (int i = 0; i < keys.length; i++) {
                        if (parameter.indices().get(i).equals(index)) {
                            keys[i] = names.getOrDefault(keys[i], keys[i]);
                        }
                    }
                    return Names.indexed(parameter.name(), keys);
                })
                .orElse(header);
    }

    private Optional<IntPredicate> rowsNamingMembers(TableView table, String header) {
        if (table.name().equals(StudyTables.STUDY)) {
            Set<String> settings = declared.settings().stream()
                    .filter(this::namesMembers)
                    .map(Parameter::name)
                    .collect(Collectors.toSet());
            return header.equals(StudyTables.VALUE)
                    ? Optional.of(row -> settings.contains(table.cell(row, StudyTables.SETTING)))
                    : Optional.empty();
        }
        boolean ofTree = table.name().equals(StudyTables.NODES) && Tree.COLUMNS.contains(header);
        boolean names = CellHelp.parameterOf(declared, table.name(), header)
                .map(this::namesMembers)
                .orElse(!ofTree && header.equals(index.name()));
        return names ? Optional.of(row -> true) : Optional.empty();
    }

    /** A text that is called as the index is counts too: SMPS's values name their rows and variables so. */
    private boolean namesMembers(Parameter parameter) {
        return parameter.referent().equals(Optional.of(index))
                || parameter.type() == Parameter.Type.TEXT && parameter.name().equals(index.name());
    }
}
