package org.amsp.mathprog.internal.eval;

import org.amsp.common.BadInputException;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;

/** MathProg's arithmetic. No result is NaN, and only an infinite operand gives an infinite one. */
final class Arithmetic {
    /** A double has no more decimal digits. */
    private static final int DIGITS = 17;

    private Arithmetic() {}

    static double add(double x, double y, Position at) {
        double sum = x + y;
        return Double.isFinite(sum) ? sum : checked(sum, x, Operator.ADD, y, at);
    }

    /** 0 times Infinity is 0, as it is for glpsol, whose Infinity is the largest number. */
    static double multiply(double x, double y, Position at) {
        double product = x * y;
        return Double.isFinite(product)
                ? product
                : x == 0 || y == 0 ? 0 : checked(product, x, Operator.MULTIPLY, y, at);
    }

    static double divide(double x, double y, Position at) {
        if (y == 0) {
            throw at.error("this divides by zero.", "Check the data, or leave the case out with a condition.");
        }
        return checked(x / y, x, Operator.DIVIDE, y, at);
    }

    static double apply(Operator operator, double x, double y, Position at) {
        double result = switch (operator) {
            case ADD -> x + y;
            case MULTIPLY -> multiply(x, y, at);
            case DIVIDE -> divide(x, y, at);
            case LESS -> x < y ? 0 : x - y;
            case DIV -> truncate(divide(x, y, at));
            case MOD -> modulo(x, y);
            case POWER -> x == 0 && y <= 0 ? Double.NaN : Math.pow(x, y);
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            case ATAN -> Math.atan2(x, y);
            case ROUND, TRUNC -> toDigits(operator, x, y);
            default -> throw new IllegalArgumentException(operator.name());
        };
        return checked(result, x, operator, y, at);
    }

    static double apply(Operator function, double x, Position at) {
        double result = switch (function) {
            case MIN, MAX -> x;
            case NEGATE -> -x;
            case ABS -> Math.abs(x);
            case CEIL -> Math.ceil(x);
            case FLOOR -> Math.floor(x);
            case ROUND -> Math.floor(x + 0.5);
            case TRUNC -> truncate(x);
            case EXP -> Math.exp(x);
            case LOG -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case SQRT -> Math.sqrt(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ATAN -> Math.atan(x);
            default -> throw new IllegalArgumentException(function.name());
        };
        if (Double.isNaN(result) || Double.isInfinite(result) && Double.isFinite(x)) {
            throw undefined(function.spelling() + "(" + Value.of(x) + ")", at);
        }
        return result;
    }

    /** Whether a comparison holds, given the sign of left minus right. */
    static boolean holds(Operator relation, int order) {
        return switch (relation) {
            case BELOW -> order < 0;
            case AT_MOST -> order <= 0;
            case EQUAL -> order == 0;
            case AT_LEAST -> order >= 0;
            case ABOVE -> order > 0;
            default -> order != 0;
        };
    }

    private static double truncate(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    /** It has the divisor's sign, and {@code x mod 0} is x. */
    private static double modulo(double x, double y) {
        if (y == 0) {
            return x;
        }
        double rest = x % y;
        return rest != 0 && rest < 0 != y < 0 ? rest + y : rest;
    }

    private static double toDigits(Operator function, double x, double digits) {
        if (digits != Math.floor(digits)) {
            return Double.NaN;
        }
        double scale = Math.pow(10, digits);
        double scaled = x * scale;
        if (digits > DIGITS || !Double.isFinite(scaled)) {
            return x;
        }
        double whole = function == Operator.ROUND ? Math.floor(scaled + 0.5) : truncate(scaled);
        return whole == 0 ? 0 : whole / scale;
    }

    private static double checked(double result, double x, Operator operator, double y, Position at) {
        if (Double.isNaN(result) || Double.isInfinite(result) && Double.isFinite(x) && Double.isFinite(y)) {
            throw undefined(
                    operator.isFunction()
                            ? operator.spelling() + "(" + Value.of(x) + ", " + Value.of(y) + ")"
                            : Value.of(x) + " " + operator.spelling() + " " + Value.of(y),
                    at);
        }
        return result;
    }

    private static BadInputException undefined(String what, Position at) {
        return at.error(
                what + " is undefined or too large.", "Check the data, or leave the case out with a condition.");
    }
}
