package org.amsp.simulation;

import java.util.List;
import org.amsp.engine.Settings;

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

    /** Without VAMS, a simulation plays the plan's own schedule alone. */
    public static List<Strategy> playedUnder(Settings settings) {
        return settings.vams() ? List.of(values()) : List.of(OURS);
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
