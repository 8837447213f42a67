package org.amsp.simulation;

/** When decisions are revised along a path. */
public enum Strategy {
    TWO_STAGE("never revise", "twoStage", "two_stage"),
    OURS("this schedule", "ours", "ours"),
    MULTISTAGE("always revise", "multistage", "multistage");

    private final String title;
    private final String field;
    private final String column;

    Strategy(String title, String field, String column) {
        this.title = title;
        this.field = field;
        this.column = column;
    }

    /** For a table or a chart. */
    public String title() {
        return title;
    }

    /** Its name in JSON. */
    public String field() {
        return field;
    }

    /** Its name in CSV files. */
    public String column() {
        return column;
    }
}
