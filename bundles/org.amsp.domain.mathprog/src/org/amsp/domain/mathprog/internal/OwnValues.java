package org.amsp.domain.mathprog.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.domain.Choices;
import org.amsp.domain.Names;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Statement;

/** Columns of the nodes that leave a parameter as the model has it. */
final class OwnValues {
    private static final int MOST_COLUMNS_EACH = 6;
    private static final int MOST_MEMBERS_NAMED = 24;

    /** A table refuses numbers from this size on. */
    private static final double TOO_LARGE = 1e15;

    private OwnValues() {}

    static List<Statement.Parameter> couldBeRandom(Model model) {
        return model.all(Statement.Parameter.class).stream()
                .filter(parameter -> parameter.definition().isEmpty() && parameter.kind() != Statement.Kind.SYMBOLIC)
                .toList();
    }

    /**
     * The model's values; or factors of 1, where they would need many columns or differ within a stage.
     *
     * @param positions of the periods among its subscripts
     * @param stages of the periods
     */
    static Choices.Uncertain of(
            Statement.Parameter parameter, BitSet positions, Map<Value, Integer> stages, Evaluator plain) {
        Map<String, Map<Integer, String>> own = new LinkedHashMap<>();
        Map<Integer, String> ones = new HashMap<>();
        Set<String> headers = new LinkedHashSet<>();
        boolean fits = !parameter.name().matches("(?i)node|parent|(path_?)?probability");
        for (List<Value> member : plain.domain(parameter)) {
            int[] inStages = positions.stream()
                    .map(at -> stages.getOrDefault(member.get(at), 0))
                    .sorted()
                    .toArray();
            int stage = positions.isEmpty() ? 1 : inStages[0] == 0 ? 0 : inStages[inStages.length - 1];
            if (stage > 0) {
                ones.put(stage, "1");
            }
            if (headers.size() <= MOST_MEMBERS_NAMED) {
                String header = header(parameter, positions, member);
                headers.add(header);
                fits = fits && stage > 0 && put(own, header, stage, plain.value(parameter, member));
            }
        }
        boolean areNamed = headers.size() > 1 && headers.size() <= MOST_MEMBERS_NAMED && !headers.contains("");
        return new Choices.Uncertain(
                parameter.name(),
                !positions.isEmpty(),
                parameter.kind() != Statement.Kind.REAL,
                areNamed ? List.copyOf(headers) : List.of(),
                fits ? own : ones.isEmpty() ? Map.of() : Map.of("factor:" + parameter.name(), ones));
    }

    /** Empty where a header could not name the member. */
    private static String header(Statement.Parameter parameter, BitSet positions, List<Value> member) {
        String[] keys = IntStream.range(0, member.size())
                .filter(at -> !positions.get(at))
                .mapToObj(at -> member.get(at).text())
                .toArray(String[]::new);
        return Stream.of(keys).allMatch(key -> key.matches("[^\\[\\]*\\p{Cc}]+"))
                ? Names.indexed(parameter.name(), keys)
                : "";
    }

    private static boolean put(Map<String, Map<Integer, String>> own, String header, int stage, Optional<Value> value) {
        String cell = value.map(Value::number)
                .filter(number -> Math.abs(number) < TOO_LARGE)
                .map(Numbers::exact)
                .orElse("");
        return !header.isEmpty()
                && !cell.isEmpty()
                && own.computeIfAbsent(header, key -> new HashMap<>())
                        .computeIfAbsent(stage, key -> cell)
                        .equals(cell)
                && own.size() <= MOST_COLUMNS_EACH;
    }
}
