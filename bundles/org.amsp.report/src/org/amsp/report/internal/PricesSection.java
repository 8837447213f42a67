package org.amsp.report.internal;

import java.util.List;
import org.amsp.analysis.Prices;
import org.amsp.analysis.Results;
import org.amsp.common.Spelling;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;
import org.amsp.view.FanChart;
import org.amsp.view.NodeSeries;

/** How each row's shadow price spreads over the scenarios. */
final class PricesSection {
    private PricesSection() {}

    static Fields of(Results results, Prices prices) {
        Tree tree = prices.program().tree();
        Wording wording = results.wording();
        List<String> priced = prices.pricedRows();
        List<Fields> charts = priced.stream()
                .limit(Math.min(FanSection.MOST_FANS, FanSection.MOST_SLICES / tree.stageCount()))
                .map(row -> {
                    double[] byNode = prices.byNode(row);
                    return FanChart.of(new NodeSeries("price of " + row, tree, node -> byNode[node]));
                })
                .map(fan -> Fields.of("caption", wording.withCurrency(Words.name(fan.name())))
                        .and("drawing", FanSection.draw(fan, tree.stageCount(), List.of(), wording)))
                .toList();
        int others = priced.size() - charts.size();
        return Fields.of(
                        "lead",
                        "A row's price is what one more unit of its right-hand side, such as a demand, adds to the "
                                + results.answer().sense().noun()
                                + " at a node, given that the node is reached."
                                + " The schedule and all whole numbers are held. "
                                + (priced.isEmpty()
                                        ? "Here every price is 0."
                                        : "A line is the average. The dark band holds at least 80% of the"
                                                + " scenarios by probability, and the light band all."))
                .and("charts", charts)
                .and(
                        "note",
                        (others == 0 ? "" : "Not drawn: " + Spelling.count(others, "further row") + ". ")
                                + results.fileName("prices.csv") + " has every row at every node.");
    }
}
