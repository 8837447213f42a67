package org.amsp.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.amsp.engine.Answer;

/**
 * A plan, and what happened to it on paths.
 *
 * @param name the study's
 * @param plan on the study's tree. If it has found no policy, nothing was played.
 * @param strategies those that were played
 * @param paths those that were played to their end, in the order of their file
 * @param pathCount how many were to be played
 */
public record SimulationResults(
        String name,
        Answer plan,
        List<Strategy> strategies,
        List<PlayedPath> paths,
        int pathCount,
        List<String> warnings) {
    public SimulationResults {
        strategies = List.copyOf(strategies);
        paths = List.copyOf(paths);
        warnings = List.copyOf(warnings);
    }

    /** With these before its own. */
    public SimulationResults withWarnings(List<String> more) {
        return new SimulationResults(
                name,
                plan,
                strategies,
                paths,
                pathCount,
                Stream.concat(more.stream(), warnings.stream()).toList());
    }

    public boolean hasPlan() {
        return Double.isFinite(plan.objective());
    }

    public boolean isComplete() {
        return paths.size() == pathCount;
    }

    public Evidence evidence() {
        return new Evidence(strategies, paths);
    }
}
