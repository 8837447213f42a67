package org.amsp.simulation.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.analysis.EarlierPlan;
import org.amsp.analysis.Replanning;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Policy;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.model.rules.Rule;
import org.amsp.simulation.Strategy;

/** What each strategy does at the root: the answers on the study's own tree. Immutable. */
public final class Plans {
    /** Of a time limit. The rest is for the paths. */
    private static final double SHARE_OF_TIME = 0.5;

    private final Map<Strategy, Answer> answers = new EnumMap<>(Strategy.class);
    private final List<String> warnings = new ArrayList<>();
    private final List<Strategy> strategies;

    /** Solves on one thread, so that every run, and every part of a batch, plays the same plan. */
    public Plans(Engine engine, CommittedStudy study, Optional<EarlierPlan> earlier, Settings given, Monitor monitor) {
        Settings settings = given.withThreads(1).withTimeLimit(SHARE_OF_TIME * given.timeLimit());
        Answer ours = earlier.map(plan -> Replanning.at(
                                study, plan, study.program().tree().name(0), false)
                        .step(engine, settings, monitor))
                .orElseGet(() -> engine.solve(study, settings, monitor));
        answers.put(Strategy.OURS, ours);
        strategies = Strategy.playedUnder(settings);
        warnings.addAll(ours.warnings());
        if (ours.policy().isEmpty()) {
            return;
        }
        if (ours.status() != Status.OPTIMAL) {
            warnings.add("the plan that is played is the best one found, and is not proven optimal.");
        }
        for (Strategy end :
                strategies.stream().filter(each -> each != Strategy.OURS).toList()) {
            boolean never = end == Strategy.TWO_STAGE;
            int limit = never ? 0 : study.program().tree().stageCount() - 1;
            Optional<Policy> known = study.decisions().isEmpty()
                    ? ours.policy()
                    : never ? ours.twoStagePolicy() : ours.multistagePolicy();
            Answer answer = known.isPresent()
                    ? new Answer(Status.FEASIBLE, ours.method(), Double.NaN, Double.NaN, Map.of(), known)
                    : engine.solve(
                            withoutRules(study).and(List.of(Rule.limit(limit))),
                            settings.withVams(false).withTimeLimit(given.timeLimit()),
                            monitor);
            Map<String, List<Integer>> schedule = new LinkedHashMap<>();
            study.decisionNames()
                    .forEach(decision -> schedule.put(
                            decision,
                            IntStream.rangeClosed(2, limit + 1).boxed().toList()));
            answers.put(end, answer.withSchedule(schedule));
        }
    }

    /** The same decisions, which may be revised in any stage, at no cost. */
    static CommittedStudy withoutRules(CommittedStudy study) {
        CompiledStudy own = study.compiled();
        return new CompiledStudy(
                        own.name(),
                        own.domain(),
                        own.domainBundle(),
                        own.program().withDecisions(study.decisions()),
                        List.of())
                .under(List.of());
    }

    public List<Strategy> strategies() {
        return strategies;
    }

    public Answer ours() {
        return of(Strategy.OURS);
    }

    Answer of(Strategy strategy) {
        return Objects.requireNonNull(answers.get(strategy));
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
