package org.amsp.solver.highs.internal;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.eclipse.jdt.annotation.Nullable;

/** The part of HiGHS's C API that we use, under its own names. */
public interface HighsApi extends Library {
    int ERROR = -1;
    int ROW_WISE = 2;
    int MINIMISE = 1;
    int FEASIBLE_POINT = 2;
    int BASIC = 1;

    int MODEL_OPTIMAL = 7;
    int MODEL_INFEASIBLE = 8;
    int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;
    int MODEL_UNBOUNDED = 10;
    int MODEL_OBJECTIVE_BOUND = 11;
    int MODEL_ITERATION_LIMIT = 14;
    int MODEL_INTERRUPT = 17;

    int ON_SIMPLEX_INTERRUPT = 1;
    int ON_IPM_INTERRUPT = 2;
    int ON_MIP_IMPROVING_SOLUTION = 4;
    int ON_MIP_INTERRUPT = 6;

    /** HighsCCallbackType. The first int of {@code in} asks for an interrupt. */
    interface Hook extends Callback {
        void invoke(int type, @Nullable Pointer message, Pointer out, @Nullable Pointer in, @Nullable Pointer user);
    }

    String Highs_version();

    Pointer Highs_create();

    void Highs_destroy(Pointer highs);

    int Highs_passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] start,
            int[] index,
            double[] value,
            int @Nullable [] integrality);

    int Highs_changeColsBoundsBySet(Pointer highs, int count, int[] columns, double[] lower, double[] upper);

    int Highs_changeRowsBoundsBySet(Pointer highs, int count, int[] rows, double[] lower, double[] upper);

    int Highs_addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int entries,
            int[] start,
            int[] index,
            double[] value);

    int Highs_setBoolOptionValue(Pointer highs, String option, int value);

    int Highs_setIntOptionValue(Pointer highs, String option, int value);

    int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

    int Highs_setStringOptionValue(Pointer highs, String option, String value);

    int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

    int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

    int Highs_setCallback(Pointer highs, Hook hook, @Nullable Pointer user);

    int Highs_startCallback(Pointer highs, int type);

    @Nullable
    Pointer Highs_getCallbackDataOutItem(Pointer out, String item);

    int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

    int Highs_setBasis(Pointer highs, int[] columns, int[] rows);

    int Highs_setSolution(
            Pointer highs,
            double[] values,
            double @Nullable [] rowValues,
            double @Nullable [] reducedCosts,
            double @Nullable [] rowDuals);

    int Highs_getSolution(
            Pointer highs,
            double @Nullable [] values,
            double @Nullable [] reducedCosts,
            double @Nullable [] rowValues,
            double @Nullable [] rowDuals);

    int Highs_getDualRay(Pointer highs, int[] hasRay, double[] ray);

    int Highs_clearSolver(Pointer highs);

    int Highs_run(Pointer highs);

    int Highs_getModelStatus(Pointer highs);

    double Highs_getObjectiveValue(Pointer highs);
}
