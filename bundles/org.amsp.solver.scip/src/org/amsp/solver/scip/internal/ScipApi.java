package org.amsp.solver.scip.internal;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.List;
import org.amsp.solver.SolverException;
import org.amsp.solver.embedded.internal.EmbeddedLibrary;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The part of SCIP 10's C API that we use, under its own names. A MIP takes several calls for each column and row, so
 * the functions are mapped directly, and a pointer is a long, as on all three platforms.
 */
public final class ScipApi {
    static final int OKAY = 1;
    static final long NULL = 0;

    private static final int NO_MEMORY = -1;
    private static final int LP_ERROR = -6;

    private static boolean loaded;

    /** SCIP_DECL_EVENTEXEC. */
    public interface EventHook extends Callback {
        int invoke(long scip, long handler, long event, long data);
    }

    private ScipApi() {}

    /** Call it before any other. */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        List<String> files = Platform.isWindows()
                ? List.of("libscip.dll", "zlib1.dll")
                : Platform.isMac()
                        ? List.of("libscip.10.0.dylib", "libz.1.dylib")
                        : List.of("libscip.so.10.0", "libz.so.1");
        NativeLibrary library = new EmbeddedLibrary("SCIP", ScipApi.class, files).load(NativeLibrary::getInstance);
        Native.register(ScipApi.class, library);
        // Errors bypass the message handler, on their way to standard error. Each also has a return code.
        SCIPmessageSetErrorPrinting(NULL, NULL);
        loaded = true;
    }

    static void check(int code, String action) {
        if (code != OKAY) {
            throw new SolverException("SCIP could not " + action
                    + switch (code) {
                        case NO_MEMORY -> ": it ran out of memory.";
                        case LP_ERROR -> ": its LP solver failed. " + Ranges.ADVICE;
                        default -> " (return code " + code + ").";
                    });
        }
    }

    static native int SCIPmajorVersion();

    static native int SCIPminorVersion();

    static native int SCIPtechVersion();

    private static native void SCIPmessageSetErrorPrinting(long printer, long data);

    static native int SCIPcreate(long[] scip);

    static native int SCIPfree(long[] scip);

    static native int SCIPsetMessagehdlr(long scip, long handler);

    static native int SCIPincludeDefaultPlugins(long scip);

    static native int SCIPsetBoolParam(long scip, String name, int value);

    static native int SCIPsetIntParam(long scip, String name, int value);

    static native int SCIPsetRealParam(long scip, String name, double value);

    static native int SCIPsetPresolving(long scip, int setting, int quiet);

    static native int SCIPsetHeuristics(long scip, int setting, int quiet);

    static native int SCIPsetSeparating(long scip, int setting, int quiet);

    static native int SCIPcreateProbBasic(long scip, String name);

    static native int SCIPaddOrigObjoffset(long scip, double offset);

    static native int SCIPsetObjlimit(long scip, double limit);

    static native int SCIPcreateVarBasic(
            long scip, long[] variable, long name, double lower, double upper, double cost, int type);

    static native int SCIPaddVar(long scip, long variable);

    static native int SCIPreleaseVar(long scip, long[] variable);

    static native int SCIPcreateConsBasicLinear(
            long scip,
            long[] constraint,
            byte[] name,
            int count,
            long[] variables,
            double[] values,
            double lower,
            double upper);

    static native int SCIPaddCons(long scip, long constraint);

    static native int SCIPreleaseCons(long scip, long[] constraint);

    static native int SCIPcreateOrigSol(long scip, long[] point, long heuristic);

    static native int SCIPsetSolVals(long scip, long point, int count, long[] variables, double[] values);

    static native int SCIPaddSolFree(long scip, long[] point, int[] stored);

    static native int SCIPincludeEventhdlrBasic(
            long scip, long[] handler, String name, String description, EventHook hook, long data);

    static native int SCIPcatchEvent(long scip, long types, long handler, long data, long position);

    static native long SCIPeventGetType(long event);

    static native int SCIPtransformProb(long scip);

    static native int SCIPsolve(long scip);

    static native int SCIPinterruptLP(long scip, int interrupt);

    static native int SCIPinterruptSolve(long scip);

    static native long SCIPgetNLPIterations(long scip);

    static native long SCIPgetNStrongbranchLPIterations(long scip);

    static native long SCIPgetNNodes(long scip);

    static native int SCIPgetNNodesLeft(long scip);

    static native int SCIPgetStatus(long scip);

    static native double SCIPgetDualbound(long scip);

    static native long SCIPgetBestSol(long scip);

    static native int SCIPgetSolVals(long scip, long point, int count, long[] variables, double[] values);

    static native int SCIPlpiCreate(long[] lp, long messageHandler, String name, int sense);

    static native int SCIPlpiFree(long[] lp);

    static native int SCIPlpiSetIntpar(long lp, int parameter, int value);

    static native int SCIPlpiSetRealpar(long lp, int parameter, double value);

    static native int SCIPlpiAddCols(
            long lp,
            int count,
            double[] cost,
            double[] lower,
            double[] upper,
            long names,
            int entries,
            long start,
            long index,
            long value);

    static native int SCIPlpiAddRows(
            long lp,
            int count,
            double[] lower,
            double[] upper,
            long names,
            int entries,
            int[] start,
            int[] index,
            double[] value);

    static native int SCIPlpiChgBounds(long lp, int count, int[] columns, double[] lower, double[] upper);

    static native int SCIPlpiChgSides(long lp, int count, int[] rows, double[] lower, double[] upper);

    static native int SCIPlpiGetBase(long lp, int[] columns, int[] rows);

    static native int SCIPlpiSetBase(long lp, int[] columns, int[] rows);

    static native int SCIPlpiClearState(long lp);

    static native int SCIPlpiSolveDual(long lp);

    static native int SCIPlpiSolvePrimal(long lp);

    static native int SCIPlpiInterrupt(long lp, int interrupt);

    static native int SCIPlpiGetInternalStatus(long lp);

    static native int SCIPlpiGetIterations(long lp, int[] count);

    static native int SCIPlpiIsStable(long lp);

    static native int SCIPlpiGetSol(
            long lp,
            long objective,
            double @Nullable [] values,
            double[] rowDuals,
            long activities,
            double @Nullable [] reducedCosts);

    static native int SCIPlpiHasDualRay(long lp);

    static native int SCIPlpiGetDualfarkas(long lp, double[] ray);
}
