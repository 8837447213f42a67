package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.mathprog.Value;

/**
 * A proposal of which stage each period is in.
 *
 * @param ofPeriod in the periods' order
 */
record PeriodStages(Map<Value, Integer> ofPeriod, int count) {
    private static final int MOST_PERIODS_AS_STAGES = 12;
    private static final int STAGES_OF_MANY_PERIODS = 4;

    static PeriodStages of(List<Value> periods) {
        return even(periods, periods.size() <= MOST_PERIODS_AS_STAGES ? periods.size() : STAGES_OF_MANY_PERIODS);
    }

    /**
     * Stages that are named after periods, as 2030 2035 2040, start with those. Others share the periods evenly.
     *
     * @param names of the stages, which are at most one more than the periods
     */
    static PeriodStages of(List<Value> periods, List<String> names) {
        List<String> texts = periods.stream().map(Value::text).toList();
        List<Integer> starts = names.stream().map(texts::indexOf).toList();
        boolean areNumbers =
                IntStream.range(0, names.size()).allMatch(at -> names.get(at).equals(Integer.toString(at + 1)));
        if (areNumbers
                || starts.get(0) != 0
                || IntStream.range(1, names.size()).anyMatch(at -> starts.get(at) <= starts.get(at - 1))) {
            return even(periods, names.size());
        }
        Map<Value, Integer> stages = new LinkedHashMap<>();
        periods.forEach(period -> stages.put(period, (int)
                starts.stream().filter(start -> start <= stages.size()).count()));
        return new PeriodStages(stages, names.size());
    }

    /** With one stage more than periods, the root stands before the first. */
    private static PeriodStages even(List<Value> periods, int count) {
        Map<Value, Integer> stages = new LinkedHashMap<>();
        periods.forEach(period -> stages.put(
                period, count > periods.size() ? 2 + stages.size() : 1 + stages.size() * count / periods.size()));
        return new PeriodStages(stages, count);
    }

    /** The table "periods", where a stage has several. */
    Optional<List<List<String>>> table() {
        return Optional.of(Stream.concat(
                                Stream.of(List.of(MathProgTables.PERIOD.name(), MathProgTables.PERIOD_STAGE.name())),
                                ofPeriod.entrySet().stream()
                                        .map(each -> List.of(
                                                each.getKey().text(),
                                                each.getValue().toString())))
                        .toList())
                .filter(rows -> count < ofPeriod.size());
    }

    List<List<String>> byStage() {
        List<List<String>> periods =
                Stream.<List<String>>generate(ArrayList::new).limit(count).toList();
        ofPeriod.forEach((period, stage) -> periods.get(stage - 1).add(period.text()));
        return periods;
    }
}
