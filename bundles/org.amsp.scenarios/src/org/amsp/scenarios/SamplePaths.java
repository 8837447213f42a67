package org.amsp.scenarios;

import java.nio.file.Path;
import java.util.List;
import org.amsp.common.BadInputException;
import org.amsp.common.Problems;
import org.amsp.io.csv.CsvReader;
import org.amsp.io.sheet.Sheets;
import org.amsp.model.table.TableView;

/** Weighted paths. In each stage, all of them have a value of a column, or none has. Immutable. */
public final class SamplePaths {
    /** @param values by stage from 0, then column; NaN where there is none */
    record Sample(double weight, double[] values) {}

    private final List<String> columns;
    private final int stageCount;
    private final List<Sample> samples;

    SamplePaths(List<String> columns, int stageCount, List<Sample> samples) {
        this.columns = List.copyOf(columns);
        this.stageCount = stageCount;
        this.samples = List.copyOf(samples);
    }

    /**
     * Reads a CSV file with the columns path and stage, then values, and optionally weight.
     *
     * @throws BadInputException with every error found
     */
    public static SamplePaths read(Path file, Problems problems) {
        TableView table = new TableView(Sheets.toTable(
                CsvReader.read(file, PathsReader.COLUMNS, problems),
                PathsReader.COLUMNS,
                column -> !column.isEmpty() && !column.equals(PathsReader.PATH),
                problems));
        return PathsReader.read(table, problems);
    }

    /** The names of the values. */
    public List<String> columns() {
        return columns;
    }

    public int stageCount() {
        return stageCount;
    }

    /** Without the paths of weight 0. */
    public int pathCount() {
        return samples.size();
    }

    List<Sample> samples() {
        return samples;
    }
}
