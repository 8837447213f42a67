package org.amsp.mathprog.internal.parse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Expr.Type;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement;

/** Resolves the use of a name: an index, a declaration's member, or a function. */
final class Names {
    private static final Set<String> RANDOM = Set.of("Irand224", "Uniform01", "Uniform", "Normal01", "Normal");
    private static final Map<String, Operator> FUNCTIONS = new TreeMap<>();

    static {
        for (Operator operator : Operator.values()) {
            if (operator.isFunction()) {
                FUNCTIONS.put(operator.spelling(), operator);
            }
        }
    }

    private Names() {}

    static Operator function(String name, int arguments, Position at) {
        Operator function = Optional.ofNullable(FUNCTIONS.get(name)).orElseThrow(() -> unknownFunction(name, at));
        int least =
                List.of(Operator.STR2TIME, Operator.TIME2STR, Operator.SUBSTR).contains(function) ? 2 : 1;
        int most = switch (function) {
            case MIN, MAX -> Integer.MAX_VALUE;
            case ATAN, ROUND, TRUNC, SUBSTR -> least + 1;
            default -> least;
        };
        if (arguments < least || arguments > most) {
            throw at.error(
                    name + " cannot take " + Spelling.count(arguments, "argument") + ".",
                    "Give it " + least + (most == least ? "" : most == least + 1 ? " or " + most : " or more") + ".");
        }
        return function;
    }

    private static BadInputException unknownFunction(String name, Position at) {
        if (RANDOM.contains(name)) {
            return at.error(
                    "the random function " + name + " is not supported: a model must give the same program each time.",
                    "Give the values as data. What is uncertain goes in a column of the table nodes.");
        }
        if (name.equals("gmtime")) {
            return at.error(
                    "the function gmtime is not supported: a model must give the same program each time.",
                    "Give the time as a parameter.");
        }
        return Ampl.word(name, at)
                .orElseGet(() -> at.error(
                        "there is no function " + Spelling.quote(name) + ".",
                        Spelling.nearest(name, FUNCTIONS.keySet())
                                .map(nearest -> "Did you mean \"" + nearest + "\"?")
                                .orElse("Write subscripts in square brackets, and \"*\" for a product.")));
    }

    static Expr reference(Scope scope, Position at, String name, List<Expr> subscripts, String suffix) {
        Optional<Expr> index = scope.index(name, at);
        if (index.isPresent()) {
            if (!subscripts.isEmpty() || !suffix.isEmpty()) {
                throw at.error(name + " is an index, and has no subscripts or suffix.", "Write just " + name + ".");
            }
            return index.get();
        }
        Statement target = scope.declaration(name).orElseThrow(() -> scope.unknown(name, at));
        int wanted = target.indexing().dimension();
        if (subscripts.size() != wanted) {
            throw at.error(
                    name + " takes " + Spelling.count(wanted, "subscript") + ", not " + subscripts.size() + ".",
                    "Write it as it is declared in line " + target.at().line() + ": " + name
                            + Spelling.printable(target.indexing().at().text().replaceAll("\\s+", " ")));
        }
        subscripts.forEach(Types::scalar);
        int dimension = target instanceof Statement.SetDeclaration set ? Math.max(1, set.dimension()) : 1;
        return new Expr.Reference(at, type(target, suffix, at), dimension, name, subscripts, suffix);
    }

    private static Type type(Statement target, String suffix, Position at) {
        if (suffix.isEmpty()) {
            if (target instanceof Statement.Parameter parameter) {
                return parameter.kind() == Statement.Kind.SYMBOLIC ? Type.SYMBOL : Type.NUMBER;
            }
            if (target instanceof Statement.SetDeclaration) {
                return Type.SET;
            }
            if (target instanceof Statement.Variable) {
                return Type.LINEAR;
            }
        }
        boolean bounded = target instanceof Statement.Variable || target instanceof Statement.Constraint;
        if (bounded && (suffix.equals("lb") || suffix.equals("ub"))) {
            return Type.NUMBER;
        }
        throw at.error(
                Spelling.quote(at.text()) + " has no value before the model is solved.",
                "Use sets, parameters and variables, or the bounds .lb and .ub of a variable or constraint.");
    }
}
