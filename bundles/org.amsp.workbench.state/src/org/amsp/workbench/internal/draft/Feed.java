package org.amsp.workbench.internal.draft;

/**
 * Where something uncertain gets its values.
 *
 * @param column of the paths; empty for the values that it has, which the user then edits
 * @param isFactor whether the column multiplies those values
 * @param stage in which it becomes known, if it has no period
 */
public record Feed(String column, boolean isFactor, int stage) {
    public Feed knownIn(int other) {
        return new Feed(column, isFactor, other);
    }

    public String describe(Groundwork ground) {
        String own = ground.isModel() ? "The model's values" : "Sampled values";
        return column.isEmpty() ? own : isFactor ? own + " times the paths' " + column : "The paths' " + column;
    }
}
