package org.amsp.workbench.internal.results;

import java.util.List;
import java.util.Optional;
import org.amsp.view.Distribution;

/**
 * A piece of evidence on a plan, in the model's own sign.
 *
 * @param table from its header on; may have no rows
 */
public record Exhibit(String headline, Optional<Figure> figure, List<List<String>> table, List<String> sentences) {
    /** What a chart shows. */
    public sealed interface Figure permits Spreads, Rungs {}

    /** The distributions of plans' totals, in the same bins. The first is the run's own. */
    public record Spreads(String title, List<Spread> plans) implements Figure {}

    /** One plan's. */
    public record Spread(String name, List<Distribution.Bin> bins, double mean, double cvar) {}

    /**
     * Amounts on one scale.
     *
     * @param reference where a line is drawn across them
     */
    public record Rungs(String title, double reference, List<Rung> rungs) implements Figure {}

    /**
     * @param value NaN where it is undefined
     * @param from with {@code to}, the ends of its bar
     */
    public record Rung(String name, String figure, double value, double from, double to, boolean isOurs) {}

    /** A sentence in its place. */
    public static Exhibit saying(String sentence) {
        return new Exhibit("", Optional.empty(), List.of(), List.of(sentence));
    }
}
