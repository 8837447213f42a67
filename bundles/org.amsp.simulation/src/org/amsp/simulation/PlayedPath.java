package org.amsp.simulation;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * What happened on one path.
 *
 * @param nodes the one that it went to in each stage
 */
public record PlayedPath(String name, double weight, List<String> nodes, Map<Strategy, Outcome> outcomes) {
    /** How a strategy's play of a path ends. */
    public enum Ending {
        /** With the last stage. */
        DONE,
        /** At a replan that has no policy. */
        INFEASIBLE,
        /** At a replan that is unbounded, or that the solver could not settle. */
        UNSOLVED;

        /** As results write it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param stageCosts from stage 1, for as long as it had a policy, with the costs of revisions */
    public record Outcome(Ending ending, List<Double> stageCosts) {
        public Outcome {
            stageCosts = List.copyOf(stageCosts);
        }

        public boolean isDone() {
            return ending == Ending.DONE;
        }

        /** NaN unless it is done. */
        public double total() {
            return isDone() ? stageCosts.stream().mapToDouble(cost -> cost).sum() : Double.NaN;
        }

        /** For one that is not done: the stage that had no policy. */
        public int failedIn() {
            return stageCosts.size() + 1;
        }
    }

    public PlayedPath {
        nodes = List.copyOf(nodes);
        outcomes = Map.copyOf(outcomes);
    }

    /** @param strategy one that was played */
    public Outcome outcome(Strategy strategy) {
        return Objects.requireNonNull(outcomes.get(strategy), strategy.title());
    }

    /** Whether it is done under every strategy that was played, and so counts in the means. */
    public boolean isCompared() {
        return outcomes.values().stream().allMatch(Outcome::isDone);
    }
}
