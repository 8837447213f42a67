package org.amsp.search.internal;

import static org.amsp.search.internal.core.Constants.FIRST_MIP_WORK;
import static org.amsp.search.internal.core.Constants.HEAD_START;
import static org.amsp.search.internal.core.Constants.HEAD_START_TIMES;
import static org.amsp.search.internal.core.Constants.LEAST_MOVE_GAIN;
import static org.amsp.search.internal.core.Constants.LEAST_POLISH;
import static org.amsp.search.internal.core.Constants.POLISH_SHARE;
import static org.amsp.search.internal.core.Constants.PRICED_HEAD_START;

import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.formulation.Formulated;
import org.amsp.formulation.Formulation;
import org.amsp.formulation.method.Candidate;
import org.amsp.search.internal.core.Context;
import org.amsp.search.internal.core.Turns;
import org.amsp.search.internal.heuristic.GreedyStart;
import org.amsp.search.internal.heuristic.Kicks;
import org.amsp.search.internal.heuristic.LocalSearch;
import org.amsp.search.internal.heuristic.MipHeuristic;
import org.amsp.search.internal.heuristic.RootLp;
import org.amsp.search.internal.heuristic.Rounding;
import org.amsp.search.internal.heuristic.SharedStart;
import org.amsp.search.internal.heuristic.SubtreeMips;
import org.amsp.search.internal.lagrange.Lagrangian;
import org.amsp.search.internal.lagrange.Partition;
import org.amsp.search.internal.relaxation.CutPool;
import org.amsp.search.internal.relaxation.HullLps;
import org.amsp.search.internal.relaxation.HullMip;
import org.amsp.search.internal.relaxation.Lp;
import org.amsp.search.internal.relaxation.ScheduleLps;
import org.amsp.search.internal.relaxation.ScheduleMips;
import org.amsp.search.internal.tree.TreeSearch;

/** The main loop: a first policy, then turns for the parts until the gap is closed, then a last polish. */
final class Search implements AutoCloseable {
    private final Context context;
    private final ScheduleLps lps;
    private final Partition partition;

    private final Turns turns;
    private final Rounding rounding;
    private final ScheduleMips mips;
    private final LocalSearch localSearch;
    private final MipHeuristic mipHeuristic;
    private final SubtreeMips subtreeMips;
    private final Formulation hull;
    private Optional<HullLps> hullLps = Optional.empty();
    private Optional<Formulated> builtHull = Optional.empty();

    Search(Context context, ScheduleLps lps, Partition partition, Formulation hull) {
        this.context = context;
        this.lps = lps;
        this.partition = partition;
        this.hull = hull;
        turns = new Turns(context);
        rounding = new Rounding(context, lps);
        mips = new ScheduleMips(context, lps.cuts());
        localSearch = new LocalSearch(context, lps, rounding);
        mipHeuristic = new MipHeuristic(context, lps, mips, rounding);
        subtreeMips = new SubtreeMips(context, rounding);
    }

    void run(boolean withHullMip) {
        context.crew().run(() -> lead(withHullMip), turns::playNext, context::fail);
    }

    private void lead(boolean withHullMip) {
        boolean startsEmpty = context.incumbent().isEmpty();
        Lp root = RootLp.solve(context, lps, rounding);
        boolean isOpen = !context.rules().isSettled() && !context.isOver();
        boolean isPriced = isOpen && partition.isLoose() && root.solution().hasPoint();
        boolean isByHull = !isPriced && !context.isOver() && HullLps.suit(context.program(), context.rules());
        if (isByHull) {
            hullLps = hullProgram().map(program -> new HullLps(context.environment(), program, context.rules(), lps));
        }
        TreeSearch tree = new TreeSearch(context, lps, hullLps, mips, rounding, subtreeMips);
        // Best bound first solves the same nodes whatever the incumbent, so other threads need not wait for one.
        // An LP in parts keeps them busy as it is, and needs the cut-off.
        boolean isBesideStart = isOpen && !isPriced && !lps.isSplit();
        if (isBesideStart) {
            turns.add(tree, 0);
        }
        context.credit("start", () -> start(root, isPriced, isByHull, startsEmpty));
        double headStart = Math.max(HEAD_START, HEAD_START_TIMES * context.work());
        double beforeMips = isPriced ? PRICED_HEAD_START * headStart : headStart;
        if (!isBesideStart) {
            turns.add(tree, isPriced ? beforeMips : 0);
        }
        if (isOpen) {
            turns.add(subtreeMips, headStart);
            turns.add(localSearch, headStart);
            turns.add(mipHeuristic, beforeMips);
            turns.add(new Kicks(context, lps, rounding, root.solution().bound()), headStart);
            if (withHullMip) {
                turns.add(new HullMip(context, this::hullProgram, this::bestCuts), beforeMips);
            }
        }
        context.crew().takeTurnsUntil(() -> context.isOver() || tree.isFinished(), turns::playNext);
        context.end();
        turns.awaitAll();
        polish();
    }

    /** Finds a first policy, in the way that suits the relaxation which is to go first. */
    private void start(Lp root, boolean isPriced, boolean isByHull, boolean startsEmpty) {
        if (isPriced) {
            turns.add(new Lagrangian(context, lps, partition, rounding, root), 0);
        } else if (isByHull) {
            new SharedStart(context, rounding).from(root.solution(), startsEmpty);
        } else {
            new GreedyStart(context, lps, rounding, localSearch).from(root);
            if (!context.isOver() && !context.rules().isSettled()) {
                mipHeuristic.solveNext(context::isOver, FIRST_MIP_WORK);
            }
        }
    }

    private CutPool bestCuts() {
        return hullLps.map(HullLps::cuts).orElse(lps.cuts());
    }

    /** Empty where it refuses, as it does a state variable without bounds. */
    private synchronized Optional<Formulated> hullProgram() {
        try {
            builtHull = builtHull.or(() -> Optional.of(hull.build(
                    context.program(), context.rules(), context.setup().tuning())));
            return builtHull;
        } catch (BadInputException refusal) {
            return Optional.empty();
        }
    }

    private void polish() {
        if (localSearch.hasWork()
                && !context.isStopped()
                && context.job().bracket().gap() > LEAST_MOVE_GAIN) {
            context.credit(localSearch.name(), () -> {
                double work = Math.max(LEAST_POLISH, POLISH_SHARE * context.work());
                Optional<Candidate> before = context.incumbent();
                localSearch.polish(context.budget(work));
                if (!context.incumbent().equals(before)) {
                    mipHeuristic.solveNext(context::isStopped, work);
                }
            });
        }
    }

    @Override
    public void close() {
        hullLps.ifPresent(HullLps::close);
    }
}
