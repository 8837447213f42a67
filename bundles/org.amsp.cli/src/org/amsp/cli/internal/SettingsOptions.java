package org.amsp.cli.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.engine.Engine;
import org.amsp.engine.Settings;
import org.amsp.model.options.RunOption;
import org.amsp.solver.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to solve. */
final class SettingsOptions {
    @Mixin
    DeclaredOptions declared;

    @Option(names = "--verbose", description = "Print a log of the solve on standard error.")
    boolean verbose;

    SettingsOptions(List<RunOption<?>> more) {
        declared = new DeclaredOptions(
                Stream.of(RunOption.of(RunOption.Scope.SOLVING), RunOption.of(RunOption.Scope.STEP), more)
                        .flatMap(List::stream)
                        .toList());
    }

    /** @throws BadInputException if a value is out of range, or names nothing that is installed */
    Settings settings(Engine engine) {
        Settings settings = Settings.of(declared.given());
        engine.methods().get(settings.method(), Location.of(RunOption.METHOD.word()));
        Solver chosen = engine.solvers().get(settings.solver(), Location.of(RunOption.SOLVER.word()));
        // Loads its library while the study is read. Any failure comes again when the solve starts.
        CompletableFuture.runAsync(chosen::version, task -> new Thread(task, "AMSP solver start").start());
        return settings;
    }
}
