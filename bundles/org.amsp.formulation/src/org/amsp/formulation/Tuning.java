package org.amsp.formulation;

import java.util.HashMap;
import java.util.Map;

/** Switches that change how a method or formulation works, by name. Each ignores those that are not its own. */
public record Tuning(Map<String, String> values) {
    public static final Tuning DEFAULT = new Tuning(Map.of());

    /** The built-in steps that are on or off. */
    public enum Switch {
        /** Revision variables are continuous where the state is binary. */
        CONTINUOUS_REVISIONS(BigMProgram.CONTINUOUS_REVISIONS),
        /** A schedule's MIP waits until it is proposed again, unless its LP is the best so far. */
        RELAXED_BOUND_TEST("relaxed-bound-test");

        private final String id;

        Switch(String id) {
            this.id = id;
        }

        /** Its name among the values, and on the command line. */
        public String id() {
            return id;
        }
    }

    /** The built-in steps that take a number of stages. */
    public enum StageCount {
        /** How many to cut off for the decomposition's heuristic cut; 0 leaves the cut out. */
        SHORT_HORIZON("short-horizon"),
        /** After how many the search splits each LP; 0 solves it whole. */
        TRUNK_STAGES("trunk-stages");

        private final String id;

        StageCount(String id) {
            this.id = id;
        }

        /** Its name among the values, and on the command line. */
        public String id() {
            return id;
        }
    }

    public Tuning {
        values = Map.copyOf(values);
    }

    public Tuning with(String name, Object value) {
        Map<String, String> more = new HashMap<>(values);
        more.put(name, value.toString());
        return new Tuning(more);
    }

    /** With this step on. */
    public Tuning with(Switch step) {
        return with(step.id(), true);
    }

    public Tuning with(StageCount step, int stages) {
        return with(step.id(), stages);
    }

    public boolean isOn(Switch step) {
        return isOn(step.id());
    }

    public int number(StageCount step, int fallback) {
        return number(step.id(), fallback);
    }

    public boolean isOn(String name) {
        return Boolean.parseBoolean(values.getOrDefault(name, "false"));
    }

    public int number(String name, int fallback) {
        return values.containsKey(name) ? Integer.parseInt(values.get(name)) : fallback;
    }
}
