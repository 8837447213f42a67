package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.analysis.Information;
import org.amsp.common.ShellWords;
import org.amsp.engine.Answer;
import org.amsp.engine.SavedRuns;
import org.amsp.formulation.method.Bracket;
import org.amsp.model.Run;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.run.RiskFigures;

/** Runs side by side, with a column for each: what differs in their options and data, and their results. */
public final class Comparison {
    private static final String NOT_GIVEN = "not given";

    private final OpenStudy study;
    private final List<Run> runs;
    private final List<Answer> answers;
    private final List<List<String>> rows = new ArrayList<>();

    private Comparison(OpenStudy study, List<Run> runs) {
        this.study = study;
        this.runs = runs;
        answers = runs.stream().map(SavedRuns::summary).toList();
    }

    /** The first row is the header, and a row of one cell a heading. */
    public static List<List<String>> of(OpenStudy study, List<Run> runs, DataChanges data) {
        return new Comparison(study, runs).rows(data);
    }

    private List<List<String>> rows(DataChanges data) {
        add("", runs.stream().map(RunTables::title));
        add(RunTables.objective(runs));
        if (runs.size() > 1) {
            add("Against the first", answers.stream().map(this::againstTheFirst));
            addSection("Options", optionRows());
            addSection("Data", data.rows(runs));
            rows.add(List.of("Results"));
        }
        addRisk();
        addInformation();
        answers.stream()
                .flatMap(answer -> answer.schedule().keySet().stream())
                .distinct()
                .forEach(decision -> add(decision, answers.stream().map(answer -> revisions(answer, decision))));
        Stream.of(RunTables.VAMS, RunTables.STATUS, RunTables.GAP, RunTables.TIME)
                .forEach(this::add);
        if (runs.stream().anyMatch(run -> !run.getNotes().isEmpty())) {
            add(
                    "Notes",
                    runs.stream()
                            .map(run ->
                                    DataChanges.clipped(RunTables.NOTES.cell().apply(study, run), 0)));
        }
        return rows;
    }

    private void add(String title, Stream<String> cells) {
        rows.add(Stream.concat(Stream.of(title), cells).toList());
    }

    private void add(RunTables.Fact fact) {
        add(fact.title(), runs.stream().map(run -> fact.cell().apply(study, run)));
    }

    private void addSection(String title, List<List<String>> differences) {
        rows.add(List.of(differences.isEmpty() ? title + ": " + DataChanges.SAME : title));
        rows.addAll(differences);
    }

    private String againstTheFirst(Answer answer) {
        double more = answer.modelObjective() - answers.get(0).modelObjective();
        if (answer == answers.get(0) || !Double.isFinite(more)) {
            return "";
        }
        if (!RunTables.haveOneMeasure(answer, answers.get(0))) {
            return "another measure";
        }
        return Math.abs(more) <= Bracket.noDifference(answer.objective())
                ? DataChanges.SAME
                : (more > 0 ? "+" : "") + answer.wording().difference(more, answer.objective());
    }

    private static String revisions(Answer answer, String decision) {
        return Optional.ofNullable(answer.schedule().get(decision))
                .map(stages -> stages.isEmpty()
                        ? "never revised"
                        : "revised in " + answer.wording().listed(stages))
                .orElse("");
    }

    /** One for each option on which the runs do not all agree. */
    private List<List<String>> optionRows() {
        List<Map<String, String>> all = runs.stream().map(Comparison::optionsOf).toList();
        return all.stream()
                .flatMap(options -> options.keySet().stream())
                .distinct()
                .map(name -> Stream.concat(
                                Stream.of(name), all.stream().map(options -> options.getOrDefault(name, NOT_GIVEN)))
                        .toList())
                .filter(row -> row.stream().skip(1).distinct().count() > 1)
                .toList();
    }

    private static Map<String, String> optionsOf(Run run) {
        Map<String, String> values = new LinkedHashMap<>();
        Optional<RunOptions> readable = RunTables.options(run);
        if (readable.isEmpty()) {
            values.put("as written", ShellWords.join(run.getArguments()));
            return values;
        }
        RunOptions options = readable.get();
        options.rules()
                .forEach(rule -> values.merge(
                        rule.kind().option() + (rule.decision().equals("*") ? "" : " " + rule.decision()),
                        rule.value(),
                        (earlier, later) -> earlier + "; " + later));
        RunOption.all().forEach(option -> values.put(option.word(), valueOf(option, options)));
        Map<String, String> switches = options.switches();
        RunOption.of(RunOption.Scope.STEP).stream()
                .filter(step -> options.given(step).isPresent())
                .forEach(step -> switches.remove(step.name()));
        switches.forEach((name, value) -> values.put("--" + name, value));
        return values;
    }

    private static String valueOf(RunOption<?> option, RunOptions options) {
        boolean isDefault = options.withoutDefaults().given(option).isEmpty();
        if (option.isFlag()) {
            return isDefault ? "no" : "yes";
        }
        // These two defaults are no numbers to show: no limit, and the cores of the machine that solved.
        boolean hasNoValue = options.given(option).isEmpty()
                && (option == RunOption.TIME_LIMIT
                        || option == RunOption.THREADS
                        || option.byDefault().isEmpty());
        return hasNoValue ? NOT_GIVEN : options.text(option);
    }

    private void addRisk() {
        Map<Double, Answer> levels = answers.stream()
                .filter(answer -> !answer.risk().isNeutral())
                .collect(Collectors.toMap(
                        answer -> answer.risk().level(), Function.identity(), (one, other) -> one, LinkedHashMap::new));
        if (!levels.isEmpty()) {
            addCosts(
                    "Mean",
                    run -> riskOf(run)
                            .map(RiskFigures::getMean)
                            .orElse(SavedRuns.summary(run).objective()));
        }
        levels.forEach((level, answer) -> addCosts(
                "CVaR: " + answer.risk().tail(),
                run -> riskOf(run)
                        .filter(risk -> risk.getLevel() == level)
                        .map(RiskFigures::getCvar)
                        .orElse(Double.NaN)));
    }

    private static Optional<RiskFigures> riskOf(Run run) {
        return Optional.ofNullable(run.getResult()).map(result -> result.getRisk());
    }

    private void addCosts(String title, ToDoubleFunction<Run> cost) {
        add(title, runs.stream().map(run -> {
            Answer answer = SavedRuns.summary(run);
            return figure(answer, answer.sense().signed(cost.applyAsDouble(run)));
        }));
    }

    private void addInformation() {
        if (runs.stream().anyMatch(run -> Information.of(run).isPresent())) {
            addValue("Over the mean forecast (VSS)", Information::vss);
            addValue("Perfect foresight (EVPI)", Information::evpi);
        }
    }

    private void addValue(String title, ToDoubleFunction<Information> value) {
        add(
                title,
                runs.stream()
                        .map(run -> Information.of(run)
                                .map(found -> Double.isNaN(value.applyAsDouble(found))
                                        ? "undefined"
                                        : figure(SavedRuns.summary(run), value.applyAsDouble(found)))
                                .orElse("")));
    }

    private static String figure(Answer answer, double value) {
        return Double.isFinite(value) ? answer.wording().difference(value, answer.objective()) : "";
    }
}
