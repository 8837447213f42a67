package org.amsp.domain.mathprog.internal;

import org.amsp.domain.Declarations;
import org.amsp.domain.Index;
import org.amsp.domain.ModelFiles;
import org.amsp.domain.Parameter;

/** The settings and tables of a study whose model is MathProg text. */
final class MathProgTables {
    static final Parameter MODEL = Parameter.text(ModelFiles.MODEL)
            .optional()
            .help("The model's file. Default: the one .mod file beside the tables.");
    static final Parameter DATA = Parameter.text(ModelFiles.DATA)
            .optional()
            .help("Data files, separated by spaces. Default: the model's data section, or else every .dat file.");
    static final Parameter STAGES = Parameter.text("stages")
            .optional()
            .help("The periods, in order: a set's name or a set expression, such as MONTH or 1..T.");
    static final Parameter DECISIONS = Parameter.text("decisions")
            .optional()
            .help("The variables to commit, separated by spaces. Each member, without its period, is a decision.");

    static final String PERIODS = "periods";
    static final Index PERIOD = new Index("period");
    static final Parameter PERIOD_STAGE =
            Parameter.wholeNumber("stage").atLeast(1).help("The period's stage. The root is stage 1.");

    static final String VARIABLES = "variables";
    static final Index VARIABLE = new Index("variable");
    static final Parameter STAGE =
            Parameter.text("stage").optional().help("Places a variable that has no period: a number, first or last.");
    static final Parameter LEAD = Parameter.wholeNumber("lead")
            .atLeast(0)
            .optional()
            .help("The variable is chosen this many stages before its period, and no earlier than the root.");
    static final Parameter SUBSCRIPT = Parameter.wholeNumber("subscript")
            .atLeast(1)
            .optional()
            .help("The position of the period among the subscripts of this variable or parameter.");

    static final Parameter UNIT =
            Parameter.text("unit").optional().help("What results show after its values, such as MW.");

    static final Declarations DECLARATIONS = Declarations.of(
                    "MathProg model", "Your own model in GNU MathProg, unchanged: the tables say what is uncertain.")
            .withSettings(MODEL, DATA, STAGES, DECISIONS)
            .withOptionalTable(PERIODS, PERIOD, PERIOD_STAGE)
            .withOptionalTable(VARIABLES, VARIABLE, STAGE, LEAD, SUBSCRIPT, UNIT)
            .withStudyColumns("A column for each random parameter, without its period: demand, price[gas], or"
                    + " factor:demand to multiply the model's values.");

    private MathProgTables() {}
}
