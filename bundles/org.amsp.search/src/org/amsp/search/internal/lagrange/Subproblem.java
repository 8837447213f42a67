package org.amsp.search.internal.lagrange;

import static org.amsp.search.internal.core.Constants.MOST_SPLITS;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.formulation.FixedSchedule;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.benders.Accuracy;
import org.amsp.search.internal.branching.Branching;
import org.amsp.search.internal.branching.Loss;
import org.amsp.search.internal.branching.ScheduleSet;
import org.amsp.search.internal.core.Audit;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.relaxation.BlockProgram;
import org.amsp.search.internal.relaxation.CutLoop;
import org.amsp.search.internal.relaxation.CutPool;
import org.amsp.search.internal.relaxation.CutSources;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SparseRow;

/**
 * One part's choice of schedule at given prices. Its schedules are divided into cells, and only the cell with the
 * lowest bound is split further. One thread at a time solves it; any may read its cells.
 */
final class Subproblem {
    /** @param values of the part's columns */
    record Choice(Schedule schedule, double[] values) {}

    private final Context context;
    private final Component component;
    private final BlockProgram blocks;
    private final CutPool cuts;

    private volatile List<Cell> cells;

    /** @param known cuts of the whole program */
    Subproblem(Context context, Component component, List<SparseRow> known) {
        this.context = context;
        this.component = component;
        blocks = new BlockProgram(component.program());
        // Without costs, only cuts that hold at any prices are found.
        StochasticProgram costless = component.priced(column -> 0);
        cuts = new CutPool(new CutSources(costless, context.environment().ledger(), Audit.OFF, context.crew()));
        cuts.add(component.own(known));

        cells = List.of(new Cell(
                ScheduleSet.of(component.own(context.rules()), context.program().tree())));
    }

    Component component() {
        return component;
    }

    List<Cell> cells() {
        return cells;
    }

    List<Cell> liveCells() {
        return cells.stream().filter(cell -> !cell.isDropped()).toList();
    }

    /** Over the cells that are not dropped. */
    double least(int round) {
        return lowest(round).map(cell -> cell.bound(round)).orElse(Double.POSITIVE_INFINITY);
    }

    Optional<Cell> lowest(int round) {
        return liveCells().stream().min(Comparator.comparingDouble(cell -> cell.bound(round)));
    }

    /** The caller closes it. */
    Lps at(int round, Prices prices) {
        return new Lps(round, component.priced(column -> prices.costs()[column]));
    }

    /** The LPs of its cells in one round, on one solver model. */
    final class Lps implements AutoCloseable {
        private final int round;
        private final StochasticProgram priced;
        private final CutLoop<Schedule> loop;
        private final Map<Cell, Lp> solved = new IdentityHashMap<>();

        private Lps(int round, StochasticProgram priced) {
            this.round = round;
            this.priced = priced;
            LinearProgram program =
                    blocks.program().withCosts(priced.multistage().costs(), 0);
            loop = new CutLoop<>(context.setup().solver(), program, blocks::newSwitch, cuts, SolveOptions.EXACT);
        }

        /** Bounds every live cell, and returns the best choice, if there is one. */
        Optional<Choice> choose() {
            liveCells().forEach(this::of);
            for (int splits = 0; !context.isOver(); splits++) {
                Optional<Cell> lowest =
                        lowest(round).filter(cell -> of(cell).solution().hasPoint());
                if (lowest.isEmpty()) {
                    break;
                }
                Cell cell = lowest.get();
                Solution lp = of(cell).solution();
                Optional<Schedule> best = of(cell).best(priced, cell.rules());
                if (best.isPresent() || splits == MOST_SPLITS) {
                    Schedule chosen = best.orElseGet(
                            () -> Loss.at(component.program(), lp).least(cell.rules()));
                    return Optional.of(new Choice(chosen, lp.values()));
                }
                split(cell);
            }
            return Optional.empty();
        }

        Lp of(Cell cell) {
            return solved.computeIfAbsent(cell, this::solve);
        }

        private Lp solve(Cell cell) {
            Rules rules = cell.rules();
            Lp lp = loop.solve(
                    rules.allowed(),
                    cell.basis(),
                    Accuracy.FINE,
                    Double.POSITIVE_INFINITY,
                    context::isOver,
                    interim -> {});
            cuts.mature();
            cell.keep(lp.basis());
            cell.raise(round, lp.solution().bound() + rules.cost(rules.required()));
            return lp;
        }

        void split(Cell cell) {
            List<Cell> children = new Branching(cell.schedules(), Loss.at(component.program(), of(cell).solution()))
                    .children().stream().map(cell::child).toList();
            children.forEach(this::of);
            cells = Stream.concat(cells.stream().filter(other -> other != cell), children.stream())
                    .toList();
        }

        /** The MIP of a cell that is one schedule. */
        FixedSchedule mip(Cell cell) {
            Schedule schedule = cell.rules().allowed();
            Solution lp = of(cell).solution();
            return new FixedSchedule(
                    priced,
                    schedule,
                    cell.rules().cost(schedule),
                    lp.hasPoint() ? cuts.tightAt(lp.values()) : List.of());
        }

        @Override
        public void close() {
            loop.close();
        }
    }
}
