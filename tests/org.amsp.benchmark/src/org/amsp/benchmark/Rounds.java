package org.amsp.benchmark;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** For ratios near 1. Contenders take turns, so that the machine's drift meets them alike. */
final class Rounds {
    private Rounds() {}

    /**
     * Each contender's median.
     *
     * @param round is given what to add to the names, and measures all contenders, always in one order
     */
    static List<Measurement> medians(int count, Function<String, List<Measurement>> round) {
        List<List<Measurement>> rounds = IntStream.rangeClosed(1, count)
                .mapToObj(number -> round.apply(", round " + number))
                .toList();
        return IntStream.range(0, rounds.get(0).size())
                .mapToObj(contender -> Measurement.middle(
                        rounds.stream().map(each -> each.get(contender)).toList()))
                .toList();
    }
}
