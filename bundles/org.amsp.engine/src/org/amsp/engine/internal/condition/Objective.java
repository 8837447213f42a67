package org.amsp.engine.internal.condition;

import java.util.Optional;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Policy;
import org.amsp.engine.Risk;
import org.amsp.formulation.method.Candidate;
import org.amsp.formulation.schedule.Fit;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;

/** A program, and the measure by which its policies are compared. */
public record Objective(StochasticProgram program, Risk risk) {
    public static Objective meanOf(StochasticProgram program) {
        return new Objective(program, Risk.NEUTRAL);
    }

    /** A policy at its cost, with that of a schedule's revisions. */
    public Candidate priced(Schedule schedule, double[] policy, Rules rules) {
        double cost = risk.isNeutral()
                ? program.multistage().objective(policy)
                : risk.measure(risk.exposure(new Policy(program, policy)));
        return new Candidate(schedule, policy, cost + rules.cost(schedule));
    }

    /** As {@link Candidate#of}. */
    public Optional<Candidate> fitted(Rules rules, double[] policy) {
        return new Fit(program, policy, 0).fewest(rules).map(schedule -> priced(schedule, policy, rules));
    }
}
