package org.amsp.solver.scip.internal;

import static org.amsp.solver.scip.internal.ScipApi.NULL;
import static org.amsp.solver.scip.internal.ScipApi.check;

import org.amsp.solver.SolveOptions;

/** Turns the options of a solve into SCIP's parameters. */
final class MipSettings {
    /** At its usual 1e20, SCIP calls a program infeasible whose scaled cost reaches that. */
    static final double INFINITY = 1e40;

    private static final int FAST = 2;
    private static final int OFF = 3;
    private static final int QUIET = 1;

    /**
     * In trouble, SCIP divides it by 1,000, and SoPlex complains on standard error of any below 1e-10. So care scales
     * the costs up instead.
     */
    private static final double COST_TOLERANCE = 1.01e-7;

    /** SCIP holds rows and integers to one tolerance, which must not be below its zero. */
    private static final double TIGHTEST_TOLERANCE = 1e-9;

    private final long scip;

    private MipSettings(long scip) {
        this.scip = scip;
    }

    static void apply(long scip, SolveOptions options) {
        check(ScipApi.SCIPsetMessagehdlr(scip, NULL), "be silent");
        check(ScipApi.SCIPincludeDefaultPlugins(scip), "start");
        new MipSettings(scip).follow(options);
    }

    private void follow(SolveOptions options) {
        set("display/verblevel", 0);
        // Ctrl-C belongs to Java.
        set("misc/catchctrlc", false);
        set("misc/usevartable", false);
        set("misc/useconstable", false);
        set("timing/enabled", false);
        // On our programs, restarts and long series of flow covers take several times as long as the search.
        set("presolving/maxrestarts", 0);
        set("separating/aggregation/maxroundsroot", 5);
        set("limits/gap", options.gap());
        set("numerics/infinity", INFINITY);
        set("numerics/dualfeastol", COST_TOLERANCE);
        if (options.strictIntegers() || options.careful()) {
            set("numerics/feastol", TIGHTEST_TOLERANCE);
        }
        if (options.careful()) {
            check(ScipApi.SCIPsetPresolving(scip, OFF, QUIET), "do without presolve");
            set("lp/presolving", false);
        } else if (options.leanProgram()) {
            check(ScipApi.SCIPsetPresolving(scip, FAST, QUIET), "presolve less");
        }
        if (options.boundFirst()) {
            check(ScipApi.SCIPsetHeuristics(scip, FAST, QUIET), "spend less on heuristics");
        }
    }

    private void set(String name, boolean value) {
        check(ScipApi.SCIPsetBoolParam(scip, name, value ? 1 : 0), "set " + name);
    }

    private void set(String name, int value) {
        check(ScipApi.SCIPsetIntParam(scip, name, value), "set " + name);
    }

    private void set(String name, double value) {
        check(ScipApi.SCIPsetRealParam(scip, name, value), "set " + name + " to " + value);
    }
}
