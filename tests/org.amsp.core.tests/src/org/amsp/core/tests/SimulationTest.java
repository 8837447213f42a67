package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Parameter;
import org.amsp.domain.Sample;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Engine;
import org.amsp.engine.Monitor;
import org.amsp.engine.Risk;
import org.amsp.engine.Settings;
import org.amsp.model.Study;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.table.StudyTables;
import org.amsp.scenarios.SamplePaths;
import org.amsp.simulation.PlayedPath;
import org.amsp.simulation.Simulation;
import org.amsp.simulation.SimulationResults;
import org.amsp.simulation.Strategy;
import org.amsp.solver.Solution;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A simulation, against a plain statement of its three steps. */
class SimulationTest {
    private static final Settings EXACT = RandomStudies.EXACT.withVams(true);
    private static final int STAGES = 4;
    private static final int NODES = 15;
    private static final List<Rule> RULES = List.of(Rule.fix("*", List.of(3)), Rule.of(RuleKind.COST, "*", "2"));

    @TempDir
    Path folder = Path.of("");

    /**
     * A binary tree in which node n has the parent (n - 1) / 2, with values that leave no ties.
     *
     * @param ranges for each column, its least and its greatest value
     */
    private record Futures(String domain, String columns, double[][] ranges, double[][] values) {
        static Futures of(String domain) {
            boolean lots = domain.equals("lot-sizing");
            double[][] ranges = lots
                    ? new double[][] {{0, 100}, {1, 4}, {60, 200}, {1, 5}}
                    : new double[][] {{5, 60}, {10, 30}, {5, 60}, {3, 9}, {300, 300}};
            Futures empty = new Futures(
                    domain,
                    lots ? "demand,holding_cost,setup_cost[A],unit_cost[A]" : "demand,wage,setup,price,most_late",
                    ranges,
                    new double[0][]);
            return empty.with(empty.draw(NODES, new Random(1)));
        }

        Futures with(double[][] others) {
            return new Futures(domain, columns, ranges, others);
        }

        double[][] draw(int count, Random random) {
            return Stream.generate(() -> Stream.of(ranges)
                            .mapToDouble(range -> range[0] + random.nextDouble() * (range[1] - range[0]))
                            .toArray())
                    .limit(count)
                    .toArray(double[][]::new);
        }

        static double chance(int node) {
            return node == 0 ? 1 : (node % 2 == 1 ? 0.3 : 0.7) * chance((node - 1) / 2);
        }

        Study study() {
            Stream<String> rows = IntStream.range(0, NODES)
                    .mapToObj(node -> "n" + node + (node == 0 ? ",,1," : ",n" + (node - 1) / 2 + ",")
                            + (node == 0 ? "" : node % 2 == 1 ? "0.3," : "0.7,") + cells(values[node]));
            return StudyTables.studyOf(List.of(
                    RandomStudies.settings("domain", domain),
                    RandomStudies.table(
                            "nodes",
                            Stream.concat(Stream.of("node,parent,probability," + columns), rows)
                                    .toArray(String[]::new))));
        }

        double distance(int node, int stage, double[] seen) {
            int[] peers =
                    IntStream.range((1 << stage - 1) - 1, (1 << stage) - 1).toArray();
            return IntStream.range(0, seen.length)
                    .filter(column -> ranges[column][0] < ranges[column][1])
                    .mapToDouble(column -> {
                        double mean = Arrays.stream(peers)
                                .mapToDouble(peer -> chance(peer) * values[peer][column])
                                .sum();
                        double variance = Arrays.stream(peers)
                                .mapToDouble(peer -> chance(peer) * Math.pow(values[peer][column] - mean, 2))
                                .sum();
                        return Math.pow(seen[column] - values[node][column], 2) / variance;
                    })
                    .sum();
        }

        /** The costs of a path's stages, for as long as it has a policy. */
        List<Double> play(double[][] path, List<Integer> revisions, Risk risk) {
            double[][] known = values.clone();
            double[] policy = {};
            List<Double> costs = new ArrayList<>();
            int node = 0;
            for (int stage = 1; stage <= STAGES; stage++) {
                int now = stage;
                if (stage > 1) {
                    node = Stream.of(2 * node + 1, 2 * node + 2)
                            .min(Comparator.comparingDouble(child -> distance(child, now, path[now - 1])))
                            .orElseThrow();
                    known[node] = path[stage - 1];
                }
                StochasticProgram program = ENGINE.compile(with(known).study()).program();
                Solution solution = new PlainReplan(program, node, policy)
                        .solve(
                                program.decisions().stream()
                                        .map(each -> revisions)
                                        .toList(),
                                risk);
                if (!solution.hasPoint()) {
                    break;
                }
                policy = solution.values();
                costs.add(program.costAt(node, policy));
            }
            return costs;
        }
    }

    private static String cells(double[] values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(","));
    }

    private Simulation simulation(
            Engine engine, Futures tree, List<Rule> rules, List<double[][]> paths, double... weights)
            throws IOException {
        List<String> lines = new ArrayList<>(List.of("path,stage,weight," + tree.columns()));
        for (int path = 0; path < paths.size(); path++) {
            for (int stage = 1; stage <= STAGES; stage++) {
                lines.add("p" + path + "," + stage + "," + (weights.length == 0 ? 1 : weights[path]) + ","
                        + cells(paths.get(path)[stage - 1]));
            }
        }
        Problems problems = new Problems();
        SamplePaths read = SamplePaths.read(Files.write(folder.resolve("paths.csv"), lines), problems);
        Study study = tree.study();
        return Simulation.of(engine, study, engine.compile(study).under(rules), read, Location.NOWHERE, problems);
    }

    @ParameterizedTest
    @CsvSource({"workshop,0", "workshop,0.5", "lot-sizing,0"})
    void paysWhatAPlainSimulationPays(String domain, double weight) throws IOException {
        Futures tree = Futures.of(domain);
        Random random = new Random(2);
        List<double[][]> paths =
                Stream.generate(() -> tree.draw(STAGES, random)).limit(4).toList();
        Risk risk = new Risk(weight, 0.6);
        SimulationResults results = simulation(ENGINE, tree, RULES, paths).run(EXACT.withRisk(risk), new Monitor());
        int decisions = results.plan().schedule().size();
        assertThat(results.paths()).hasSize(4);
        for (int path = 0; path < paths.size(); path++) {
            for (Strategy strategy : Strategy.values()) {
                List<Double> expected = tree.play(
                        paths.get(path),
                        List.of(List.<Integer>of(), List.of(3), List.of(2, 3, 4))
                                .get(strategy.ordinal()),
                        risk);
                PlayedPath.Outcome outcome = results.paths().get(path).outcome(strategy);
                assertThat(outcome.stageCosts()).as(path + " " + strategy).hasSameSizeAs(expected);
                for (int stage = 1; stage <= expected.size(); stage++) {
                    double revising = strategy == Strategy.OURS && stage == 3 ? 2 * decisions : 0;
                    assertThat(outcome.stageCosts().get(stage - 1))
                            .as("path " + path + ", " + strategy + ", stage " + stage)
                            .isCloseTo(expected.get(stage - 1) + revising, within(1e-4));
                }
            }
        }
    }

    /** Lot-sizing bounds what a node makes by its descendants' demands, which must stay the tree's. */
    @ParameterizedTest
    @CsvSource({"lot-sizing", "workshop"})
    void noStepSeesLaterValues(String domain) throws IOException {
        Futures tree = Futures.of(domain);
        Random random = new Random(3);
        double[][] first = tree.draw(STAGES, random);
        List<double[][]> paths = new ArrayList<>();
        for (int same = 1; same <= STAGES; same++) {
            double[][] other = tree.draw(STAGES, random);
            Stream.of(other).forEach(values -> values[0] *= 3);
            System.arraycopy(first, 0, other, 0, same);
            paths.add(other);
        }
        List<PlayedPath> played = simulation(ENGINE, tree, RULES, paths)
                .run(EXACT.withGap(0.05), new Monitor())
                .paths();
        for (Strategy strategy : Strategy.values()) {
            List<Double> costs = played.get(STAGES - 1).outcome(strategy).stageCosts();
            for (int same = 1; same < STAGES; same++) {
                List<Double> other = played.get(same - 1).outcome(strategy).stageCosts();
                assertThat(other).isNotEqualTo(costs);
                assertThat(other.subList(0, same)).isEqualTo(costs.subList(0, same));
            }
        }
    }

    private static List<double[][]> scenarios(Futures tree) {
        return IntStream.range(7, NODES)
                .mapToObj(leaf -> IntStream.of(3, 2, 1, 0)
                        .mapToObj(up -> tree.values()[(leaf + 1 >> up) - 1])
                        .toArray(double[][]::new))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"lot-sizing", "workshop"})
    void theTreesOwnScenariosGiveTheOptimum(String domain) throws IOException {
        Futures tree = Futures.of(domain);
        double[] chances =
                IntStream.range(7, NODES).mapToDouble(Futures::chance).toArray();
        SimulationResults results = simulation(ENGINE, tree, List.of(Rule.limit(1)), scenarios(tree), chances)
                .run(EXACT, new Monitor());
        BruteForce brute = new BruteForce(ENGINE.compile(tree.study()).program(), RandomStudies.HIGHS);
        double[] optima = {
            brute.optimum(0),
            brute.optimum(1),
            brute.cost(brute.allSchedules().get(brute.allSchedules().size() - 1))
        };
        for (Strategy strategy : Strategy.values()) {
            assertThat(results.evidence().mean(strategy).value()).isCloseTo(optima[strategy.ordinal()], within(1e-4));
        }
        assertThat(results.evidence().vams().value())
                .isCloseTo(100 * (optima[0] - optima[1]) / (optima[0] - optima[2]), within(1e-4));
    }

    /** Each node pays the greatest demand among its siblings and itself. */
    private static final class Envious implements Domain {
        private static final Parameter DEMAND = Parameter.number("demand");

        @Override
        public Declarations declarations() {
            return Declarations.of("Envious", "For tests.").withNodeColumns(DEMAND);
        }

        @Override
        public void sample(Sample sample) {
            throw new UnsupportedOperationException("Tests write these studies themselves.");
        }

        @Override
        public void formulate(Node node, NodeModel model) {
            List<Node> peers = node.isRoot() ? List.of(node) : node.parent().children();
            model.continuous("paid")
                    .cost(1)
                    .atLeast(peers.stream()
                            .mapToDouble(peer -> peer.value(DEMAND))
                            .max()
                            .orElseThrow());
        }
    }

    @Test
    void aDomainMayReadTheBranchesThatAPathHasLeft() throws IOException {
        double[][] values =
                IntStream.range(0, NODES).mapToObj(node -> new double[] {node}).toArray(double[][]::new);
        Futures tree = new Futures("envious", "demand", new double[0][], values);
        Engine engine = new Engine(ENGINE.domains().with("envious", new Envious()), ENGINE.solvers(), ENGINE.methods());
        SimulationResults results = simulation(
                        engine, tree, List.of(), scenarios(tree).subList(0, 1))
                .run(EXACT, new Monitor());
        assertThat(results.paths().get(0).outcome(Strategy.OURS).stageCosts()).containsExactly(0.0, 2.0, 4.0, 8.0);
    }

    @Test
    void aStopKeepsThePathsThatAreDone() throws IOException {
        Futures tree = Futures.of("lot-sizing");
        Monitor monitor = new Monitor();
        List<Simulation> running = new ArrayList<>();
        Engine engine =
                new Engine(ENGINE.domains(), ENGINE.solvers(), ENGINE.methods().with("auto", setup -> {
                    if (running.get(0).progress().done() == 2) {
                        monitor.cancel();
                    }
                    return ENGINE.methods().get("auto").open(setup);
                }));
        running.add(simulation(engine, tree, RULES, scenarios(tree)));
        SimulationResults results = running.get(0).run(EXACT.withThreads(1), monitor);
        assertThat(results.isComplete()).isFalse();
        assertThat(results.paths())
                .hasSize(2)
                .isEqualTo(running.get(0).part(1, 4).run(EXACT, new Monitor()).paths());
    }
}
