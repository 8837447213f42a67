package org.amsp.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.schedule.Rules;
import org.amsp.model.rules.Rule;

/** The solves of a sweep. The highest limit comes first, because its bound holds for all. */
public final class Sweeping {
    private final Solving solving;
    private final CommittedStudy top;
    private final int stageCount;

    public Sweeping(Solving solving, CommittedStudy study) {
        this.solving = solving;
        stageCount = study.program().tree().stageCount();
        top = study.and(List.of(Rule.limit(stageCount - 1)));
    }

    public List<Answer> answers() {
        Job freest = solving.job(top.rules());
        solving.run("limit " + (stageCount - 1), freest, solving.share(stageCount));
        List<Job> jobs = new ArrayList<>();
        for (int limit = 0; limit < stageCount; limit++) {
            Optional<Rules> rules = rulesAt(limit);
            Job job = limit == stageCount - 1 ? freest : solving.job(rules.orElse(top.rules()));
            if (rules.isEmpty()) {
                job.bracket().raiseBound(Double.POSITIVE_INFINITY);
            } else if (job != freest) {
                solve(job, limit, jobs, freest);
            }
            jobs.add(job);
        }
        if (solving.settings().vams() && freest.bracket().best().isPresent()) {
            List<Job> withPolicy = jobs.stream()
                    .filter(job -> job.bracket().best().isPresent())
                    .toList();
            solving.solveEnds(withPolicy);
        }
        for (int limit = 1; limit < stageCount; limit++) {
            solving.passPolicy(jobs.get(limit - 1), jobs.get(limit));
            jobs.get(stageCount - 1 - limit)
                    .bracket()
                    .raiseBound(jobs.get(stageCount - limit).bracket().bound());
        }
        return jobs.stream().map(job -> solving.conclude(top, job)).toList();
    }

    /** Empty where more revisions are required than the limit allows. */
    private Optional<Rules> rulesAt(int limit) {
        try {
            return Optional.of(top.and(List.of(Rule.limit(limit))).rules());
        } catch (BadInputException contradiction) {
            return Optional.empty();
        }
    }

    private void solve(Job job, int limit, List<Job> lower, Job freest) {
        Bracket bracket = job.bracket();
        if (limit > 0) {
            solving.passPolicy(lower.get(limit - 1), job);
        }
        solving.passPolicy(freest, job);
        bracket.raiseBound(freest.bracket().bound());
        boolean reached = bracket.isInfeasible()
                || job.isProven() && bracket.cost() <= freest.bracket().cost() + Bracket.noDifference(bracket.cost());
        if (!reached) {
            solving.run("limit " + limit, job, solving.share(stageCount - 1 - limit));
        } else {
            freest.bracket().delegate().ifPresent(bracket::delegateTo);
        }
    }
}
