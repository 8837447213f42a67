package org.amsp.model.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Problems;
import org.amsp.model.AmspFactory;
import org.amsp.model.Column;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.table.Cells;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.table.TableView;

/**
 * The tables, rules and model's files of a study at one time. It shares the study's cells, and so takes room only for
 * the columns that are edited later. Immutable and thread-safe.
 */
public final class RunData {
    private final Map<Place, KeptCells> columns;

    /** @param repeat how many earlier columns of the table have the same name */
    record Place(String table, String column, int repeat) {
        /** That of the next column with these names. */
        static Place next(String table, String column, Map<Place, ?> taken) {
            int repeat = 0;
            while (taken.containsKey(new Place(table, column, repeat))) {
                repeat++;
            }
            return new Place(table, column, repeat);
        }
    }

    /**
     * How one table, or one of the model's files, differs between two times.
     *
     * @param summary such as "2 cells differ, in demand"
     * @param cells the first few of what differs, where that is known
     */
    public record TableChange(String table, String summary, List<CellChange> cells) {}

    /**
     * @param place such as "demand at n5" or "line 12"
     * @param before empty, as is {@code after}, where there is no such cell or row
     */
    public record CellChange(String place, String before, String after) {}

    RunData(Map<Place, KeptCells> columns) {
        this.columns = columns;
    }

    public static RunData of(Study study) {
        Map<Place, KeptCells> columns = new LinkedHashMap<>();
        for (Table table : StudyTables.withRules(study)) {
            for (Column column : table.getColumns()) {
                columns.put(
                        Place.next(table.getName(), column.getName(), columns),
                        new KeptCells.Whole(StudyTables.dataOf(study, table, column)));
            }
        }
        return new RunData(columns);
    }

    /** A new study of these tables and rules. Empty if some of the cells were too many to be kept. */
    public Optional<Study> study() {
        Map<String, Table> tables = new LinkedHashMap<>();
        for (Map.Entry<Place, KeptCells> kept : columns.entrySet()) {
            Optional<Cells> cells = kept.getValue().cells();
            if (cells.isEmpty()) {
                return Optional.empty();
            }
            Column column = AmspFactory.eINSTANCE.createColumn();
            column.setName(kept.getKey().column());
            column.setCells(cells.get());
            tables.computeIfAbsent(kept.getKey().table(), name -> new TableBuilder(name, List.of()).build())
                    .getColumns()
                    .add(column);
        }
        Optional<Table> rules = Optional.ofNullable(tables.remove(DecisionRows.TABLE));
        Study study = StudyTables.studyOf(List.copyOf(tables.values()));
        rules.ifPresent(
                table -> study.getDecisions().addAll(DecisionRows.fromTable(new TableView(table), new Problems())));
        return Optional.of(study);
    }

    /** One for each table that differs. It takes time on large tables. */
    public List<TableChange> changesTo(RunData later) {
        return Stream.concat(columns.keySet().stream(), later.columns.keySet().stream())
                .map(Place::table)
                .distinct()
                .flatMap(table -> new TableComparison(table, table(table), later.table(table)).change().stream())
                .toList();
    }

    Map<Place, KeptCells> columns() {
        return columns;
    }

    private Map<Place, KeptCells> table(String name) {
        Map<Place, KeptCells> own = new LinkedHashMap<>(columns);
        own.keySet().removeIf(place -> !place.table().equals(name));
        return own;
    }
}
