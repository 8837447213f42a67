package org.amsp.domain.smps.internal;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.domain.Node;
import org.amsp.domain.Parameter;
import org.amsp.domain.smps.SmpsTables;
import org.amsp.domain.smps.SmpsTables.Effect;
import org.amsp.domain.smps.SmpsTables.Kind;
import org.amsp.domain.smps.SmpsTables.RowType;
import org.amsp.domain.smps.SmpsTables.VariableType;
import org.amsp.domain.smps.internal.StageModel.CoreRow;
import org.amsp.domain.smps.internal.StageModel.CoreVariable;

/** A study's tables, checked against each other and sorted by stage, so that a node costs only its own size. */
final class CoreModel {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private record Place(int stage, int slot) {}

    private final Node root;
    private final List<StageModel> stages = new ArrayList<>();
    private final Map<String, CoreVariable> variables = new HashMap<>();
    private final Map<String, CoreRow> rows = new HashMap<>();
    /** By outcome, then by the stage that it changes. */
    private final Map<String, TreeMap<Integer, List<Change>>> outcomes = new HashMap<>();
    /** For each stage, the first stage with an outcome that changes it. */
    private final int[] knownFrom;

    private final int constantStage;

    CoreModel(Node root) {
        this.root = root;
        IntStream.rangeClosed(1, root.stageCount()).forEach(stage -> stages.add(new StageModel(stage)));
        knownFrom = IntStream.rangeClosed(0, root.stageCount()).toArray();
        List<String> entries = root.members(SmpsTables.ENTRY);
        // Only the leaves know every outcome.
        boolean randomConstant = entries.stream()
                .anyMatch(entry -> kind(entry) == Kind.CONSTANT
                        && !root.text(SmpsTables.OUTCOME, entry).isEmpty());
        constantStage = randomConstant ? root.stageCount() : 1;
        root.members(SmpsTables.VARIABLE).forEach(this::addVariable);
        root.members(SmpsTables.ROW).forEach(this::addRow);
        entries.forEach(this::addValue);
        Limits.require(
                survey(root),
                SmpsTables.LARGEST_PROGRAM,
                "variables, rows and coefficients",
                Location.of(root.location(SmpsTables.OUTCOMES).source()));
    }

    StageModel stage(int stage) {
        return stages.get(stage - 1);
    }

    /** The core's values for the node's stage, changed by the outcomes on its path from the root down. */
    double[] valuesAt(Node node) {
        Deque<Node> path = new ArrayDeque<>(List.of(node));
        while (path.getFirst().stage() > knownFrom[node.stage()]) {
            path.addFirst(path.getFirst().parent());
        }
        double[] values = stage(node.stage()).coreValues();
        for (Node step : path) {
            for (String outcome : outcomesAt(step)) {
                outcomes.get(outcome).getOrDefault(node.stage(), List.of()).forEach(change -> change.applyTo(values));
            }
        }
        return values;
    }

    private static String[] outcomesAt(Node node) {
        String text = node.text(SmpsTables.OUTCOMES).strip();
        return text.isEmpty() ? new String[0] : SPACES.split(text);
    }

    /** Checks the outcomes of a node and of all below it, and returns the size of their program. */
    private long survey(Node node) {
        for (String name : outcomesAt(node)) {
            if (!outcomes.containsKey(name)) {
                throw new BadInputException(
                        node.location(SmpsTables.OUTCOMES),
                        "no value has the outcome " + quote(name) + ".",
                        Spelling.suggest(name, outcomes.keySet()));
            }
            for (int changed : outcomes.get(name).keySet()) {
                if (changed < node.stage()) {
                    throw new BadInputException(
                            node.location(SmpsTables.OUTCOMES),
                            "the outcome " + quote(name) + " changes stage " + changed + ", but becomes known in stage "
                                    + node.stage() + ".",
                            "Name it at a node of stage " + changed + " or earlier.");
                }
                knownFrom[changed] = Math.min(knownFrom[changed], node.stage());
            }
        }
        long size = stage(node.stage()).size();
        for (Node child : node.children()) {
            size += survey(child);
        }
        return size;
    }

    private void addVariable(String name) {
        StageModel stage = stageOf(SmpsTables.VARIABLE_STAGE, name);
        variables.put(
                name,
                stage.addVariable(
                        name,
                        VariableType.valueOf(constantName(SmpsTables.VARIABLE_TYPE, name)),
                        root.value(SmpsTables.COST, name),
                        numberOrNaN(SmpsTables.LOWER, name),
                        numberOrNaN(SmpsTables.UPPER, name),
                        root.location(SmpsTables.UPPER, name)));
        stage.declareUnit(name, root.text(SmpsTables.UNIT, name));
    }

    private void addRow(String name) {
        StageModel stage = stageOf(SmpsTables.ROW_STAGE, name);
        RowType type = RowType.valueOf(constantName(SmpsTables.ROW_TYPE, name));
        rows.put(
                name, stage.addRow(name, type, numberOrNaN(SmpsTables.RHS, name), numberOrNaN(SmpsTables.RANGE, name)));
    }

    private StageModel stageOf(Parameter column, String member) {
        int stage = (int) root.value(column, member);
        if (stage > root.stageCount()) {
            throw new BadInputException(
                    root.location(column, member),
                    "there is no stage " + stage + ": the tree has " + root.stageCount() + ".",
                    "Choose a stage of the tree, or add nodes.");
        }
        return stage(stage);
    }

    private void addValue(String entry) {
        Kind kind = kind(entry);
        Effect effect = Effect.valueOf(constantName(SmpsTables.EFFECT, entry));
        double value = numberOrNaN(SmpsTables.VALUE, entry);
        boolean isLimit = kind != Kind.COEFFICIENT && kind != Kind.COST && kind != Kind.CONSTANT;
        if (Double.isNaN(value) && !(isLimit && effect == Effect.REPLACE)) {
            throw new BadInputException(
                    root.location(SmpsTables.VALUE, entry),
                    "the value is empty.",
                    "Write a number. Only a bound, rhs or range can be replaced by none.");
        }
        Place place = place(kind, entry);
        Change change = new Change(place.slot(), effect, value, () -> root.location(SmpsTables.VALUE, entry));
        String outcome = root.text(SmpsTables.OUTCOME, entry);
        if (outcome.isEmpty()) {
            stage(place.stage()).changeCore(change);
        } else {
            outcomes.computeIfAbsent(outcome, name -> new TreeMap<>())
                    .computeIfAbsent(place.stage(), stage -> new ArrayList<>())
                    .add(change);
        }
    }

    private Place place(Kind kind, String entry) {
        return switch (kind) {
            case CONSTANT -> new Place(constantStage, stage(constantStage).constantSlot());
            case COST -> new Place(variable(entry).stage(), variable(entry).cost());
            case LOWER -> new Place(variable(entry).stage(), variable(entry).lower());
            case UPPER -> new Place(variable(entry).stage(), variable(entry).upper());
            case RHS -> new Place(row(entry).stage(), row(entry).rhs());
            case RANGE -> new Place(row(entry).stage(), row(entry).range());
            case COEFFICIENT -> coefficientPlace(row(entry), variable(entry), entry);
        };
    }

    private Place coefficientPlace(CoreRow row, CoreVariable variable, String entry) {
        if (row.type() == RowType.N) {
            throw new BadInputException(
                    root.location(SmpsTables.OF_ROW, entry),
                    "the row " + quote(row.name()) + " has the type N, so a coefficient in it would do nothing.",
                    "For a term of the objective, write the kind cost.");
        }
        if (variable.stage() > row.stage()) {
            throw new BadInputException(
                    root.location(SmpsTables.OF_VARIABLE, entry),
                    "the row " + quote(row.name()) + " of stage " + row.stage() + " uses " + quote(variable.name())
                            + " of the later stage " + variable.stage() + ".",
                    "Move the row to that stage.");
        }
        return new Place(row.stage(), stage(row.stage()).coefficientSlot(row, variable));
    }

    private CoreVariable variable(String entry) {
        return named(variables, SmpsTables.OF_VARIABLE, entry);
    }

    private CoreRow row(String entry) {
        return named(rows, SmpsTables.OF_ROW, entry);
    }

    private <T> T named(Map<String, T> known, Parameter column, String entry) {
        String name = root.text(column, entry);
        if (!known.containsKey(name)) {
            throw new BadInputException(
                    root.location(column, entry),
                    "there is no " + column.name() + " " + quote(name) + ".",
                    Spelling.suggest(name, known.keySet()));
        }
        return known.get(name);
    }

    private Kind kind(String entry) {
        return Kind.valueOf(constantName(SmpsTables.KIND, entry));
    }

    private String constantName(Parameter choice, String member) {
        return root.text(choice, member).toUpperCase(Locale.ROOT);
    }

    private double numberOrNaN(Parameter column, String member) {
        return root.find(column, member).orElse(Double.NaN);
    }
}
