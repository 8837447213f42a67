package org.amsp.domain.mathprog.internal;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Names;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Statement;

/** The columns of one parameter, and which of its members each covers. */
final class RandomParameter {
    private final Statement.Parameter parameter;
    private final Timing timing;
    private final Problems problems;

    /** By the positions that they name, and then by the members there. */
    private final Map<List<Integer>, Map<List<Value>, List<RandomColumn>>> columns = new LinkedHashMap<>();

    private final Map<String, List<List<Value>>> covered = new HashMap<>();

    RandomParameter(List<RandomColumn> named, Timing timing, List<List<Value>> members, Problems problems) {
        this.parameter = named.get(0).parameter();
        this.timing = timing;
        this.problems = problems;
        List<Integer> positions = IntStream.range(0, parameter.indexing().dimension())
                .filter(position -> !timing.positions().get(position))
                .boxed()
                .toList();
        List<Lookup<Value>> known = positions.stream()
                .map(position -> Lookup.ofValues(members.stream()
                        .map(member -> member.get(position))
                        .distinct()
                        .toList()))
                .toList();
        List<RandomColumn> sound =
                named.stream().filter(column -> add(column, positions, known)).toList();
        cover(members);
        sound.stream()
                .filter(column -> !covered.containsKey(column.header()))
                .forEach(column -> problems.error(
                        column.location(),
                        "the parameter " + quote(parameter.name()) + " has no member that " + quote(column.header())
                                + " names.",
                        "Correct the subscripts, or remove the column."));
    }

    private boolean add(RandomColumn column, List<Integer> positions, List<Lookup<Value>> known) {
        List<String> keys = column.keys();
        boolean coversAll = keys.size() <= parameter.indexing().dimension()
                && keys.stream().allMatch(key -> key.strip().equals(RandomColumn.ANY));
        if (!coversAll && keys.size() != positions.size()) {
            reportCount(column, known);
            return false;
        }
        List<Integer> named = new ArrayList<>();
        List<Value> members = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            if (!key.strip().equals(RandomColumn.ANY)) {
                Lookup<Value> lookup = known.get(i);
                Optional<Value> member =
                        lookup.find(key).or(() -> lookup.find(key.strip().replaceFirst("^(['\"])(.*)\\1$", "$2")));
                if (member.isEmpty()) {
                    problems.error(
                            column.location(),
                            "the parameter " + quote(parameter.name()) + " has no member " + quote(key) + ".",
                            lookup.suggest(key));
                    return false;
                }
                named.add(positions.get(i));
                members.add(member.get());
            }
        }
        columns.computeIfAbsent(named, key -> new HashMap<>())
                .computeIfAbsent(members, key -> new ArrayList<>())
                .add(column);
        return true;
    }

    private void reportCount(RandomColumn column, List<Lookup<Value>> known) {
        String[] example = known.stream()
                .map(members -> members.names().stream().findFirst().orElse(RandomColumn.ANY))
                .toArray(String[]::new);
        problems.error(
                column.location(),
                "the column " + quote(column.header()) + " has "
                        + Spelling.count(column.keys().size(), "subscript") + ", and " + quote(parameter.name())
                        + " takes " + known.size() + (timing.hasPeriod() ? " beside its period." : "."),
                (timing.hasPeriod() ? "Leave the period out, and write" : "Write") + " it as "
                        + Names.indexed(parameter.name(), example)
                        + (known.isEmpty() ? "." : ", with * for all members."));
    }

    private void cover(List<List<Value>> members) {
        Set<String> reported = new HashSet<>();
        for (List<Value> member : members) {
            List<RandomColumn> found = columnsOf(member);
            found.forEach(column -> covered.computeIfAbsent(column.header(), key -> new ArrayList<>())
                    .add(member));
            if (found.size() > 1 && reported.add(found.get(1).header())) {
                problems.error(
                        found.get(1).location(),
                        "the columns " + quote(found.get(0).header()) + " and "
                                + quote(found.get(1).header()) + " overlap: both cover "
                                + Value.member(parameter.name(), member) + ".",
                        "Remove one, or name their members so that each has one column.");
            }
        }
    }

    /** At most one, unless that has been reported. */
    List<RandomColumn> columnsOf(List<Value> member) {
        List<RandomColumn> found = new ArrayList<>();
        columns.forEach((positions, byMembers) -> found.addAll(
                byMembers.getOrDefault(positions.stream().map(member::get).toList(), List.of())));
        return found;
    }

    List<List<Value>> membersOf(RandomColumn column) {
        return covered.getOrDefault(column.header(), List.of());
    }

    Timing timing() {
        return timing;
    }
}
