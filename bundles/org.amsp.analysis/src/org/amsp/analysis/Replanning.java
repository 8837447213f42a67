package org.amsp.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.analysis.internal.replan.History;
import org.amsp.analysis.internal.replan.NodeAlone;
import org.amsp.analysis.internal.replan.Remainder;
import org.amsp.analysis.internal.replan.Rescheduling;
import org.amsp.analysis.internal.replan.RulesLeft;
import org.amsp.analysis.internal.replan.Standing;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Policy;
import org.amsp.engine.Risk;
import org.amsp.engine.Session;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;

/**
 * Solves a study again once a node is reached. What was done before it stands, and so do the commitments made before
 * it. The results are on the node's subtree and its ancestors: see {@code Tree.from}. Immutable.
 */
public final class Replanning {
    /** The remainder under one schedule. */
    private record Rest(CommittedStudy study, Standing standing) {}

    private record Solved(Rest rest, Answer answer) {}

    private final CommittedStudy study;
    private final EarlierPlan earlier;
    private final History history;
    private final Remainder remainder;
    private final RulesLeft rules;
    private final Schedule coming;
    private final Standing standing;

    /** Empty unless the revisions are chosen anew. */
    private final Optional<Schedule> soonest;

    private Replanning(CommittedStudy study, EarlierPlan earlier, String node, boolean reschedule) {
        this.study = study;
        this.earlier = earlier;
        history = new History(study, earlier, node);
        remainder = new Remainder(study.program().withDecisions(study.decisions()), history.node(), history.values());
        rules = new RulesLeft(study, history);
        coming = Schedule.of(study.rules().decisionCount(), history::coming);
        standing = new Standing(study, history, remainder, coming);
        soonest = reschedule ? Optional.of(rules.soonest()) : Optional.empty();
    }

    /**
     * @param study on its whole tree, with the data as they are now
     * @param reschedule whether to choose the remaining revisions anew, under the study's rules
     * @throws BadInputException if there is no such node, or the earlier plan does not fit the study
     */
    public static Replanning at(CommittedStudy study, EarlierPlan earlier, String node, boolean reschedule) {
        return new Replanning(study, earlier, node, reschedule);
    }

    /** The results, {@link Results#explained}. Their schedule has the past revisions too, at no cost. */
    public Results solve(Engine engine, Settings settings, Monitor monitor) {
        Solved solved = solved(engine, settings, monitor);
        Replan replan = new Replan(
                study,
                remainder.tree().name(remainder.tree().present()),
                history.stage(),
                soonest.isPresent(),
                study.named(history.schedule()),
                solved.rest().standing().commitments());
        return Results.of(solved.rest().study(), solved.answer())
                .explained(engine, settings, monitor)
                .replanned(replan, solved.rest().standing());
    }

    /**
     * For a simulation: an answer that does the best at the node, and makes the best commitments there. Where that has
     * no bearing on the subtree, the subtree keeps the earlier policy, which is quick but leaves the answer unproven.
     */
    public Answer step(Engine engine, Settings settings, Monitor monitor) {
        if (soonest.isPresent()) {
            return solved(engine, settings, monitor).answer();
        }
        Rest rest = rest(coming, standing, earlier.source());
        return nodeAlone(rest.study(), engine, settings, monitor)
                .map(this::withPast)
                .orElseGet(() -> underSchedule(rest, engine, settings, monitor).answer());
    }

    private Optional<Answer> nodeAlone(CommittedStudy rest, Engine engine, Settings settings, Monitor monitor) {
        StochasticProgram left = rest.program();
        int stage = history.stage();
        NodeAlone alone = new NodeAlone(left);
        if (stage == 1
                || stage == left.tree().stageCount()
                || coming.revisions().stream().anyMatch(revisions -> revisions.contains(stage))
                || !alone.isPossible()) {
            return Optional.empty();
        }
        Answer atNode = engine.solve(
                compiled(left.upTo(stage).withDecisions(List.of())).under(List.of()),
                settings.withRisk(Risk.NEUTRAL),
                monitor);
        return atNode.policy()
                .flatMap(policy -> alone.joined(policy, remainder.earlierPolicy()))
                .map(values -> new Answer(
                        Status.FEASIBLE,
                        atNode.method(),
                        left.multistage().objective(values) + rest.rules().cost(coming),
                        Double.NEGATIVE_INFINITY,
                        study.named(coming),
                        Optional.of(new Policy(rest, values))));
    }

    private Solved solved(Engine engine, Settings settings, Monitor monitor) {
        if (soonest.isPresent() && coming.decisionCount() > 0) {
            return rescheduled(engine, settings, monitor);
        }
        return underSchedule(rest(coming, standing, earlier.source()), engine, settings, monitor);
    }

    private Solved underSchedule(Rest rest, Engine engine, Settings settings, Monitor monitor) {
        Answer answer =
                solve(rest.study(), remainder.earlierPolicy(), Double.NEGATIVE_INFINITY, engine, settings, monitor);
        List<String> overruled = rules.overruled();
        return new Solved(
                rest,
                withPast(answer)
                        .withWarnings(
                                overruled.isEmpty()
                                        ? List.of()
                                        : List.of("the earlier schedule of " + Spelling.list(overruled)
                                                + " stands, though the rules would not allow it."
                                                + " Add --reschedule to choose one that they do.")));
    }

    /** Finds the schedule first. The results are then those of an ordinary remainder, under that schedule. */
    private Solved rescheduled(Engine engine, Settings settings, Monitor monitor) {
        Rescheduling open = new Rescheduling(remainder, standing, rules);
        Answer best =
                solve(open.study(), open.start(), Double.NEGATIVE_INFINITY, engine, settings.withVams(false), monitor);
        List<String> names = study.program().decisionNames();
        Schedule chosen = best.policy().isEmpty()
                ? soonest.orElseThrow()
                : Schedule.of(names.size(), index -> Stages.of(best.schedule().get(names.get(index))));
        Rest rest = rest(chosen, new Standing(study, history, remainder, chosen), Location.of("--reschedule"));
        return new Solved(
                rest,
                best.policy()
                        .map(open::back)
                        .map(policy ->
                                solve(rest.study(), policy, best.bound(), engine, settings.withConfirm(false), monitor))
                        .map(answer -> withPast(answer.provenBy(best)))
                        .orElse(best));
    }

    private Rest rest(Schedule revisions, Standing held, Location imposedBy) {
        return new Rest(compiled(remainder.program(held.values())).under(rules.imposing(revisions, imposedBy)), held);
    }

    private CompiledStudy compiled(StochasticProgram program) {
        CompiledStudy whole = study.compiled();
        return new CompiledStudy(
                whole.name(), whole.domain(), whole.domainBundle(), program, List.of(), whole.warnings());
    }

    private static Answer solve(
            CommittedStudy left, double[] start, double bound, Engine engine, Settings settings, Monitor monitor) {
        try (Session session = engine.session(left, settings, monitor)) {
            return session.solveFrom(start, bound);
        }
    }

    private Answer withPast(Answer answer) {
        if (answer.policy().isEmpty()) {
            return answer;
        }
        Map<String, List<Integer>> all = new LinkedHashMap<>();
        answer.schedule()
                .forEach((decision, stages) -> all.put(
                        decision,
                        history.past(study.scheduleIndex(decision))
                                .with(Stages.of(stages))
                                .toList()));
        return answer.withSchedule(all);
    }
}
