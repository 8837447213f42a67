package org.amsp.io.smps.internal.write;

import static org.amsp.io.smps.internal.write.WrittenNames.BOUNDS;
import static org.amsp.io.smps.internal.write.WrittenNames.OBJECTIVE;
import static org.amsp.io.smps.internal.write.WrittenNames.RHS;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.domain.Sense;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.io.smps.internal.write.Layout.CoreColumn;
import org.amsp.io.smps.internal.write.Layout.CoreRow;
import org.amsp.io.smps.internal.write.Layout.Place;
import org.amsp.model.rules.Rule;
import org.amsp.model.tree.Tree;

/**
 * Writes a program with its first scenario as the core. Readers differ in what a scenario inherits and in whether it
 * may add entries, so the core lists every random number, and so does each scenario from where it branches.
 */
public final class SmpsWriter {
    private final String name;
    private final StochasticProgram program;
    private final Tree tree;
    private final Layout layout;
    private final List<String> options;
    private final Map<Place, Double> core = new LinkedHashMap<>();
    /** For each stage, the numbers that differ among its nodes. */
    private final List<Set<Place>> random = new ArrayList<>();

    /** @throws BadInputException if SMPS cannot state the program */
    public SmpsWriter(String name, StochasticProgram program, List<Rule> rules, Location target) {
        this.name = WrittenNames.legal(name);
        this.program = program;
        tree = program.tree();
        layout = new Layout(program, target);
        options = CommitOptions.of(program, rules, layout.columns());
        IntStream.rangeClosed(1, tree.stageCount()).forEach(this::compareNodes);
    }

    private void compareNodes(int stage) {
        Map<Place, Double> first = layout.numbersAt(tree.stageStart(stage));
        Set<Place> differing = new LinkedHashSet<>();
        for (int node = tree.stageStart(stage) + 1; node < tree.stageStart(stage + 1); node++) {
            Map<Place, Double> numbers = layout.numbersAt(node);
            Stream.concat(first.keySet().stream(), numbers.keySet().stream())
                    .filter(place -> at(first, place) != at(numbers, place))
                    .forEach(differing::add);
        }
        core.putAll(first);
        differing.forEach(place -> core.putIfAbsent(place, 0.0));
        random.add(differing);
    }

    private static double at(Map<Place, Double> numbers, Place place) {
        return numbers.getOrDefault(place, 0.0);
    }

    /** The command-line options that state the study's decisions and rules for the written names. */
    public List<String> options() {
        return options;
    }

    public void writeCore(OutputStream stream) throws IOException {
        Cards out = new Cards(stream);
        out.header("NAME", name);
        if (!options.isEmpty()) {
            out.comment("The decisions and rules of this model, as options of amsp solve:");
        }
        for (String option : options) {
            out.comment(option);
        }
        if (program.sense() == Sense.MAXIMISE) {
            out.header("OBJSENSE", "");
            out.data("", "MAX");
        }
        out.header("ROWS", "");
        out.data("N", OBJECTIVE);
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            for (CoreRow row : layout.rows(stage)) {
                out.data(row.type().name(), row.name());
            }
        }
        Map<String, List<Place>> byColumn = core.keySet().stream().collect(Collectors.groupingBy(Place::column));
        writeColumns(out, byColumn);
        out.header("RHS", "");
        if (program.multistage().offset() != 0) {
            // The expected fixed cost: no choice depends on the nodes at which it falls.
            out.data(
                    "",
                    RHS,
                    OBJECTIVE,
                    Numbers.exact(-program.sense().signed(program.multistage().offset())));
        }
        writeNumbers(out, byColumn.getOrDefault(RHS, List.of()), core);
        out.header("BOUNDS", "");
        for (CoreColumn column : layout.columns()) {
            writeBounds(out, column);
        }
        finish(out);
    }

    private void writeColumns(Cards out, Map<String, List<Place>> byColumn) throws IOException {
        out.header("COLUMNS", "");
        boolean integer = false;
        for (CoreColumn column : layout.columns()) {
            if (column.integer() != integer) {
                integer = column.integer();
                writeMarker(out, integer);
            }
            writeNumbers(out, byColumn.getOrDefault(column.name(), List.of(new Place(column.name(), OBJECTIVE))), core);
        }
        if (integer) {
            writeMarker(out, false);
        }
    }

    private static void writeMarker(Cards out, boolean starts) throws IOException {
        out.data("", "MARKER", "'MARKER'", "", starts ? "'INTORG'" : "'INTEND'");
    }

    /** Leaves nothing to the customs for integers without bounds and for negative upper bounds. */
    private void writeBounds(Cards out, CoreColumn column) throws IOException {
        double lower = layout.lower(column);
        double upper = layout.upper(column);
        if (Double.isInfinite(lower)) {
            out.data("MI", BOUNDS, column.name());
        } else if (lower != 0 || upper < 0) {
            out.data("LO", BOUNDS, column.name(), Numbers.exact(lower));
        }
        if (Double.isFinite(upper)) {
            out.data("UP", BOUNDS, column.name(), Numbers.exact(upper));
        } else if (column.integer() || Double.isInfinite(lower)) {
            out.data("PL", BOUNDS, column.name());
        }
    }

    private static void writeNumbers(Cards out, Collection<Place> places, Map<Place, Double> numbers)
            throws IOException {
        for (Place place : places) {
            out.data("", place.column(), place.row(), Numbers.exact(at(numbers, place)));
        }
    }

    public void writeTime(OutputStream stream) throws IOException {
        Cards out = new Cards(stream);
        out.header("TIME", name);
        out.header("PERIODS", "IMPLICIT");
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            out.data(
                    "",
                    layout.columns(stage).get(0).name(),
                    layout.rows(stage).get(0).name(),
                    "",
                    period(stage));
        }
        finish(out);
    }

    public void writeStoch(OutputStream stream) throws IOException {
        Cards out = new Cards(stream);
        out.header("STOCH", name);
        out.header("SCENARIOS", "DISCRETE");
        int last = tree.stageCount();
        for (int leaf = tree.stageStart(last); last > 1 && leaf < tree.nodeCount(); leaf++) {
            // A node belongs to the first scenario through it, and the root to none.
            Deque<Integer> own = new ArrayDeque<>(List.of(leaf));
            int shared = tree.parent(leaf);
            while (shared > 0 && tree.firstChild(shared) == own.getFirst()) {
                own.addFirst(shared);
                shared = tree.parent(shared);
            }
            out.data(
                    "SC",
                    scenario(leaf),
                    shared == 0 ? "ROOT" : scenario(tree.firstDescendant(shared, last)),
                    Numbers.exact(tree.pathProbability(leaf)),
                    period(tree.stage(shared) + 1));
            for (int node : own) {
                writeNumbers(out, random.get(tree.stage(node) - 1), layout.numbersAt(node));
            }
        }
        finish(out);
    }

    private String scenario(int leaf) {
        return "S" + (leaf - tree.stageStart(tree.stageCount()) + 1);
    }

    private static String period(int stage) {
        return "T" + stage;
    }

    private static void finish(Cards out) throws IOException {
        out.header("ENDATA", "");
        out.flush();
    }
}
