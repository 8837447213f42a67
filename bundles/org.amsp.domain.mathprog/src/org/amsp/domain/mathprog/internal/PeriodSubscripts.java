package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Indexing;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Statement;

/** Tells from the way a model is written which subscripts are periods. */
final class PeriodSubscripts {
    private final Map<String, Statement.SetDeclaration> sets = new HashMap<>();
    private final Map<String, BitSet> ofSets = new HashMap<>();

    /** The periods as the study writes them, and then what that is defined as, in turn. */
    private final List<Expr> periods = new ArrayList<>();

    private final Optional<Expr> upperEnd;

    PeriodSubscripts(Model model, Expr stages) {
        model.all(Statement.SetDeclaration.class).forEach(set -> sets.put(set.name(), set));
        Optional<Expr> next = Optional.of(stages);
        while (next.isPresent() && periods.size() <= sets.size()) {
            Expr written = unwrapped(next.get());
            periods.add(written);
            next = written instanceof Expr.Reference set
                    ? sets.get(set.name()).definition().or(sets.get(set.name())::fallback)
                    : Optional.empty();
        }
        upperEnd = Optional.of(periods.get(periods.size() - 1))
                .filter(last -> is(last, Operator.RANGE))
                .map(range -> withoutOffset(range.children().get(1)));
        // In the model's order, so that a long chain of sets needs no deep recursion.
        model.all(Statement.SetDeclaration.class).forEach(set -> ofSets.put(set.name(), of(set)));
    }

    /** The positions of a statement's periods, from 0. */
    BitSet positions(Statement statement) {
        return of(statement.indexing(), new BitSet());
    }

    /** Braces around one set say the same as the set. */
    private static Expr unwrapped(Expr set) {
        return set instanceof Expr.Builder builder
                        && builder.indexing().expressions().size() == 1
                ? unwrapped(builder.children().get(0))
                : set;
    }

    /** The periods 0..T-1 end at T as much as 1..T do. */
    private static Expr withoutOffset(Expr end) {
        List<Expr> named =
                end.children().stream().filter(term -> !isNumber(term)).toList();
        return is(end, Operator.ADD) && named.size() == 1 ? named.get(0) : end;
    }

    private static boolean isNumber(Expr term) {
        return term instanceof Expr.Numeral
                || is(term, Operator.NEGATE) && isNumber(term.children().get(0));
    }

    private static boolean is(Expr expression, Operator operator) {
        return expression instanceof Expr.Operation operation && operation.operator() == operator;
    }

    private BitSet of(Statement.SetDeclaration set) {
        BitSet periodSlots = new BitSet();
        of(set.indexing(), periodSlots);
        BitSet found = new BitSet();
        Stream.of(set.within().stream(), set.definition().stream(), set.fallback().stream())
                .flatMap(Function.identity())
                .forEach(source -> found.or(ofSet(source, periodSlots)));
        return found;
    }

    /** @param periodSlots the indices that are periods; those of this indexing are added */
    private BitSet of(Indexing indexing, BitSet periodSlots) {
        BitSet found = new BitSet();
        int position = 0;
        for (Indexing.Entry entry : indexing.entries()) {
            BitSet components = ofSet(entry.set(), periodSlots);
            for (int i = 0; i < entry.components().size(); i++) {
                Indexing.Component component = entry.components().get(i);
                if (component.filter().isEmpty()) {
                    periodSlots.set(component.slot(), components.get(i));
                    found.set(position++, components.get(i));
                }
            }
        }
        return found;
    }

    /** The components of a set's members that are drawn from the periods. */
    private BitSet ofSet(Expr set, BitSet periodSlots) {
        BitSet found = new BitSet();
        if (periods.stream().anyMatch(written -> same(written, set))) {
            found.set(0);
        } else if (set instanceof Expr.Reference reference) {
            found.or(ofSets.getOrDefault(reference.name(), found));
        } else if (set instanceof Expr.Builder builder) {
            found.or(of(builder.indexing(), periodSlots));
        } else if (set instanceof Expr.Iterated setOf) {
            of(setOf.indexing(), periodSlots);
            found.or(ofMember(setOf.body(), periodSlots));
        } else if (set instanceof Expr.Conditional choice) {
            branches(choice).forEach(branch -> found.or(ofSet(branch, periodSlots)));
        } else if (set instanceof Expr.Operation operation) {
            addOperation(operation, periodSlots, found);
        }
        return found;
    }

    private void addOperation(Expr.Operation operation, BitSet periodSlots, BitSet found) {
        List<Expr> operands = operation.children();
        switch (operation.operator()) {
            case RANGE ->
                found.set(
                        0,
                        upperEnd.filter(end -> isWrittenWith(operands.get(1), end))
                                .isPresent());
            case SET -> operands.forEach(member -> found.or(ofMember(member, periodSlots)));
            case DIFF -> found.or(ofSet(operands.get(0), periodSlots));
            case CROSS -> {
                int before = 0;
                for (Expr operand : operands) {
                    int offset = before;
                    ofSet(operand, periodSlots).stream().forEach(component -> found.set(offset + component));
                    before += operand.dimension();
                }
            }
            default -> operands.forEach(operand -> found.or(ofSet(operand, periodSlots)));
        }
    }

    private static BitSet ofMember(Expr member, BitSet periodSlots) {
        List<Expr> components = is(member, Operator.TUPLE) ? member.children() : List.of(member);
        BitSet found = new BitSet();
        for (int i = 0; i < components.size(); i++) {
            found.set(
                    i,
                    withoutOffset(plain(components.get(i))) instanceof Expr.Index index
                            && periodSlots.get(index.slot()));
        }
        return found;
    }

    private static Expr plain(Expr expression) {
        return is(expression, Operator.TUPLE) && expression.children().size() == 1
                ? expression.children().get(0)
                : expression;
    }

    private static Stream<Expr> branches(Expr.Conditional choice) {
        return Stream.concat(Stream.of(choice.then()), choice.otherwise().stream());
    }

    /** Not in a condition or a subscript. A plain number counts in 12 + 1, but not in 2 * 12. */
    private static boolean isWrittenWith(Expr upper, Expr end) {
        if (same(upper, end)) {
            return true;
        }
        if (upper instanceof Expr.Conditional choice) {
            return branches(choice).anyMatch(branch -> isWrittenWith(branch, end));
        }
        if (is(upper, Operator.ADD) && is(end, Operator.ADD)) {
            return end.children().stream()
                            .filter(term -> !isNumber(term))
                            .allMatch(term -> upper.children().stream().anyMatch(other -> same(term, other)))
                    && !end.children().stream().allMatch(PeriodSubscripts::isNumber);
        }
        if (end instanceof Expr.Numeral && is(upper, Operator.ADD)) {
            return same(upper.children().get(0), end);
        }
        boolean looksInside = end instanceof Expr.Numeral ? is(upper, Operator.MIN) : upper instanceof Expr.Operation;
        return looksInside && upper.children().stream().anyMatch(operand -> isWrittenWith(operand, end));
    }

    /** Whether two expressions are written alike, wherever they stand. */
    private static boolean same(Expr one, Expr other) {
        List<Expr> these = one.children();
        List<Expr> those = other.children();
        return one.getClass() == other.getClass()
                && head(one).equals(head(other))
                && these.size() == those.size()
                && IntStream.range(0, these.size()).allMatch(i -> same(these.get(i), those.get(i)));
    }

    private static String head(Expr expression) {
        if (expression instanceof Expr.Numeral numeral) {
            return Double.toString(numeral.value());
        }
        if (expression instanceof Expr.Reference reference) {
            return reference.name();
        }
        if (expression instanceof Expr.Operation operation) {
            return operation.operator().name();
        }
        if (expression instanceof Expr.Iterated iterated) {
            return iterated.operator().name();
        }
        return expression instanceof Expr.Text text ? text.value() : "";
    }
}
