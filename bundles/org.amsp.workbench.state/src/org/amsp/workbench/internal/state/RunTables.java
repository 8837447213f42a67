package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.ShellWords;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.SavedRuns;
import org.amsp.engine.Sweep;
import org.amsp.model.Run;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** A study's runs as rows of text, and the sweep that they make up. */
public final class RunTables {
    static final Fact STATUS = new Fact("Status", RunTables::status);
    static final Fact GAP = figure("Gap", Figures::gap);
    static final Fact VAMS = figure(
            "VAMS",
            answer -> answer.vams().map(vams -> Figures.percent(vams.value())).orElse(""));
    static final Fact TIME = figure("Time", answer -> Figures.seconds(answer.seconds()));
    static final Fact NOTES = new Fact("Notes", (study, run) -> run.getNotes().replaceAll("\\s+", " "));

    private RunTables() {}

    public static List<String> header(List<Run> runs) {
        List<String> header = new ArrayList<>(List.of("Run"));
        columns(runs).forEach(column -> header.add(column.title()));
        return header;
    }

    /** What is said of each run. */
    record Fact(String title, BiFunction<OpenStudy, Run, String> cell) {}

    private static List<Fact> columns(List<Run> runs) {
        List<Fact> columns = new ArrayList<>();
        if (runs.stream().anyMatch(run -> !run.getName().isEmpty())) {
            columns.add(new Fact("Name", (study, run) -> run.getName()));
        }
        columns.addAll(List.of(STATUS, objective(runs), GAP, VAMS, TIME));
        columns.add(new Fact("Options", (study, run) -> ShellWords.join(run.getArguments())));
        if (runs.stream().anyMatch(run -> !run.getNotes().isEmpty())) {
            columns.add(NOTES);
        }
        return columns;
    }

    static Fact objective(List<Run> runs) {
        List<Sense> senses = senses(runs);
        boolean mixed = senses.size() > 1;
        return figure(
                mixed ? "Cost or profit" : senses.contains(Sense.MAXIMISE) ? "Profit" : "Cost",
                answer -> !Double.isFinite(answer.objective())
                        ? answer.wording().cost(answer.modelObjective())
                        : (mixed ? answer.sense().noun() + " " : "")
                                + answer.wording().cost(answer.modelObjective())
                                + (answer.risk().isNeutral() ? "" : " with risk"));
    }

    private static Fact figure(String title, Function<Answer, String> cell) {
        return new Fact(title, (study, run) -> cell.apply(SavedRuns.summary(run)));
    }

    private static List<Sense> senses(List<Run> runs) {
        return runs.stream()
                .map(run -> SavedRuns.summary(run).sense())
                .distinct()
                .toList();
    }

    public static List<List<String>> list(OpenStudy study) {
        List<Fact> columns = columns(study.runs().all());
        return study.runs().all().stream()
                .map(run -> Stream.concat(
                                Stream.of(Integer.toString(run.getNumber())),
                                columns.stream().map(column -> column.cell().apply(study, run)))
                        .toList())
                .toList();
    }

    private static String status(OpenStudy study, Run run) {
        Answer answer = SavedRuns.summary(run);
        return answer.status().word()
                + answer.confirmedBy().map(solver -> ", confirmed").orElse("")
                + (answer.warnings().isEmpty()
                        ? ""
                        : ", " + Spelling.count(answer.warnings().size(), "warning"))
                + (study.runs().isStale(run) ? ", stale" : "");
    }

    /** Such as "Run 2", or "Run 2 (Dear gas)". */
    public static String title(Run run) {
        return "Run " + run.getNumber() + (run.getName().isEmpty() ? "" : " (" + run.getName() + ")");
    }

    static boolean isPlainLimit(Rule rule) {
        return rule.kind() == RuleKind.LIMIT && rule.decision().equals(Rule.EVERY_DECISION);
    }

    /**
     * This run, and the latest for each other limit among those of the same risk whose rules differ from its own in the
     * limit alone, if none is missing.
     */
    public static Optional<Sweep> sweepAround(Run run, List<Run> runs, int stageCount) {
        Map<Integer, Answer> byLimit = new TreeMap<>();
        Stream.concat(runs.stream(), Stream.of(run))
                .filter(other -> other.getInputHash().equals(run.getInputHash())
                        && otherRules(other).equals(otherRules(run))
                        && haveOneMeasure(SavedRuns.summary(other), SavedRuns.summary(run)))
                .forEach(other ->
                        limit(other, stageCount).ifPresent(limit -> byLimit.put(limit, SavedRuns.summary(other))));
        return byLimit.size() == stageCount ? Optional.of(new Sweep(List.copyOf(byLimit.values()))) : Optional.empty();
    }

    /** Whether their objectives can be compared. */
    static boolean haveOneMeasure(Answer one, Answer other) {
        return one.sense() == other.sense()
                && (one.risk().equals(other.risk())
                        || one.risk().isNeutral() && other.risk().isNeutral());
    }

    /** The limit for all decisions that a run's options give. */
    static Optional<Integer> limit(Run run, int stageCount) {
        return options(run).flatMap(RunTables::limit).map(limit -> Math.min(limit, stageCount - 1));
    }

    static Optional<Integer> limit(RunOptions options) {
        return options.rules().stream()
                .filter(RunTables::isPlainLimit)
                .reduce((earlier, later) -> later)
                .map(limit -> (int) limit.number());
    }

    /** The options of the sweep that a run would be a part of. */
    static List<String> withoutLimit(Run run) {
        return options(run)
                .map(all -> withoutLimit(all)
                        .without(RunOption.PRICES)
                        .without(RunOption.INFORMATION)
                        .words())
                .orElse(run.getArguments());
    }

    static RunOptions withoutLimit(RunOptions options) {
        return options.withRules(
                options.rules().stream().filter(rule -> !isPlainLimit(rule)).toList());
    }

    private static Optional<RunOptions> otherRules(Run run) {
        return options(run).map(all -> withoutLimit(RunOptions.NONE.withRules(all.rules())));
    }

    /** Empty if another program saved words that state no options. */
    static Optional<RunOptions> options(Run run) {
        try {
            return Optional.of(RunOptions.of(run));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }
}
