package org.amsp.report.internal;

import java.util.List;
import java.util.Optional;
import org.amsp.domain.Sense;
import org.amsp.engine.Wording;
import org.amsp.report.batch.Leader;

/** Which of the schedules that lead on sampled trees to take, and why, in plain sentences. */
public final class ScheduleAdvice {
    private ScheduleAdvice() {}

    public static String of(
            Optional<Leader> recommended, List<Leader> leaders, int treeCount, Sense sense, Wording wording) {
        if (recommended.isEmpty()) {
            return "No schedule is recommended: "
                    + (!leaders.isEmpty() && leaders.stream().allMatch(leader -> leader.infeasible() > 0)
                            ? "each leading schedule is infeasible on some tree."
                            : "the leading schedules' " + sense.noun() + "s are not known on every tree.");
        }
        Leader best = recommended.get();
        String trees = treeCount + " trees";
        return Words.instructions(best.schedule(), wording)
                + (best.chosen() == treeCount
                        ? " This schedule was chosen on all " + trees + "."
                        : " This schedule was chosen on " + best.chosen() + " of " + trees
                                + ", and has the least mean regret: "
                                + Words.finePercent(best.meanRegret()) + " of the mean "
                                + sense.noun() + ", and "
                                + Words.finePercent(best.worstRegret())
                                + " at worst.");
    }
}
