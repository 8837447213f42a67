package org.amsp.mathprog.internal.eval;

import java.util.function.Consumer;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.syntax.Statement;

/** A piece, and how to evaluate it in the current scenario. */
record Work(Statement statement, Consumer<Evaluator.Listener> action) implements Evaluator.Piece {}
