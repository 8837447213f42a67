package org.amsp.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.amsp.analysis.EarlierPlan;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.model.Study;
import org.amsp.scenarios.SamplePaths;
import org.amsp.simulation.internal.Course;
import org.amsp.simulation.internal.Plans;
import org.amsp.simulation.internal.Player;

/**
 * Plays a study's plan on paths, and replans in each stage. A path's result depends on no other path, and not on the
 * number of threads. One run at a time; its progress may be asked on any thread.
 */
public final class Simulation {
    /** @param isPlanning whether the plan is still being solved, which the run's monitor then shows */
    public record Progress(boolean isPlanning, int done, int total) {}

    private final Engine engine;
    private final Course course;
    private final Optional<EarlierPlan> earlier;
    private final int[] chosen;
    private final Map<Integer, PlayedPath> done = new ConcurrentSkipListMap<>();
    private volatile boolean isPlanning = true;

    private Simulation(Engine engine, Course course, Optional<EarlierPlan> earlier, int[] chosen) {
        this.engine = engine;
        this.course = course;
        this.earlier = earlier;
        this.chosen = chosen;
    }

    /**
     * Checks that the paths fit the study, and takes a copy of its tables. Nothing else here reads the study.
     *
     * @param committed the study, compiled and under its rules
     * @param source where the paths are from, for messages
     * @param problems receives the warnings
     * @throws BadInputException if the paths' values cannot be given to the study's nodes
     */
    public static Simulation of(
            Engine engine,
            Study study,
            CommittedStudy committed,
            SamplePaths paths,
            Location source,
            Problems problems) {
        return new Simulation(
                engine,
                new Course(engine, study, committed, paths, source, problems),
                Optional.empty(),
                IntStream.range(0, paths.pathCount()).toArray());
    }

    /**
     * The same, with the schedule of earlier results, and starting from their policy.
     *
     * @throws BadInputException if they are those of a replan
     */
    public Simulation playing(EarlierPlan plan) {
        plan.reached()
                .filter(node -> !node.equals(course.study().program().tree().name(0)))
                .ifPresent(node -> {
                    throw new BadInputException(
                            plan.source(),
                            "these results are a replan at node " + Spelling.quote(node)
                                    + ", and paths start at the root.",
                            "Give the results of a solve of the whole tree.");
                });
        return new Simulation(engine, course, Optional.of(plan), chosen);
    }

    /**
     * The same on one of several runs of neighbouring paths, which differ in size by one at most.
     *
     * @param part from 1
     */
    public Simulation part(int part, int parts) {
        int[] own = IntStream.range(start(part - 1, parts), start(part, parts))
                .map(place -> chosen[place])
                .toArray();
        return new Simulation(engine, course, earlier, own);
    }

    private int start(int partsBefore, int parts) {
        return (int) ((long) chosen.length * partsBefore / parts);
    }

    /** Of all parts together. */
    public int pathCount() {
        return course.paths().pathCount();
    }

    public Progress progress() {
        return new Progress(isPlanning, done.size(), chosen.length);
    }

    /**
     * Solves the plan, and plays it. Without VAMS, only the plan's own schedule is played. Once the monitor is
     * cancelled or the time is up, it returns soon, with the paths that are done.
     *
     * @throws BadInputException if the model refuses a path's values
     */
    public SimulationResults run(Settings settings, Monitor monitor) {
        done.clear();
        isPlanning = true;
        Plans plans = new Plans(engine, course.study(), earlier, settings, monitor);
        isPlanning = false;
        Player player = new Player(engine, course, plans, settings, monitor);
        if (plans.ours().policy().isPresent()) {
            play(player, settings.threads());
        }
        List<String> warnings = new ArrayList<>(plans.warnings());
        course.study().branchingWarning().ifPresent(warnings::add);
        warnings.addAll(player.warnings());
        return new SimulationResults(
                course.study().name(),
                plans.ours(),
                plans.strategies(),
                List.copyOf(done.values()),
                chosen.length,
                warnings);
    }

    private void play(Player player, int threads) {
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            for (int place = next.getAndIncrement();
                    place < chosen.length && !player.isStopped();
                    place = next.getAndIncrement()) {
                int path = chosen[place];
                player.play(path).ifPresent(played -> done.put(path, played));
            }
        };
        CompletableFuture<?>[] workers = IntStream.range(0, Math.min(threads, chosen.length))
                .mapToObj(worker -> CompletableFuture.runAsync(work, task -> new Thread(task, "AMSP paths").start())
                        .whenComplete((nothing, failure) -> player.stopIf(failure != null)))
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(workers).join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }
}
