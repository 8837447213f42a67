package org.amsp.analysis.internal.information;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;

/** Programs of one path, whose decisions play no part. Each stage has the mean numbers of some of a tree's nodes. */
final class Paths {
    /** Columns or rows of one name in one stage, and the weight of each one's node. */
    private record Alike(String name, List<Integer> numbers, List<Double> weights) {
        double sum(IntToDoubleFunction value) {
            return IntStream.range(0, numbers.size())
                    .mapToDouble(i -> weights.get(i) * value.applyAsDouble(numbers.get(i)))
                    .sum();
        }

        /** Exact where all agree, so that whole bounds stay whole. */
        double mean(IntToDoubleFunction value) {
            double first = value.applyAsDouble(numbers.get(0));
            return numbers.stream().allMatch(number -> value.applyAsDouble(number) == first)
                    ? first
                    : sum(value) / sum(number -> 1);
        }
    }

    private final StochasticProgram source;
    private final Tree path;
    private final IntFunction<IntStream> nodesOfStage;
    private final IntToDoubleFunction weight;

    private Paths(StochasticProgram source, int leaf, IntFunction<IntStream> nodesOfStage, IntToDoubleFunction weight) {
        this.source = source;
        path = source.tree().from(leaf);
        this.nodesOfStage = nodesOfStage;
        this.weight = weight;
    }

    /** One scenario, as if it were certain. */
    static StochasticProgram to(StochasticProgram source, int leaf) {
        return source.asStated()
                .onPathTo(leaf)
                .orElseGet(() -> new Paths(
                                source,
                                leaf,
                                stage -> IntStream.of(source.tree().ancestor(leaf, stage)),
                                node -> 1)
                        .build());
    }

    /** From the means of the data where the domain can state that, and else from those of the program's numbers. */
    static StochasticProgram ofStageMeans(StochasticProgram source) {
        Tree tree = source.tree();
        return source.asStated()
                .onStageMeans()
                .orElseGet(() -> new Paths(
                                source,
                                tree.nodeCount() - 1,
                                stage -> IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1))
                                        .filter(node -> tree.pathProbability(node) > 0),
                                tree::pathProbability)
                        .build());
    }

    private StochasticProgram build() {
        LinearProgram matrix = source.multistage();
        List<List<Alike>> columns = byStage(source.variables());
        List<List<Alike>> rows = byStage(source.rows());
        ProgramBuilder builder = new ProgramBuilder();
        Map<Integer, Integer> columnHere = new HashMap<>();
        for (Alike alike : columns.stream().flatMap(List::stream).toList()) {
            boolean isInteger = matrix.isInteger(alike.numbers().get(0));
            double lower = alike.mean(matrix::lower);
            double upper = alike.mean(matrix::upper);
            int column = builder.addColumn(
                    alike.sum(source::unitCost),
                    isInteger ? Math.ceil(lower - 1e-9) : lower,
                    isInteger ? Math.floor(upper + 1e-9) : upper,
                    isInteger);
            alike.numbers().forEach(number -> columnHere.put(number, column));
        }
        rows.stream().flatMap(List::stream).forEach(alike -> addRow(builder, alike, columnHere::get));
        double[] fixedCosts = IntStream.rangeClosed(1, path.stageCount())
                .mapToDouble(stage -> nodesOfStage
                        .apply(stage)
                        .mapToDouble(node -> weight.applyAsDouble(node) * source.fixedCost(node))
                        .sum())
                .toArray();
        for (double cost : fixedCosts) {
            builder.addOffset(cost);
        }
        LinearProgram built = builder.build();
        return new StochasticProgram(path, built, built.costs(), fixedCosts, labels(columns), labels(rows), List.of());
    }

    private void addRow(ProgramBuilder builder, Alike alike, IntUnaryOperator columnHere) {
        LinearProgram matrix = source.multistage();
        double total = alike.sum(number -> 1);
        for (int i = 0; i < alike.numbers().size(); i++) {
            int row = alike.numbers().get(i);
            for (int entry = matrix.rowStart(row); entry < matrix.rowStart(row + 1); entry++) {
                builder.term(
                        columnHere.applyAsInt(matrix.entryColumn(entry)),
                        alike.weights().get(i) / total * matrix.entryValue(entry));
            }
        }
        builder.endRow(alike.mean(matrix::rowLower), alike.mean(matrix::rowUpper));
    }

    private List<List<Alike>> byStage(Labels labels) {
        List<List<Alike>> stages = new ArrayList<>();
        for (int stage = 1; stage <= path.stageCount(); stage++) {
            Map<String, Alike> byName = new LinkedHashMap<>();
            for (int node : nodesOfStage.apply(stage).toArray()) {
                for (int number = labels.start(node); number < labels.start(node + 1); number++) {
                    Alike alike = byName.computeIfAbsent(
                            labels.name(number), name -> new Alike(name, new ArrayList<>(), new ArrayList<>()));
                    alike.numbers().add(number);
                    alike.weights().add(weight.applyAsDouble(node));
                }
            }
            stages.add(List.copyOf(byName.values()));
        }
        return stages;
    }

    private static Labels labels(List<List<Alike>> stages) {
        Map<String, Integer> places = new LinkedHashMap<>();
        int[] nameIndex = stages.stream()
                .flatMap(List::stream)
                .mapToInt(alike -> places.computeIfAbsent(alike.name(), name -> places.size()))
                .toArray();
        int[] starts = new int[stages.size() + 1];
        for (int node = 0; node < stages.size(); node++) {
            starts[node + 1] = starts[node] + stages.get(node).size();
        }
        return new Labels(List.copyOf(places.keySet()), nameIndex, starts);
    }
}
