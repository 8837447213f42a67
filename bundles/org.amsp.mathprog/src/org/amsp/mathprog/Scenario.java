package org.amsp.mathprog;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Values for the {@link Inputs}. An exception from it ends the evaluation, and leaves the evaluator usable. */
@FunctionalInterface
public interface Scenario {
    Scenario MODEL = (input, own) -> own.getAsDouble();

    /** @param own works out the model's value for the member, which is an error where it has none */
    double value(int input, DoubleSupplier own);

    /** The same for a member of a symbolic parameter. */
    default Value symbol(int input, Supplier<Value> own) {
        return own.get();
    }
}
