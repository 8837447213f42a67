package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Indexing;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Statement;

/** Looks for the set that is a model's time. */
final class PeriodGuess {
    private static final Pattern LIKE_TIME = Pattern.compile(
            ".*(year|month|week|day|hour|period|time(?!_?slice)|stage|quarter|season|horizon|date).*"
                    + "|(.*\\W)?n?t(\\W.*)?",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    // A lag tells more than a name, and a name more than numbers for members or the share of the variables.
    private static final int FOR_LAGS = 4;
    private static final int FOR_NAME = 3;
    private static final int FOR_NUMBERS = 1;

    /** A set that could be the periods. */
    record Candidate(String text, List<Value> periods, PeriodSubscripts subscripts, double score) {
        boolean looksLikeTime() {
            return score > FOR_NAME;
        }
    }

    private final Model model;
    private final Evaluator plain;

    PeriodGuess(Model model, Evaluator plain) {
        this.model = model;
        this.plain = plain;
    }

    /** The likeliest first. Of ranges such as 0..T and 1..T, that is the one that more is indexed by. */
    List<Candidate> candidates() {
        Map<String, Integer> uses = new LinkedHashMap<>();
        model.all(Statement.SetDeclaration.class).stream()
                .filter(set -> set.dimension() == 1 && set.indexing().dimension() == 0)
                .forEach(set -> uses.put(set.name(), 0));
        for (Statement statement : model.statements()) {
            for (Indexing.Entry entry : statement.indexing().entries()) {
                String text = entry.set().at().text().replaceAll("\\s+", " ");
                if (uses.containsKey(text) || isPlainRange(entry.set())) {
                    uses.merge(text, 1, Integer::sum);
                }
            }
        }
        return uses.keySet().stream()
                .flatMap(text -> tried(text).stream())
                .filter(candidate -> candidate.periods().size() > 1 && candidate.score() > FOR_NUMBERS)
                .filter(this::placesEveryMember)
                .sorted(Comparator.comparingDouble(Candidate::score)
                        .thenComparing(candidate -> uses.get(candidate.text()))
                        .reversed())
                .toList();
    }

    private boolean placesEveryMember(Candidate candidate) {
        Set<Value> periods = new HashSet<>(candidate.periods());
        return model.all(Statement.Variable.class).stream().allMatch(variable -> {
            BitSet positions = candidate.subscripts().positions(variable);
            return positions.isEmpty()
                    || plain.domain(variable).stream()
                            .flatMap(member -> positions.stream().mapToObj(member::get))
                            .allMatch(period ->
                                    periods.contains(period) || Periods.beyond(candidate.periods(), period) != 0);
        });
    }

    private static boolean isPlainRange(Expr set) {
        return set instanceof Expr.Operation range
                && range.operator() == Operator.RANGE
                && within(set).noneMatch(Expr.Index.class::isInstance);
    }

    private Optional<Candidate> tried(String text) {
        try {
            return Optional.of(of(text));
        } catch (BadInputException unusable) {
            // Such as a set that has no data, because the model does not use it.
            return Optional.empty();
        }
    }

    Candidate of(String text) {
        Expr set = Timetable.parse(model, text, Location.of("--stages"));
        List<Value> periods = Timetable.members(plain, set, Location.of("--stages"));
        PeriodSubscripts subscripts = new PeriodSubscripts(model, set);
        List<Statement.Variable> variables = model.all(Statement.Variable.class);
        Map<String, BitSet> timed = new HashMap<>();
        variables.forEach(variable -> timed.put(variable.name(), subscripts.positions(variable)));
        timed.values().removeIf(BitSet::isEmpty);
        double score = timed.isEmpty()
                ? 0
                : (double) timed.size() / variables.size()
                        + (hasLags(timed) ? FOR_LAGS : 0)
                        + (LIKE_TIME.matcher(text).matches() ? FOR_NAME : 0)
                        + (periods.stream().allMatch(Value::isNumber) ? FOR_NUMBERS : 0);
        return new Candidate(text, periods, subscripts, score);
    }

    /** Whether a row works out a variable's period from its own, as in stock[t-1] or stock[before[m]]. */
    private boolean hasLags(Map<String, BitSet> timed) {
        return model.all(Statement.Constraint.class).stream()
                .flatMap(constraint -> constraint.sides().stream())
                .flatMap(PeriodGuess::within)
                .anyMatch(part -> part instanceof Expr.Reference variable
                        && timed.containsKey(variable.name())
                        && timed.get(variable.name()).stream()
                                .mapToObj(variable.subscripts()::get)
                                .anyMatch(period -> !(period instanceof Expr.Index)
                                        && within(period).anyMatch(Expr.Index.class::isInstance)));
    }

    private static Stream<Expr> within(Expr expression) {
        List<Expr> all = new ArrayList<>(List.of(expression));
        for (int next = 0; next < all.size(); next++) {
            all.addAll(all.get(next).children());
        }
        return all.stream();
    }
}
