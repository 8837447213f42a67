package org.amsp.simulation.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.amsp.engine.Engine;
import org.amsp.engine.FailedCheckException;
import org.amsp.solver.Basis;
import org.amsp.solver.ForwardingModel;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.Solver;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;

/**
 * The simplex bases of one replan, rehearsed with the tree's own values, from which the same replan starts on every
 * path. Another path's bases would do as well, but where optima tie, results would then depend on the paths' order.
 * Thread-safe once it is made.
 */
final class WarmStarts {
    /** @param earlier how many LPs of this size the replan has loaded before */
    private record Key(int columns, int rows, int earlier) {}

    private final Engine engine;
    private final String solver;
    private final Map<Key, Basis> bases = new ConcurrentHashMap<>();

    /** @param rehearsal makes the replan, on the engine that it is given */
    WarmStarts(Engine engine, String solver, Consumer<Engine> rehearsal) {
        this.engine = engine;
        this.solver = solver;
        try {
            rehearsal.accept(engine(true));
        } catch (SolverException | FailedCheckException onlyARehearsal) {
            bases.clear();
        }
    }

    /** For one replan. */
    Engine engine() {
        return engine(false);
    }

    private Engine engine(boolean records) {
        Solver warm = new WarmSolver(engine.solvers().get(solver), records);
        return new Engine(engine.domains(), engine.solvers().with(solver, warm), engine.methods());
    }

    private final class WarmSolver implements Solver {
        private final Solver cold;
        private final boolean records;
        private final Map<List<Integer>, Integer> loaded = new HashMap<>();

        WarmSolver(Solver cold, boolean records) {
            this.cold = cold;
            this.records = records;
        }

        @Override
        public String version() {
            return cold.version();
        }

        @Override
        public boolean allowsManyModels() {
            return cold.allowsManyModels();
        }

        @Override
        public synchronized SolverModel load(LinearProgram program) {
            if (program.hasIntegers()) {
                return cold.load(program);
            }
            int earlier = loaded.merge(List.of(program.columnCount(), program.rowCount()), 1, Integer::sum) - 1;
            return new WarmLp(cold.load(program), new Key(program.columnCount(), program.rowCount(), earlier), records);
        }
    }

    private final class WarmLp extends ForwardingModel {
        private final Key key;
        private final boolean records;

        /** Whether it is still as it was loaded, but for its bounds. */
        private boolean isFresh = true;

        WarmLp(SolverModel model, Key key, boolean records) {
            super(model);
            this.key = key;
            this.records = records;
        }

        @Override
        public void addRows(List<SparseRow> rows) {
            isFresh &= rows.isEmpty();
            super.addRows(rows);
        }

        @Override
        public void setBasis(Basis basis) {
            isFresh = false;
            super.setBasis(basis);
        }

        @Override
        public Solution solve(SolveOptions options) {
            boolean isFirst = isFresh;
            isFresh = false;
            if (isFirst && !records) {
                Optional.ofNullable(bases.get(key)).ifPresent(super::setBasis);
            }
            Solution solution = super.solve(options);
            if (isFirst && records && solution.hasPoint()) {
                basis().ifPresent(basis -> bases.put(key, basis));
            }
            return solution;
        }
    }
}
