package org.amsp.search.internal;

import static org.amsp.search.internal.core.Constants.HEAD_START;
import static org.amsp.search.internal.core.Constants.HEAD_START_TIMES;
import static org.amsp.search.internal.core.Constants.LEAST_MOVE_GAIN;
import static org.amsp.search.internal.core.Constants.LEAST_POLISH;
import static org.amsp.search.internal.core.Constants.LOOSE_ROUNDING;
import static org.amsp.search.internal.core.Constants.POLISH_SHARE;
import static org.amsp.search.internal.core.Constants.PRICED_HEAD_START;
import static org.amsp.search.internal.core.Constants.WEAK_LP;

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
    private static final String START = "start";

    /** @param beforeMips the work that comes before any MIP of the whole program */
    private record Opening(TreeSearch tree, double beforeMips) {}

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
        boolean isOpen = context.isOpen();
        Opening opening = isOpen && partition.isLoose() && root.solution().hasPoint()
                ? openByPrices(root)
                : openByTree(root, startsEmpty);
        if (isOpen) {
            addHeuristics(root, opening.beforeMips());
        }
        if (isOpen && withHullMip) {
            // Its cuts are what a weak LP lacks.
            turns.add(
                    new HullMip(context, this::hullProgram, this::bestCuts),
                    context.costsMoreThanLp(WEAK_LP) ? HEAD_START : opening.beforeMips());
        }
        context.crew().takeTurnsUntil(() -> context.isOver() || opening.tree().isFinished(), turns::playNext);
        context.end();
        turns.awaitAll();
        polish();
    }

    private void addHeuristics(Lp root, double beforeMips) {
        // Its steps are short on a tree of any size.
        turns.add(subtreeMips, context.costsMoreThanLp(LOOSE_ROUNDING) ? 0 : HEAD_START);
        turns.add(localSearch, headStart());
        turns.add(mipHeuristic, beforeMips);
        turns.add(new Kicks(context, lps, rounding, root.solution().bound()), headStart());
    }

    private double headStart() {
        return Math.max(HEAD_START, HEAD_START_TIMES * context.work());
    }

    /** The Lagrangian relaxation goes first, and finds its own policies. */
    private Opening openByPrices(Lp root) {
        context.credit(START, () -> turns.add(new Lagrangian(context, lps, partition, rounding, root), 0));
        Opening opening = new Opening(newTree(), PRICED_HEAD_START * headStart());
        turns.add(opening.tree(), opening.beforeMips());
        return opening;
    }

    /** The tree goes first, with a first policy that is found in the way which suits its relaxation. */
    private Opening openByTree(Lp root, boolean startsEmpty) {
        boolean isByHull = !context.isOver() && HullLps.suit(context.program(), context.rules());
        if (isByHull) {
            hullLps = hullProgram().map(program -> new HullLps(context.environment(), program, context.rules(), lps));
        }
        TreeSearch tree = newTree();
        Runnable start = isByHull
                ? () -> new SharedStart(context, rounding).from(root.solution(), startsEmpty)
                : () -> new GreedyStart(context, lps, rounding, localSearch, mipHeuristic).from(root);
        // Best bound first solves the same nodes whatever the incumbent, so other threads need not wait for one.
        // An LP in parts keeps them busy as it is, and needs the cut-off.
        if (context.isOpen() && !lps.isSplit()) {
            turns.add(tree, 0);
            context.credit(START, start);
        } else {
            context.credit(START, start);
            turns.add(tree, 0);
        }
        return new Opening(tree, headStart());
    }

    private TreeSearch newTree() {
        return new TreeSearch(context, lps, hullLps, mips, rounding, subtreeMips);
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
