package org.amsp.domain.mathprog.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.domain.Choices;
import org.amsp.domain.Proposal;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Statement;

/** Lists what a user may choose for a model that has no tables. It needs no values that the tree could give. */
final class ModelChoices {
    private static final int STAGES_WITHOUT_PERIODS = 2;

    private final Model model;
    private final Evaluator plain;

    ModelChoices(ModelText text) {
        model = text.model();
        plain = text.load().evaluator(Inputs.NONE);
    }

    /** As {@link Domain#choices}. */
    Choices of(Optional<String> asked, List<String> stageNames) {
        PeriodGuess guess = new PeriodGuess(model, plain);
        List<PeriodGuess.Candidate> candidates = guess.candidates();
        Optional<PeriodGuess.Candidate> chosen = asked.isPresent()
                ? asked.filter(text -> !text.isEmpty()).map(guess::of)
                : candidates.stream()
                        .filter(each -> each.looksLikeTime() || fits(each, stageNames))
                        .min(Comparator.comparing(each -> !(each.looksLikeTime() && fits(each, stageNames))));
        PeriodStages stages = chosen.map(set -> stagesOf(set, stageNames))
                .orElse(new PeriodStages(Map.of(), stageNames.isEmpty() ? STAGES_WITHOUT_PERIODS : stageNames.size()));
        Function<Statement, BitSet> positions = statement ->
                chosen.map(set -> set.subscripts().positions(statement)).orElseGet(BitSet::new);
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        stages.table().ifPresent(rows -> tables.put(MathProgTables.PERIODS, rows));
        StartingTables.inFirstStage(model.all(Statement.Variable.class).stream()
                        .filter(variable -> positions.apply(variable).isEmpty())
                        .toList())
                .ifPresent(rows -> tables.put(MathProgTables.VARIABLES, rows));
        String periods = chosen.map(PeriodGuess.Candidate::text).orElse("");
        return new Choices(
                new Proposal(
                        periods.isEmpty() ? Map.of() : Map.of(MathProgTables.STAGES.name(), periods),
                        tables,
                        List.of()),
                periods,
                candidates.stream().map(PeriodGuess.Candidate::text).toList(),
                stages.byStage(),
                OwnValues.couldBeRandom(model).stream()
                        .flatMap(parameter -> tried(parameter, positions.apply(parameter), stages).stream())
                        .toList());
    }

    private static boolean fits(PeriodGuess.Candidate set, List<String> stageNames) {
        return stageNames.size() <= set.periods().size() + 1;
    }

    private static PeriodStages stagesOf(PeriodGuess.Candidate set, List<String> stageNames) {
        if (!fits(set, stageNames)) {
            throw new BadInputException(
                    Location.NOWHERE,
                    Spelling.quote(set.text()) + " has "
                            + Spelling.count(set.periods().size(), "period") + ", which is too few for "
                            + stageNames.size() + " stages.",
                    "A tree has at most one stage more than the model has periods.");
        }
        return stageNames.isEmpty() ? PeriodStages.of(set.periods()) : PeriodStages.of(set.periods(), stageNames);
    }

    private Optional<Choices.Uncertain> tried(Statement.Parameter parameter, BitSet positions, PeriodStages stages) {
        try {
            return Optional.of(OwnValues.of(parameter, positions, stages.ofPeriod(), plain))
                    .filter(found -> !found.columns().isEmpty());
        } catch (BadInputException unusable) {
            // Such as one whose sets have no data. If the model uses it, its translation says what is wrong.
            return Optional.empty();
        }
    }
}
