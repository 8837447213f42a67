package org.amsp.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.amsp.engine.CommittedStudy;
import org.amsp.model.Study;
import org.amsp.model.rules.Rule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command on one study under commitment rules. */
abstract class StudyCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = STUDY_HELP)
    Path path = Path.of("");

    @Mixin
    RuleOptions rules = new RuleOptions();

    StudyCommand(Context context) {
        super(context);
    }

    /** The study as it was read, and ready to solve. */
    record Loaded(Study study, CommittedStudy committed) {}

    /** Looks at the options first, so that a mistake in them is reported before a large study is read. */
    Loaded load() {
        List<Rule> added = rules.rules();
        Context.LoadedStudy loaded = context.load(path);
        return new Loaded(loaded.study(), loaded.compiled().under(added));
    }
}
