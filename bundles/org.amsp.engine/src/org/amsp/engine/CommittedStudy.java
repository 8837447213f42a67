package org.amsp.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.amsp.common.Problems;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.domain.program.Studies;
import org.amsp.engine.internal.RuleResolver;
import org.amsp.formulation.schedule.Rules;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.model.rules.Rule;
import org.amsp.model.tree.StageNames;

/** A compiled study under all its commitment rules, ready to solve. Immutable. */
public final class CommittedStudy {
    private final CompiledStudy compiled;
    private final List<Rule> added;
    private final StochasticProgram program;
    private final Rules rules;
    private final Supplier<List<Rule>> limiting;
    private final List<CommittedDecision> decisions;
    private final Map<String, Integer> scheduleIndex = new LinkedHashMap<>();
    private final List<String> unlimited = new ArrayList<>();
    private final List<String> ownLimits = new ArrayList<>();

    CommittedStudy(CompiledStudy compiled, List<Rule> added) {
        this.compiled = compiled;
        Problems problems = new Problems();
        StageNames names = compiled.program().legend().stages();
        List<Rule> own = numbered(compiled.rules(), names, problems);
        this.added = numbered(added, names, problems);
        List<Rule> all = new ArrayList<>(own);
        all.addAll(this.added);
        decisions = Studies.decisions(compiled.program(), compiled.rules(), added, problems);
        problems.throwIfErrors();
        int stageCount = compiled.program().tree().stageCount();
        RuleResolver resolver = new RuleResolver(decisions, stageCount, names, all, problems);
        resolver.checkRows(own);
        List<RuleResolver.Resolved> schedules = resolver.schedules();
        problems.throwIfErrors();
        program = compiled.program()
                .withDecisions(
                        schedules.stream().map(RuleResolver.Resolved::decision).toList());
        rules = new Rules(schedules.stream().map(RuleResolver.Resolved::rules).toList());
        limiting = () -> schedules.stream()
                .flatMap(schedule -> schedule.members().stream()
                        .flatMap(member -> resolver.limiting(member, schedule.members()).stream()))
                .toList();
        for (CommittedDecision decision : decisions) {
            scheduleIndex.put(decision.name(), -1);
            resolver.ownLimit(decision.name())
                    .ifPresent(rule -> ownLimits.add(
                            decision.name() + " (" + Wording.of(program).rule(rule) + ")"));
        }
        for (int i = 0; i < schedules.size(); i++) {
            for (String member : schedules.get(i).members()) {
                scheduleIndex.put(member, i);
            }
            if (!schedules.get(i).isLimited()) {
                unlimited.addAll(schedules.get(i).members());
            }
        }
    }

    private static List<Rule> numbered(List<Rule> stated, StageNames names, Problems problems) {
        return stated.stream()
                .flatMap(rule -> rule.numbered(names, problems).stream())
                .toList();
    }

    /** As the user knows them: apart, also where they share a schedule. */
    public List<CommittedDecision> decisions() {
        return List.copyOf(decisions);
    }

    public String name() {
        return compiled.name();
    }

    public CompiledStudy compiled() {
        return compiled;
    }

    /** The rules beside the study's own, with their stages as numbers. */
    public List<Rule> addedRules() {
        return added;
    }

    /** The same, with further rules. */
    public CommittedStudy and(List<Rule> more) {
        return compiled.under(Stream.concat(added.stream(), more.stream()).toList());
    }

    /** What methods solve. Decisions that share a schedule are one decision here. */
    public StochasticProgram program() {
        return program;
    }

    /** For the decisions of {@link #program}. */
    public Rules rules() {
        return rules;
    }

    /** The rules that prevail and that rule out schedules, each restated for one decision. */
    public List<Rule> limitingRules() {
        return limiting.get();
    }

    /** The decisions as the user knows them. */
    public List<String> decisionNames() {
        return List.copyOf(scheduleIndex.keySet());
    }

    /** The place of a decision's schedule in {@link #program} and {@link #rules}. */
    public int scheduleIndex(String decision) {
        return Objects.requireNonNull(scheduleIndex.get(decision), decision);
    }

    /** The decisions that no rule holds back in any way. */
    public List<String> unlimitedDecisions() {
        return List.copyOf(unlimited);
    }

    /**
     * The decisions that neither the limit for all nor a sweep reaches, each with the rule that prevails, for a
     * message: "build[gas] (limit 3)".
     */
    public List<String> ownLimits() {
        return List.copyOf(ownLimits);
    }

    /** Says where the tree branches too rarely to leave the choice of revisions open. Empty if it does not. */
    public Optional<String> branchingWarning() {
        return IdleStages.warning(this);
    }

    /** A schedule by the decisions' names. */
    public Map<String, List<Integer>> named(Schedule schedule) {
        Map<String, List<Integer>> named = new LinkedHashMap<>();
        scheduleIndex.forEach(
                (name, index) -> named.put(name, schedule.get(index).toList()));
        return Collections.unmodifiableMap(named);
    }
}
