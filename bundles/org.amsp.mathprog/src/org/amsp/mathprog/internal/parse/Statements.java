package org.amsp.mathprog.internal.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.Spelling;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.grammar.MathProgParser.AttributeContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.CheckContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.ConstraintContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.FieldContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.IndexingContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.NameContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.ObjectiveContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.ParameterContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.SetAttributeContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.SetDeclarationContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.StatementContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.TableContext;
import org.amsp.mathprog.internal.grammar.MathProgParser.VariableContext;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Indexing;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement;
import org.amsp.mathprog.syntax.Statement.Field;
import org.amsp.mathprog.syntax.Statement.Kind;
import org.amsp.mathprog.syntax.Statement.Parameter;
import org.amsp.mathprog.syntax.Statement.Restriction;
import org.amsp.mathprog.syntax.Statement.SetDeclaration;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.eclipse.jdt.annotation.Nullable;

/** Builds one checked statement from the parser's tree. */
final class Statements {
    private static final Map<String, Kind> KINDS =
            Map.of("integer", Kind.INTEGER, "binary", Kind.BINARY, "logical", Kind.BINARY, "symbolic", Kind.SYMBOLIC);

    private final Tokens tokens;
    private final Scope scope;
    private final Expressions expressions;
    /** The attributes that may stand once. */
    private final Map<String, Expr> attributes = new HashMap<>();

    Statements(Tokens tokens, Scope scope) {
        this.tokens = tokens;
        this.scope = scope;
        this.expressions = new Expressions(tokens, scope);
        scope.startStatement();
    }

    /** Empty for one that is skipped. */
    Optional<Statement> of(StatementContext statement) {
        Object rule = statement.getChild(0);
        if (rule instanceof CheckContext check) {
            Indexing indexing = indexing(check.indexing(), tokens.at(check.getStart()));
            Expr condition = Types.logical(expressions.of(check.expression()));
            return Optional.of(new Statement.Check(tokens.at(check.getStart()), "check", indexing, condition));
        }
        Statement declaration;
        if (rule instanceof SetDeclarationContext set) {
            declaration = set(set);
        } else if (rule instanceof ParameterContext parameter) {
            declaration = parameter(parameter);
        } else if (rule instanceof VariableContext variable) {
            declaration = variable(variable);
        } else if (rule instanceof ConstraintContext constraint) {
            declaration = constraint(constraint);
        } else if (rule instanceof ObjectiveContext objective) {
            declaration = objective(objective);
        } else if (rule instanceof TableContext table && table.indexing() == null) {
            declaration = table(table);
        } else {
            return Optional.empty();
        }
        scope.declare(declaration);
        return Optional.of(declaration);
    }

    private Position newName(ParserRuleContext name) {
        Position at = tokens.at(name);
        scope.requireNew(at.text(), at);
        return at;
    }

    private Indexing indexing(@Nullable IndexingContext rule, Position name) {
        return rule == null
                ? new Indexing(new Position(name.source(), name.end(), name.end()), List.of(), Optional.empty())
                : expressions.indexing(rule);
    }

    private void once(String role, Token key, Expr value) {
        if (attributes.containsKey(role)) {
            throw tokens.at(key).error("this is a second " + role + ".", "Keep one of the two.");
        }
        attributes.put(role, value);
    }

    private Optional<Expr> attribute(String role) {
        return Optional.ofNullable(attributes.get(role));
    }

    /** A declaration has a definition or a default, never both. */
    private void value(Token key, Expr value) {
        once("value, after := or default", key, value);
        attributes.put(key.getText(), value);
    }

    private Statement set(SetDeclarationContext rule) {
        Position at = newName(rule.name());
        Indexing indexing = indexing(rule.indexing(), at);
        List<Expr> within = new ArrayList<>();
        int dimension = 0;
        for (SetAttributeContext attribute : rule.setAttribute()) {
            if (attribute.NUMBER() != null) {
                dimension = dimension(attribute);
            }
        }
        for (SetAttributeContext attribute : rule.setAttribute()) {
            if (attribute.NUMBER() == null) {
                scope.declare(new SetDeclaration(
                        at, at.text(), indexing, dimension, within, Optional.empty(), Optional.empty()));
                Expr set = Types.set(expressions.of(attribute.union()));
                if (dimension == 0 && uses(set, at.text())) {
                    dimension = 1;
                }
                dimension = dimension == 0 ? set.dimension() : dimension;
                Types.ofDimension(set, dimension);
                if (List.of("within", "in").contains(attribute.key.getText())) {
                    within.add(set);
                } else {
                    value(attribute.key, set);
                }
            }
        }
        return new SetDeclaration(
                at,
                at.text(),
                indexing,
                Math.max(1, dimension),
                List.copyOf(within),
                attribute(":="),
                attribute("default"));
    }

    private static boolean uses(Expr expr, String name) {
        for (Expr child : expr.children()) {
            if (uses(child, name)) {
                return true;
            }
        }
        return expr instanceof Expr.Reference reference && reference.name().equals(name);
    }

    private int dimension(SetAttributeContext attribute) {
        Position at = tokens.at(attribute.NUMBER().getSymbol());
        double dimension = Double.parseDouble(at.text());
        once("dimension", attribute.key, new Expr.Numeral(at, dimension));
        if (dimension < 1 || dimension != Math.floor(dimension)) {
            throw at.error(at.text() + " is no dimension.", "Write a whole number from 1.");
        }
        Limit.DIMENSION.require(dimension, at);
        return (int) dimension;
    }

    private Kind kind(List<AttributeContext> all) {
        Kind kind = Kind.REAL;
        for (AttributeContext attribute : all) {
            Kind named = KINDS.getOrDefault(attribute.key.getText(), Kind.REAL);
            if (named != Kind.REAL && kind != Kind.REAL && (named == Kind.SYMBOLIC || kind == Kind.SYMBOLIC)) {
                throw tokens.at(attribute).error("what is symbolic has no second type.", "Keep one of the two.");
            }
            kind = named.compareTo(kind) > 0 ? named : kind;
        }
        return kind;
    }

    private Statement parameter(ParameterContext rule) {
        Position at = newName(rule.name());
        Indexing indexing = indexing(rule.indexing(), at);
        Kind kind = kind(rule.attribute());
        List<Restriction> restrictions = new ArrayList<>();
        scope.declare(new Parameter(at, at.text(), indexing, kind, restrictions, Optional.empty(), Optional.empty()));
        for (AttributeContext attribute : rule.attribute()) {
            String key = attribute.key.getText();
            if (key.equals("in")) {
                Expr set = Types.ofDimension(Types.set(expressions.of(attribute.union())), 1);
                restrictions.add(new Restriction(Operator.IN, set));
            } else if (!KINDS.containsKey(key)) {
                Expr operand = Types.scalar(expressions.of(attribute.concatenation()));
                if (key.equals(":=") || key.equals("default")) {
                    value(attribute.key, operand);
                } else {
                    restrictions.add(new Restriction(Expressions.operator(key), operand));
                }
            }
        }
        return new Parameter(
                at, at.text(), indexing, kind, List.copyOf(restrictions), attribute(":="), attribute("default"));
    }

    private Statement variable(VariableContext rule) {
        Position at = newName(rule.name());
        Indexing indexing = indexing(rule.indexing(), at);
        for (AttributeContext attribute : rule.attribute()) {
            Position key = tokens.at(attribute.key);
            switch (key.text()) {
                case "integer", "binary", "logical" -> {}
                case ">=", "<=", "=", "==" -> bound(attribute);
                case ":=", "default" -> throw Ampl.only("a variable's starting value", key, "Remove it.");
                case "in" -> throw Ampl.only("a variable's set of values", key, "Give bounds with >= and <=.");
                default ->
                    throw key.error(
                            "a variable cannot be \"" + key.text() + "\".", "Write >=, <=, =, integer or binary.");
            }
        }
        return new Statement.Variable(
                at, at.text(), indexing, kind(rule.attribute()), attribute("lower bound"), attribute("upper bound"));
    }

    private void bound(AttributeContext attribute) {
        Expr bound = expressions.of(attribute.concatenation());
        Operator relation = Expressions.operator(attribute.key.getText());
        if (relation == Operator.EQUAL && Types.isLinear(bound)) {
            throw Ampl.only("a variable defined by others", bound.at(), "Declare it, and define it in a constraint.");
        }
        if (relation != Operator.AT_MOST) {
            once("lower bound", attribute.key, Types.scalar(bound));
        }
        if (relation != Operator.AT_LEAST) {
            once("upper bound", attribute.key, Types.scalar(bound));
        }
    }

    private Statement objective(ObjectiveContext rule) {
        Position at = newName(rule.name());
        Indexing indexing = indexing(rule.indexing(), at);
        Expr body = Types.linear(expressions.of(rule.concatenation()));
        return new Statement.Objective(
                at, at.text(), indexing, rule.key.getText().equals("maximize"), body);
    }

    private Statement constraint(ConstraintContext rule) {
        Position at = newName(rule.name() == null ? rule.plainName() : rule.name());
        Indexing indexing = indexing(rule.indexing(), at);
        List<Expr> sides = expressions.all(rule.concatenation());
        sides.forEach(Types::linear);
        Operator relation = Expressions.operator(rule.comparison(0).getText());
        if (!List.of(Operator.AT_MOST, Operator.EQUAL, Operator.AT_LEAST).contains(relation)) {
            throw tokens.at(rule.comparison(0))
                    .error("a constraint cannot use \"" + relation.spelling() + "\".", "Write <=, >= or =.");
        }
        if (sides.size() > 2
                && (sides.size() > 3
                        || relation == Operator.EQUAL
                        || relation != Expressions.operator(rule.comparison(1).getText())
                        || Types.isLinear(sides.get(0))
                        || Types.isLinear(sides.get(2)))) {
            throw tokens.at(rule.comparison(1))
                    .error(
                            "a double inequality has <= twice or >= twice, and variables only in the middle.",
                            "Write it as two constraints.");
        }
        return new Statement.Constraint(at, at.text(), indexing, relation, sides);
    }

    private Statement table(TableContext rule) {
        Position at = newName(rule.name(0));
        Position word = tokens.at(rule.driver().word(0));
        Expr driver = rule.driver().word(0).STRING() == null
                ? Types.scalar(Names.reference(scope, word, word.text(), List.of(), ""))
                : Expressions.text(word);
        if (driver instanceof Expr.Text text) {
            ModelReader.requireCsv(text.value(), word);
        }
        Expr file = Types.scalar(expressions.of(rule.driver().concatenation(0)));
        List<Field> keys = new ArrayList<>();
        for (NameContext key : rule.keys) {
            keys.add(new Field(tokens.at(key), key.getText(), key.getText()));
        }
        Optional<String> set = Optional.empty();
        if (rule.set != null) {
            set = Optional.of(filled(rule.set, SetDeclaration.class, keys.size()));
        }
        List<Field> fields = new ArrayList<>();
        for (FieldContext field : rule.field()) {
            NameContext column = field.name(field.name().size() - 1);
            fields.add(new Field(
                    tokens.at(column), filled(field.name(0), Parameter.class, keys.size()), column.getText()));
        }
        return new Statement.Table(
                at, at.text(), indexing(null, at), driver, file, set, List.copyOf(keys), List.copyOf(fields));
    }

    private String filled(NameContext name, Class<? extends Statement> kind, int keys) {
        Position at = tokens.at(name);
        Statement target = scope.declaration(at.text()).orElseThrow(() -> scope.unknown(at.text(), at));
        int subscripts = target.indexing().dimension();
        boolean fits =
                target instanceof SetDeclaration set ? set.dimension() == keys && subscripts == 0 : subscripts == keys;
        if (!kind.isInstance(target) || !fits) {
            throw at.error(
                    "a table with " + Spelling.count(keys, "key") + " cannot fill " + at.text() + " here.",
                    kind == Parameter.class
                            ? "Name a parameter with a subscript for each key."
                            : "Name a set with no subscripts, declared with dimen " + keys + ".");
        }
        return at.text();
    }
}
