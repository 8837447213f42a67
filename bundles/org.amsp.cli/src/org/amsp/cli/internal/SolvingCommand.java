package org.amsp.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.amsp.common.Spelling;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that solves a study, and prints what it finds. */
abstract class SolvingCommand extends StudyCommand {
    @Mixin
    SettingsOptions options;

    @Option(names = "--json", description = JSON_HELP)
    boolean json;

    /** @param more what the command takes beside the options of every solve */
    SolvingCommand(Context context, List<RunOption<?>> more) {
        super(context);
        options = new SettingsOptions(more);
    }

    /** @param replan the options that say where a replan starts */
    EarlierRun earlier(Path folder, RunOptions replan) {
        return new EarlierRun(
                folder, options.declared.given().and(replan).withRules(rules.rules()), !data.files.isEmpty());
    }

    /** The study under the rules of the options, and those that are kept from earlier results. */
    Loaded load(Optional<EarlierRun> earlier) {
        earlier.flatMap(EarlierRun::note).map(Spelling::printable).ifPresent(context::remark);
        warnings(earlier).stream().map(AnswerText::warning).forEach(context::remark);
        return load(earlier.map(EarlierRun::keptRules).orElse(List.of()));
    }

    static List<String> warnings(Optional<EarlierRun> earlier) {
        return earlier.map(EarlierRun::warnings).orElse(List.of());
    }
}
