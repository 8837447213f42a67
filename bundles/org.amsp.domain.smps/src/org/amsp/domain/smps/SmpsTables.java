package org.amsp.domain.smps;

import java.util.Locale;
import java.util.stream.Stream;
import org.amsp.common.Limits;
import org.amsp.domain.Declarations;
import org.amsp.domain.Index;
import org.amsp.domain.Parameter;

/** The data of the domain {@code smps}: a core model, and outcomes that change its values at the nodes. */
public final class SmpsTables {
    public static final String DOMAIN = "smps";
    /** The most variables, rows and coefficients, over all nodes together. */
    public static final long LARGEST_PROGRAM = 100_000_000;

    /** What values a variable may take. A semicontinuous or semi-integer one is 0 or lies within its bounds. */
    public enum VariableType {
        CONTINUOUS,
        INTEGER,
        SEMICONTINUOUS,
        SEMIINTEGER
    }

    /** As in MPS: N binds nothing, L is at most, G at least and E equal to the right-hand side. */
    public enum RowType {
        N,
        L,
        G,
        E
    }

    /** What a value is. */
    public enum Kind {
        COEFFICIENT,
        COST,
        LOWER,
        UPPER,
        RHS,
        RANGE,
        /** Of the objective. */
        CONSTANT
    }

    /** What a value does to the one that stands in its place. */
    public enum Effect {
        REPLACE,
        ADD,
        MULTIPLY
    }

    public static final String MAXIMISE = "maximise";
    public static final String MINIMISE = "minimise";
    public static final Parameter SENSE = Parameter.choice("sense", MINIMISE, MAXIMISE)
            .orElse(MINIMISE)
            .help("Whether the objective is a cost or a profit.");

    public static final Index VARIABLE = new Index("variable");
    public static final Parameter VARIABLE_STAGE = stage("The stage in which the variable is chosen.");
    public static final Parameter VARIABLE_TYPE = choice("type", VariableType.values())
            .orElse(word(VariableType.CONTINUOUS))
            .help("A semicontinuous or semiinteger variable is 0 or lies within its bounds.");
    public static final Parameter COST = Parameter.number("cost").orElse(0).help("The coefficient in the objective.");
    public static final Parameter LOWER = Parameter.number("lower").optional().help("Empty for no lower bound.");
    public static final Parameter UPPER = Parameter.number("upper").optional().help("Empty for no upper bound.");

    public static final Parameter UNIT =
            Parameter.text("unit").optional().help("What results show after its values, such as MW.");

    public static final Index ROW = new Index("row");
    public static final Parameter ROW_STAGE = stage("The stage in which the row must hold.");
    public static final Parameter ROW_TYPE =
            choice("type", RowType.values()).help("L is at most, G at least, E equal; N binds nothing.");
    public static final Parameter RHS =
            Parameter.number("rhs").optional().help("The right-hand side. Where it is empty, the row binds nothing.");
    public static final Parameter RANGE =
            Parameter.number("range").optional().help("The distance to the row's other side, as in MPS.");

    public static final Index ENTRY = new Index("entry");
    public static final Parameter OUTCOME =
            Parameter.text("outcome").optional().help("The outcome that the value belongs to; empty for the core.");
    public static final Parameter KIND = choice("kind", Kind.values()).help("What the value is.");
    public static final Parameter OF_ROW =
            Parameter.text("row").optional().help("The row of a coefficient, rhs or range.");
    public static final Parameter OF_VARIABLE =
            Parameter.text("variable").optional().help("The variable of a coefficient, cost or bound.");
    public static final Parameter VALUE =
            Parameter.number("value").optional().help("Empty for no bound, rhs or range.");
    public static final Parameter EFFECT = choice("effect", Effect.values())
            .orElse(word(Effect.REPLACE))
            .help("What the value does to the one in its place.");

    public static final Parameter OUTCOMES = Parameter.text("outcomes")
            .optional()
            .help("The outcomes that become known at the node, separated by spaces. They also hold below it.");

    public static final Declarations DECLARATIONS = Declarations.of(
                    "SMPS model", "Any linear model in stages, as read from SMPS files.")
            .withSettings(SENSE)
            .withTable("variables", VARIABLE, VARIABLE_STAGE, VARIABLE_TYPE, COST, LOWER, UPPER, UNIT)
            .withTable("rows", ROW, ROW_STAGE, ROW_TYPE, RHS, RANGE)
            .withTable("values", ENTRY, OUTCOME, KIND, OF_ROW, OF_VARIABLE, VALUE, EFFECT)
            .withNodeColumns(OUTCOMES);

    private SmpsTables() {}

    /** How a constant of these enums is written in a table. */
    public static String word(Enum<?> constant) {
        return constant instanceof RowType ? constant.name() : constant.name().toLowerCase(Locale.ROOT);
    }

    private static Parameter choice(String name, Enum<?>[] constants) {
        return Parameter.choice(name, Stream.of(constants).map(SmpsTables::word).toArray(String[]::new));
    }

    private static Parameter stage(String help) {
        return Parameter.wholeNumber("stage").between(1, Limits.STAGES).help(help);
    }
}
