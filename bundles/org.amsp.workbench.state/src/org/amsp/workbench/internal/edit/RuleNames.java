package org.amsp.workbench.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Glob;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Engine;
import org.amsp.model.AmspPackage;
import org.amsp.model.Decision;
import org.amsp.model.Study;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.rules.Rule;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;

/**
 * The decisions and variables that a study's rules can name. Only the domain knows which of them a member appears in,
 * so a rename is followed by comparing them before and after it. Both are empty where the study has errors.
 */
record RuleNames(List<String> decisions, List<String> variables) {
    static final RuleNames UNKNOWN = new RuleNames(List.of(), List.of());
    private static final Pattern KEY = Pattern.compile("(?<=\\[)[^\\[\\]]*(?=])");

    /**
     * It compiles the study only if a rule names something. Nor does it translate a model's files, which may take
     * seconds, and whose names no edit of a table changes.
     */
    static RuleNames of(Study study, Engine engine) {
        if (!new CarriedFiles(study).tables().isEmpty()
                || study.getDecisions().stream().allMatch(rule -> rule.getName().equals(Rule.EVERY_DECISION))) {
            return UNKNOWN;
        }
        try {
            StochasticProgram program = engine.compile(OneScenario.of(study)).program();
            return new RuleNames(
                    program.decisionNames(),
                    program.committable().values().stream().distinct().toList());
        } catch (RuntimeException | LinkageError shownByTheCheck) {
            return UNKNOWN;
        }
    }

    /**
     * The commands that keep each rule on what it named.
     *
     * @param members the new names, by the old
     * @param astray is given each pattern that now matches other names
     */
    List<Command> carriedTo(
            RuleNames after, Map<String, String> members, Study study, History history, Consumer<String> astray) {
        List<Command> commands = new ArrayList<>();
        for (Decision rule : study.getDecisions()) {
            for (EAttribute feature :
                    List.of(AmspPackage.Literals.DECISION__NAME, AmspPackage.Literals.DECISION__VARIABLES)) {
                if (rule.eGet(feature) instanceof String pattern) {
                    Optional<String> carried = feature == AmspPackage.Literals.DECISION__NAME
                            ? carried(pattern, decisions, after.decisions, members)
                            : carried(pattern, variables, after.variables, members);
                    if (carried.isEmpty()) {
                        astray.accept(pattern);
                    } else if (!carried.get().equals(pattern)) {
                        commands.add(history.set(rule, feature, carried.get()));
                    }
                }
            }
        }
        return commands;
    }

    private static Optional<String> carried(
            String pattern, List<String> before, List<String> after, Map<String, String> members) {
        String rewritten = members.getOrDefault(
                pattern,
                KEY.matcher(pattern)
                        .replaceAll(key -> Matcher.quoteReplacement(members.getOrDefault(key.group(), key.group()))));
        if (!correspond(before, after, members)) {
            return Optional.of(rewritten);
        }
        if (before.contains(pattern)) {
            return Optional.of(after.get(before.indexOf(pattern)));
        }
        return Stream.of(pattern, rewritten)
                .filter(candidate -> matched(candidate, after).equals(matched(pattern, before)))
                .findFirst();
    }

    private static boolean correspond(List<String> before, List<String> after, Map<String, String> members) {
        return !before.isEmpty()
                && before.size() == after.size()
                && IntStream.range(0, before.size())
                        .allMatch(i -> before.get(i).equals(after.get(i))
                                || members.keySet().stream().anyMatch(before.get(i)::contains));
    }

    private static List<Integer> matched(String pattern, List<String> names) {
        return IntStream.range(0, names.size())
                .filter(i -> Glob.matches(pattern, names.get(i)))
                .boxed()
                .toList();
    }
}
