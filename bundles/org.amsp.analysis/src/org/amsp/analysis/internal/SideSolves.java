package org.amsp.analysis.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.FailedCheckException;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.formulation.method.Bracket;
import org.amsp.solver.SolverException;

/** Solves that an answer is compared with, in the time that its own solve has left. Thread-safe. */
public final class SideSolves {
    private final Engine engine;
    private final Settings given;
    private final Monitor monitor;
    private volatile double due;
    private volatile String failure = "";

    /** @param monitor that of the solve, on whose clock the time limit runs */
    public SideSolves(Engine engine, Settings given, Monitor monitor) {
        this.engine = engine;
        this.given = given;
        this.monitor = monitor;
    }

    /**
     * Names the work for whoever watches.
     *
     * @param share of the time that is left, which its solves may take
     */
    public void begin(String task, double share) {
        failure = "";
        due = monitor.seconds() + share * (given.timeLimit() - monitor.seconds());
        monitor.watch(task, new Bracket());
    }

    /** Those of the solve, for one answer and nothing more. */
    public Settings settings() {
        return given.withVams(false).withConfirm(false).withInformation(false);
    }

    /** The same for a program without decisions, which leaves a method nothing to do in its own way. */
    public Settings plainSettings() {
        String method = Settings.DEFAULT.method();
        return engine.methods().ids().contains(method) ? settings().withMethod(method) : settings();
    }

    /** How many solves may run at a time. */
    public int threads() {
        return engine.solvers().get(given.solver()).allowsManyModels() ? given.threads() : 1;
    }

    /** A program's decisions under no rule. */
    public static CompiledStudy studyOf(StochasticProgram program) {
        return new CompiledStudy("", "", Optional.empty(), program, List.of());
    }

    /** With every variable free to adapt. */
    public Optional<Answer> solve(StochasticProgram program, Settings settings) {
        return solve(studyOf(program.withDecisions(List.of())).under(List.of()), settings);
    }

    /** Empty if nothing is known in time, or the solve fails: no failure here may take the answer from the user. */
    public Optional<Answer> solve(CommittedStudy study, Settings settings) {
        double left = due - monitor.seconds();
        if (left <= 0 || monitor.isCancelled()) {
            return Optional.empty();
        }
        try {
            Answer answer = engine.solve(study, settings.withTimeLimit(left), monitor.aside());
            if (answer.status() == Status.UNKNOWN && !answer.whyUnproven().isEmpty()) {
                failure = answer.whyUnproven();
            }
            return Optional.of(answer).filter(found -> found.status() != Status.UNKNOWN);
        } catch (SolverException | FailedCheckException | BadInputException e) {
            failure = Objects.toString(e.getMessage(), e.toString());
            return Optional.empty();
        }
    }

    public void noteFailure(String sentence) {
        failure = sentence;
    }

    /** A sentence on why a solve since {@link #begin} was empty. */
    public String whyUnsolved() {
        return failure.isEmpty() ? "The run was stopped first. Allow more time." : failure;
    }
}
