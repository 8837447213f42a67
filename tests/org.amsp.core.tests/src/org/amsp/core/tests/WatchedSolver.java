package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.HIGHS;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.amsp.engine.Engine;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverModel;

/** HiGHS or another solver, which tells a test of each call to a model before making it, and counts the open models. */
final class WatchedSolver implements Solver {
    private final Consumer<String> beforeCall;
    private final Function<LinearProgram, BiFunction<SolveOptions, Solution, Solution>> reports;
    private final Set<SolverModel> open = ConcurrentHashMap.newKeySet();
    private final AtomicInteger mostOpen = new AtomicInteger();
    private Solver solver = HIGHS;
    private long pivotWeight = 1;

    /** @param beforeCall is given the method's name */
    WatchedSolver(Consumer<String> beforeCall) {
        this(beforeCall, program -> (options, truth) -> truth);
    }

    /** @param reports says what the solver is to make of each true solution of a program */
    WatchedSolver(
            Consumer<String> beforeCall,
            Function<LinearProgram, BiFunction<SolveOptions, Solution, Solution>> reports) {
        this.beforeCall = beforeCall;
        this.reports = reports;
    }

    /** @param mips is shown the options of each MIP's solve */
    static WatchedSolver showing(Consumer<SolveOptions> mips) {
        return new WatchedSolver(call -> {}, program -> (options, truth) -> {
            if (program.hasIntegers()) {
                mips.accept(options);
            }
            return truth;
        });
    }

    WatchedSolver on(String solverId) {
        solver = ENGINE.solvers().get(solverId);
        return this;
    }

    /** Each pivot counts this many times, in what it reports and against a limit. */
    WatchedSolver withPivotsCounting(long times) {
        pivotWeight = times;
        return this;
    }

    /** It knows this solver as "watched". */
    Engine engine() {
        return new Engine(ENGINE.domains(), ENGINE.solvers().with("watched", this), ENGINE.methods());
    }

    int openModels() {
        return open.size();
    }

    int mostOpenModels() {
        return mostOpen.get();
    }

    @Override
    public String version() {
        return solver.version();
    }

    @Override
    public SolverModel load(LinearProgram program) {
        SolverModel model = solver.load(program);
        open.add(model);
        mostOpen.accumulateAndGet(open.size(), Math::max);
        return (SolverModel) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SolverModel.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("pivots")) {
                        return pivotWeight * model.pivots();
                    }
                    beforeCall.accept(method.getName());
                    if (method.getName().equals("close")) {
                        open.remove(model);
                    }
                    if (pivotWeight > 1 && arguments != null && arguments[0] instanceof SolveOptions options) {
                        arguments[0] = options.withPivotLimit(1 + options.pivotLimit() / pivotWeight);
                    }
                    try {
                        Object result = method.invoke(model, arguments);
                        return result instanceof Solution truth
                                ? reports.apply(program).apply((SolveOptions) arguments[0], truth)
                                : result;
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }
}
