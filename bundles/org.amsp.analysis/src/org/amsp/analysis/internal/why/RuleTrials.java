package org.amsp.analysis.internal.why;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.amsp.analysis.internal.why.Deletion.Outcome;
import org.amsp.analysis.internal.why.Deletion.Verdict;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Rules;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** Asks under which of its rules an infeasible study has a policy. Not thread-safe. */
public final class RuleTrials {
    private final CommittedStudy study;
    private final Inquiry inquiry;
    private final StochasticProgram costless;
    private final List<Rule> limiting;

    /** Different rules often come to the same. */
    private final Map<List<String>, Verdict> known = new HashMap<>();

    private boolean settled = true;

    public RuleTrials(CommittedStudy study, Inquiry inquiry) {
        this.study = study;
        this.inquiry = inquiry;
        costless = study.compiled().program().withoutCosts();
        limiting = study.limitingRules();
        known.put(key(study), Verdict.FAILS);
    }

    /** Whether every question so far was answered in time. */
    public boolean isSettled() {
        return settled;
    }

    /** Empty if that is not known in time. */
    public Optional<Boolean> hasPolicyWithoutRules() {
        return Optional.of(under(new BitSet()))
                .filter(verdict -> verdict != Verdict.UNKNOWN)
                .map(Verdict.HOLDS::equals);
    }

    /** The least limit for all decisions that has a policy, with the other rules kept. */
    public OptionalInt leastLimit() {
        int highest = study.program().tree().stageCount() - 1;
        int fails = Stream.concat(study.compiled().rules().stream(), study.addedRules().stream())
                .filter(rule -> rule.kind() == RuleKind.LIMIT && rule.decision().equals(Rule.EVERY_DECISION))
                .reduce((earlier, later) -> later)
                .map(rule -> (int) rule.number())
                .orElse(highest);
        if (fails >= highest || underLimit(highest) != Verdict.HOLDS) {
            return OptionalInt.empty();
        }
        int holds = highest;
        while (holds - fails > 1) {
            int middle = (fails + holds) / 2;
            Verdict verdict = underLimit(middle);
            if (verdict == Verdict.UNKNOWN) {
                return OptionalInt.empty();
            }
            holds = verdict == Verdict.HOLDS ? middle : holds;
            fails = verdict == Verdict.FAILS ? middle : fails;
        }
        return OptionalInt.of(holds);
    }

    /** Irreducible sets of rules that leave no policy, one after the other, until the rules that are left have one. */
    public List<Rule> obstacles() {
        BitSet left = new BitSet();
        left.set(0, limiting.size());
        BitSet found = new BitSet();
        do {
            Deletion deletion =
                    new Deletion((BitSet) left.clone(), set -> new Outcome(under(set), set), inquiry.stop());
            deletion.leaveOutEach(left.stream());
            settled &= deletion.isMinimal();
            if (deletion.isMinimal() || found.isEmpty()) {
                found.or(deletion.kept());
            }
            left.andNot(deletion.kept());
        } while (settled && under(left) == Verdict.FAILS);
        return found.stream().mapToObj(limiting::get).toList();
    }

    private Verdict underLimit(int limit) {
        return under(study.and(List.of(Rule.limit(limit))).limitingRules());
    }

    private Verdict under(BitSet chosen) {
        return under(chosen.stream().mapToObj(limiting::get).toList());
    }

    private Verdict under(List<Rule> rules) {
        CompiledStudy own = study.compiled();
        CommittedStudy variant = new CompiledStudy(
                        own.name(), own.domain(), own.domainBundle(), costless, forming(own.rules()))
                .under(Stream.concat(forming(study.addedRules()).stream(), rules.stream())
                        .toList());
        Verdict verdict = known.computeIfAbsent(key(variant), first -> inquiry.verdict(variant));
        settled &= verdict != Verdict.UNKNOWN;
        return verdict;
    }

    private static List<Rule> forming(List<Rule> rules) {
        return rules.stream().filter(rule -> rule.kind() == RuleKind.VARIABLES).toList();
    }

    /** The same for studies that allow the same schedules by the same rules. */
    private static List<String> key(CommittedStudy variant) {
        Rules rules = variant.rules();
        return variant.decisionNames().stream()
                .map(variant::scheduleIndex)
                .map(index -> {
                    DecisionRules own = rules.get(index);
                    return own.allows(own.allowed())
                            ? own.allowed().toString()
                            : List.of(index, own.limit(), own.spacing(), own.required() + "/" + own.allowed())
                                    .toString();
                })
                .toList();
    }
}
