package org.amsp.scenarios;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Problems;

/** Weighted paths, in the order of their file. In each stage, all have a value of a column, or none has. Immutable. */
public final class SamplePaths {
    /** @param values by stage from 0, then column; NaN where there is none */
    record Sample(String name, double weight, double[] values) {}

    private final List<String> columns;
    private final int stageCount;
    private final Optional<String> stageNames;
    private final List<Sample> samples;

    SamplePaths(List<String> columns, int stageCount, Optional<String> stageNames, List<Sample> samples) {
        this.columns = List.copyOf(columns);
        this.stageCount = stageCount;
        this.stageNames = stageNames;
        this.samples = List.copyOf(samples);
    }

    /**
     * Reads a CSV file with the columns path and stage, then values, and optionally weight.
     *
     * @throws BadInputException with every error found
     */
    public static SamplePaths read(Path file, Problems problems) {
        return read(file, Optional.empty(), problems);
    }

    /**
     * @param value if given, the file has a row for each path and a column for each stage, and this names its cells
     * @throws BadInputException with every error found
     */
    public static SamplePaths read(Path file, Optional<String> value, Problems problems) {
        return PathsReader.read(file, value, problems);
    }

    /**
     * Whether a file has a column for each stage, so that reading it needs the name of its values.
     *
     * @throws BadInputException if it is no CSV file
     */
    public static boolean hasStageColumns(Path file) {
        return StageColumns.suits(PathsReader.withStageColumns(file, new Problems()));
    }

    /** The names of the values. */
    public List<String> columns() {
        return columns;
    }

    public int stageCount() {
        return stageCount;
    }

    /** The stages' labels, as the setting stage_names takes them. Empty if they are just the numbers from 1. */
    public Optional<String> stageNames() {
        return stageNames;
    }

    /** Without the paths of weight 0. */
    public int pathCount() {
        return samples.size();
    }

    /** @param path from 0 */
    public String name(int path) {
        return samples.get(path).name();
    }

    /** On the file's own scale; 1 if it gives none. */
    public double weight(int path) {
        return samples.get(path).weight();
    }

    /**
     * NaN where the paths leave the column empty in the stage.
     *
     * @param stage from 1
     * @param column its place in {@link #columns}
     */
    public double value(int path, int stage, int column) {
        return samples.get(path).values()[(stage - 1) * columns.size() + column];
    }

    /** The same paths, in which a column is empty in every stage, from 1, that the filter refuses it in. */
    public SamplePaths keeping(BiPredicate<Integer, String> filter) {
        int width = columns.size();
        int[] refused = IntStream.range(0, stageCount * width)
                .filter(at -> !filter.test(at / width + 1, columns.get(at % width)))
                .toArray();
        List<Sample> kept = samples.stream()
                .map(path ->
                        new Sample(path.name(), path.weight(), path.values().clone()))
                .toList();
        kept.forEach(path -> IntStream.of(refused).forEach(at -> path.values()[at] = Double.NaN));
        return new SamplePaths(columns, stageCount, stageNames, kept);
    }

    List<Sample> samples() {
        return samples;
    }
}
