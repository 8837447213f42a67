package org.amsp.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.analysis.EarlierPlan;
import org.amsp.common.Glob;
import org.amsp.common.Numbers;
import org.amsp.common.ShellWords;
import org.amsp.common.Spelling;
import org.amsp.engine.Risk;
import org.amsp.io.result.EarlierOptions;
import org.amsp.io.result.EarlierResults;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/**
 * The results that --from names, beside the options that are given now. Their rules go on. The risk has fixed defaults
 * and the data are today's, so for those there is only a warning.
 */
final class EarlierRun {
    private static final List<RuleKind> ON_THE_SCHEDULE =
            List.of(RuleKind.LIMIT, RuleKind.REQUIRED, RuleKind.FORBIDDEN, RuleKind.SPACING);
    private static final List<RuleKind> ADDING_UP = List.of(RuleKind.REQUIRED, RuleKind.FORBIDDEN);

    private final EarlierResults results;
    private final EarlierOptions earlier;
    private final RunOptions given;
    private final boolean hasData;

    EarlierRun(Path folder, RunOptions given, boolean hasData) {
        results = EarlierResults.read(folder);
        earlier = results.options();
        this.given = given;
        this.hasData = hasData;
    }

    EarlierPlan plan() {
        return results;
    }

    /** The earlier rules that no given one replaces. */
    List<Rule> keptRules() {
        boolean asksAnew = given.get(RunOption.RESCHEDULE)
                || given.rules().stream().map(Rule::kind).anyMatch(ON_THE_SCHEDULE::contains);
        return earlier.rules().orElse(List.of()).stream()
                .filter(rule -> rule.kind() != RuleKind.FIXED || !asksAnew)
                .filter(rule -> !isGiven(rule.kind(), rule.decision()))
                .flatMap(this::forTheOtherDecisions)
                .toList();
    }

    private boolean isGiven(RuleKind kind, String decision) {
        return given.rules().stream().anyMatch(now -> now.kind() == kind && Glob.matches(now.decision(), decision));
    }

    /** These kinds add up, so a rule for many decisions would go on beside the one that is given for some of them. */
    private Stream<Rule> forTheOtherDecisions(Rule rule) {
        List<String> reached = results.schedule().keySet().stream()
                .filter(decision -> Glob.matches(rule.decision(), decision))
                .toList();
        if (!ADDING_UP.contains(rule.kind()) || reached.stream().noneMatch(name -> isGiven(rule.kind(), name))) {
            return Stream.of(rule);
        }
        return reached.stream()
                .filter(name -> !isGiven(rule.kind(), name))
                .map(name -> new Rule(rule.kind(), name, rule.value(), rule.location()));
    }

    /** Names the kept rules, if there are any. */
    Optional<String> note() {
        return Optional.of(RunOptions.NONE.withRules(keptRules()))
                .filter(kept -> !kept.rules().isEmpty())
                .map(kept -> "Kept from " + results.source() + ": " + kept);
    }

    /** On what made the earlier problem, and may have been forgotten. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (earlier.rules().isEmpty() && given.rules().isEmpty()) {
            warnings.add("the results in " + results.source() + " do not record their rules. If they had any, such as"
                    + " --revision-cost, give those again.");
        }
        Risk risk = earlier.risk();
        String level = RunOption.RISK_LEVEL.word() + " " + Numbers.exact(risk.level());
        boolean lacksLevel = given.given(RunOption.RISK_LEVEL).isEmpty() && risk.level() != Risk.NEUTRAL.level();
        if (!risk.isNeutral() && given.given(RunOption.RISK_WEIGHT).isEmpty()) {
            warnings.add(solvedWith(RunOption.RISK_WEIGHT.word() + " " + Numbers.exact(risk.weight())
                            + (lacksLevel ? " " + level : ""))
                    + ", and this run is for the mean alone. Give that again, or --risk-weight 0 for the mean.");
        } else if (!risk.isNeutral() && lacksLevel && given.get(RunOption.RISK_WEIGHT) > 0) {
            warnings.add(solvedWith(level) + ", and this run has the default of " + given.text(RunOption.RISK_LEVEL)
                    + ". Give the level that you want.");
        }
        if (!earlier.dataFiles().isEmpty() && !hasData) {
            warnings.add(solvedWith(ShellWords.join(earlier.dataFiles().stream()
                            .flatMap(file -> Stream.of("--data", file))
                            .toList()))
                    + ", and this run has the study's own data. Give --data again unless that is what you want.");
        }
        return warnings.stream().map(Spelling::printable).toList();
    }

    private String solvedWith(String options) {
        return "the results in " + results.source() + " were solved with " + options;
    }
}
