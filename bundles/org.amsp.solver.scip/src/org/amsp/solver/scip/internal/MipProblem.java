package org.amsp.solver.scip.internal;

import static org.amsp.solver.scip.internal.ScipApi.NULL;
import static org.amsp.solver.scip.internal.ScipApi.check;

import java.util.Optional;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ObjectiveScale;
import org.amsp.solver.SolverException;
import org.amsp.solver.embedded.internal.Bounds;

/** Writes a program into a SCIP object, in units that SCIP can take, and reads results back in the program's own. */
final class MipProblem {
    private static final int BINARY = 0;
    private static final int INTEGER = 1;
    private static final int CONTINUOUS = 3;
    private static final byte[] ROW_NAME = {'r', 0};

    /** What care adds to the scale of the costs, in place of a tighter tolerance on them. */
    private static final double CARE_FACTOR = 1024;

    private static final double WHOLE = 1e-9;
    /** SCIP drops coefficients of up to 1e-9, so a row is scaled until those that matter are above this. */
    private static final double SMALLEST_COEFFICIENT = 0x1p-26;
    /** A term that cannot grow beyond this does not matter. */
    private static final double SMALLEST_TERM = 1e-10;
    /** A row that would be scaled beyond this has too wide a range. */
    private static final double LARGEST_SCALED = 1e12;

    private final long scip;
    private final LinearProgram program;
    private final double scale;
    /** The part of the scaled offset that SCIP knows, for its relative gap. More would drown the costs. */
    private final double offset;

    private final long[] variables;

    MipProblem(long scip, LinearProgram program, boolean careful) {
        this.scip = scip;
        this.program = program;
        scale = ObjectiveScale.of(program) * (careful ? CARE_FACTOR : 1);
        offset = Math.max(-1e15, Math.min(program.offset() * scale, 1e15));
        variables = new long[program.columnCount()];
    }

    /** False if an integer has no whole value within its bounds. */
    boolean pass(Bounds columns, Bounds rows) {
        Ranges.requireCoefficients(program.entryValues());
        check(ScipApi.SCIPcreateProbBasic(scip, "mip"), "create a MIP");
        check(ScipApi.SCIPaddOrigObjoffset(scip, offset), "take the constant cost");
        Bounds taken = Ranges.forSolver(columns.lower(), columns.upper(), MipSettings.INFINITY);
        for (int column = 0; column < variables.length; column++) {
            if (!passColumn(column, taken.lower()[column], taken.upper()[column])) {
                return false;
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            passRow(row, rows.lower()[row], rows.upper()[row], taken);
        }
        return true;
    }

    private boolean passColumn(int column, double lower, double upper) {
        boolean integer = program.isInteger(column);
        double least = integer ? Math.ceil(lower - WHOLE) : lower;
        double most = integer ? Math.floor(upper + WHOLE) : upper;
        if (least > most) {
            return false;
        }
        int type = !integer ? CONTINUOUS : least >= 0 && most <= 1 ? BINARY : INTEGER;
        long[] variable = new long[1];
        check(
                ScipApi.SCIPcreateVarBasic(scip, variable, NULL, least, most, program.cost(column) * scale, type),
                "take a column");
        variables[column] = variable[0];
        check(ScipApi.SCIPaddVar(scip, variable[0]), "take a column");
        check(ScipApi.SCIPreleaseVar(scip, variable), "take a column");
        return true;
    }

    private void passRow(int row, double lower, double upper, Bounds columns) {
        if (lower <= -Ranges.INFINITY && upper >= Ranges.INFINITY) {
            return;
        }
        int start = program.rowStart(row);
        int count = program.rowStart(row + 1) - start;
        double factor = rowFactor(start, count, columns);
        long[] terms = new long[count];
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            terms[i] = variables[program.entryColumn(start + i)];
            values[i] = program.entryValue(start + i) * factor;
        }
        Bounds sides =
                Ranges.forSolver(new double[] {lower * factor}, new double[] {upper * factor}, MipSettings.INFINITY);
        long[] constraint = new long[1];
        check(
                ScipApi.SCIPcreateConsBasicLinear(
                        scip, constraint, ROW_NAME, count, terms, values, sides.lower()[0], sides.upper()[0]),
                "take a row");
        check(ScipApi.SCIPaddCons(scip, constraint[0]), "take a row");
        check(ScipApi.SCIPreleaseCons(scip, constraint), "take a row");
    }

    /** A power of two, and 1 for all but rows with tiny coefficients. */
    private double rowFactor(int start, int count, Bounds columns) {
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int entry = start; entry < start + count; entry++) {
            int column = program.entryColumn(entry);
            double size = Math.abs(program.entryValue(entry));
            largest = Math.max(largest, size);
            if (size * Math.max(-columns.lower()[column], columns.upper()[column]) > SMALLEST_TERM) {
                smallest = Math.min(smallest, size);
            }
        }
        if (smallest >= SMALLEST_COEFFICIENT) {
            return 1;
        }
        double factor = Math.max(
                Math.scalb(SMALLEST_COEFFICIENT, -Math.getExponent(smallest)),
                Math.scalb(1.0, -Math.getExponent(largest)));
        if (largest * factor > LARGEST_SCALED) {
            throw new SolverException("SCIP could not take a row that holds both " + smallest + " and " + largest
                    + ". Choose units that bring them closer, or leave the smaller out.");
        }
        return factor;
    }

    /** One beyond SCIP's range is left out, which only means more work. */
    void setCutoff(double cutoff) {
        double limit = (cutoff - program.offset()) * scale + offset;
        if (Math.abs(limit) < MipSettings.INFINITY) {
            check(ScipApi.SCIPsetObjlimit(scip, limit), "take a cut-off");
        }
    }

    /** SCIP checks the point, and ignores one that is infeasible. */
    void setStart(double[] values) {
        long[] point = new long[1];
        check(ScipApi.SCIPcreateOrigSol(scip, point, NULL), "take a start");
        check(ScipApi.SCIPsetSolVals(scip, point[0], variables.length, variables, values), "take a start");
        check(ScipApi.SCIPaddSolFree(scip, point, new int[1]), "take a start");
    }

    Optional<double[]> bestPoint() {
        long point = ScipApi.SCIPgetBestSol(scip);
        if (point == NULL) {
            return Optional.empty();
        }
        double[] values = new double[variables.length];
        check(ScipApi.SCIPgetSolVals(scip, point, values.length, variables, values), "give its solution");
        return Optional.of(values);
    }

    /** Minus infinity if none is known. SCIP's infinity is a verdict, which only its status gives. */
    double bound() {
        double reported = ScipApi.SCIPgetDualbound(scip);
        return Math.abs(reported) < MipSettings.INFINITY
                ? (reported - offset) / scale + program.offset()
                : Double.NEGATIVE_INFINITY;
    }
}
