package org.amsp.domain.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;

/** Variables whose names differ only in a last number, and of which no two are in one stage. */
public final class Series {
    private static final Pattern LAST_NUMBER = Pattern.compile("(?s)(.*\\D)?\\d++([)\\]]?)");

    private Series() {}

    /** Every variable's name across stages. */
    public static Map<String, String> of(StochasticProgram program) {
        Labels labels = program.variables();
        Map<String, String> series = new HashMap<>(program.committable());
        labels.names().forEach(name -> series.putIfAbsent(name, name));
        series.putAll(numbered(program, labels));
        program.legend()
                .copied()
                .forEach((helper, variable) -> series.put(helper, series.getOrDefault(variable, variable)));
        return series;
    }

    /** The name across stages of each variable, or each row, that is in a series. */
    public static Map<String, String> numbered(StochasticProgram program, Labels labels) {
        if (!program.hasNumberedNames()) {
            return Map.of();
        }
        Tree tree = program.tree();
        List<StateVariable> placed = IntStream.rangeClosed(1, tree.stageCount())
                .mapToObj(tree::stageStart)
                .flatMap(node -> IntStream.range(labels.start(node), labels.start(node + 1))
                        .mapToObj(column -> new StateVariable(labels.name(column), tree.stage(node), node, new int[0])))
                .toList();
        return decisions(placed, labels.names());
    }

    /**
     * The decision of each variable that is in a series: order3 for order3.1, and x(a) for x(a,1). Where that name is
     * taken, it is the first variable's.
     */
    static Map<String, String> decisions(List<StateVariable> variables, Collection<String> takenNames) {
        Set<String> taken = new HashSet<>(takenNames);
        Map<String, String> decisions = new HashMap<>();
        variables.stream()
                .filter(variable -> LAST_NUMBER.matcher(variable.name()).matches())
                .collect(Collectors.groupingBy(
                        variable -> withoutNumber(variable.name()), LinkedHashMap::new, Collectors.toList()))
                .forEach((parts, series) -> {
                    if (series.size() > 1
                            && series.stream()
                                            .map(StateVariable::stage)
                                            .distinct()
                                            .count()
                                    == series.size()) {
                        String stem = (parts.get(0).replaceFirst("[._,:;#@-]+$", "") + parts.get(1))
                                .replaceFirst("(\\(\\)|\\[])$", "");
                        String name = !stem.isEmpty() && taken.add(stem)
                                ? stem
                                : series.get(0).name();
                        series.forEach(variable -> decisions.put(variable.name(), name));
                    }
                });
        return decisions;
    }

    /** What stands before the number, and after it. */
    private static List<String> withoutNumber(String name) {
        Matcher number = LAST_NUMBER.matcher(name);
        return number.matches()
                ? List.of(name.substring(0, Math.max(0, number.end(1))), number.group(2))
                : List.of(name, "");
    }
}
