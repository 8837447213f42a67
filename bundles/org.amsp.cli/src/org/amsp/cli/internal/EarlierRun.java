package org.amsp.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.analysis.EarlierPlan;
import org.amsp.analysis.EarlierRules;
import org.amsp.common.Numbers;
import org.amsp.common.ShellWords;
import org.amsp.common.Spelling;
import org.amsp.engine.Risk;
import org.amsp.io.result.EarlierOptions;
import org.amsp.io.result.EarlierResults;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;

/**
 * The results that --from names, beside the options that are given now. Their rules go on. The risk has fixed defaults
 * and the data are today's, so for those there is only a warning.
 */
final class EarlierRun {
    private final EarlierResults results;
    private final EarlierOptions earlier;
    private final RunOptions given;
    private final List<Rule> keptRules;
    private final List<String> warnings;

    EarlierRun(Path folder, RunOptions given, boolean hasData) {
        results = EarlierResults.read(folder);
        earlier = results.options();
        this.given = given;
        keptRules = EarlierRules.kept(
                earlier.rules().orElse(List.of()),
                given.rules(),
                results.schedule().keySet(),
                given.get(RunOption.RESCHEDULE));
        warnings = forgotten(hasData);
    }

    EarlierPlan plan() {
        return results;
    }

    /** The earlier rules that no given one replaces. */
    List<Rule> keptRules() {
        return keptRules;
    }

    /** Names the kept rules, if there are any. */
    Optional<String> note() {
        return Optional.of(RunOptions.NONE.withRules(keptRules))
                .filter(kept -> !kept.rules().isEmpty())
                .map(kept -> "Kept from " + results.source() + ": " + kept);
    }

    /** On what made the earlier problem, and may have been forgotten. */
    List<String> warnings() {
        return warnings;
    }

    private List<String> forgotten(boolean hasData) {
        List<String> lines = new ArrayList<>();
        if (earlier.rules().isEmpty() && given.rules().isEmpty()) {
            lines.add("the results in " + results.source() + " do not record their rules. If they had any, such as"
                    + " --revision-cost, give those again.");
        }
        Risk risk = earlier.risk();
        String level = RunOption.RISK_LEVEL.word() + " " + Numbers.exact(risk.level());
        boolean lacksLevel = given.given(RunOption.RISK_LEVEL).isEmpty() && risk.level() != Risk.NEUTRAL.level();
        if (!risk.isNeutral() && given.given(RunOption.RISK_WEIGHT).isEmpty()) {
            lines.add(solvedWith(RunOption.RISK_WEIGHT.word() + " " + Numbers.exact(risk.weight())
                            + (lacksLevel ? " " + level : ""))
                    + ", and this run is for the mean alone. Give that again, or --risk-weight 0 for the mean.");
        } else if (!risk.isNeutral() && lacksLevel && given.get(RunOption.RISK_WEIGHT) > 0) {
            lines.add(solvedWith(level) + ", and this run has the default of " + given.text(RunOption.RISK_LEVEL)
                    + ". Give the level that you want.");
        }
        if (!earlier.dataFiles().isEmpty() && !hasData) {
            lines.add(solvedWith(ShellWords.join(earlier.dataFiles().stream()
                            .flatMap(file -> Stream.of("--data", file))
                            .toList()))
                    + ", and this run has the study's own data. Give --data again unless that is what you want.");
        }
        return lines.stream().map(Spelling::printable).toList();
    }

    private String solvedWith(String options) {
        return "the results in " + results.source() + " were solved with " + options;
    }
}
