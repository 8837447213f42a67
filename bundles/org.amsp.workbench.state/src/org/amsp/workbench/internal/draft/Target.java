package org.amsp.workbench.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.amsp.domain.Choices;

/**
 * What can be ticked as uncertain: a parameter, or some of its members.
 *
 * @param name as a column of the nodes has it
 */
public record Target(String name, Choices.Uncertain parameter) {
    static final String FACTOR = "factor:";

    /** Each parameter, and then its members: those that it lists, and others that the paths name. */
    public static List<Target> all(Groundwork ground) {
        List<Target> all = new ArrayList<>();
        for (Choices.Uncertain parameter : ground.choices().parameters()) {
            String stem = parameter.name() + "[";
            List<String> names = new ArrayList<>(List.of(parameter.name()));
            names.addAll(parameter.members());
            ground.pathColumns().stream()
                    .map(Target::withoutFactor)
                    .filter(column -> column.regionMatches(true, 0, stem, 0, stem.length()))
                    .forEach(column -> {
                        if (names.stream().noneMatch(column::equalsIgnoreCase)) {
                            names.add(column);
                        }
                    });
            names.forEach(name -> all.add(new Target(name, parameter)));
        }
        return all;
    }

    static String withoutFactor(String column) {
        return column.replaceFirst("(?i)^factor\\s*:\\s*", "");
    }

    public boolean isAllMembers() {
        return name.equals(parameter.name());
    }

    /** Two columns may not give a value to the same member. */
    boolean overlaps(Target other) {
        return parameter.name().equals(other.parameter.name())
                && (isAllMembers() || other.isAllMembers() || name.equals(other.name));
    }

    /** The columns that leave it as it is. */
    Map<String, Map<Integer, String>> ownColumns() {
        if (isAllMembers()) {
            return parameter.columns();
        }
        return parameter.columns().containsKey(name)
                ? Map.of(name, parameter.columns().get(name))
                : Map.of(FACTOR + name, stages().stream().collect(Collectors.toMap(stage -> stage, stage -> "1")));
    }

    /** In which the parameter has members, if it has a period. */
    Set<Integer> stages() {
        return parameter.columns().values().stream()
                .flatMap(cells -> cells.keySet().stream())
                .collect(Collectors.toSet());
    }
}
