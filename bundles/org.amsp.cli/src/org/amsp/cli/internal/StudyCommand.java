package org.amsp.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Settings;
import org.amsp.model.Study;
import org.amsp.model.rules.Rule;
import org.amsp.report.Recipe;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command on one study under commitment rules. */
abstract class StudyCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "STUDY", description = STUDY_HELP)
    Path path = Path.of("");

    @Mixin
    DataOption data = new DataOption();

    @Mixin
    RuleOptions rules = new RuleOptions();

    StudyCommand(Context context) {
        super(context);
    }

    /** The study as it was read, and ready to solve. */
    record Loaded(Study study, CommittedStudy committed) {}

    /** Looks at the options first, so that a mistake in them is reported before a large study is read. */
    Loaded load() {
        return load(List.of());
    }

    /** @param kept rules that come before those of the options */
    Loaded load(List<Rule> kept) {
        List<Rule> added = Stream.concat(kept.stream(), rules.rules().stream()).toList();
        Context.LoadedStudy loaded = context.load(path, data.files);
        return new Loaded(loaded.study(), loaded.compiled().under(added));
    }

    Recipe recipe(Loaded loaded, Settings settings) {
        return recipe(loaded, settings, List.of());
    }

    /** @param more the command's own arguments */
    Recipe recipe(Loaded loaded, Settings settings, List<String> more) {
        Recipe plain = Recipe.of(loaded.study(), loaded.committed(), settings);
        List<String> arguments = new ArrayList<>(more);
        data.names().forEach(file -> arguments.addAll(List.of("--data", file)));
        arguments.addAll(plain.arguments());
        return new Recipe(plain.source(), plain.inputHash(), arguments);
    }
}
