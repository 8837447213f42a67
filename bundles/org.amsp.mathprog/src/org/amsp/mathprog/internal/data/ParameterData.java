package org.amsp.mathprog.internal.data;

import java.util.Arrays;
import java.util.OptionalLong;
import org.amsp.common.Spelling;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement.Kind;
import org.amsp.mathprog.syntax.Statement.Parameter;

/** What one data statement or table gives for a parameter, with the place of each value. */
public final class ParameterData {
    private final Parameter parameter;
    private final Position at;
    private final Atoms atoms;
    private final Tuples keys;
    private long[] values = new long[4];
    private int[] starts = new int[4];
    private OptionalLong fallback = OptionalLong.empty();

    ParameterData(Parameter parameter, Position at, Atoms atoms) {
        this.parameter = parameter;
        this.at = at;
        this.atoms = atoms;
        this.keys = new Tuples(parameter.indexing().dimension());
    }

    public Position at() {
        return at;
    }

    public Tuples keys() {
        return keys;
    }

    public long value(int member) {
        return values[member];
    }

    public Position at(int member) {
        return new Position(at.source(), starts[member], starts[member]);
    }

    public OptionalLong fallback() {
        return fallback;
    }

    boolean isSymbolic() {
        return parameter.kind() == Kind.SYMBOLIC;
    }

    void setFallback(long value, Position where) {
        if (parameter.fallback().isPresent()) {
            throw where.error(
                    parameter.name() + " already has a default, in line "
                            + parameter.at().line() + " of the model.",
                    "Keep one of the two.");
        }
        fallback = OptionalLong.of(typed(value, "the default of " + parameter.name(), where));
    }

    void put(long[] key, long value, Position where) {
        int member = keys.size();
        if (!keys.add(key, 0)) {
            throw where.error(
                    atoms.member(parameter.name(), key) + " already has a value, from line "
                            + at(keys.indexOf(key, 0)).line() + ".",
                    "Keep one of the two.");
        }
        Limit.MEMBERS.require(keys.size(), where);
        if (member == values.length) {
            values = Arrays.copyOf(values, 2 * member);
            starts = Arrays.copyOf(starts, 2 * member);
        }
        values[member] = Atoms.isNumber(value) ? value : typed(value, atoms.member(parameter.name(), key), where);
        starts[member] = where.start();
    }

    private long typed(long value, String what, Position where) {
        if (isSymbolic() || Atoms.isNumber(value)) {
            return value;
        }
        return switch (atoms.text(value)) {
            case "Infinity", "+Infinity" -> Atoms.of(Double.POSITIVE_INFINITY);
            case "-Infinity" -> Atoms.of(Double.NEGATIVE_INFINITY);
            default ->
                throw where.error(
                        what + " must be a number, not " + Spelling.quote(atoms.text(value)) + ".",
                        "Write a number such as 1.5, and check that no value before it is missing. A parameter that"
                                + " holds text is declared symbolic.");
        };
    }
}
