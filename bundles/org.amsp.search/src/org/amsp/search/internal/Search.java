package org.amsp.search.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.amsp.formulation.method.Job;
import org.amsp.formulation.method.Policies;
import org.amsp.formulation.method.Setup;
import org.amsp.formulation.schedule.Fit;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.search.internal.split.Accuracy;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SolveStatus;
import org.amsp.solver.Stop;

/**
 * Branch and bound over schedules. More revisions never cost more, so allowing every stage that a search node has not
 * forbidden is a relaxation of all its schedules. Nodes are closed by proven bounds alone.
 */
final class Search {
    private final Setup setup;
    private final Job job;
    private final ScheduleLps lps;
    private final Optional<HullLps> hull;
    private final Incumbents incumbents;
    private final Frontier frontier;
    private final AtomicBoolean failed = new AtomicBoolean();
    private final AtomicInteger hullNodes = new AtomicInteger();
    private final Stop stop;

    /** @param hull bounds the nodes in place of the schedules' LPs, if it is there */
    Search(Setup setup, Job job, ScheduleLps lps, Optional<HullLps> hull, Incumbents incumbents) {
        this.setup = setup;
        this.job = job;
        this.lps = lps;
        this.hull = hull;
        this.incumbents = incumbents;
        frontier = new Frontier(job, setup.program().multistage());
        stop = () -> failed.get() || job.isOver();
    }

    void prove() {
        lps.helpers().run(() -> failed.set(true), () -> {
            for (Optional<SearchNode> node = frontier.take(stop); node.isPresent(); node = frontier.take(stop)) {
                process(node.get());
            }
        });
    }

    private void process(SearchNode node) {
        Schedule allowed = node.rules().allowed();
        double known =
                Math.max(node.bound(), Math.max(lps.knownBound(allowed), incumbents.knownBound(allowed)) + paid(node));
        if (known >= job.cutoff()) {
            frontier.close(node, known);
        } else if (node.step() == SearchNode.Step.BRANCH) {
            frontier.replace(node, node.split());
        } else if (node.step() == SearchNode.Step.MIP) {
            boundByMip(node);
        } else if (hull.isPresent() && !node.rules().isSettled()) {
            boundByHull(node, hull.get());
        } else if (lps.isSplit()
                && node.guide()
                        .filter(loss -> Branching.expectsLoss(node.rules(), loss))
                        .isPresent()) {
            boundByVerdict(node, node.guide().get());
        } else {
            boundByLp(node);
        }
    }

    private static double paid(SearchNode node) {
        return node.rules().cost(node.rules().required());
    }

    /** Under a hull, a node's basis is the hull's. */
    private Lp solveLp(SearchNode node, Accuracy accuracy) {
        return lps.solve(
                node.rules().allowed(),
                accuracy,
                hull.isPresent() ? Optional.empty() : node.basis(),
                job.cutoff() - paid(node),
                stop);
    }

    /** Puts back a node whose solve was stopped, or closes one that its bound rules out. Says whether it did. */
    private boolean isDealtWith(SearchNode node, SolveStatus status, double bound) {
        frontier.raise(node, bound);
        if (bound >= job.cutoff() || status == SolveStatus.CUT_OFF) {
            frontier.close(node, bound);
            return true;
        }
        if (status == SolveStatus.STOPPED) {
            frontier.replace(node, List.of(node.raisedTo(bound)));
        }
        return status == SolveStatus.STOPPED;
    }

    private SearchNode bounded(SearchNode node, double bound, Lp lp) {
        return node.bounded(bound, lp.basis().filter(basis -> frontier.hasRoomForBases()));
    }

    private void boundByLp(SearchNode node) {
        Rules rules = node.rules();
        Lp lp = solveLp(node, rules.isSettled() ? Accuracy.FINE : Accuracy.ROUGH);
        Solution solution = lp.solution();
        SearchNode bounded = bounded(node, solution.bound() + paid(node), lp);
        if (isDealtWith(node, solution.status(), bounded.bound())) {
            return;
        }
        Optional<Schedule> fitted =
                fittedSchedule(rules, solution).filter(schedule -> rules.cost(schedule) == paid(node));
        if (rules.isSettled() || fitted.isPresent()) {
            if (incumbents.lpIsTight() && bounded.bound() + incumbents.shortfall() < job.cutoff()) {
                fitted.ifPresent(schedule -> incumbents.round(schedule, lp, stop));
            }
            frontier.replace(node, List.of(bounded));
        } else {
            frontier.replace(node, List.of(bounded.toBranchBy(lossOf(solution))));
        }
    }

    /** A node that will be split anyway needs no solution of its own, where that costs more than a bound. */
    private void boundByVerdict(SearchNode node, Loss guide) {
        Solution verdict = solveLp(node, Accuracy.VERDICT).solution();
        SearchNode bounded = node.raisedTo(verdict.bound() + paid(node));
        if (bounded.bound() >= job.cutoff() || verdict.status() == SolveStatus.CUT_OFF) {
            frontier.close(node, bounded.bound());
        } else {
            frontier.replace(node, List.of(bounded.toBranchBy(verdict.hasPoint() ? lossOf(verdict) : guide)));
        }
    }

    private void boundByHull(SearchNode node, HullLps hullLps) {
        Lp lp = hullLps.solve(node.rules(), node.basis(), job.cutoff(), stop, bound -> frontier.raise(node, bound));
        Solution solution = lp.solution();
        SearchNode bounded = bounded(node, solution.bound(), lp);
        if (isDealtWith(node, solution.status(), bounded.bound())) {
            return;
        }
        List<Rules> children =
                solution.hasPoint() ? hullLps.children(node.rules(), solution.values(), lossOf(solution)) : List.of();
        frontier.replace(node, List.of(children.isEmpty() ? bounded : bounded.toBranch(children)));
        if (solution.hasPoint()) {
            incumbents.trySchedule(hullLps.favoured(node.rules(), solution.values()), stop);
        }
        // A long search is worth a better policy now and then: at its 16th node, its 32nd, its 64th.
        int count = hullNodes.incrementAndGet();
        if (count >= 16 && Integer.bitCount(count) == 1) {
            incumbents.polish();
        }
    }

    private Optional<Schedule> fittedSchedule(Rules rules, Solution lp) {
        if (!lp.hasPoint()) {
            return Optional.empty();
        }
        return rules.isSettled()
                ? Optional.of(rules.allowed())
                : new Fit(setup.program(), lp.values(), Policies.SAME_VALUE).fewest(rules);
    }

    /** An unbounded relaxation has no policy to go by, and its schedules may all be bounded. */
    private Loss lossOf(Solution solution) {
        return new Loss(
                setup.program(),
                solution.hasPoint()
                        ? solution.values()
                        : new double[setup.program().multistage().columnCount()]);
    }

    private void boundByMip(SearchNode node) {
        Rules rules = node.rules();
        // Keeping every open node's solution would take more memory than finding it again takes time.
        Lp lp = solveLp(node, Accuracy.FINE);
        SearchNode bounded = node.raisedTo(lp.solution().bound() + paid(node));
        Optional<Schedule> fitted = fittedSchedule(rules, lp.solution());
        if (incumbents.lpIsTight()
                || bounded.bound() + incumbents.shortfall() / 2 < job.cutoff()
                || job.bracket().best().isEmpty()) {
            fitted.ifPresent(schedule -> incumbents.round(schedule, lp, stop));
        }
        if (isDealtWith(node, lp.solution().status(), bounded.bound())) {
            return;
        }
        if (fitted.isEmpty() && !rules.isSettled()) {
            frontier.replace(node, List.of(bounded.toBranchBy(lossOf(lp.solution()))));
            return;
        }
        SolveOptions options = job.solveOptions(setup)
                .withStop(stop)
                .withCutoff(job.cutoff())
                .withThreads(job.rules().isSettled() ? setup.threads() : 1);
        boolean hasGoodPolicy = job.bracket().best().isPresent() && !job.rules().isSettled();
        Solution mip = incumbents.solveMip(
                rules,
                lp.solution(),
                hasGoodPolicy ? options.withBoundFirst() : options,
                bound -> frontier.raise(node, bound));
        bounded = bounded.raisedTo(mip.bound());
        if (isDealtWith(node, mip.status(), bounded.bound())) {
            return;
        }
        if (!rules.isSettled()) {
            frontier.replace(node, List.of(bounded.toBranchBy(lossOf(mip))));
            return;
        }
        if (mip.status() == SolveStatus.UNBOUNDED) {
            job.bracket().markUnbounded();
        }
        frontier.close(node, bounded.bound());
    }
}
