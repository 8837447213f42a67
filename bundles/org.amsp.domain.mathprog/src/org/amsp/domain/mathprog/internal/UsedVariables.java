package org.amsp.domain.mathprog.internal;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.mathprog.Evaluator;

/** Finds the variables that a row or a cost uses. Large models declare many that their data switch off. */
final class UsedVariables implements Evaluator.Listener {
    private final BitSet columns = new BitSet();

    private UsedVariables() {}

    /** @param plain an evaluator with no inputs, which has not translated yet */
    static Set<String> of(Evaluator plain) {
        UsedVariables used = new UsedVariables();
        plain.translate(used);
        return used.columns.stream()
                .mapToObj(column -> plain.column(column).variable().name())
                .collect(Collectors.toSet());
    }

    @Override
    public void row(Evaluator.Row row) {
        IntStream.of(row.columns()).forEach(columns::set);
    }

    @Override
    public void cost(int column, double coefficient) {
        if (column >= 0 && coefficient != 0) {
            columns.set(column);
        }
    }
}
