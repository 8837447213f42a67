package org.amsp.mathprog;

import org.amsp.mathprog.syntax.Model;

/** A model with its data read. Neither it nor its evaluators are thread-safe. */
public interface Instance {
    Model model();

    /** A new one, which shares only the data with the others. */
    Evaluator evaluator(Inputs inputs);
}
