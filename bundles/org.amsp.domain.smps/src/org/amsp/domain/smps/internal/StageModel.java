package org.amsp.domain.smps.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.domain.Expression;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Row;
import org.amsp.domain.Sum;
import org.amsp.domain.Variable;
import org.amsp.domain.smps.SmpsTables.RowType;
import org.amsp.domain.smps.SmpsTables.VariableType;

/** The variables and rows of one stage. Each number has a slot, so that a node's data is one array. */
final class StageModel {
    /** A variable, with the slots of its numbers. */
    record CoreVariable(
            String name, int stage, int place, VariableType type, int cost, int lower, int upper, Location location) {}

    /** A row, with the slots of its numbers. */
    record CoreRow(String name, int stage, RowType type, int rhs, int range, Map<String, Term> terms) {}

    private record Term(CoreVariable variable, int slot) {}

    private final int stage;
    private final List<CoreVariable> variables = new ArrayList<>();
    private final List<CoreRow> rows = new ArrayList<>();
    private final Map<String, String> units = new HashMap<>();
    private double[] core = new double[16];
    private int slots;
    private long size;
    private final int constant = addSlot(0);

    StageModel(int stage) {
        this.stage = stage;
    }

    private int addSlot(double value) {
        if (slots == core.length) {
            core = Arrays.copyOf(core, 2 * slots);
        }
        core[slots] = value;
        return slots++;
    }

    /** A bound that is absent is NaN. */
    CoreVariable addVariable(String name, VariableType type, double cost, double lower, double upper, Location where) {
        CoreVariable variable = new CoreVariable(
                name, stage, variables.size(), type, addSlot(cost), addSlot(lower), addSlot(upper), where);
        variables.add(variable);
        size++;
        return variable;
    }

    void declareUnit(String variable, String unit) {
        if (!unit.isEmpty()) {
            units.put(variable, unit);
        }
    }

    /** A right-hand side or range that is absent is NaN. */
    CoreRow addRow(String name, RowType type, double rhs, double range) {
        CoreRow row = new CoreRow(name, stage, type, addSlot(rhs), addSlot(range), new LinkedHashMap<>());
        rows.add(row);
        size++;
        return row;
    }

    int coefficientSlot(CoreRow row, CoreVariable variable) {
        if (!row.terms().containsKey(variable.name())) {
            row.terms().put(variable.name(), new Term(variable, addSlot(0)));
            size++;
        }
        return row.terms().get(variable.name()).slot();
    }

    int constantSlot() {
        return constant;
    }

    /** Variables, rows and coefficients at one node. */
    long size() {
        return size;
    }

    void changeCore(Change change) {
        change.applyTo(core);
    }

    double[] coreValues() {
        return Arrays.copyOf(core, slots);
    }

    void formulate(double[] values, NodeModel model) {
        model.fixedCost(values[constant]);
        List<Variable> own = new ArrayList<>(variables.size());
        for (CoreVariable variable : variables) {
            own.add(state(variable, values, model)
                    .cost(values[variable.cost()])
                    .unit(units.getOrDefault(variable.name(), "")));
        }
        for (CoreRow row : rows) {
            if (row.type() != RowType.N && !Double.isNaN(values[row.rhs()])) {
                compare(model.require(row.name()).that(leftSide(row, values, own, model)), row, values);
            }
        }
    }

    private static Variable state(CoreVariable variable, double[] values, NodeModel model) {
        String name = variable.name();
        VariableType type = variable.type();
        double lower = Double.isNaN(values[variable.lower()]) ? Double.NEGATIVE_INFINITY : values[variable.lower()];
        double upper = Double.isNaN(values[variable.upper()]) ? Double.POSITIVE_INFINITY : values[variable.upper()];
        Variable stated = type == VariableType.INTEGER || type == VariableType.SEMIINTEGER
                ? model.integer(name)
                : model.continuous(name);
        if (type == VariableType.CONTINUOUS || type == VariableType.INTEGER || lower <= 0 && upper >= 0) {
            return stated.between(lower, upper);
        }
        if (Double.isInfinite(upper - lower)) {
            throw new BadInputException(
                    variable.location(),
                    "the semicontinuous variable " + Spelling.quote(name) + " lacks a bound.",
                    "Give it a lower and an upper bound.");
        }
        // The space keeps these names apart from those of any free MPS file.
        Variable on = model.binary("is on", name);
        model.require("lower if on", name).that(stated).atLeast(on.times(lower));
        model.require("upper if on", name).that(stated).atMost(on.times(upper));
        return stated.between(Math.min(0, lower), Math.max(0, upper));
    }

    private Sum leftSide(CoreRow row, double[] values, List<Variable> own, NodeModel model) {
        Sum sum = model.sum();
        for (Term term : row.terms().values()) {
            CoreVariable variable = term.variable();
            if (values[term.slot()] != 0) {
                Expression unit = variable.stage() == stage
                        ? own.get(variable.place())
                        : model.atStage(variable.stage(), variable.name());
                sum.plus(unit.times(values[term.slot()]));
            }
        }
        return sum;
    }

    private static void compare(Row.Comparison left, CoreRow row, double[] values) {
        double rhs = values[row.rhs()];
        double range = values[row.range()];
        double width = Double.isNaN(range) ? Double.POSITIVE_INFINITY : Math.abs(range);
        if (row.type() == RowType.E && Double.isNaN(range)) {
            left.equalTo(rhs);
        } else if (row.type() == RowType.L || row.type() == RowType.E && range < 0) {
            left.between(rhs - width, rhs);
        } else {
            left.between(rhs, rhs + width);
        }
    }
}
