package org.amsp.analysis.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.engine.Figures;
import org.amsp.model.tree.Tree;

/**
 * Something that is known at the nodes of a stage, and that differs between them.
 *
 * @param stage in which it became known
 * @param values by a node's place in its stage; NaN where it has none
 * @param texts for data that are words: what each value, from 0, stands for
 */
record Datum(String name, String unit, int stage, double[] values, List<String> texts) {
    boolean varies() {
        return Arrays.stream(values).anyMatch(value -> Double.compare(value + 0.0, values[0] + 0.0) != 0);
    }

    boolean isWhole() {
        return Arrays.stream(values).allMatch(Double::isFinite);
    }

    /** As the nodes of a later stage know it. */
    Datum seenFrom(Tree tree, int later) {
        double[] seen = new double[tree.stageSize(later)];
        int first = tree.stageStart(later);
        for (int place = 0; place < values.length; place++) {
            int node = tree.stageStart(stage) + place;
            Arrays.fill(
                    seen,
                    tree.firstDescendant(node, later) - first,
                    tree.descendantsEnd(node, later) - first,
                    values[place]);
        }
        return new Datum(name, unit, stage, seen, texts);
    }

    /** Such as "1,200 to 1,480 MW". Five digits tell situations apart, and more only clutter them. */
    String range(double least, double most) {
        if (!texts.isEmpty()) {
            return IntStream.rangeClosed((int) least, (int) most)
                    .limit(4)
                    .mapToObj(texts::get)
                    .collect(Collectors.joining(" or ", "", most - least >= 4 ? " and others" : ""));
        }
        String from = rounded(least);
        String to = rounded(most);
        return Figures.inUnit(from.equals(to) ? from : from + " to " + to, unit);
    }

    private static String rounded(double value) {
        return Figures.amount(Math.abs(value) >= 1e5 ? value : new BigDecimal(value, new MathContext(5)).doubleValue());
    }
}
