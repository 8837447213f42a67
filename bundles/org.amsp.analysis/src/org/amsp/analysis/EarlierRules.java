package org.amsp.analysis;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.common.Glob;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** Says which rules of an earlier solve go on in a replan or a simulation. */
public final class EarlierRules {
    private static final List<RuleKind> ON_THE_SCHEDULE =
            List.of(RuleKind.LIMIT, RuleKind.REQUIRED, RuleKind.FORBIDDEN, RuleKind.SPACING);
    private static final List<RuleKind> ADDING_UP = List.of(RuleKind.REQUIRED, RuleKind.FORBIDDEN);

    private final List<Rule> given;
    private final Collection<String> decisions;

    private EarlierRules(List<Rule> given, Collection<String> decisions) {
        this.given = given;
        this.decisions = decisions;
    }

    /**
     * Those that no given rule replaces. Fixed schedules end where revisions are chosen anew or get a rule.
     *
     * @param decisions the names of all
     */
    public static List<Rule> kept(
            List<Rule> earlier, List<Rule> given, Collection<String> decisions, boolean reschedule) {
        EarlierRules choice = new EarlierRules(given, decisions);
        boolean asksAnew = reschedule || given.stream().map(Rule::kind).anyMatch(ON_THE_SCHEDULE::contains);
        return earlier.stream()
                .filter(rule -> rule.kind() != RuleKind.FIXED || !asksAnew)
                .filter(rule -> !choice.isGiven(rule.kind(), rule.decision()))
                .flatMap(choice::forTheOtherDecisions)
                .toList();
    }

    private boolean isGiven(RuleKind kind, String decision) {
        return given.stream().anyMatch(now -> now.kind() == kind && Glob.matches(now.decision(), decision));
    }

    /** These kinds add up, so a rule for many decisions would go on beside the one that is given for some of them. */
    private Stream<Rule> forTheOtherDecisions(Rule rule) {
        List<String> reached = decisions.stream()
                .filter(decision -> Glob.matches(rule.decision(), decision))
                .toList();
        if (!ADDING_UP.contains(rule.kind()) || reached.stream().noneMatch(name -> isGiven(rule.kind(), name))) {
            return Stream.of(rule);
        }
        return reached.stream()
                .filter(name -> !isGiven(rule.kind(), name))
                .map(name -> new Rule(rule.kind(), name, rule.value(), rule.location()));
    }
}
