package org.amsp.engine.internal;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Glob;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StateVariable;
import org.amsp.engine.Wording;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.tree.StageNames;

/** Works out which rules hold for each schedule, and names those that contradict each other. */
public final class RuleResolver {
    /**
     * One schedule.
     *
     * @param decision holds the variables of all members
     * @param isLimited whether any rule holds it back
     */
    public record Resolved(CommittedDecision decision, List<String> members, DecisionRules rules, boolean isLimited) {}

    private static final Set<RuleKind> ADDING_UP = Set.of(RuleKind.VARIABLES, RuleKind.REQUIRED, RuleKind.FORBIDDEN);

    private final List<CommittedDecision> decisions;
    private final List<String> names;
    private final int stageCount;
    private final Wording wording;
    private final List<Rule> rules;
    private final Problems problems;

    public RuleResolver(
            List<CommittedDecision> decisions,
            int stageCount,
            StageNames stageNames,
            List<Rule> rules,
            Problems problems) {
        wording = new Wording(stageNames, "", Map.of());
        this.decisions = decisions;
        names = decisions.stream().map(CommittedDecision::name).toList();
        this.stageCount = stageCount;
        this.rules = rules.stream()
                .filter(rule -> rule.kind() != RuleKind.VARIABLES)
                .sorted(Comparator.comparingInt(this::closeness))
                .toList();
        this.problems = problems;
    }

    private int closeness(Rule rule) {
        return names.contains(rule.decision()) ? 2 : rule.decision().equals(Rule.EVERY_DECISION) ? 0 : 1;
    }

    public List<Resolved> schedules() {
        int errors = problems.errorCount();
        rules.forEach(this::checkAlone);
        if (problems.errorCount() > errors) {
            return List.of();
        }
        Map<Object, List<CommittedDecision>> sharing = new LinkedHashMap<>();
        for (CommittedDecision decision : decisions) {
            Object key = prevailing(RuleKind.SHARED, decision.name())
                    .<Object>map(Rule::value)
                    .orElse(List.of(decision.name()));
            sharing.computeIfAbsent(key, added -> new ArrayList<>()).add(decision);
        }
        return sharing.values().stream().map(this::resolve).toList();
    }

    /** What takes the place of the limit for all decisions: a fixed schedule, or a limit that names this one. */
    public Optional<Rule> ownLimit(String decision) {
        return prevailing(RuleKind.FIXED, decision)
                .or(() -> prevailing(RuleKind.LIMIT, decision).filter(rule -> closeness(rule) > 0));
    }

    /** The rules that hold a decision back, each restated for it alone. Together they allow the same schedules. */
    public List<Rule> limiting(String decision, List<String> members) {
        Optional<Rule> fixed = prevailing(RuleKind.FIXED, members).stream().findFirst();
        return Stream.of(
                        prevailing(RuleKind.LIMIT, decision).filter(rule -> fixed.isEmpty()).stream(),
                        prevailing(RuleKind.FIXED, decision)
                                .filter(rule ->
                                        rule.value().equals(fixed.orElseThrow().value()))
                                .stream(),
                        applying(RuleKind.REQUIRED, decision).stream(),
                        applying(RuleKind.FORBIDDEN, decision).stream(),
                        prevailing(RuleKind.SPACING, decision).stream(),
                        prevailing(RuleKind.SHARED, decision).filter(rule -> members.size() > 1).stream())
                .flatMap(each -> each)
                .map(rule -> new Rule(rule.kind(), decision, rule.value(), rule.location()))
                .toList();
    }

    /** An option may overrule the table, but the order of the table's rows must decide nothing. */
    public void checkRows(List<Rule> table) {
        Map<List<Object>, Rule> first = new HashMap<>();
        for (Rule rule : table) {
            Rule earlier = first.putIfAbsent(List.of(rule.kind(), rule.decision()), rule);
            if (earlier != null
                    && !ADDING_UP.contains(rule.kind())
                    && !earlier.value().equals(rule.value())) {
                contradiction(rule, earlier, rule.decision(), "it can have only one");
            }
        }
    }

    private void checkAlone(Rule rule) {
        if (!rule.decision().equals(Rule.EVERY_DECISION) && names.stream().noneMatch(name -> appliesTo(rule, name))) {
            problems.error(
                    rule.location(),
                    "there is no decision " + quote(rule.decision()) + ".",
                    names.isEmpty()
                            ? "The study has none: form one with --commit '[NAME=]PATTERN'."
                            : Spelling.suggest(rule.decision(), names));
        }
        if (rule.kind().feature().isMany()) {
            rule.stages().stream()
                    .filter(stage -> stage < 2 || stage > stageCount)
                    .findFirst()
                    .ifPresent(stage -> problems.error(
                            rule.location(),
                            wording.stage(stage) + " cannot have a revision.",
                            stageCount < 2
                                    ? "The tree has only its root."
                                    : "Choose stages from " + wording.stageName(2) + " to "
                                            + wording.stageName(stageCount) + ": " + wording.stage(1)
                                            + " is the root."));
        }
    }

    private boolean appliesTo(Rule rule, String decision) {
        return names.contains(rule.decision())
                ? rule.decision().equals(decision)
                : Glob.matches(rule.decision(), decision);
    }

    private List<Rule> applying(RuleKind kind, String decision) {
        return rules.stream()
                .filter(rule -> rule.kind() == kind && appliesTo(rule, decision))
                .toList();
    }

    private Optional<Rule> prevailing(RuleKind kind, String decision) {
        return applying(kind, decision).stream().reduce((earlier, later) -> later);
    }

    /** The members' own rules of a kind, or else the one for every decision. */
    private List<Rule> prevailing(RuleKind kind, List<String> members) {
        List<Rule> each = members.stream()
                .flatMap(member -> prevailing(kind, member).stream())
                .distinct()
                .toList();
        List<Rule> own = each.stream().filter(rule -> closeness(rule) > 0).toList();
        return own.isEmpty() ? each : own;
    }

    private List<Rule> all(RuleKind kind, List<String> members) {
        return members.stream()
                .flatMap(member -> applying(kind, member).stream())
                .distinct()
                .toList();
    }

    private Resolved resolve(List<CommittedDecision> sharing) {
        List<String> members = sharing.stream().map(CommittedDecision::name).toList();
        String name = String.join("+", members);
        // Each member's limit and spacing hold for the schedule, so the strictest prevails.
        Optional<Rule> limit = members.stream()
                .flatMap(member -> prevailing(RuleKind.LIMIT, member).stream())
                .min(Comparator.comparingDouble(Rule::number));
        Optional<Rule> spacing = members.stream()
                .flatMap(member -> prevailing(RuleKind.SPACING, member).stream())
                .max(Comparator.comparingDouble(Rule::number));
        Optional<Rule> cost =
                agreed(prevailing(RuleKind.COST, members), name, "a shared schedule is paid once, at one cost");
        Optional<Rule> fixed = agreed(prevailing(RuleKind.FIXED, members), name, "it cannot have two schedules");
        List<Rule> required = all(RuleKind.REQUIRED, members);
        List<Rule> forbidden = all(RuleKind.FORBIDDEN, members);

        List<Rule> imposing = Stream.concat(fixed.stream(), required.stream()).toList();
        // A fixed schedule takes the place of the limit for all decisions, but not of a decision's own.
        Optional<Rule> binding = fixed.isEmpty()
                ? limit
                : prevailing(RuleKind.LIMIT, members).stream()
                        .filter(rule -> closeness(rule) > 0)
                        .min(Comparator.comparingDouble(Rule::number));
        checkImposed(name, imposing, forbidden, binding, spacing);
        fixed.ifPresent(schedule -> required.stream()
                .filter(rule -> !schedule.stages().containsAll(rule.stages()))
                .forEach(rule -> contradiction(rule, schedule, name, "a required stage is not in the fixed schedule")));

        DecisionRules free = DecisionRules.free(stageCount)
                .withSpacing(spacing.map(rule -> (int) rule.number()).orElse(1))
                .withCost(cost.map(Rule::number).orElse(0.0));
        DecisionRules resolved = fixed.isPresent()
                ? free.fixedTo(stagesOf(imposing))
                : free.withLimit(limit.map(rule -> (int) rule.number()).orElse(stageCount))
                        .requiring(stagesOf(required))
                        .forbidding(stagesOf(forbidden));
        boolean limited = Stream.of(limit, spacing, cost, fixed).anyMatch(Optional::isPresent) || !forbidden.isEmpty();
        List<StateVariable> variables = sharing.stream()
                .flatMap(decision -> decision.variables().stream())
                .sorted(Comparator.comparingInt(StateVariable::stage))
                .toList();
        return new Resolved(new CommittedDecision(name, variables), members, resolved, limited);
    }

    private Optional<Rule> agreed(List<Rule> stated, String name, String why) {
        stated.stream()
                .filter(rule -> !rule.value().equals(stated.get(0).value()))
                .forEach(rule -> contradiction(rule, stated.get(0), name, why));
        return stated.stream().findFirst();
    }

    private void checkImposed(
            String name, List<Rule> imposing, List<Rule> forbidden, Optional<Rule> limit, Optional<Rule> spacing) {
        for (Rule rule : imposing) {
            for (Rule ban : forbidden) {
                rule.stages().stream()
                        .filter(ban.stages()::contains)
                        .findFirst()
                        .ifPresent(stage -> contradiction(
                                rule, ban, name, wording.stage(stage) + " must have a revision, and must not"));
            }
        }
        List<Integer> stages = stagesOf(imposing).toList();
        limit.filter(rule -> stages.size() > rule.number())
                .ifPresent(rule -> contradiction(
                        imposing.get(imposing.size() - 1),
                        rule,
                        name,
                        Spelling.count(stages.size(), "revision") + " would be needed, and the limit is "
                                + rule.value()));
        spacing.ifPresent(rule -> IntStream.range(1, stages.size())
                .filter(i -> stages.get(i) - stages.get(i - 1) < rule.number())
                .findFirst()
                .ifPresent(i -> contradiction(
                        imposing.stream()
                                .filter(each -> each.stages().contains(stages.get(i)))
                                .findFirst()
                                .orElseThrow(),
                        rule,
                        name,
                        wording.stages(stages.subList(i - 1, i + 1)) + " are less than " + rule.value() + " apart")));
    }

    private static Stages stagesOf(List<Rule> stated) {
        return Stages.of(stated.stream().flatMap(rule -> rule.stages().stream()).toList());
    }

    private void contradiction(Rule rule, Rule other, String decision, String why) {
        problems.error(
                rule.location(),
                "for " + quote(decision) + ", " + describe(rule) + " contradicts " + describe(other) + " ("
                        + other.location() + "): " + why + ".",
                "Change or remove one of the two rules.");
    }

    private String describe(Rule rule) {
        return quote(wording.rule(rule));
    }
}
