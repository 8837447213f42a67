package org.amsp.simulation.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.amsp.analysis.EarlierPlan;
import org.amsp.analysis.Replanning;
import org.amsp.common.Spelling;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.FailedCheckException;
import org.amsp.engine.Monitor;
import org.amsp.engine.Policy;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.model.tree.Tree;
import org.amsp.simulation.PlayedPath;
import org.amsp.simulation.PlayedPath.Ending;
import org.amsp.simulation.Strategy;
import org.amsp.solver.SolverException;
import org.amsp.solver.SolverUnavailableException;

/** Plays one path after another, under each strategy. Thread-safe. */
public final class Player {
    /** A rehearsal costs as much as a replan, so it pays only at a node that many paths reach. */
    private static final double LEAST_REHEARSED = 0.02;

    private record Step(Strategy strategy, int node) {}

    private final Engine engine;
    private final Course course;
    private final Tree tree;
    private final Plans plans;
    private final Settings settings;
    private final Monitor monitor;
    private final Monitor ofSteps;

    private final Map<Step, WarmStarts> warmStarts = new ConcurrentHashMap<>();

    /** By path, why a replan on it has neither a policy nor a proof that there is none. */
    private final Map<Integer, String> troubles = new ConcurrentSkipListMap<>();

    public Player(Engine engine, Course course, Plans plans, Settings settings, Monitor monitor) {
        this.engine = engine;
        this.course = course;
        this.plans = plans;
        this.settings = settings.withThreads(1).withVams(false).withConfirm(false);
        this.monitor = monitor;
        ofSteps = monitor.aside();
        tree = course.study().program().tree();
    }

    public boolean isStopped() {
        return ofSteps.isCancelled() || monitor.seconds() >= settings.timeLimit();
    }

    public void stopIf(boolean due) {
        if (due) {
            ofSteps.cancel();
        }
    }

    /** Empty if it was stopped first. */
    public Optional<PlayedPath> play(int path) {
        List<Play> plays =
                plans.strategies().stream().map(each -> new Play(each, path)).toList();
        List<String> nodes = new ArrayList<>(List.of(tree.name(0)));
        for (int node = 0; tree.childCount(node) > 0; ) {
            node = course.nearestChild(node, path);
            nodes.add(tree.name(node));
            if (plays.stream().anyMatch(Play::goesOn)) {
                CommittedStudy ruled = course.at(node, path);
                CommittedStudy free = Plans.withoutRules(ruled);
                for (Play play : plays.stream().filter(Play::goesOn).toList()) {
                    play.moveTo(node, play.strategy == Strategy.OURS ? ruled : free);
                }
            }
            if (isStopped()) {
                return Optional.empty();
            }
        }
        Map<Strategy, PlayedPath.Outcome> outcomes = new EnumMap<>(Strategy.class);
        plays.forEach(play -> outcomes.put(play.strategy, new PlayedPath.Outcome(play.ending, play.costs)));
        return Optional.of(
                new PlayedPath(course.paths().name(path), course.paths().weight(path), nodes, outcomes));
    }

    public List<String> warnings() {
        return troubles.values().stream()
                .limit(1)
                .map(first -> "a replan has no answer on " + Spelling.count(troubles.size(), "path")
                        + ", which the means leave out. " + first)
                .toList();
    }

    private Answer replan(CommittedStudy study, Answer latest, int node, Engine chosen) {
        Settings left = Double.isFinite(settings.timeLimit())
                ? settings.withTimeLimit(Math.max(0, settings.timeLimit() - monitor.seconds()))
                : settings;
        return Replanning.at(study, EarlierPlan.of(latest), tree.name(node), false)
                .step(chosen, left, ofSteps.aside());
    }

    private Engine engineFor(Strategy strategy, int node) {
        if (tree.pathProbability(node) < LEAST_REHEARSED || tree.childCount(node) == 0) {
            return engine;
        }
        return warmStarts
                .computeIfAbsent(new Step(strategy, node), this::rehearsed)
                .engine();
    }

    private WarmStarts rehearsed(Step step) {
        CommittedStudy study = step.strategy() == Strategy.OURS ? course.study() : Plans.withoutRules(course.study());
        return new WarmStarts(
                engine,
                settings.solver(),
                recording -> replan(study, plans.of(step.strategy()), step.node(), recording));
    }

    /** One strategy on one path. */
    private final class Play {
        private final Strategy strategy;
        private final int path;
        private final List<Double> costs = new ArrayList<>();
        private Answer latest;
        private Ending ending = Ending.DONE;

        Play(Strategy strategy, int path) {
            this.strategy = strategy;
            this.path = path;
            latest = plans.of(strategy);
            pay(1);
        }

        boolean goesOn() {
            return ending == Ending.DONE;
        }

        void moveTo(int node, CommittedStudy study) {
            try {
                latest = replan(study, latest, node, engineFor(strategy, node));
                pay(tree.stage(node));
            } catch (SolverUnavailableException e) {
                throw e;
            } catch (SolverException | FailedCheckException failure) {
                giveUp(String.valueOf(failure.getMessage()));
            }
        }

        private void pay(int stage) {
            if (latest.policy().isPresent()) {
                costs.add(costNow(latest.policy().get()) + (strategy == Strategy.OURS ? revisionCost(stage) : 0));
            } else if (latest.status() == Status.INFEASIBLE) {
                ending = Ending.INFEASIBLE;
            } else {
                giveUp(latest.status() == Status.UNBOUNDED ? "it is unbounded." : "no policy was found.");
            }
        }

        private void giveUp(String why) {
            ending = Ending.UNSOLVED;
            if (!isStopped()) {
                troubles.putIfAbsent(
                        path,
                        "On path " + Spelling.quote(course.paths().name(path)) + " in stage " + (costs.size() + 1)
                                + " (" + strategy.title() + "): " + why);
            }
        }

        private double costNow(Policy policy) {
            int present = policy.program().tree().present();
            double[] values = IntStream.range(0, policy.program().variables().start(present + 1))
                    .mapToDouble(policy::value)
                    .toArray();
            return policy.program().costAt(present, values);
        }

        /** A shared schedule is paid once. */
        private double revisionCost(int stage) {
            CommittedStudy study = course.study();
            return study.decisionNames().stream()
                    .filter(decision ->
                            latest.schedule().getOrDefault(decision, List.of()).contains(stage))
                    .mapToInt(study::scheduleIndex)
                    .distinct()
                    .mapToDouble(index -> study.rules().get(index).cost())
                    .sum();
        }
    }
}
