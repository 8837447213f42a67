package org.amsp.analysis;

import java.util.List;
import org.amsp.common.Spelling;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;

/**
 * What one decision commits to at one of its revisions, in each situation that may then have come about.
 *
 * @param targets what is chosen then
 * @param situations one for each node of the stage; beyond a dozen, ranges of them
 */
public record Contingency(String decision, int stage, List<Target> targets, List<Situation> situations) {
    /** A variable in a stage. Its name leaves out the period. */
    public record Target(String name, int stage, String unit) {}

    /** A target's values over the nodes of a situation. The mean is weighted by probability. */
    public record Values(double least, double mean, double most) {
        /** Such as "120"; or the mean and the range, as in "112 (80 to 160)". */
        public String describe() {
            return Figures.amount(least).equals(Figures.amount(most))
                    ? Figures.amount(least)
                    : rounded(mean) + " (" + rounded(least) + " to " + rounded(most) + ")";
        }

        /** To about three digits of the range. */
        private String rounded(double value) {
            double scale = Math.pow(10, Math.max(0, 2 - Math.floor(Math.log10(most - least))));
            return Figures.amount(Math.rint(value * scale) / scale);
        }
    }

    /**
     * @param marks the data that tell it from the others, such as "demand 1,480 MW, high"; empty if none do
     * @param node its name; empty for a range of nodes
     * @param values for each target
     * @param nodes the numbers of those that it stands for, rising
     */
    public record Situation(
            String marks, String node, int nodeCount, double probability, List<Values> values, List<Integer> nodes) {
        public Situation {
            values = List.copyOf(values);
            nodes = List.copyOf(nodes);
        }

        public Situation(String marks, String node, int nodeCount, double probability, List<Values> values) {
            this(marks, node, nodeCount, probability, values, List.of());
        }

        /** Its marks, or else its node. */
        public String label() {
            return !marks.isEmpty() ? marks : !node.isEmpty() ? "node " + node : Spelling.count(nodeCount, "situation");
        }
    }

    public Contingency {
        targets = List.copyOf(targets);
        situations = List.copyOf(situations);
    }

    /** Whether its situations are ranges of nodes. */
    public boolean isSummary() {
        return situations.stream().anyMatch(situation -> situation.nodeCount() > 1);
    }

    public int nodeCount() {
        return situations.stream().mapToInt(Situation::nodeCount).sum();
    }

    /** The title of a target's column: its stage, after its name where the decision has several variables. */
    public String title(Target target, Wording wording) {
        boolean alike = targets.stream().allMatch(other -> other.name().equals(target.name()));
        return (alike ? "" : target.name() + ", ")
                + wording.stage(target.stage())
                + (target.unit().isEmpty() || !unit().isEmpty() ? "" : " (" + target.unit() + ")");
    }

    /** Such as "build[gas] in 2029 (units)". */
    public String title(Wording wording) {
        return decision + " in " + wording.stage(stage) + (unit().isEmpty() ? "" : " (" + unit() + ")");
    }

    private String unit() {
        List<String> units = targets.stream().map(Target::unit).distinct().toList();
        return units.size() == 1 ? units.get(0) : "";
    }
}
