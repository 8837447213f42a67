package org.amsp.search.internal.relaxation;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.amsp.solver.Basis;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolverModel;
import org.amsp.solver.SparseRow;
import org.amsp.solver.Stop;

/** One solver model, which its switch turns into the LP of any key. Not thread-safe. */
final class WarmLp<K> implements AutoCloseable {
    private final SolverModel model;
    private final BiConsumer<SolverModel, K> switchTo;
    private final SolveOptions hints;
    private Optional<Basis> current = Optional.empty();
    private int cutCount;

    WarmLp(SolverModel model, BiConsumer<SolverModel, K> switchTo, SolveOptions hints) {
        this.hints = hints;
        this.model = model;
        this.switchTo = switchTo;
    }

    /** @param cuts all that are known, of which the model may have the first already */
    Lp solve(K key, Optional<Basis> start, List<SparseRow> cuts, double cutoff, Stop stop) {
        prepare(key, start, cuts);
        Solution solution = model.solve(hints.withCutoff(cutoff).withStop(stop));
        current = solution.hasPoint() ? model.basis() : Optional.empty();
        return new Lp(solution, current);
    }

    /** For another to solve. */
    SolverModel lend(K key, Basis start, List<SparseRow> cuts) {
        prepare(key, Optional.of(start), cuts);
        current = Optional.empty();
        return model;
    }

    private void prepare(K key, Optional<Basis> start, List<SparseRow> cuts) {
        if (cuts.size() > cutCount) {
            model.addRows(cuts.subList(cutCount, cuts.size()));
            cutCount = cuts.size();
        }
        switchTo.accept(model, key);
        if (!start.equals(current)) {
            start.ifPresent(model::setBasis);
        }
    }

    @Override
    public void close() {
        model.close();
    }
}
