package org.amsp.domain.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.amsp.engine.Answer;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Policy;
import org.amsp.engine.Settings;
import org.amsp.io.StudyFiles;
import org.amsp.model.rules.Rule;
import org.amsp.model.tree.Tree;
import org.amsp.view.NodeSeries;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares drawn studies with the definition: glpsol's program for each scenario, merged where they share a node. */
class DefinitionTest {
    private static final Engine ENGINE = new Engine();

    @BeforeAll
    static void needsGlpsol() throws InterruptedException {
        assumeTrue(Glpsol.isInstalled(), "glpsol is not installed");
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("amsp.seeds", 30));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void theOptimumAndEachScenariosCostAreThoseOfTheDefinition(int seed, @TempDir Path folder)
            throws IOException, InterruptedException {
        DrawnStudy drawn = new DrawnStudy(seed);
        Map<String, List<Integer>> schedule = drawn.drawSchedule();
        Map<DrawnStudy.DrawnNode, Glpsol.Program> scenarios = new LinkedHashMap<>();
        for (DrawnStudy.DrawnNode leaf : drawn.leaves()) {
            scenarios.put(leaf, Glpsol.translate(drawn.model(leaf.path()), folder));
        }
        double expected = mergedOptimum(drawn, schedule, scenarios, folder);

        List<Rule> rules = new ArrayList<>();
        schedule.forEach((item, stages) -> rules.add(Rule.fix("buy[" + item + "]", stages)));
        CompiledStudy study = ENGINE.compile(new StudyFiles().read(drawn.write(folder.resolve("study"))));
        Answer answer =
                ENGINE.solve(study.under(rules), Settings.DEFAULT.withGap(1e-8).withVams(false), new Monitor());

        double sign = drawn.maximises() ? -1 : 1;
        assertThat(sign * answer.objective()).isCloseTo(expected, within(1e-6 * Math.abs(expected)));
        Policy policy = answer.policy().orElseThrow();
        Tree tree = policy.program().tree();
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, tree.nodeCount()).forEach(node -> numbers.put(tree.name(node), node));
        NodeSeries paid = NodeSeries.ofCost(policy);
        scenarios.forEach((leaf, program) -> {
            double own = 0;
            for (Map.Entry<Integer, Double> term : program.terms().get(0).entrySet()) {
                String variable = program.names().getOrDefault(term.getKey(), "");
                own += term.getValue()
                        * (variable.isEmpty()
                                ? 1
                                : value(policy.at(numbers.get(leaf.path().get(drawn.stage(variable) - 1))), variable));
            }
            double alongPath = leaf.path().stream()
                    .mapToDouble(node -> paid.at(numbers.get(node)))
                    .sum();
            assertThat(sign * alongPath).as(leaf.name()).isCloseTo(own, within(1e-6 * Math.abs(own)));
        });
    }

    /** A result's name keeps its period only where it must. */
    private static double value(Map<String, Double> atNode, String variable) {
        String whole = variable.replace(",", "][");
        return atNode.get(atNode.containsKey(whole) ? whole : whole.replaceFirst("\\[\\d+]", ""));
    }

    private static double mergedOptimum(
            DrawnStudy drawn,
            Map<String, List<Integer>> schedule,
            Map<DrawnStudy.DrawnNode, Glpsol.Program> scenarios,
            Path folder)
            throws IOException, InterruptedException {
        Map<String, Double> objective = new TreeMap<>();
        StringBuilder rows = new StringBuilder(" one = 1\n");
        Set<String> integers = new TreeSet<>();
        scenarios.forEach((leaf, program) -> {
            Map<Integer, String> merged = new HashMap<>(Map.of(0, "one"));
            program.names().forEach((column, name) -> {
                int stage = drawn.stage(name);
                int chosenIn = name.startsWith("buy")
                        ? schedule.get(name.substring(4, 5)).stream()
                                .filter(each -> each <= stage)
                                .reduce(1, Math::max)
                        : stage;
                merged.put(
                        column, name.replaceAll("\\W", "_") + "_" + leaf.path().get(chosenIn - 1));
                objective.putIfAbsent(merged.get(column), 0.0);
                addRow(rows, " + " + merged.get(column), program.columns().get(column));
            });
            program.integers().forEach(column -> integers.add(merged.get(column)));
            program.terms()
                    .get(0)
                    .forEach((column, cost) ->
                            objective.merge(merged.get(column), leaf.pathProbability() * cost, Double::sum));
            program.rows().forEach((row, sides) -> {
                Map<String, Double> terms = new TreeMap<>(Map.of("one", 0.0));
                program.terms()
                        .getOrDefault(row, Map.of())
                        .forEach((column, value) -> terms.put(merged.get(column), value));
                addRow(rows, sum(terms), sides);
            });
        });
        return Glpsol.optimum(
                (drawn.maximises() ? "maximize\n" : "minimize\n") + sum(objective) + "\nsubject to\n" + rows
                        + "general\n" + String.join("\n", integers) + "\nend",
                folder);
    }

    private static String sum(Map<String, Double> terms) {
        return terms.entrySet().stream()
                .map(term -> (term.getValue() < 0 ? " - " : " + ") + Math.abs(term.getValue()) + " " + term.getKey())
                .collect(Collectors.joining("\n"));
    }

    private static void addRow(StringBuilder rows, String sum, Glpsol.Bounds sides) {
        if (Double.isFinite(sides.lower())) {
            rows.append(sum).append(" >= ").append(sides.lower()).append('\n');
        }
        if (Double.isFinite(sides.upper())) {
            rows.append(sum).append(" <= ").append(sides.upper()).append('\n');
        }
    }
}
