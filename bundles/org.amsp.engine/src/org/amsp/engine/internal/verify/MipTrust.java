package org.amsp.engine.internal.verify;

import java.util.stream.IntStream;
import org.amsp.engine.internal.condition.BigMs;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ObjectiveScale;

/** How far a solver's bound on a MIP can be believed, going by the MIP's numbers. */
enum MipTrust {
    FULL,
    /** Only where a second solve with other settings agrees. */
    IF_CONFIRMED,
    NONE;

    /** From here, an integer that is whole within a solver's tolerance lets a unit through. */
    private static final double LEAKING = 0x1p20;

    /** From here, a solver's own arithmetic takes the row's other terms for rounding error. */
    private static final double SWAMPING = 0x1p33;

    /** A cost that a solver sees as this small is too near its tolerance to count. */
    private static final double FAINT = 1e-5;

    static MipTrust of(LinearProgram program) {
        double leverage = IntStream.range(0, program.rowCount())
                .mapToDouble(row -> BigMs.leverage(program, row))
                .max()
                .orElse(0);
        if (leverage >= SWAMPING) {
            return NONE;
        }
        return leverage >= LEAKING || hasFaintCosts(program) ? IF_CONFIRMED : FULL;
    }

    /** Those of rare scenarios do no harm, unless they reward a column without end, or are most of the costs. */
    private static boolean hasFaintCosts(LinearProgram program) {
        double faint = FAINT / ObjectiveScale.of(program);
        int balance = 0;
        for (int column = 0; column < program.columnCount(); column++) {
            double cost = program.cost(column);
            boolean isFaint = Math.abs(cost) < faint;
            if (cost != 0 && isFaint && Math.abs(cost > 0 ? program.lower(column) : program.upper(column)) > LEAKING) {
                return true;
            }
            balance += cost == 0 ? 0 : isFaint ? 1 : -1;
        }
        return balance > 0;
    }
}
