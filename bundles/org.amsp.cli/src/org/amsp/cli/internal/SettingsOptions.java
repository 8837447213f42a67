package org.amsp.cli.internal;

import java.util.concurrent.CompletableFuture;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.engine.Engine;
import org.amsp.engine.Settings;
import org.amsp.solver.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to solve. */
final class SettingsOptions {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (the default), search, hull, reduced, full or decomposition.")
    String method = Settings.DEFAULT.method();

    @Option(names = "--solver", paramLabel = "SOLVER", description = "highs (the default), scip or gurobi.")
    String solver = Settings.DEFAULT.solver();

    @Option(names = "--gap", paramLabel = "G", description = "The relative gap to prove. Default: 0.001.")
    double gap = Settings.DEFAULT.gap();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop then, with the best policy so far. It covers all solves, VAMS included.")
    double timeLimit = Settings.DEFAULT.timeLimit();

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    int threads = Settings.DEFAULT.threads();

    @Option(names = "--no-vams", description = "Skip the two-stage and multistage solves.")
    boolean noVams;

    @Option(names = "--confirm", description = "Prove the answer again on another solver.")
    boolean confirm;

    @Option(names = "--verbose", description = "Print a log of the solve on standard error.")
    boolean verbose;

    @Mixin
    RiskOptions risk = new RiskOptions();

    @Mixin
    TuningOptions tuning = new TuningOptions();

    /** @throws BadInputException if a value is out of range, or names nothing that is installed */
    Settings settings(Engine engine) {
        engine.methods().get(method, Location.of("--method"));
        Solver chosen = engine.solvers().get(solver, Location.of("--solver"));
        // Loads its library while the study is read. Any failure comes again when the solve starts.
        CompletableFuture.runAsync(chosen::version, task -> new Thread(task, "AMSP solver start").start());
        return Settings.DEFAULT
                .withMethod(method)
                .withSolver(solver)
                .withGap(gap)
                .withTimeLimit(timeLimit)
                .withThreads(threads)
                .withVams(!noVams)
                .withConfirm(confirm)
                .withRisk(risk.risk())
                .withTuning(tuning.tuning());
    }
}
