package org.amsp.core.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.amsp.common.Problems;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.amsp.solver.ProgramBuilder;

/** Seeded programs with a decision for each product, which the products' own rows or shared ones tie together. */
enum Products {
    /** Orders and stocks, which compete for a line with paid overtime. */
    SHARED_LINE,
    /** Setups are the decisions, and the line has no overtime. */
    SETUPS,
    /** Whole orders, no rush orders and small stores, so that some schedules are infeasible. Nothing links them. */
    UNLINKED,
    /** Any product can meet one demand. */
    SUBSTITUTES;

    /** @param branching the chance that a node has two children */
    static Tree tree(long seed, int stages, double branching) {
        Random random = new Random(seed * 131 + 7);
        random.nextInt();
        List<String> lines = new ArrayList<>(List.of("node,parent,probability", "n0,,1"));
        int first = 0;
        for (int stage = 2; stage <= stages; stage++) {
            int end = lines.size() - 1;
            for (int parent = first; parent < end; parent++) {
                for (double share : random.nextDouble() < branching ? List.of(0.25, 0.75) : List.of(1.0)) {
                    lines.add("n" + (lines.size() - 1) + ",n" + parent + "," + share);
                }
            }
            first = end;
        }
        return Tree.read(new TableView(RandomStudies.table("nodes", lines.toArray(String[]::new))), new Problems())
                .orElseThrow();
    }

    StochasticProgram program(long seed, Tree tree, int products) {
        return new Writer(this, new Random(seed * 977 + ordinal()), tree, products).program();
    }

    private static final class Writer {
        private final Products kind;
        private final Random random;
        private final Tree tree;
        private final ProgramBuilder builder = new ProgramBuilder();
        private final List<Double> unitCosts = new ArrayList<>();
        /** By product and node. */
        private final int[][] committed;

        private final int[][] stock;

        Writer(Products kind, Random random, Tree tree, int products) {
            this.kind = kind;
            this.random = random;
            this.tree = tree;
            committed = new int[products][tree.nodeCount()];
            stock = new int[products][tree.nodeCount()];
        }

        StochasticProgram program() {
            IntStream.range(0, tree.nodeCount()).forEach(this::addNode);
            return new StochasticProgram(
                    tree,
                    builder.build(),
                    unitCosts.stream().mapToDouble(Double::doubleValue).toArray(),
                    new double[tree.nodeCount()],
                    labels("x", builder.columnCount()),
                    labels("row", builder.rowCount()),
                    IntStream.range(0, committed.length)
                            .mapToObj(this::decision)
                            .toList());
        }

        private int column(int node, double cost, double upper, boolean whole) {
            unitCosts.add(cost);
            return builder.addColumn(tree.pathProbability(node) * cost, 0, upper, whole);
        }

        private void addNode(int node) {
            int[] made = IntStream.range(0, committed.length)
                    .map(product -> addProduct(node, product))
                    .toArray();
            if (kind == SUBSTITUTES) {
                addBalance(node, 0, made);
            } else if (kind != UNLINKED) {
                int overtime = column(node, 3, kind == SETUPS ? 0 : Double.POSITIVE_INFINITY, false);
                Arrays.stream(made).forEach(column -> builder.term(column, 1));
                builder.term(overtime, -1).endRow(Double.NEGATIVE_INFINITY, (25 + random.nextInt(20)) * made.length);
            }
        }

        private int addProduct(int node, int product) {
            int made = column(node, 4 + product + 2 * random.nextDouble(), 90, kind == UNLINKED);
            committed[product][node] = made;
            if (kind == SETUPS) {
                committed[product][node] = column(node, 60 + random.nextInt(200), 1, true);
                builder.term(made, 1).term(committed[product][node], -90).endRow(Double.NEGATIVE_INFINITY, 0);
            }
            if (kind != SUBSTITUTES) {
                addBalance(node, product, made);
            }
            return made;
        }

        private void addBalance(int node, int product, int... made) {
            int rush = column(node, 14, kind == UNLINKED ? 0 : Double.POSITIVE_INFINITY, false);
            stock[product][node] = column(node, 1, kind == UNLINKED ? 70 : Double.POSITIVE_INFINITY, false);
            if (node > 0) {
                builder.term(stock[product][tree.parent(node)], 1);
            }
            Arrays.stream(made).forEach(column -> builder.term(column, 1));
            double demand = random.nextInt(600) / 10.0 * made.length;
            builder.term(rush, 1).term(stock[product][node], -1).endRow(demand, demand);
        }

        private Labels labels(String stem, int count) {
            int each = count / tree.nodeCount();
            return new Labels(
                    IntStream.range(0, each).mapToObj(place -> stem + place).toList(),
                    IntStream.range(0, count).map(number -> number % each).toArray(),
                    IntStream.rangeClosed(0, tree.nodeCount())
                            .map(node -> node * each)
                            .toArray());
        }

        private CommittedDecision decision(int product) {
            return new CommittedDecision(
                    "product" + product,
                    IntStream.rangeClosed(1, tree.stageCount())
                            .mapToObj(t -> new StateVariable(
                                    "x" + committed[product][0],
                                    t,
                                    tree.stageStart(t),
                                    Arrays.copyOfRange(committed[product], tree.stageStart(t), tree.stageStart(t + 1))))
                            .toList());
        }
    }
}
