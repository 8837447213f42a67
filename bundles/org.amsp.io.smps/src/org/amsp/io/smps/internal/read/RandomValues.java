package org.amsp.io.smps.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.common.Spelling;
import org.amsp.domain.smps.SmpsTables;
import org.amsp.domain.smps.SmpsTables.Effect;
import org.amsp.domain.smps.SmpsTables.Kind;

/** Reads the values on a data line of the stoch file, whose first field says what they are. */
record RandomValues(Core core, Periods periods) {
    private static final String FORM = "a column or RHS, then a row and a value once or twice; or a bound as in BOUNDS";

    /** Whether a line starts with a code such as SC or UP, and not with a column that happens to have that name. */
    boolean startsWithCode(Line line) {
        return !(core.columns.containsKey(line.field(0)) && core.rows.containsKey(line.field(1)) && line.isNumber(2));
    }

    /** How many fields state the line's first value. */
    int width(Line line) {
        return boundType(line)
                .map(type -> columnField(line) + (type.takesNumber() ? 2 : 1))
                .orElse(3);
    }

    List<Value> read(Line line, Effect effect) {
        List<Value> values =
                boundType(line).map(type -> bounds(type, line, effect)).orElseGet(() -> pairs(line, effect));
        for (Value value : values) {
            if (effect != Effect.REPLACE && Double.isInfinite(core.value(value.element()))) {
                throw line.error(
                        "the core has no value to " + effect + " for " + value.element() + ".",
                        "Give it one there, or use REPLACE.");
            }
        }
        return values.stream().filter(periods::holds).toList();
    }

    private Optional<BoundType> boundType(Line line) {
        return BoundType.of(line).filter(type -> startsWithCode(line));
    }

    /** The vector's name may be left out. */
    private int columnField(Line line) {
        boolean unnamed = core.columns.containsKey(line.field(1))
                && !line.field(1).equals(core.vectors.get("BOUNDS"))
                && (line.size() == 2 || line.isNumber(2));
        return unnamed ? 1 : 2;
    }

    private List<Value> bounds(BoundType type, Line line, Effect effect) {
        int field = columnField(line);
        line.require(line.size() >= width(line) && line.size() <= field + 2, FORM);
        String column = core.column(line, field);
        boolean continuous = core.columns.get(column) == SmpsTables.VariableType.CONTINUOUS;
        if (type.allowsZero() || type.makesInteger() && continuous) {
            throw line.error(
                    "a random bound of type " + type + " is not supported: a column has one type in all scenarios.",
                    "Set the type in the core file, and use LO, UP or FX here.");
        }
        double number = type.takesNumber() ? line.limit(field + 1) : 0;
        return core.bounds(type, column, number, type.takesNumber() ? effect : Effect.REPLACE, line);
    }

    private List<Value> pairs(Line line, Effect effect) {
        line.require(line.size() == 3 || line.size() == 5, FORM);
        if (!core.rows.containsKey(line.field(1)) && line.field(1).equals(core.vectors.get("BOUNDS"))) {
            // mpi-sppy takes the type from the column's last bound in the core.
            throw line.error(
                    "this bound of " + Spelling.quote(line.field(0)) + " has no type.",
                    "Write LO, UP or FX, then " + line.field(1) + " " + line.field(0) + " " + line.field(2) + ".");
        }
        Kind kind = kind(line);
        List<Value> values = new ArrayList<>();
        for (int field = 1; field < line.size(); field += 2) {
            core.pair(kind, kind == Kind.COEFFICIENT ? line.field(0) : "", line, field, effect)
                    .ifPresent(values::add);
        }
        return values;
    }

    private Kind kind(Line line) {
        String name = line.field(0);
        if (core.columns.containsKey(name)) {
            return Kind.COEFFICIENT;
        }
        if (name.equalsIgnoreCase(core.vectors.get("RHS"))) {
            return Kind.RHS;
        }
        if (name.equalsIgnoreCase(core.vectors.get("RANGES")) || line.word(0).matches("RANGES?")) {
            return Kind.RANGE;
        }
        // The two files often differ in this name, and a core with no right-hand sides has none.
        if (line.word(0).matches("RHS.*|RIGHT") && !core.ignoredVectors.contains(List.of("RHS", name))) {
            return Kind.RHS;
        }
        List<String> known = new ArrayList<>(core.columns.keySet());
        known.add(0, core.vectors.getOrDefault("RHS", "RHS"));
        throw line.unknown("column or vector", 0, known);
    }
}
