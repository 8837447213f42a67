package org.amsp.mathprog.internal.eval;

import java.util.List;
import org.amsp.mathprog.Evaluator.Row;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement.Constraint;

/** A compiled constraint. Variables go to the left, and constants to the right. */
final class RowCode {
    private final Declarations declarations;
    private final Constraint constraint;
    private final Compiler compiler;
    private final Loop domain;
    private final Code.Linear body;
    /** The right side; or for a double inequality nothing, and its ends. */
    private final Code.Linear subtracted;

    private final Code.Numeric lower;
    private final Code.Numeric upper;

    RowCode(Declarations declarations, Constraint constraint) {
        this.declarations = declarations;
        this.constraint = constraint;
        compiler = new Compiler(declarations);
        domain = compiler.loop(constraint.indexing());
        List<Expr> sides = constraint.sides();
        Operator relation = constraint.relation();
        if (sides.size() == 3) {
            body = compiler.linear(sides.get(1));
            subtracted = (terms, factor, frame) -> {};
            lower = compiler.number(sides.get(relation == Operator.AT_MOST ? 0 : 2));
            upper = compiler.number(sides.get(relation == Operator.AT_MOST ? 2 : 0));
        } else {
            body = compiler.linear(sides.get(0));
            subtracted = compiler.linear(sides.get(1));
            lower = frame -> relation == Operator.AT_MOST ? Double.NEGATIVE_INFINITY : 0;
            upper = frame -> relation == Operator.AT_LEAST ? Double.POSITIVE_INFINITY : 0;
        }
    }

    Compiler compiler() {
        return compiler;
    }

    Loop domain() {
        return domain;
    }

    /** @param frame with the indices bound to a member */
    Row row(long[] frame, Terms terms) {
        terms.clear();
        body.addTo(terms, 1, frame);
        subtracted.addTo(terms, -1, frame);
        terms.finish();
        long[] subscripts = domain.subscripts(frame);
        double least = moved(lower.of(frame), terms.constant());
        double most = moved(upper.of(frame), terms.constant());
        if (least == Double.POSITIVE_INFINITY || most == Double.NEGATIVE_INFINITY) {
            throw constraint
                    .at()
                    .error(
                            declarations.atoms().member(constraint.name(), subscripts)
                                    + " can never hold: it has Infinity on the wrong side.",
                            "Check the data, or leave the case out with a condition.");
        }
        return new Row(
                constraint,
                declarations.atoms().values(subscripts),
                terms.columns(),
                terms.coefficients(),
                least,
                most);
    }

    double bound(boolean isLower, long[] key, int offset, Position at) {
        long[] frame = compiler.newFrame();
        domain.require(frame, key, offset, constraint, at);
        Row row = row(frame, new Terms());
        return isLower ? row.lower() : row.upper();
    }

    private static double moved(double bound, double constant) {
        return Double.isInfinite(bound) ? bound : bound - constant;
    }
}
