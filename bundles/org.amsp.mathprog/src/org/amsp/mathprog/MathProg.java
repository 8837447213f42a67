package org.amsp.mathprog;

import java.util.List;
import org.amsp.mathprog.internal.eval.LoadedModel;
import org.amsp.mathprog.internal.parse.ModelReader;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Source;

/** The door to the language. Every method throws a {@link org.amsp.common.BadInputException} for bad text. */
public final class MathProg {
    private MathProg() {}

    public static Model parse(Source model) {
        return ModelReader.model(model);
    }

    /** An expression for a set, which may use all that the model declares. */
    public static Expr parseSet(Model model, Source expression) {
        return ModelReader.set(model, expression);
    }

    /** @param data read in order, in place of the model's own data section; if there are none, that is read */
    public static Instance load(Model model, List<Source> data, TableFiles tables) {
        return new LoadedModel(model, data, tables);
    }
}
