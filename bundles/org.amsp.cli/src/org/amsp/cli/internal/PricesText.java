package org.amsp.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.analysis.Prices;
import org.amsp.analysis.Results;
import org.amsp.engine.Figures;
import org.amsp.engine.Wording;
import org.amsp.io.result.ResultFolder;

/** The range of each row's prices, for a terminal. */
final class PricesText {
    private static final int MOST_ROWS = 8;

    private PricesText() {}

    /** None without prices. */
    static List<String> lines(Results results) {
        return results.prices().map(prices -> lines(results, prices)).orElse(List.of());
    }

    private static List<String> lines(Results results, Prices prices) {
        List<String> priced = prices.pricedRows();
        if (priced.isEmpty()) {
            return List.of("", "Every price is 0, with the schedule and the integers held.");
        }
        Wording wording = results.wording();
        TextTable table = new TextTable("lr").row("row", "now", "lowest", "highest");
        for (String row : priced.subList(0, Math.min(MOST_ROWS, priced.size()))) {
            double[] byNode = prices.byNode(row);
            DoubleSummaryStatistics range =
                    Arrays.stream(byNode).filter(Double::isFinite).summaryStatistics();
            table.row(Stream.concat(
                            Stream.of(row),
                            Stream.of(byNode[prices.program().tree().present()], range.getMin(), range.getMax())
                                    .map(price ->
                                            Double.isFinite(price) ? wording.inCurrency(Figures.amount(price)) : ""))
                    .toList());
        }
        List<String> lines = new ArrayList<>(List.of(
                "",
                "Prices: what one more unit of a row's right-hand side adds to the "
                        + results.answer().sense().noun()));
        lines.addAll(table.lines());
        lines.add((priced.size() > MOST_ROWS ? "  and " + (priced.size() - MOST_ROWS) + " more. " : "  ")
                + (results.files().isEmpty() ? "With --out, prices.csv" : results.fileName(ResultFolder.PRICES))
                + " has every row at every node.");
        return lines;
    }
}
