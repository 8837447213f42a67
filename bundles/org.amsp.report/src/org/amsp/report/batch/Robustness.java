package org.amsp.report.batch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.domain.Sense;
import org.amsp.engine.Wording;
import org.amsp.report.internal.ScheduleAdvice;

/**
 * What runs that differ only in their tree agree on.
 *
 * @param trees those on which a policy was found, out of those planned
 * @param votes for each decision and stage from 1, the trees on which it is revised then
 * @param leaders the least mean regret first
 * @param widestGap of the solves that the regrets rest on
 */
public record Robustness(
        String label,
        int trees,
        int planned,
        int stageCount,
        Map<String, List<Integer>> votes,
        Optional<Estimate> vams,
        List<Leader> leaders,
        double widestGap,
        Sense sense,
        Wording wording) {
    /** For stages that go by their numbers. */
    public Robustness(
            String label,
            int trees,
            int planned,
            int stageCount,
            Map<String, List<Integer>> votes,
            Optional<Estimate> vams,
            List<Leader> leaders,
            double widestGap,
            Sense sense) {
        this(label, trees, planned, stageCount, votes, vams, leaders, widestGap, sense, Wording.PLAIN);
    }

    /** For costs. */
    public Robustness(
            String label,
            int trees,
            int planned,
            int stageCount,
            Map<String, List<Integer>> votes,
            Optional<Estimate> vams,
            List<Leader> leaders,
            double widestGap) {
        this(label, trees, planned, stageCount, votes, vams, leaders, widestGap, Sense.MINIMISE);
    }

    /**
     * The least mean regret. Empty while a leader that could beat it is untried, or if each is infeasible somewhere.
     */
    public Optional<Leader> recommended() {
        boolean open = leaders.stream().anyMatch(leader -> leader.untried() > 0 && leader.infeasible() == 0);
        return leaders.stream().findFirst().filter(leader -> !open && !Double.isNaN(leader.meanRegret()));
    }

    /** What to do, and why, in plain sentences. */
    public String advice() {
        return ScheduleAdvice.of(recommended(), leaders, trees, sense, wording);
    }
}
