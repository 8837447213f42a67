package org.amsp.analysis.internal.why;

import java.util.Optional;
import org.amsp.analysis.internal.why.Deletion.Verdict;
import org.amsp.common.BadInputException;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.FailedCheckException;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.formulation.method.Bracket;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.Stop;

/** The solves that one explanation asks for, within its time budget. */
public final class Inquiry {
    private static final double LEAST_BUDGET = 10;
    private static final double BUDGET_PER_SOLVE = 3;

    private final Engine engine;
    private final Monitor monitor;
    private final Settings settings;

    /** @param solveSeconds how long it took to find that there is no plan */
    public Inquiry(Engine engine, Settings given, Monitor ofSolve, double solveSeconds) {
        this.engine = engine;
        double budget = given.explainTime().orElse(Math.max(LEAST_BUDGET, BUDGET_PER_SOLVE * solveSeconds));
        ofSolve.watch("finding the cause", new Bracket());
        monitor = ofSolve.aside();
        // Another method may refuse a variant of the study, or prove nothing.
        String method = Settings.DEFAULT.method();
        settings = Settings.DEFAULT
                .withMethod(engine.methods().ids().contains(method) ? method : given.method())
                .withSolver(given.solver())
                .withThreads(given.threads())
                .withVams(false)
                .withGap(1)
                .withTimeLimit(Math.max(0, Math.min(budget, given.timeLimit() - ofSolve.seconds())));
    }

    public Solver solver() {
        return engine.solvers().get(settings.solver());
    }

    public Stop stop() {
        return () -> monitor.isCancelled() || monitor.seconds() >= settings.timeLimit();
    }

    /** Empty if the time is up, or the solve fails: no failure here may take the answer from the user. */
    Optional<Answer> solve(CommittedStudy study) {
        try {
            return stop().isDue() ? Optional.empty() : Optional.of(engine.solve(study, settings, monitor));
        } catch (SolverException | FailedCheckException | BadInputException failure) {
            return Optional.empty();
        }
    }

    /** Whether a study that has no costs has a policy. */
    Verdict verdict(CommittedStudy study) {
        return solve(study)
                .map(answer -> answer.policy().isPresent()
                        ? Verdict.HOLDS
                        : answer.status() == Status.INFEASIBLE ? Verdict.FAILS : Verdict.UNKNOWN)
                .orElse(Verdict.UNKNOWN);
    }
}
