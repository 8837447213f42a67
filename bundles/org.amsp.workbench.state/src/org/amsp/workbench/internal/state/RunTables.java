package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.ShellWords;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.engine.Answer;
import org.amsp.engine.Figures;
import org.amsp.engine.RunArguments;
import org.amsp.engine.SavedRuns;
import org.amsp.engine.Sweep;
import org.amsp.formulation.method.Bracket;
import org.amsp.model.Run;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** A study's runs as rows of text, and the sweep that they make up. */
public final class RunTables {

    private RunTables() {}

    public static List<String> header(List<Run> runs) {
        List<Sense> senses = senses(runs);
        String objective = senses.size() > 1 ? "Cost or profit" : senses.contains(Sense.MAXIMISE) ? "Profit" : "Cost";
        return List.of("Run", "Status", objective, "Gap", "VAMS", "Time", "Options");
    }

    private static List<Sense> senses(List<Run> runs) {
        return runs.stream()
                .map(run -> SavedRuns.summary(run).sense())
                .distinct()
                .toList();
    }

    public static List<List<String>> list(OpenStudy study) {
        boolean mixed = senses(study.runs()).size() > 1;
        return study.runs().stream().map(run -> figures(study, run, mixed)).toList();
    }

    private static List<String> figures(OpenStudy study, Run run, boolean namesSense) {
        Answer answer = SavedRuns.summary(run);
        return List.of(
                Integer.toString(study.numberOf(run)),
                answer.status().word()
                        + answer.confirmedBy().map(solver -> ", confirmed").orElse("")
                        + (answer.warnings().isEmpty()
                                ? ""
                                : ", " + Spelling.count(answer.warnings().size(), "warning"))
                        + (study.isStale(run) ? ", stale" : ""),
                (namesSense ? answer.sense().noun() + " " : "")
                        + answer.wording().cost(answer.modelObjective()),
                Figures.gap(answer),
                answer.vams().map(vams -> Figures.percent(vams.value())).orElse(""),
                Figures.seconds(answer.seconds()),
                ShellWords.join(run.getArguments()));
    }

    /** A column for each run. The first row is the header. */
    public static List<List<String>> sideBySide(OpenStudy study, List<Run> runs) {
        List<String> header = header(runs);
        boolean mixed = senses(runs).size() > 1;
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Function<Run, String>> row = (name, cell) ->
                rows.add(Stream.concat(Stream.of(name), runs.stream().map(cell)).toList());
        row.accept("", run -> "Run " + study.numberOf(run));
        row.accept(header.get(2), run -> figures(study, run, mixed).get(2));
        row.accept("Against the first", run -> {
            double more = SavedRuns.summary(run).modelObjective()
                    - SavedRuns.summary(runs.get(0)).modelObjective();
            if (run == runs.get(0) || mixed || !Double.isFinite(more)) {
                return "";
            }
            boolean same = Math.abs(more)
                    <= Bracket.noDifference(SavedRuns.summary(run).objective());
            return same
                    ? "the same"
                    : (more > 0 ? "+" : "")
                            + SavedRuns.summary(run)
                                    .wording()
                                    .difference(more, SavedRuns.summary(run).objective());
        });
        runs.stream()
                .flatMap(run -> SavedRuns.summary(run).schedule().keySet().stream())
                .distinct()
                .forEach(decision -> row.accept(
                        decision,
                        run -> Optional.ofNullable(
                                        SavedRuns.summary(run).schedule().get(decision))
                                .map(stages -> stages.isEmpty()
                                        ? "never revised"
                                        : "revised in "
                                                + SavedRuns.summary(run)
                                                        .wording()
                                                        .listed(stages))
                                .orElse("")));
        for (int column : new int[] {4, 1, 3, 5, 6}) {
            row.accept(header.get(column), run -> figures(study, run, mixed).get(column));
        }
        return rows;
    }

    static boolean isPlainLimit(Rule rule) {
        return rule.kind() == RuleKind.LIMIT && rule.decision().equals(Rule.EVERY_DECISION);
    }

    /**
     * This run, and the latest for each other limit among those whose rules differ from its own in the limit alone, if
     * none is missing.
     */
    public static Optional<Sweep> sweepAround(Run run, List<Run> runs, int stageCount) {
        Map<Integer, Answer> byLimit = new TreeMap<>();
        Stream.concat(runs.stream(), Stream.of(run))
                .filter(other -> other.getInputHash().equals(run.getInputHash())
                        && otherRules(other).equals(otherRules(run)))
                .forEach(other ->
                        limit(other, stageCount).ifPresent(limit -> byLimit.put(limit, SavedRuns.summary(other))));
        return byLimit.size() == stageCount ? Optional.of(new Sweep(List.copyOf(byLimit.values()))) : Optional.empty();
    }

    /** The limit for all decisions that a run's options give. */
    static Optional<Integer> limit(Run run, int stageCount) {
        return rules(run).stream()
                .filter(RunTables::isPlainLimit)
                .reduce((earlier, later) -> later)
                .map(limit -> Math.min((int) limit.number(), stageCount - 1));
    }

    /** The options of the sweep that a run would be a part of. */
    static List<String> withoutLimit(Run run) {
        List<String> words = new ArrayList<>(run.getArguments());
        for (int i = words.size() - 2; i >= 0; i--) {
            if (words.get(i).equals(RuleKind.LIMIT.option())
                    && !words.get(i + 1).contains("=")) {
                words.subList(i, i + 2).clear();
            }
        }
        return words;
    }

    private static List<List<String>> otherRules(Run run) {
        return rules(run).stream()
                .filter(rule -> !isPlainLimit(rule))
                .map(Rule::asArguments)
                .toList();
    }

    private static List<Rule> rules(Run run) {
        try {
            return RunArguments.parse(run.getArguments()).rules();
        } catch (BadInputException damaged) {
            return List.of();
        }
    }
}
