package org.amsp.io.smps.internal.read;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Numbers;

/** The tree that the SCENARIOS sections describe. Each node holds only what its own scenario lists. */
final class Scenarios {
    /** A node. Nodes that a scenario shares with its parent are the parent's. */
    static final class Branch {
        final String scenario;
        /** Of its scenario's SC line. */
        final Location location;

        final int stage;
        final Optional<Branch> parent;
        /** The parent scenario's node in this stage, or the nearest before it that lists a value. */
        final Optional<Branch> pattern;

        final List<Branch> children = new ArrayList<>(1);
        final Map<Element, Value> listed = new LinkedHashMap<>();
        double probability;

        private Branch(String scenario, Location location, Optional<Branch> parent, Optional<Branch> pattern) {
            this.scenario = scenario;
            this.location = location;
            this.parent = parent;
            this.pattern = pattern.flatMap(node -> node.listed.isEmpty() ? node.pattern : Optional.of(node));
            stage = parent.map(node -> node.stage + 1).orElse(1);
        }

        private Branch ancestor(int atStage) {
            Branch node = this;
            while (node.stage > atStage) {
                node = node.parent.orElseThrow();
            }
            return node;
        }
    }

    private final Core core;
    private final Periods periods;
    /** Each node after its parent and its pattern. */
    private final List<Branch> nodes = new ArrayList<>();
    /** The nodes of ROOT, as far as scenarios share them. */
    private final List<Branch> trunk = new ArrayList<>();

    private final Map<String, Branch> leaves = new HashMap<>();
    /** The nodes that the latest scenario added, up to its leaf. */
    private List<Branch> latest = List.of();

    private Location latestStart = Location.NOWHERE;
    private double totalProbability;

    Scenarios(Core core, Periods periods) {
        this.core = core;
        this.periods = periods;
    }

    boolean isEmpty() {
        return leaves.isEmpty();
    }

    double totalProbability() {
        return totalProbability;
    }

    /** Reads an SC line. */
    void start(Line line) {
        // SCIP allows a sixth field, a lower bound on the scenario's cost, which only speeds up its solve.
        line.require(
                line.size() == 5 || line.size() == 6 && line.isNumber(5) || line.size() == 4 && periods.count() <= 2,
                "SC, the scenario's name, its parent, its probability and the period in which it branches");
        String name = line.field(1);
        if (leaves.containsKey(name)) {
            throw line.error("the scenario " + quote(name) + " is repeated.", "Give each scenario its own name.");
        }
        Optional<Branch> parent = Optional.ofNullable(leaves.get(line.field(2)));
        if (parent.isEmpty() && !line.word(2).equals("ROOT")) {
            throw line.error(
                    "there is no scenario " + quote(line.field(2)) + " above this line.",
                    "Name ROOT or an earlier scenario as the parent.");
        }
        double probability = line.probability(3);
        latestStart = line.location();
        add(name, parent, Math.max(2, line.size() >= 5 ? periods.named(line, 4) : 2), probability);
        Limits.require(nodes.size(), Limits.NODES, "nodes", line.location());
    }

    private void add(String name, Optional<Branch> parentLeaf, int branchingStage, double probability) {
        int firstNew = nodes.size();
        Deque<Branch> patterns = new ArrayDeque<>();
        Branch node;
        if (parentLeaf.isPresent()) {
            for (node = parentLeaf.get(); node.stage >= branchingStage; node = node.parent.orElseThrow()) {
                patterns.addFirst(node);
            }
        } else {
            while (trunk.size() < branchingStage - 1) {
                Optional<Branch> last = trunk.isEmpty() ? Optional.empty() : Optional.of(trunk.get(trunk.size() - 1));
                trunk.add(addNode(name, last, Optional.empty()));
            }
            node = trunk.get(branchingStage - 2);
        }
        while (node.stage < periods.count()) {
            node = addNode(name, Optional.of(node), Optional.ofNullable(patterns.pollFirst()));
        }
        node.probability += probability;
        totalProbability += probability;
        leaves.put(name, node);
        latest = firstNew == nodes.size() ? List.of(node) : List.copyOf(nodes.subList(firstNew, nodes.size()));
    }

    private Branch addNode(String scenario, Optional<Branch> parent, Optional<Branch> pattern) {
        Branch node = new Branch(scenario, latestStart, parent, pattern);
        parent.ifPresent(above -> above.children.add(node));
        nodes.add(node);
        return node;
    }

    /** Gives the latest scenario a value. */
    void set(Value value) {
        int stage = periods.of(value.element());
        int first = latest.get(0).stage;
        if (stage >= first && (periods.count() > 1 || leaves.size() == 1)) {
            latest.get(stage - first).listed.put(value.element(), value);
            return;
        }
        double inCore = core.value(value.element());
        double shared = inherited(latest.get(0).ancestor(stage), value.element())
                .map(earlier -> earlier.over(inCore))
                .orElse(inCore);
        if (value.over(inCore) != shared) {
            throw new BadInputException(
                    value.location(),
                    value.element() + " is " + Numbers.brief(value.over(inCore)) + " here, but " + Numbers.brief(shared)
                            + " in the scenarios that share period " + stage + " with this one.",
                    stage == 1
                            ? "The first period must be certain: put a period before it."
                            : "Let the scenario branch in that period.");
        }
    }

    private static Optional<Value> inherited(Branch node, Element element) {
        Optional<Branch> source = Optional.of(node);
        while (source.isPresent() && !source.get().listed.containsKey(element)) {
            source = source.get().pattern;
        }
        return source.map(found -> found.listed.get(element));
    }

    /** All nodes, the root first, with the probabilities of their paths. One path if the file has no scenarios. */
    List<Branch> finish() {
        if (isEmpty()) {
            add("", Optional.empty(), 2, 1);
        }
        for (int i = nodes.size() - 1; i > 0; i--) {
            nodes.get(i).parent.orElseThrow().probability += nodes.get(i).probability;
        }
        return nodes;
    }
}
