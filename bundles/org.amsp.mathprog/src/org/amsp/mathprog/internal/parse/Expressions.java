package org.amsp.mathprog.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.grammar.MathProgParser.BracesContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.BracketsContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.CallContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.ConditionalContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.IndexingContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.IteratedContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.NegationContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.NumeralContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.PrimaryContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.RangeContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.ReferenceContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.RelationContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.SetOfContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.UnaryContext;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Indexing;
import org.amsp.mathprog.syntax.Indexing.Component;
import org.amsp.mathprog.syntax.Indexing.Entry;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;
import org.antlr.v4.runtime.ParserRuleContext;

/** Builds checked expressions and indexings from the parser's tree. */
final class Expressions {
    private static final Map<String, Operator> OPERATORS = new HashMap<>(Map.of(
            "==", Operator.EQUAL,
            "!=", Operator.UNEQUAL,
            "&&", Operator.AND,
            "||", Operator.OR,
            "sum", Operator.ADD,
            "prod", Operator.MULTIPLY,
            "forall", Operator.AND,
            "exists", Operator.OR));

    static {
        for (Operator operator : Operator.values()) {
            OPERATORS.put(operator.spelling(), operator);
        }
    }

    private final Tokens tokens;
    private final Scope scope;
    private final Map<Expr, Integer> heights = new IdentityHashMap<>();

    Expressions(Tokens tokens, Scope scope) {
        this.tokens = tokens;
        this.scope = scope;
    }

    static Operator operator(String spelling) {
        return Objects.requireNonNull(OPERATORS.get(spelling));
    }

    static Expr text(Position at) {
        String quoted = at.text();
        String quote = quoted.substring(0, 1);
        Limit.SYMBOL_LENGTH.require(quoted.length() - 2, at);
        return new Expr.Text(at, quoted.substring(1, quoted.length() - 1).replace(quote + quote, quote));
    }

    Expr of(ParserRuleContext outer) {
        ParserRuleContext rule = innermost(outer);
        if (rule instanceof PrimaryContext primary) {
            return measured(primary(primary));
        }
        if (rule instanceof UnaryContext unary) {
            return unary(unary);
        }
        if (rule instanceof NegationContext negation) {
            return negation.key == null
                    ? operation(tokens.at(rule), Operator.NOT, List.of(of(negation.negation())))
                    : measured(iterated(
                            rule, operator(negation.key.getText()), negation.indexing(), negation.conjunction()));
        }
        if (rule instanceof RelationContext relation) {
            Operator operator =
                    operator(relation.key == null ? relation.comparison().getText() : relation.key.getText());
            if (operator == Operator.WITHIN && relation.negated != null) {
                return operation(tokens.at(rule), Operator.NOT_WITHIN, all(relation.union()));
            }
            Expr holds = operation(tokens.at(rule), operator, all(relation.union()));
            return relation.negated == null ? holds : operation(tokens.at(rule), Operator.NOT, List.of(holds));
        }
        return rule instanceof RangeContext range
                ? operation(tokens.at(rule), Operator.RANGE, all(range.concatenation()))
                : chain(rule);
    }

    List<Expr> all(List<? extends ParserRuleContext> rules) {
        List<Expr> built = new ArrayList<>();
        for (ParserRuleContext rule : rules) {
            built.add(of(rule));
        }
        return List.copyOf(built);
    }

    /** Passes the levels of precedence at which no operator stands. */
    private static ParserRuleContext innermost(ParserRuleContext outer) {
        ParserRuleContext rule = outer;
        while (!(rule instanceof PrimaryContext) && rule.getChildCount() == 1) {
            rule = (ParserRuleContext) rule.getChild(0);
        }
        return rule;
    }

    /** Operands with operators of one level between them. Sums are flat, as programs write very long ones. */
    private Expr chain(ParserRuleContext rule) {
        Position start = tokens.at(rule.getStart());
        Position sofar = tokens.at((ParserRuleContext) rule.getChild(0));
        List<Expr> terms = new ArrayList<>(List.of(of((ParserRuleContext) rule.getChild(0))));
        for (int i = 1; i < rule.getChildCount(); i += 2) {
            Operator operator = operator(rule.getChild(i).getText());
            ParserRuleContext next = (ParserRuleContext) rule.getChild(i + 1);
            Expr operand = of(next);
            if (operator == Operator.ADD) {
                terms.add(operand);
            } else if (operator == Operator.NEGATE) {
                terms.add(operation(tokens.at(next), operator, List.of(operand)));
            } else {
                Expr joined = operation(start.to(tokens.at(next)), operator, List.of(sum(sofar, terms), operand));
                terms = new ArrayList<>(List.of(joined));
            }
            sofar = start.to(tokens.at(next));
        }
        return sum(sofar, terms);
    }

    private Expr sum(Position at, List<Expr> terms) {
        return terms.size() == 1 ? terms.get(0) : operation(at, Operator.ADD, terms);
    }

    private Expr unary(UnaryContext rule) {
        if (rule.sign == null) {
            return operation(tokens.at(rule), Operator.POWER, List.of(of(rule.primary()), of(rule.unary())));
        }
        Expr operand = Types.linear(of(rule.unary()));
        return rule.sign.getText().equals("+")
                ? operand
                : operation(tokens.at(rule), Operator.NEGATE, List.of(operand));
    }

    private Expr primary(PrimaryContext rule) {
        Position at = tokens.at(rule);
        if (rule instanceof ReferenceContext use) {
            String name = use.name(0).getText();
            return Names.reference(
                    scope, at, name, all(use.concatenation()), use.suffix == null ? "" : use.suffix.getText());
        }
        if (rule instanceof NumeralContext) {
            double value = Double.parseDouble(at.text());
            if (Double.isInfinite(value) && !at.text().equals("Infinity")) {
                throw at.error("this number is too large.", "Write Infinity, or a number below 1e308.");
            }
            return new Expr.Numeral(at, value);
        }
        if (rule instanceof BracketsContext brackets) {
            List<Expr> parts = all(brackets.expression());
            return parts.size() == 1 ? parts.get(0) : Types.operation(at, Operator.TUPLE, parts);
        }
        if (rule instanceof IteratedContext over) {
            return iterated(rule, operator(over.key.getText()), over.indexing(), over.term());
        }
        if (rule instanceof SetOfContext over) {
            return iterated(rule, Operator.SET, over.indexing(), over.concatenation());
        }
        if (rule instanceof CallContext call) {
            Operator function =
                    Names.function(call.name().getText(), call.expression().size(), at);
            return Types.operation(at, function, all(call.expression()));
        }
        if (rule instanceof ConditionalContext choice) {
            Expr condition = of(choice.expression());
            List<Expr> branches = all(choice.union());
            return Types.conditional(
                    at, condition, branches.get(0), branches.stream().skip(1).findFirst());
        }
        return rule instanceof BracesContext braces ? braces(braces.indexing()) : text(at);
    }

    private Expr iterated(ParserRuleContext rule, Operator operator, IndexingContext over, ParserRuleContext body) {
        int mark = scope.mark();
        Indexing indexing = indexing(over);
        Expr built = Types.iterated(tokens.at(rule), operator, indexing, of(body));
        scope.unbindTo(mark);
        return built;
    }

    private Expr braces(IndexingContext rule) {
        int mark = scope.mark();
        Indexing indexing = indexing(rule);
        scope.unbindTo(mark);
        Expr first = indexing.entries().get(0).set();
        if (first.at().equals(indexing.at()) && indexing.condition().isEmpty()) {
            return first;
        }
        if (indexing.dimension() == 0) {
            throw indexing.at().error("this set has no index of its own.", "Give one component a new name.");
        }
        return new Expr.Builder(indexing.at(), indexing);
    }

    /** Leaves its indices bound. A list of members becomes the one entry. */
    Indexing indexing(IndexingContext rule) {
        Position at = tokens.at(rule);
        List<Entry> entries = new ArrayList<>();
        List<Expr> listed = new ArrayList<>();
        for (ParserRuleContext item : rule.items) {
            if (listed.isEmpty()
                    && innermost(item) instanceof RelationContext relation
                    && relation.negated == null
                    && relation.key != null
                    && relation.key.getText().equals("in")) {
                entries.add(entry(relation));
            } else {
                Expr expr = of(item);
                if (entries.isEmpty() && (expr.type() != Expr.Type.SET || !listed.isEmpty())) {
                    listed.add(expr);
                } else {
                    entries.add(unnamed(Types.set(expr)));
                }
            }
            Limit.DIMENSION.require(entries.size(), at);
        }
        if (entries.isEmpty()) {
            entries.add(unnamed(operation(at, Operator.SET, listed)));
        }
        Optional<Expr> condition = rule.condition == null ? Optional.empty() : Optional.of(of(rule.condition));
        Indexing indexing = new Indexing(at, List.copyOf(entries), condition.map(Types::logical));
        Limit.DIMENSION.require(indexing.dimension(), at);
        return indexing;
    }

    private Entry unnamed(Expr set) {
        List<Component> components = new ArrayList<>();
        for (int i = 0; i < set.dimension(); i++) {
            components.add(new Component(set.at(), "", scope.nextSlot(), Optional.empty()));
        }
        return new Entry(List.copyOf(components), set);
    }

    /** In brackets, a name that is in use filters; alone, it is a mistake. */
    private Entry entry(RelationContext rule) {
        ParserRuleContext left = innermost(rule.union(0));
        List<? extends ParserRuleContext> parts =
                left instanceof BracketsContext brackets ? brackets.expression() : List.of(left);
        List<Component> components = new ArrayList<>();
        for (ParserRuleContext part : parts) {
            Position at = tokens.at(part);
            boolean isName = innermost(part) instanceof ReferenceContext && part.getStart() == part.getStop();
            if (isName && (parts.size() == 1 || !scope.knows(at.text()))) {
                components.add(new Component(at, at.text(), scope.nextSlot(), Optional.empty()));
            } else if (parts.size() > 1) {
                components.add(new Component(at, "", scope.nextSlot(), Optional.of(Types.scalar(of(part)))));
            } else {
                throw at.error("this is no name for an index.", "Write a new name, and put conditions after a colon.");
            }
        }
        Expr set = Types.ofDimension(Types.set(of(rule.union(1))), components.size());
        components.forEach(scope::bind);
        return new Entry(List.copyOf(components), set);
    }

    private Expr operation(Position at, Operator operator, List<Expr> operands) {
        return measured(Types.operation(at, operator, operands));
    }

    /** All that walks the tree recurses, so its height is bounded here. */
    private Expr measured(Expr expr) {
        int height = 1;
        for (Expr child : expr.children()) {
            height = Math.max(height, 1 + heights.getOrDefault(child, 1));
        }
        Limit.HEIGHT.require(height, expr.at());
        if (height > 1) {
            heights.put(expr, height);
        }
        return expr;
    }
}
