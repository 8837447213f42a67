package org.amsp.io.smps.internal.read;

import static org.amsp.common.Spelling.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.domain.smps.SmpsTables.Effect;
import org.amsp.domain.smps.SmpsTables.Kind;
import org.amsp.domain.smps.SmpsTables.RowType;
import org.amsp.domain.smps.SmpsTables.VariableType;

/** Reads the core file, which is MPS. */
final class CoreReader implements SectionReader<Core> {
    private static final List<String> SECTIONS = List.of(
            "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "OBJSENSE", "OBJSENS", "OBJNAME", "LAZYCONS", "USERCUTS");

    /** How a file in the LP format of CPLEX or of lp_solve starts: with a comment, or with the objective. */
    private static final String LP_OPENING = "(\\\\|/\\*|//).*|(MAX|MIN)(IMI[SZ]E|IMUM)?(:.*)?";

    private final Core core = new Core();
    private final Sense sense = new Sense();
    private final Problems problems;
    /** The columns between integer markers that have no bound yet. */
    private final Map<String, Location> unboundedIntegers = new LinkedHashMap<>();

    private Location objectiveNamed = Location.NOWHERE;
    private boolean withinMarkers;

    CoreReader(Problems problems) {
        this.problems = problems;
    }

    @Override
    public List<String> sections() {
        return SECTIONS;
    }

    @Override
    public void opening(Line line) {
        if (line.word(0).matches(LP_OPENING)) {
            throw line.error(
                    "the core file is in LP format, which is not supported.",
                    "Write it as MPS: in PySP with --core-format mps, in PuLP with writeMPS.");
        }
    }

    @Override
    public void comment(Line line) {
        sense.readComment(line);
    }

    @Override
    public void header(Line line) {
        if (line.word(0).startsWith("OBJ") && line.size() > 1) {
            data(line.word(0), new Line(line.location(), line.fields().subList(1, line.size())));
        }
    }

    @Override
    public void data(String section, Line line) {
        switch (section) {
            case "OBJSENSE", "OBJSENS" -> sense.readSection(line);
            case "OBJNAME" -> readObjectiveName(line);
            case "COLUMNS" -> readColumn(line);
            case "RHS" -> readVector(section, Kind.RHS, line);
            case "RANGES" -> readVector(section, Kind.RANGE, line);
            case "BOUNDS" -> readBound(line);
            default -> readRow(line);
        }
    }

    private void readObjectiveName(Line line) {
        line.require(line.size() == 1 && core.columns.isEmpty(), "the objective's name, before COLUMNS");
        core.objective = line.field(0);
        objectiveNamed = line.location();
    }

    private void readRow(Line line) {
        line.require(line.size() == 2 && line.word(0).matches("[NLGE]"), "N, L, G or E, and the row's name");
        String name = line.field(1);
        if (core.rows.containsKey(name)) {
            throw line.error("the row " + quote(name) + " is repeated.", "Give each row its own name.");
        }
        RowType type = RowType.valueOf(line.word(0));
        core.rows.put(name, type);
        if (type == RowType.N && core.objective.isEmpty()) {
            core.objective = name;
        }
    }

    private void readColumn(Line line) {
        if (isMarker(line)) {
            String marker = line.word(line.size() - 1);
            if (!marker.equals("INTORG") && !marker.equals("INTEND")) {
                throw line.error(
                        "the marker " + quote(marker) + " is not supported.",
                        "Only INTORG and INTEND are. State special ordered sets with binary variables.");
            }
            withinMarkers = marker.equals("INTORG");
            return;
        }
        line.require(line.size() == 3 || line.size() == 5, "a column, then a row and a value once or twice");
        String column = line.field(0);
        if (!core.columns.containsKey(column)) {
            core.columns.put(column, withinMarkers ? VariableType.INTEGER : VariableType.CONTINUOUS);
            if (withinMarkers) {
                unboundedIntegers.put(column, line.location());
            }
        }
        readPairs(Kind.COEFFICIENT, column, line, 1);
    }

    private boolean isMarker(Line line) {
        return line.size() >= 2 && line.word(line.size() - 2).equals("MARKER") && !line.isNumber(line.size() - 1);
    }

    private void readVector(String section, Kind kind, Line line) {
        line.require(line.size() >= 2 && line.size() <= 5, "the vector's name, then a row and a value once or twice");
        boolean named = line.size() % 2 == 1;
        if (!named || isInUse(section, line.field(0), line)) {
            readPairs(kind, "", line, named ? 1 : 0);
        }
    }

    /** MPS may hold several vectors in a section, of which the first counts. */
    private boolean isInUse(String section, String vector, Line line) {
        String first = core.vectors.computeIfAbsent(section, key -> vector);
        if (!first.equalsIgnoreCase(vector) && core.ignoredVectors.add(List.of(section, vector))) {
            problems.warning(
                    line.location(),
                    "the vector " + quote(vector) + " is ignored: only the first in " + section + " counts.",
                    "If it belongs to the model, name it " + quote(first) + ".");
        }
        return first.equalsIgnoreCase(vector);
    }

    private void readPairs(Kind kind, String column, Line line, int first) {
        for (int field = first; field < line.size(); field += 2) {
            core.pair(kind, column, line, field, Effect.REPLACE).ifPresent(value -> addOnce(value, line));
        }
    }

    private void addOnce(Value value, Line line) {
        if (core.values.containsKey(value.element())) {
            Value earlier = core.values.get(value.element());
            String repeated = value.element() + " is repeated: it also stands on line "
                    + earlier.location().line() + ".";
            if (earlier.number() != value.number()) {
                throw line.error(repeated, "Keep one of the two.");
            }
            problems.warning(line.location(), repeated, "It counts once.");
        }
        set(value);
    }

    private void set(Value value) {
        core.values.put(value.element(), value);
    }

    private void readBound(Line line) {
        BoundType type = BoundType.of(line)
                .orElseThrow(() -> line.unknown(
                        "bound type",
                        0,
                        Stream.of(BoundType.values()).map(BoundType::name).toList()));
        boolean named = namesVector(type, line);
        int field = named ? 2 : 1;
        line.require(
                line.size() > (type.takesNumber() ? field + 1 : field) && line.size() <= field + 2,
                "the bound's type, the vector's name, a column and a value");
        if (named && !isInUse("BOUNDS", line.field(1), line)) {
            return;
        }
        String column = core.column(line, field);
        core.bounds(type, column, type.takesNumber() ? line.limit(field + 1) : 0, Effect.REPLACE, line)
                .forEach(this::set);
        unboundedIntegers.remove(column);
        retype(column, type);
    }

    /** A type that takes no number may have one all the same. */
    private boolean namesVector(BoundType type, Line line) {
        return line.size() > 3
                || line.size() == 3
                        && !type.takesNumber()
                        && (core.columns.containsKey(line.field(2)) || !line.isNumber(2));
    }

    private void retype(String column, BoundType type) {
        VariableType before = core.columns.get(column);
        boolean whole = type.makesInteger() || before == VariableType.INTEGER || before == VariableType.SEMIINTEGER;
        if (type.allowsZero() || isSemi(before)) {
            core.columns.put(column, whole ? VariableType.SEMIINTEGER : VariableType.SEMICONTINUOUS);
        } else if (whole) {
            core.columns.put(column, VariableType.INTEGER);
        }
    }

    private static boolean isSemi(VariableType type) {
        return type == VariableType.SEMICONTINUOUS || type == VariableType.SEMIINTEGER;
    }

    @Override
    public Core finish(Location file) {
        if (core.columns.isEmpty()) {
            throw new BadInputException(file, "the core file has no columns.", "It needs ROWS and COLUMNS, as in MPS.");
        }
        if (!core.objective.isEmpty() && core.rows.get(core.objective) != RowType.N) {
            throw new BadInputException(
                    objectiveNamed, quote(core.objective) + " is no row of type N.", "Name the objective's row.");
        }
        core.maximises = sense.settle(problems);
        unboundedIntegers.forEach(
                (column, where) -> set(new Value(Element.ofColumn(Kind.UPPER, column), 1, Effect.REPLACE, where)));
        unboundedIntegers.entrySet().stream()
                .findFirst()
                .ifPresent(first -> problems.warning(
                        first.getValue(),
                        "the integer column " + quote(first.getKey())
                                + " has no bounds: it and any others like it are binary, as is the custom in MPS.",
                        "For an integer with no upper bound, give it a bound of type PL."));
        core.columns.forEach(this::settleBounds);
        return core;
    }

    private void settleBounds(String column, VariableType type) {
        Element lower = Element.ofColumn(Kind.LOWER, column);
        Element upper = Element.ofColumn(Kind.UPPER, column);
        if (core.value(upper) < 0 && !core.values.containsKey(lower)) {
            Location where = core.values.get(upper).location();
            set(new Value(lower, Double.NEGATIVE_INFINITY, Effect.REPLACE, where));
            problems.warning(
                    where,
                    upper + " is negative, so the column has no lower bound, as is the custom in MPS.",
                    "Say so with a bound of type MI, or give one of type LO.");
        }
        boolean excludesZero = core.value(lower) > 0 || core.value(upper) < 0;
        if (isSemi(type) && excludesZero && Double.isInfinite(core.value(upper) - core.value(lower))) {
            throw new BadInputException(
                    core.values.get(upper).location(),
                    "the semicontinuous column " + quote(column) + " lacks a bound, which is not supported.",
                    "Give it a finite lower and upper bound.");
        }
    }
}
