package org.amsp.mathprog.internal.parse;

import java.util.List;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Expr.Type;
import org.amsp.mathprog.syntax.Indexing;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;

/** Which operands each operator takes, and what it gives. Numbers and symbols stand for each other. */
final class Types {
    private Types() {}

    static Expr scalar(Expr expr) {
        return require(isScalar(expr), expr, "a number or symbol");
    }

    static Expr linear(Expr expr) {
        return require(isScalar(expr) || isLinear(expr), expr, "a number or a linear expression");
    }

    static Expr logical(Expr expr) {
        return require(isScalar(expr) || expr.type() == Type.LOGICAL, expr, "a condition");
    }

    static Expr member(Expr expr) {
        return require(isScalar(expr) || expr.type() == Type.TUPLE, expr, "a number, symbol or tuple");
    }

    static Expr set(Expr expr) {
        return require(expr.type() == Type.SET, expr, "a set");
    }

    /** The empty set has any dimension. */
    static Expr ofDimension(Expr expr, int dimension) {
        if (expr.dimension() != dimension && !isEmptySet(expr)) {
            throw expr.at()
                    .error(
                            quote(expr) + " has dimension " + expr.dimension() + ", where " + dimension + " is needed.",
                            "Give both sides the same number of components; a set of pairs is declared with dimen 2.");
        }
        return expr;
    }

    static boolean isLinear(Expr expr) {
        return expr.type() == Type.LINEAR;
    }

    static Expr operation(Position at, Operator operator, List<Expr> operands) {
        Type type = type(at, operator, operands);
        int dimension = switch (operator) {
            case TUPLE -> operands.size();
            case CROSS -> operands.get(0).dimension() + operands.get(1).dimension();
            case SET, INTER, UNION, DIFF, SYMDIFF, IN, WITHIN, NOT_WITHIN -> commonDimension(operands);
            default -> 1;
        };
        Limit.DIMENSION.require(dimension, at);
        return new Expr.Operation(at, type, type == Type.LOGICAL ? 1 : dimension, operator, List.copyOf(operands));
    }

    private static Type type(Position at, Operator operator, List<Expr> operands) {
        for (Expr operand : operands) {
            switch (operator) {
                case ADD, NEGATE, MULTIPLY, DIVIDE -> linear(operand);
                case NOT, AND, OR -> logical(operand);
                case CROSS, INTER, UNION, DIFF, SYMDIFF, WITHIN, NOT_WITHIN, CARD -> set(operand);
                case SET -> member(operand);
                case IN -> {
                    member(operands.get(0));
                    set(operands.get(1));
                }
                default -> scalar(constant(at, operator, operand));
            }
        }
        return switch (operator) {
            case ADD, NEGATE, MULTIPLY, DIVIDE -> arithmetic(at, operator, operands);
            case BELOW, AT_MOST, EQUAL, AT_LEAST, ABOVE, UNEQUAL, IN, WITHIN, NOT_WITHIN, NOT, AND, OR -> Type.LOGICAL;
            case SET, RANGE, CROSS, INTER, UNION, DIFF, SYMDIFF -> Type.SET;
            case CONCATENATE, SUBSTR, TIME2STR -> Type.SYMBOL;
            case TUPLE -> Type.TUPLE;
            default -> Type.NUMBER;
        };
    }

    private static Type arithmetic(Position at, Operator operator, List<Expr> operands) {
        if (operator == Operator.MULTIPLY && operands.stream().allMatch(Types::isLinear)) {
            throw nonlinear(at, "a product of variables");
        }
        if (operator == Operator.DIVIDE && isLinear(operands.get(1))) {
            throw nonlinear(at, "a division by a variable");
        }
        return operands.stream().anyMatch(Types::isLinear) ? Type.LINEAR : Type.NUMBER;
    }

    static Expr iterated(Position at, Operator operator, Indexing indexing, Expr body) {
        Type type = switch (operator) {
            case ADD -> isLinear(body) ? Type.LINEAR : Type.NUMBER;
            case AND, OR -> Type.LOGICAL;
            case SET -> Type.SET;
            default -> Type.NUMBER;
        };
        switch (operator) {
            case ADD -> linear(body);
            case AND, OR -> logical(body);
            case SET -> member(body);
            default -> scalar(constant(at, operator, body));
        }
        return new Expr.Iterated(at, type, body.dimension(), operator, indexing, body);
    }

    static Expr conditional(Position at, Expr condition, Expr then, Optional<Expr> otherwise) {
        logical(condition);
        if (then.type() == Type.SET) {
            Expr other = set(otherwise.orElseThrow(
                    () -> at.error("this \"if\" gives a set, and has no \"else\".", "Add one, such as: else {}")));
            return new Expr.Conditional(
                    at, Type.SET, commonDimension(List.of(then, other)), condition, then, otherwise);
        }
        List<Type> types =
                List.of(linear(then).type(), linear(otherwise.orElse(then)).type());
        Type type = types.contains(Type.LINEAR) ? Type.LINEAR : types.contains(Type.SYMBOL) ? Type.SYMBOL : Type.NUMBER;
        return new Expr.Conditional(at, type, 1, condition, then, otherwise);
    }

    private static int commonDimension(List<Expr> operands) {
        int dimension = operands.stream()
                .filter(operand -> !isEmptySet(operand))
                .findFirst()
                .map(Expr::dimension)
                .orElse(1);
        operands.forEach(operand -> ofDimension(operand, dimension));
        return dimension;
    }

    private static Expr constant(Position at, Operator operator, Expr operand) {
        if (isLinear(operand)) {
            throw nonlinear(at, '"' + operator.spelling() + "\" on a variable");
        }
        return operand;
    }

    private static BadInputException nonlinear(Position at, String what) {
        return at.error(
                quote(at) + " is nonlinear: it is " + what + ".",
                "A variable may only be added, or multiplied or divided by a number. Make one part a parameter, or"
                        + " write it with further variables and constraints.");
    }

    private static boolean isScalar(Expr expr) {
        return expr.type() == Type.NUMBER || expr.type() == Type.SYMBOL;
    }

    private static boolean isEmptySet(Expr expr) {
        return expr instanceof Expr.Operation list
                && list.operator() == Operator.SET
                && list.children().isEmpty();
    }

    private static Expr require(boolean fits, Expr expr, String wanted) {
        if (fits) {
            return expr;
        }
        List<String> words = switch (expr.type()) {
            case LINEAR ->
                List.of("holds a variable", "Only constraints and objectives may use variables, and linearly.");
            case LOGICAL -> List.of("is a condition", "For its number, write: if ... then 1 else 0");
            case SET -> List.of("is a set", "Index over it, as in sum{i in S}, or count it with card.");
            case TUPLE -> List.of("is a tuple", "Write subscripts in square brackets, as in x[i,j].");
            case NUMBER, SYMBOL -> List.of("is one value", "Write a set's name, a range 1..n or a list {a, b}.");
        };
        throw expr.at().error(quote(expr) + " " + words.get(0) + ", where " + wanted + " is needed.", words.get(1));
    }

    private static String quote(Expr expr) {
        return quote(expr.at());
    }

    private static String quote(Position at) {
        return Spelling.quote(at.text().replaceAll("\\s+", " "));
    }
}
