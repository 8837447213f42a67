package org.amsp.workbench.internal.results;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.amsp.common.Numbers;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;

/**
 * A column of a table of results. Its cells are made when they are asked for.
 *
 * @param cell by row: what is filtered, sorted and copied
 * @param shown by row: what is drawn
 */
record Field(String title, boolean isNumeric, IntFunction<String> cell, IntFunction<String> shown) {
    static Field text(String title, IntFunction<String> cell) {
        return new Field(title, false, cell, cell);
    }

    /** A cell is empty where there is no number. */
    static Field number(String title, IntToDoubleFunction value, DoubleFunction<String> format) {
        return new Field(title, true, written(value, Numbers::exact), written(value, format));
    }

    private static IntFunction<String> written(IntToDoubleFunction value, DoubleFunction<String> format) {
        return row -> {
            double number = value.applyAsDouble(row);
            return Double.isFinite(number) ? format.apply(number + 0.0) : "";
        };
    }

    static Field amount(String title, IntToDoubleFunction value) {
        return number(title, value, Figures::amount);
    }

    static Field probability(IntToDoubleFunction value) {
        return number("probability", value, Figures::probability);
    }

    static Field stage(String title, Wording wording, IntUnaryOperator stage) {
        IntFunction<String> name = row -> wording.stageName(stage.applyAsInt(row));
        return new Field(title, wording.stageNames().isEmpty(), name, name);
    }

    /** Nothing where the study has no units. */
    static List<Field> unit(Wording wording, IntFunction<String> variable) {
        return wording.units().isEmpty() ? List.of() : List.of(text("unit", row -> wording.unit(variable.apply(row))));
    }
}
