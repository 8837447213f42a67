package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.EXACT;
import static org.amsp.core.tests.RandomStudies.assertProves;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Monitor;
import org.amsp.model.table.StudyTables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lot-sizing with demands from 1e-5 to 1e6 and setups that may cost 1e12, against a sum that needs no solver. */
class WildMagnitudesTest {
    private static final int NODES = 7;

    /** A binary tree of three stages, on which node n has the parent (n - 1) / 2. Nothing is paid by the unit. */
    private record Wild(double[] demand, double[] setup, double[] holding) {
        static Wild of(long seed) {
            Random random = new Random(seed * 7_919 + 1);
            random.nextInt();
            return new Wild(
                    random.ints(NODES, 0, 4)
                            .mapToDouble(kind -> List.of(1e-5, 0.003, 5.0, 1e6).get(kind))
                            .toArray(),
                    IntStream.range(0, NODES)
                            .mapToDouble(node -> node > 0 && random.nextInt(5) == 0 ? 1e12 : 100 + random.nextInt(150))
                            .toArray(),
                    random.ints(NODES, -4, 1)
                            .mapToDouble(exponent -> Math.pow(10, exponent))
                            .toArray());
        }

        CompiledStudy compiled() {
            return ENGINE.compile(StudyTables.studyOf(List.of(
                    RandomStudies.settings("domain", "lot-sizing"),
                    RandomStudies.table(
                            "nodes",
                            Stream.concat(
                                            Stream.of("node,parent,demand,holding_cost,setup_cost[A],unit_cost[A]"),
                                            IntStream.range(0, NODES)
                                                    .mapToObj(node ->
                                                            "n" + node + "," + (node == 0 ? "" : "n" + (node - 1) / 2)
                                                                    + "," + demand[node] + "," + holding[node] + ","
                                                                    + setup[node] + ",0"))
                                    .toArray(String[]::new)))));
        }

        /** With one revision: the second stage shares one setup, or else each pair of leaves does. */
        double optimum() {
            return IntStream.range(0, 1 << NODES)
                    .filter(on -> (on & 1) == 1)
                    .filter(on ->
                            isOn(on, 1) == isOn(on, 2) || isOn(on, 3) == isOn(on, 4) && isOn(on, 5) == isOn(on, 6))
                    .mapToDouble(on -> cost(on, 0, 0, 1))
                    .min()
                    .orElseThrow();
        }

        private static boolean isOn(int setups, int node) {
            return (setups >> node & 1) == 1;
        }

        /** What must be at hand at a node, to last until the next setup in every scenario. */
        private double need(int on, int node) {
            return demand[node]
                    + children(node)
                            .filter(child -> !isOn(on, child))
                            .mapToDouble(child -> need(on, child))
                            .max()
                            .orElse(0);
        }

        /** Making as late and as little as can be is best, as only stock is paid for. */
        private double cost(int on, int node, double before, double chance) {
            double stock = Math.max(before, isOn(on, node) ? need(on, node) : 0) - demand[node];
            return chance * (holding[node] * stock + (isOn(on, node) ? setup[node] : 0))
                    + children(node)
                            .mapToDouble(child -> cost(on, child, stock, chance / 2))
                            .sum();
        }

        private static IntStream children(int node) {
            return IntStream.of(2 * node + 1, 2 * node + 2).filter(child -> child < NODES);
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("amsp.seeds", 20));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyMethodFindsTheOptimum(long seed) {
        Wild wild = Wild.of(seed);
        CommittedStudy study = wild.compiled().withRevisions(1);

        for (String method : ENGINE.methods().ids()) {
            assertProves(
                    ENGINE.solve(study, EXACT.withGap(1e-7).withMethod(method), new Monitor()), wild.optimum(), method);
        }
    }
}
