package org.amsp.engine;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What each further revision is worth.
 *
 * @param answers for the limits from 0 to T-1. Cost never rises along them.
 */
public record Sweep(List<Answer> answers) {
    /** The share of the value, in percent, that {@link #enough} asks for. */
    public static final double ENOUGH = 90;

    public Sweep {
        answers = List.copyOf(answers);
    }

    /** The fewest revisions that keep 90% of the value. Empty where VAMS is undefined or never gets there. */
    public OptionalInt enough() {
        return IntStream.range(0, answers.size())
                .filter(limit -> answers.get(limit)
                        .vams()
                        .filter(vams -> vams.value() >= ENOUGH)
                        .isPresent())
                .findFirst();
    }

    /** Whether the ranges of VAMS leave no doubt that {@link #enough} keeps that much, and no lower limit does. */
    public boolean enoughIsProven() {
        return enough().stream()
                .anyMatch(limit -> answers.get(limit).vams().orElseThrow().low() >= ENOUGH
                        && answers.subList(0, limit).stream()
                                .allMatch(lower -> lower.status() == Status.INFEASIBLE
                                        || lower.vams()
                                                .filter(vams -> vams.high() < ENOUGH)
                                                .isPresent()));
    }

    /** The limit to show: {@link #enough}, or else the lowest that reaches the least cost. */
    public int advised() {
        double least = answers.get(answers.size() - 1).objective();
        return enough().orElse(IntStream.range(0, answers.size())
                .filter(limit -> answers.get(limit).objective() - least <= 1e-9 * Math.max(1, Math.abs(least)))
                .findFirst()
                .orElse(answers.size() - 1));
    }
}
