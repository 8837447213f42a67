package org.amsp.search.internal.relaxation;

import java.util.Optional;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.method.Policies;
import org.amsp.formulation.schedule.Fit;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.solver.Basis;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveStatus;

/** An LP's solution, and the basis to restart from. Its first columns are those of the multistage program. */
public record Lp(Solution solution, Optional<Basis> basis) {
    /** A schedule within the rules of this LP that its point fits. */
    public Optional<Schedule> fitted(StochasticProgram program, Rules rules) {
        if (!solution.hasPoint()) {
            return Optional.empty();
        }
        return rules.isSettled()
                ? Optional.of(rules.allowed())
                : new Fit(program, solution.values(), Policies.SAME_VALUE).fewest(rules);
    }

    /** The same, if it has no revision to pay for beyond those required: then no other can cost less. */
    public Optional<Schedule> best(StochasticProgram program, Rules rules) {
        return fitted(program, rules).filter(schedule -> rules.cost(schedule) == rules.cost(rules.required()));
    }

    boolean rulesOut() {
        return solution.status() == SolveStatus.CUT_OFF || solution.status() == SolveStatus.INFEASIBLE;
    }
}
