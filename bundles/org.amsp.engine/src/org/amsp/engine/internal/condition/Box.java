package org.amsp.engine.internal.condition;

import org.amsp.solver.LinearProgram;

/** Bounds on the columns that follow from the rows, one row at a time. Each errs on the wide side. Not thread-safe. */
final class Box {
    private static final int MOST_PASSES = 20;

    /** A bound that moves by less than this share is not worth another pass. */
    private static final double PROGRESS = 0.01;

    private static final double ROUNDING = 1e-12;
    private static final double WHOLE = 1e-6;

    final double[] lower;
    final double[] upper;
    private final LinearProgram program;

    Box(LinearProgram program) {
        this.program = program;
        lower = program.lowers();
        upper = program.uppers();
        propagate();
    }

    /** Passes go both ways, because bounds travel down the tree as well as up. */
    void propagate() {
        boolean changed = true;
        for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
            changed = false;
            for (int i = 0; i < program.rowCount(); i++) {
                int row = pass % 2 == 0 ? i : program.rowCount() - 1 - i;
                changed |= derive(row, 1, program.rowUpper(row));
                changed |= derive(row, -1, -program.rowLower(row));
            }
        }
    }

    /** From sign * row <= most. */
    private boolean derive(int row, int sign, double most) {
        if (Double.isInfinite(most)) {
            return false;
        }
        double least = 0;
        double size = Math.abs(most);
        int infinite = 0;
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            double term = leastTerm(entry, sign);
            if (Double.isFinite(term)) {
                least += term;
                size += Math.abs(term);
            } else {
                infinite++;
            }
        }
        boolean changed = false;
        for (int entry = program.rowStart(row); infinite <= 1 && entry < program.rowStart(row + 1); entry++) {
            double term = leastTerm(entry, sign);
            if (infinite == 0 || !Double.isFinite(term)) {
                double coefficient = sign * program.entryValue(entry);
                double room = most - least + (infinite == 0 ? term : 0) + ROUNDING * size;
                changed |= tighten(program.entryColumn(entry), coefficient > 0 ? 1 : -1, room / Math.abs(coefficient));
            }
        }
        return changed;
    }

    private double leastTerm(int entry, int sign) {
        double coefficient = sign * program.entryValue(entry);
        int column = program.entryColumn(entry);
        return coefficient * (coefficient > 0 ? lower[column] : upper[column]);
    }

    /** The most that direction * column can be. */
    double most(int column, int direction) {
        return direction > 0 ? upper[column] : -lower[column];
    }

    /** Records direction * column <= most. Bounds that would cross are left for a solver to find infeasible. */
    boolean tighten(int column, int direction, double most) {
        double bound = program.isInteger(column) ? Math.floor(most + WHOLE) : most;
        double old = most(column, direction);
        if (!(bound < old) || bound < -most(column, -direction)) {
            return false;
        }
        (direction > 0 ? upper : lower)[column] = direction * bound + 0.0;
        return old - bound > PROGRESS * Math.max(1, Math.abs(bound));
    }
}
