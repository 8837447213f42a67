package org.amsp.core.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.amsp.domain.Cuts;
import org.amsp.domain.Expression;
import org.amsp.domain.Node;
import org.amsp.domain.Sum;

/**
 * Lot-sizing's valid inequalities, as a domain states them. Both rest on one fact: of any items that are needed, a
 * source supplies no more than it makes, and none without a setup.
 */
final class LotSizingCuts {
    private static final double NEARLY_ONE = 0.999;
    private static final double NOTHING = 1e-7;

    /**
     * A later node, as it stands in the order in which its scenario uses items up.
     *
     * @param from the demand before it, and {@code to} the demand with its own
     * @param setups how far the path to it is set up, in the fractional solution
     * @param before the place of its parent's need; -1 for none
     */
    private record Need(Node node, double from, double to, double setups, int before) {}

    private final Node node;
    private final Cuts cuts;
    private final List<String> sources;
    private final ToDoubleFunction<Node> demand;

    LotSizingCuts(Node node, Cuts cuts, List<String> sources, ToDoubleFunction<Node> demand) {
        this.node = node;
        this.cuts = cuts;
        this.sources = sources;
        this.demand = demand;
    }

    /** The (l, S) inequality: what the path's setups make beyond the demand up to this node is still in stock here. */
    void alongThePath() {
        Sum surplus = cuts.sum();
        double useful = 0;
        for (Node earlier = node; ; earlier = earlier.parent()) {
            useful += demand.applyAsDouble(earlier);
            for (String source : sources) {
                Expression made = cuts.at(earlier, "made", source);
                if (cuts.value(made) > NOTHING) {
                    Sum beyond =
                            cuts.at(earlier, "setup", source).times(-useful).plus(made);
                    surplus.plus(cuts.value(beyond) > 0 ? beyond : cuts.sum());
                }
            }
            if (earlier.isRoot()) {
                cuts.require().that(surplus).atMost(cuts.at(node, "stock"));
                return;
            }
        }
    }

    /**
     * A tree inequality. The stock here is the same for all scenarios, so the k-th item needed later comes from stock
     * or from a setup on its path, in whichever scenario we look at. For each k, we look at the one least set up.
     */
    void acrossScenarios() {
        List<Need> needs = needsShortOfASetup();
        double[] items = itemsChargedTo(needs);
        double total = Arrays.stream(items).sum();
        Sum supply = cuts.sum().plus(cuts.at(node, "stock"));
        for (int i = needs.size() - 1; i >= 0; i--) {
            if (needs.get(i).before() >= 0) {
                items[needs.get(i).before()] += items[i];
            }
            for (String source : items[i] > 0 ? sources : List.<String>of()) {
                Expression made = cuts.at(needs.get(i).node(), "made", source);
                Expression setup = cuts.at(needs.get(i).node(), "setup", source).times(items[i]);
                supply.plus(cuts.value(made) < cuts.value(setup) - NOTHING ? made : setup);
            }
        }
        cuts.require().that(supply).atLeast(total);
    }

    /** Parents come before their children. */
    private List<Need> needsShortOfASetup() {
        List<Need> needs = new ArrayList<>();
        for (int i = -1; i < needs.size(); i++) {
            Need parent = i < 0 ? new Need(node, 0, 0, 0, -1) : needs.get(i);
            for (Node child : parent.node().children()) {
                double setups = parent.setups();
                for (String source : sources) {
                    setups += cuts.value(cuts.at(child, "made", source)) > NOTHING
                            ? cuts.value(cuts.at(child, "setup", source))
                            : 0;
                }
                if (setups < NEARLY_ONE) {
                    needs.add(new Need(child, parent.to(), parent.to() + demand.applyAsDouble(child), setups, i));
                }
            }
        }
        return needs;
    }

    /** Gives each stretch of items to the need that covers it with the least setups. */
    private static double[] itemsChargedTo(List<Need> needs) {
        double[] marks = needs.stream()
                .flatMapToDouble(need -> DoubleStream.of(need.from(), need.to()))
                .sorted()
                .toArray();
        boolean[] charged = new boolean[marks.length];
        double[] items = new double[needs.size()];
        IntStream.range(0, items.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> needs.get(i).setups()))
                .forEachOrdered(i -> {
                    for (int mark = Arrays.binarySearch(marks, needs.get(i).from());
                            marks[mark] < needs.get(i).to();
                            mark++) {
                        items[i] += charged[mark] ? 0 : marks[mark + 1] - marks[mark];
                        charged[mark] = true;
                    }
                });
        return items;
    }
}
