package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.Spelling;
import org.amsp.domain.Proposal;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Statement;

/** Proposes the tables for a model that has none. Solving them gives the model's own optimum. */
final class StartingTables {
    private static final int MOST_PARAMETERS_FILLED = 8;
    private static final Pattern OFTEN_UNCERTAIN =
            Pattern.compile("demand|load|sales|order|price|inflow|yield", Pattern.CASE_INSENSITIVE);

    private final Model model;
    private final Evaluator plain;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<String, List<List<String>>> tables = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    StartingTables(ModelText text) {
        model = text.model();
        plain = text.load().evaluator(Inputs.NONE);
    }

    /** @param asked the periods that the user names; empty to look for them */
    Proposal propose(String asked) {
        PeriodGuess guess = new PeriodGuess(model, plain);
        List<PeriodGuess.Candidate> candidates = asked.isEmpty() ? guess.candidates() : List.of(guess.of(asked));
        if (candidates.isEmpty()) {
            remarks.add("Periods: no set looks like time, so the tree has one node. Name the set with --stages.");
            tables.put("nodes", new StartingTree(Map.of()).table());
            list("Parameters that could be random", OwnValues.couldBeRandom(model));
            list("Variables that could be committed", model.all(Statement.Variable.class));
        } else {
            PeriodGuess.Candidate chosen = candidates.get(0);
            StartingTree tree = new StartingTree(proposePeriods(chosen));
            if (asked.isEmpty() && !chosen.looksLikeTime()) {
                remarks.add("That is a weak guess: the set is numbered, but neither its name nor a row suggests time.");
            }
            if (candidates.size() > 1) {
                remarks.add("Other sets that could be the periods, with --stages: "
                        + Spelling.list(candidates.stream()
                                .skip(1)
                                .map(PeriodGuess.Candidate::text)
                                .toList()) + ".");
            }
            proposeRandom(chosen.subscripts(), tree);
            proposeDecisions(chosen.subscripts());
        }
        return new Proposal(settings, tables, remarks);
    }

    private Map<Value, Integer> proposePeriods(PeriodGuess.Candidate chosen) {
        List<Value> periods = chosen.periods();
        PeriodStages stages = PeriodStages.of(periods);
        settings.put(MathProgTables.STAGES.name(), chosen.text());
        stages.table().ifPresent(rows -> tables.put(MathProgTables.PERIODS, rows));
        remarks.add("Periods: " + chosen.text() + ", from " + periods.get(0).text() + " to "
                + periods.get(periods.size() - 1).text() + ", in " + Spelling.count(stages.count(), "stage")
                + (stages.table().isPresent() ? ": see the table periods." : "."));
        return stages.ofPeriod();
    }

    private void proposeRandom(PeriodSubscripts subscripts, StartingTree tree) {
        Map<Boolean, List<Statement.Parameter>> byPeriod = byPeriod(OwnValues.couldBeRandom(model), subscripts);
        byPeriod.get(true).stream()
                .sorted(Comparator.comparing(
                        parameter -> !OFTEN_UNCERTAIN.matcher(parameter.name()).find()))
                .limit(MOST_PARAMETERS_FILLED)
                .forEach(parameter -> tree.add(parameter, subscripts.positions(parameter), plain));
        tables.put("nodes", tree.table());
        list("Parameters that could be random in each stage", byPeriod.get(true));
        list("Parameters with no period, which could become known in one stage", byPeriod.get(false));
    }

    private void proposeDecisions(PeriodSubscripts subscripts) {
        Map<Boolean, List<Statement.Variable>> byPeriod = byPeriod(model.all(Statement.Variable.class), subscripts);
        Set<String> used = UsedVariables.of(plain);
        List<Statement.Variable> committable = byPeriod.get(true).stream()
                .filter(variable -> used.contains(variable.name()))
                .toList();
        list("Variables that could be committed", committable);
        committable.stream()
                .min(Comparator.comparing(variable -> variable.kind() == Statement.Kind.REAL))
                .ifPresent(variable -> {
                    settings.put(MathProgTables.DECISIONS.name(), variable.name());
                    tables.put("rules", List.of(List.of("decision", "limit"), List.of("*", "1")));
                    remarks.add("Committed for now: " + variable.name()
                            + ", in the setting decisions, with a limit of 1 revision in the table rules.");
                });
        list("Variables with no period, put in the first stage for now by the table variables", byPeriod.get(false));
        inFirstStage(byPeriod.get(false)).ifPresent(rows -> tables.put(MathProgTables.VARIABLES, rows));
    }

    /** The table "variables", if there are any to place. */
    static Optional<List<List<String>>> inFirstStage(List<Statement.Variable> variables) {
        return Optional.of(Stream.concat(
                                Stream.of(List.of(MathProgTables.VARIABLE.name(), MathProgTables.STAGE.name())),
                                variables.stream().map(variable -> List.of(variable.name(), "first")))
                        .toList())
                .filter(rows -> rows.size() > 1);
    }

    private static <S extends Statement> Map<Boolean, List<S>> byPeriod(List<S> all, PeriodSubscripts subscripts) {
        return all.stream()
                .collect(Collectors.partitioningBy(
                        each -> !subscripts.positions(each).isEmpty()));
    }

    private void list(String heading, List<? extends Statement> statements) {
        if (!statements.isEmpty()) {
            remarks.add(
                    heading + ": " + statements.stream().map(Statement::name).collect(Collectors.joining(", ")) + ".");
        }
    }
}
