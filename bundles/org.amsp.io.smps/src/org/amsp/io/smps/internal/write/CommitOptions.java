package org.amsp.io.smps.internal.write;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.common.Glob;
import org.amsp.common.Problems;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.domain.program.Studies;
import org.amsp.io.smps.internal.write.Layout.CoreColumn;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;

/** The options that give a written model the decisions and rules of its study. */
final class CommitOptions {
    private record Member(int stage, String variable) {}

    private final List<CoreColumn> columns;
    private final Map<String, String> decisionByColumn = new HashMap<>();

    private CommitOptions(List<CoreColumn> columns) {
        this.columns = columns;
    }

    /** Each with its value, quoted for a shell. */
    static List<String> of(StochasticProgram program, List<Rule> rules, List<CoreColumn> columns) {
        List<Rule> patterns =
                rules.stream().filter(rule -> rule.kind() == RuleKind.VARIABLES).toList();
        CommitOptions options = new CommitOptions(columns);
        options.assign(program, patterns);
        return Stream.concat(
                        options.commits(patterns).stream().map(value -> List.of(RuleKind.VARIABLES.option(), value)),
                        rules.stream().filter(rule -> !patterns.contains(rule)).map(Rule::asArguments))
                .map(option -> option.get(0) + " '" + option.get(1).replace("'", "'\\''") + "'")
                .toList();
    }

    /** A faulty pattern forms nothing here, and is reported when the study is solved. */
    private void assign(StochasticProgram program, List<Rule> patterns) {
        Map<Member, String> formed = new HashMap<>();
        for (CommittedDecision decision : Studies.decisions(program, patterns, List.of(), new Problems())) {
            decision.variables().forEach(state -> formed.put(new Member(state.stage(), state.name()), decision.name()));
        }
        for (CoreColumn column : columns) {
            Member member = new Member(column.stage(), column.variable());
            if (formed.containsKey(member)) {
                decisionByColumn.put(column.name(), formed.get(member));
            }
        }
    }

    /** For each column, the widest of a few patterns that takes in no column of another decision or of none. */
    private Set<String> commits(List<Rule> patterns) {
        Set<String> commits = new LinkedHashSet<>();
        for (CoreColumn column : columns) {
            if (decisionByColumn.containsKey(column.name())) {
                String decision = decisionByColumn.get(column.name());
                String name = decision.replace('=', '_') + "=";
                String pattern = Stream.concat(
                                patterns.stream().map(Rule::value),
                                Stream.of(WrittenNames.legal(column.variable()) + "_*"))
                        .filter(candidate -> Glob.matches(candidate, column.name()))
                        .filter(candidate -> commits.contains(name + candidate) || staysWithin(candidate, decision))
                        .findFirst()
                        .orElse(column.name());
                commits.add(name + pattern);
            }
        }
        return commits;
    }

    private boolean staysWithin(String pattern, String decision) {
        return columns.stream()
                .filter(column -> Glob.matches(pattern, column.name()))
                .allMatch(column -> decision.equals(decisionByColumn.get(column.name())));
    }
}
