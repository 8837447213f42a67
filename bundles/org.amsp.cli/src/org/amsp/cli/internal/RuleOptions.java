package org.amsp.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import picocli.CommandLine.Option;

/** The options that state commitment rules. Each takes a value for every decision, or DECISION=VALUE. */
final class RuleOptions {
    @Option(
            names = "--revisions",
            paramLabel = "[DECISION=]MU",
            description = "The most revisions for each decision, or for one. Repeatable.")
    List<String> limits = new ArrayList<>();

    @Option(
            names = "--fix",
            paramLabel = "DECISION=STAGES",
            description = "Impose a schedule, such as 'build[gas]=2,5'. With no stages, it is never revised.")
    List<String> fixed = new ArrayList<>();

    @Option(
            names = "--commit",
            paramLabel = "[NAME=]GLOB",
            description =
                    "The variables that match form one decision; with no NAME, one each. Only * and ? are wildcards.")
    List<String> commits = new ArrayList<>();

    @Option(names = "--require", paramLabel = "[DECISION=]STAGES", description = "Stages that must have a revision.")
    List<String> required = new ArrayList<>();

    @Option(names = "--forbid", paramLabel = "[DECISION=]STAGES", description = "Stages that must have none.")
    List<String> forbidden = new ArrayList<>();

    @Option(
            names = "--spacing",
            paramLabel = "[DECISION=]N",
            description = "Revisions lie at least N stages apart; 1 allows neighbours.")
    List<String> spacings = new ArrayList<>();

    @Option(names = "--revision-cost", paramLabel = "[DECISION=]COST", description = "What each revision costs.")
    List<String> costs = new ArrayList<>();

    @Option(
            names = "--share",
            paramLabel = "[DECISION=]NAME",
            description = "Decisions given the same name share one schedule.")
    List<String> shared = new ArrayList<>();

    /** @throws BadInputException with every value of the wrong form */
    List<Rule> rules() {
        Problems problems = new Problems();
        List<Rule> rules = new ArrayList<>();
        for (RuleKind kind : RuleKind.values()) {
            valuesOf(kind)
                    .forEach(argument ->
                            Rule.ofArgument(kind, argument, problems).ifPresent(rules::add));
        }
        problems.throwIfErrors();
        return rules;
    }

    private List<String> valuesOf(RuleKind kind) {
        return switch (kind) {
            case VARIABLES -> commits;
            case LIMIT -> limits;
            case FIXED -> fixed;
            case REQUIRED -> required;
            case FORBIDDEN -> forbidden;
            case SPACING -> spacings;
            case COST -> costs;
            case SHARED -> shared;
        };
    }

    /** Refuses to go on where nothing says how often a decision may be revised: that is most likely forgotten. */
    static CommittedStudy requireLimits(CommittedStudy study) {
        if (!study.unlimitedDecisions().isEmpty()) {
            throw new BadInputException(
                    Location.of("--revisions"),
                    "no limit is given for " + Spelling.list(study.unlimitedDecisions()) + ".",
                    "Add --revisions MU: 0 allows no revision, and "
                            + (study.program().tree().stageCount() - 1) + " one in every stage after the first.");
        }
        return study;
    }
}
