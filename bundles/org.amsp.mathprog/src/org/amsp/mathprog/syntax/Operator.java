package org.amsp.mathprog.syntax;

/** The operators and functions. Those with no note take their operands as they are written. */
public enum Operator {
    /** Of two or more terms; {@code a - b} is {@code a} plus the NEGATE of {@code b}. */
    ADD("+"),
    NEGATE("-"),
    LESS("less"),
    MULTIPLY("*"),
    DIVIDE("/"),
    DIV("div"),
    MOD("mod"),
    POWER("^"),
    CONCATENATE("&"),

    BELOW("<"),
    AT_MOST("<="),
    EQUAL("="),
    AT_LEAST(">="),
    ABOVE(">"),
    UNEQUAL("<>"),
    /** {@code not in} is the NOT of this. */
    IN("in"),
    WITHIN("within"),
    /** As glpsol has it: no member of the left set is in the right one. */
    NOT_WITHIN("not within"),
    NOT("not"),
    AND("and"),
    OR("or"),

    TUPLE("()"),
    /** A set that lists its members. */
    SET("{}"),
    /** From, to, and the step if it is written. */
    RANGE(".."),
    CROSS("cross"),
    INTER("inter"),
    UNION("union"),
    DIFF("diff"),
    SYMDIFF("symdiff"),

    /** The first of the functions. */
    ABS("abs"),
    ATAN("atan"),
    CARD("card"),
    CEIL("ceil"),
    COS("cos"),
    EXP("exp"),
    FLOOR("floor"),
    LENGTH("length"),
    LOG("log"),
    LOG10("log10"),
    MAX("max"),
    MIN("min"),
    ROUND("round"),
    SIN("sin"),
    SQRT("sqrt"),
    STR2TIME("str2time"),
    SUBSTR("substr"),
    TAN("tan"),
    TIME2STR("time2str"),
    TRUNC("trunc");

    private final String spelling;

    Operator(String spelling) {
        this.spelling = spelling;
    }

    public boolean isFunction() {
        return compareTo(ABS) >= 0;
    }

    public String spelling() {
        return spelling;
    }
}
