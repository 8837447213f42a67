package org.amsp.workbench.internal.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.domain.Declarations;
import org.amsp.domain.Parameter;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.Tree;
import org.amsp.workbench.internal.edit.CellHelp;
import org.amsp.workbench.internal.edit.TableCells;

/** A study's table at one moment, and which of its cells are for numbers. Names are not, however they look. */
final class StudyRows implements Rows {
    private static final int SAMPLED_ROWS = 20;
    private static final Set<String> NUMERIC_RULES =
            Set.of(RuleKind.LIMIT.column(), RuleKind.SPACING.column(), RuleKind.COST.column());

    private final TableCells cells;
    private final Optional<Declarations> declared;
    private final Set<String> numericSettings;
    private final Map<Integer, Boolean> numeric = new ConcurrentHashMap<>();

    StudyRows(TableCells cells, Optional<Declarations> declared) {
        this.cells = cells;
        this.declared = declared;
        numericSettings = declared.stream()
                .flatMap(all -> all.settings().stream())
                .filter(Parameter::isNumeric)
                .map(Parameter::name)
                .collect(Collectors.toSet());
    }

    TableCells cells() {
        return cells;
    }

    @Override
    public List<String> columns() {
        return cells.columns();
    }

    @Override
    public int rowCount() {
        return cells.rowCount();
    }

    @Override
    public String cell(int row, int column) {
        return cells.cell(row, column);
    }

    @Override
    public boolean isNumeric(int column) {
        return numeric.computeIfAbsent(column, this::isForNumbers);
    }

    @Override
    public boolean isNumeric(int column, IntFunction<String> cellsOfRow) {
        if (!cells.name().equals(StudyTables.STUDY)) {
            return isNumeric(column);
        }
        int names = columns().indexOf(StudyTables.SETTING);
        return names >= 0
                && columns().get(column).equals(StudyTables.VALUE)
                && numericSettings.contains(cellsOfRow.apply(names));
    }

    private boolean isForNumbers(int column) {
        String table = cells.name();
        String header = columns().get(column);
        if (table.equals(DecisionRows.TABLE)) {
            return NUMERIC_RULES.contains(header);
        }
        if (table.equals(StudyTables.NODES) && Tree.COLUMNS.contains(header)) {
            return !header.equals(Tree.NODE) && !header.equals(Tree.PARENT);
        }
        boolean isKey = declared.stream()
                .flatMap(all -> all.tables().stream())
                .anyMatch(keyed ->
                        keyed.name().equals(table) && keyed.key().name().equals(header));
        return !isKey
                && !table.equals(StudyTables.STUDY)
                && declared.flatMap(all -> CellHelp.parameterOf(all, table, header))
                        .map(Parameter::isNumeric)
                        .orElseGet(() -> looksNumeric(column));
    }

    /** For a column that the domain does not declare, as those of a model's own parameters are. */
    private boolean looksNumeric(int column) {
        List<String> sample = IntStream.iterate(
                        rowCount() - 1, row -> row >= 0, row -> row - Math.max(1, rowCount() / SAMPLED_ROWS))
                .mapToObj(row -> cell(row, column))
                .filter(text -> !text.isEmpty())
                .toList();
        return sample.isEmpty()
                ? cells.name().equals(StudyTables.NODES)
                : 2 * sample.stream().filter(DecimalMark::isPlain).count() > sample.size();
    }
}
