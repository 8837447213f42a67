package org.amsp.mathprog.internal.eval;

import java.util.Arrays;
import java.util.Optional;
import org.amsp.mathprog.Evaluator.Bounds;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.internal.data.Tuples;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement.Kind;
import org.amsp.mathprog.syntax.Statement.Variable;

/** The members of a variable that have been met, with their columns and bounds. */
final class VariableMembers {
    private record Compiled(Compiler compiler, Loop domain, Code.Numeric lower, Code.Numeric upper) {}

    private final Declarations declarations;
    private final Variable variable;
    private final Tuples met;
    private final Lazy<Compiled> code = new Lazy<>(this::compile);
    private int[] columns = new int[4];

    VariableMembers(Declarations declarations, Variable variable) {
        this.declarations = declarations;
        this.variable = variable;
        met = new Tuples(variable.indexing().dimension());
    }

    private Compiled compile() {
        Compiler compiler = new Compiler(declarations);
        Loop domain = compiler.loop(variable.indexing());
        return new Compiled(
                compiler,
                domain,
                compile(compiler, variable.lower(), Double.NEGATIVE_INFINITY),
                compile(compiler, variable.upper(), Double.POSITIVE_INFINITY));
    }

    private static Code.Numeric compile(Compiler compiler, Optional<Expr> bound, double none) {
        return bound.isPresent() ? compiler.number(bound.get()) : frame -> none;
    }

    Variable variable() {
        return variable;
    }

    long[] subscripts(int member) {
        return met.tuple(member);
    }

    int column(long[] key, int offset, Position at) {
        int member = met.indexOf(key, offset);
        if (member < 0) {
            bound(key, offset, at);
            member = met.size();
            if (member == columns.length) {
                columns = Arrays.copyOf(columns, 2 * member);
            }
            columns[member] = declarations.columns().add(this, member, at);
            met.add(key, offset);
        }
        return columns[member];
    }

    double declaredBound(boolean lower, long[] key, int offset, Position at) {
        return (lower ? code.get().lower() : code.get().upper()).of(bound(key, offset, at));
    }

    Bounds bounds(long[] key) {
        Context context = declarations.context();
        int mark = context.mark();
        long[] frame = code.get().compiler().newFrame();
        code.get().domain().place(frame, key, 0);
        double lower = code.get().lower().of(frame);
        double upper = code.get().upper().of(frame);
        if (lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw variable.at()
                    .error(
                            declarations.atoms().member(variable.name(), key) + " has the bounds " + Value.of(lower)
                                    + " and " + Value.of(upper) + ", which no number meets.",
                            "Use Infinity only as an upper bound, and -Infinity as a lower one.");
        }
        return variable.kind() == Kind.BINARY
                ? new Bounds(Math.max(0, lower), Math.min(1, upper), context.readSince(mark))
                : new Bounds(lower, upper, context.readSince(mark));
    }

    /** A frame with the indices bound to a member. */
    private long[] bound(long[] key, int offset, Position at) {
        Context context = declarations.context();
        return context.in(context.reference(), () -> {
            long[] frame = code.get().compiler().newFrame();
            code.get().domain().require(frame, key, offset, variable, at);
            return frame;
        });
    }
}
