package org.amsp.mathprog.internal.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.internal.data.Members;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Indexing;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Statement.Kind;
import org.amsp.mathprog.syntax.Statement.Parameter;
import org.eclipse.jdt.annotation.Nullable;

/** Compiles the expressions of one statement, and lays out their frame. */
final class Compiler {
    private final Declarations declarations;
    private final Scalars scalars;
    private final Conditions conditions;
    private final Sets sets;
    private final Linears linears;
    private final Map<Integer, Integer> offsets = new HashMap<>();
    private int frameSize;
    private int lowestRead = Integer.MAX_VALUE;
    private int depth;
    private int height;

    Compiler(Declarations declarations) {
        this.declarations = declarations;
        scalars = new Scalars(this);
        conditions = new Conditions(this);
        sets = new Sets(this);
        linears = new Linears(this);
    }

    Declarations declarations() {
        return declarations;
    }

    /** With room for all that is compiled so far. */
    long[] newFrame() {
        return new long[frameSize];
    }

    /** Of the deepest expression so far. */
    int height() {
        return height;
    }

    int reserve(int count) {
        frameSize += count;
        return frameSize - count;
    }

    void place(int slot, int offset) {
        offsets.put(slot, offset);
    }

    int offsetOf(Expr.Index index) {
        int offset = Objects.requireNonNull(offsets.get(index.slot()), "The index is bound outside the expression.");
        lowestRead = Math.min(lowestRead, offset);
        return offset;
    }

    Code.Numeric number(Expr expr) {
        return nested(() -> scalars.number(expr), code -> expr instanceof Expr.Iterated ? kept(code) : code);
    }

    Code.Atom atom(Expr expr) {
        return nested(() -> scalars.atom(expr), code -> code);
    }

    /** A number, unless the parameter is symbolic. */
    Code.Atom value(Parameter parameter, Expr expr) {
        if (parameter.kind() == Kind.SYMBOLIC) {
            return atom(expr);
        }
        Code.Numeric number = number(expr);
        return frame -> Atoms.of(number.of(frame));
    }

    Code.Logic logic(Expr expr) {
        return nested(() -> conditions.logic(expr), code -> code);
    }

    Code.Set set(Expr expr) {
        return nested(() -> sets.set(expr), KeptSet::new);
    }

    Code.Linear linear(Expr expr) {
        return nested(() -> linears.linear(expr), code -> code);
    }

    Loop loop(Indexing indexing) {
        return new Loop(this, indexing);
    }

    Code.Key key(List<Expr> parts) {
        Code.Atom[] atoms = new Code.Atom[parts.size()];
        for (int i = 0; i < atoms.length; i++) {
            atoms[i] = atom(parts.get(i));
        }
        return new Code.Key(atoms, reserve(atoms.length));
    }

    /** Of a tuple, or of a single value. */
    Code.Key member(Expr expr) {
        return key(
                expr instanceof Expr.Operation tuple && tuple.operator() == Operator.TUPLE
                        ? tuple.children()
                        : List.of(expr));
    }

    /** Whether a compiled set uses no index from outside it. */
    static boolean isClosed(Code.Set set) {
        return set instanceof KeptSet;
    }

    private <T> T nested(Supplier<T> compile, UnaryOperator<T> ifClosed) {
        int outerLowest = lowestRead;
        int start = frameSize;
        lowestRead = Integer.MAX_VALUE;
        height = Math.max(height, ++depth);
        T code = compile.get();
        depth--;
        boolean closed = lowestRead >= start;
        lowestRead = Math.min(lowestRead, outerLowest);
        return closed ? ifClosed.apply(code) : code;
    }

    /** What uses no outer index and reads no input is worked out once. */
    private Code.Numeric kept(Code.Numeric code) {
        Context context = declarations.context();
        double[] kept = {Double.NaN};
        return frame -> {
            if (!Double.isNaN(kept[0])) {
                return kept[0];
            }
            int mark = context.mark();
            double value = code.of(frame);
            kept[0] = context.mark() == mark ? value : Double.NaN;
            return value;
        };
    }

    private final class KeptSet implements Code.Set {
        private final Code.Set code;
        private @Nullable Members kept;

        KeptSet(Code.Set code) {
            this.code = code;
        }

        @Override
        public Members of(long[] frame) {
            Members members = kept;
            if (members == null) {
                int mark = declarations.context().mark();
                members = code.of(frame);
                kept = declarations.context().mark() == mark ? members : null;
            }
            return members;
        }

        @Override
        public boolean has(long[] frame, int offset) {
            Members members = kept;
            return members == null ? code.has(frame, offset) : members.contains(frame, offset);
        }
    }
}
