package org.amsp.scenarios;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Limits;
import org.amsp.common.Problems;
import org.amsp.io.csv.CsvReader;
import org.amsp.io.sheet.ReadingErrors;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.table.TableView;

/** Reads sample paths in either layout, and goes on after an error to find the others. */
final class PathsReader {
    private PathsReader() {}

    static SamplePaths read(Path file, Optional<String> value, Problems problems) {
        TableView table =
                value.isPresent() ? withStageColumns(file, problems) : table(file, PathCells.COLUMNS, problems);
        Problems found = new Problems();
        PathCells cells = new PathCells(table, found);
        Optional<SamplePaths> paths =
                value.isPresent() ? new StageColumns(cells, value.get().strip()).paths() : new StageRows(cells).paths();
        if (found.errorCount() == 0 && paths.orElseThrow().pathCount() == 0) {
            found.error(table.header(), "every path has the weight 0.", "Give at least one a weight above 0.");
        }
        new ReadingErrors(problems).addNew(found.all());
        problems.throwIfErrors();
        return paths.orElseThrow();
    }

    /** Other names than path come second, since a title above the header may well say "Scenario" or "Year". */
    static TableView withStageColumns(Path file, Problems problems) {
        Problems found = new Problems();
        TableView table = table(file, PathCells.COLUMNS, found);
        if (!table.has(PathCells.PATH)) {
            return table(file, StageColumns.KNOWN, problems);
        }
        new ReadingErrors(problems).addNew(found.all());
        return table;
    }

    private static TableView table(Path file, List<String> known, Problems problems) {
        return new TableView(Sheets.toTable(
                CsvReader.read(file, known, Limits.PATH_ROWS, problems),
                known,
                (column, cells) -> isNumeric(column, cells, known),
                problems));
    }

    /** A date such as 01.2027 must not pass for a number, nor settle the table's decimal mark. */
    private static boolean isNumeric(String column, Stream<String> cells, List<String> known) {
        if (column.equals(PathCells.STAGE)) {
            return StageLabels.mayBeNumbers(cells.distinct().toList());
        }
        return !column.isEmpty() && (!known.contains(column) || PathCells.WEIGHTS.contains(column));
    }
}
