package org.amsp.mathprog.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.amsp.common.Spelling;
import org.amsp.mathprog.syntax.Position;

/** Reads a data section: lists, slices, tables that may be transposed, and several parameters side by side. */
public final class DataReader {
    private static final String VALUE = "Write a number or symbol.";
    private static final String SHORT_RECORD =
            "The last record is incomplete: check that each one has all its subscripts and values.";

    private final Data data;
    private final DataScanner in;

    /** The tuple being filled, and the places in it that records give: those of the slice's stars. */
    private long[] tuple = {};

    private int[] stars = {};
    private boolean transposed;

    private DataReader(Data data, Position section) {
        this.data = data;
        this.in = new DataScanner(section, data.atoms());
    }

    public static void read(Position section, Data data) {
        new DataReader(data, section).statements();
    }

    private void statements() {
        in.accept("data", ";");
        while (!in.atEnd() && !in.is("end")) {
            if (in.accept("set")) {
                set();
            } else if (in.accept("param")) {
                parameter();
            } else if (List.of("let", "var", "fix", "option", "include", "model", "read").stream()
                    .anyMatch(in::is)) {
                throw in.at()
                        .error(
                                "this \"" + in.at().text() + "\" statement is AMPL-only in data: MathProg does not"
                                        + " have it.",
                                "Data hold only set and param statements.");
            } else {
                throw in.unexpected("Data hold only set and param statements, each ended by \";\".");
            }
        }
    }

    private void set() {
        Position name = in.name();
        if (data.skips(name)) {
            in.skipStatement();
            return;
        }
        LongStream.Builder subscripts = LongStream.builder();
        if (in.accept("[")) {
            do {
                subscripts.add(in.value(VALUE));
            } while (in.accept(","));
            in.expect("]", "Separate subscripts with commas, and close them with \"]\".");
        }
        SetData set = data.startSet(name.text(), subscripts.build().toArray(), name);
        startRecords(set.members().dimension());
        while (nextRecord()) {
            Position at = in.at();
            if (startsTable()) {
                table(at, cell -> sign(set, cell));
            } else if (in.accept("(")) {
                slice(at, ")");
                if (stars.length == 0) {
                    set.add(tuple, at);
                }
            } else if (stars.length == 0) {
                throw in.unexpected("Write each tuple in brackets, or none; and end the statement with \";\".");
            } else {
                fillStars();
                set.add(tuple, at);
            }
        }
    }

    private void sign(SetData set, Position at) {
        if (in.accept("+")) {
            set.add(tuple, at);
        } else {
            in.expect("-", "Write + or - for each column of each row.");
        }
    }

    private void parameter() {
        Position fallbackAt = in.at();
        OptionalLong shared = fallback();
        if (in.accept(":")) {
            sideBySide(shared, fallbackAt);
            return;
        }
        if (shared.isPresent()) {
            throw in.unexpected("Write the name before the default: param p default 0 := ...");
        }
        Position name = in.name();
        if (data.skips(name)) {
            in.skipStatement();
            return;
        }
        ParameterData parameter = data.startParameter(name.text(), name);
        Position at = in.at();
        fallback().ifPresent(value -> parameter.setFallback(value, at));
        startRecords(parameter.keys().dimension());
        while (nextRecord()) {
            Position start = in.at();
            if (startsTable()) {
                table(start, cell -> cell(parameter));
            } else if (in.accept("[")) {
                slice(start, "]");
            } else {
                fillStars();
                if (parameter.isSymbolic()) {
                    put(parameter);
                } else {
                    cell(parameter);
                }
            }
        }
    }

    private OptionalLong fallback() {
        return in.accept("default") ? OptionalLong.of(in.value(VALUE)) : OptionalLong.empty();
    }

    /** After {@code param :}, perhaps a set and a colon, then the parameters' names and a row for each member. */
    private void sideBySide(OptionalLong fallback, Position fallbackAt) {
        Position first = in.name();
        boolean hasSet = in.accept(":");
        List<Position> names = new ArrayList<>(List.of(hasSet ? in.name() : first));
        while (!in.accept(":=") && !in.accept(",", ":=")) {
            in.accept(",");
            names.add(in.name());
        }
        Optional<SetData> set = Optional.of(first)
                .filter(name -> hasSet && !data.skips(name))
                .map(name -> data.startSet(name.text(), new long[0], name));
        int dimension = set.map(given -> given.members().dimension()).orElse(0);
        List<Runnable> cells = new ArrayList<>();
        for (Position name : names) {
            if (data.skips(name)) {
                cells.add(() -> in.value(SHORT_RECORD));
                continue;
            }
            ParameterData parameter = data.startParameter(name.text(), name);
            fallback.ifPresent(value -> parameter.setFallback(value, fallbackAt));
            int own = parameter.keys().dimension();
            dimension = dimension == 0 ? own : dimension;
            if (own == 0 || own != dimension) {
                throw name.error(
                        name.text() + " has " + Spelling.count(own, "subscript") + ", and does not fit this table.",
                        "Give it a statement of its own: those side by side have the same number, at least one.");
            }
            cells.add(() -> cell(parameter));
        }
        if (dimension == 0) {
            in.skipStatement();
            return;
        }
        startRecords(dimension);
        while (nextRecord()) {
            Position at = in.at();
            fillStars();
            set.ifPresent(given -> given.add(tuple, at));
            for (Runnable cell : cells) {
                cell.run();
                in.accept(",");
            }
        }
    }

    private void startRecords(int dimension) {
        tuple = new long[dimension];
        stars = IntStream.range(0, dimension).toArray();
        transposed = false;
    }

    private boolean nextRecord() {
        boolean skipped = true;
        while (skipped) {
            skipped = in.accept(",") || in.accept(":=");
        }
        if (in.atEnd()) {
            throw in.unexpected("End the statement with \";\".");
        }
        if ((in.is("param") || in.is("set")) && in.startsStatement()) {
            throw in.at().error("the statement before this one does not end.", "Add \";\" after it.");
        }
        return !in.accept(";");
    }

    private void fillStars() {
        for (int star : stars) {
            tuple[star] = in.value(SHORT_RECORD);
            in.accept(",");
        }
    }

    private void slice(Position at, String closing) {
        LongStream.Builder fixed = LongStream.builder();
        IntStream.Builder open = IntStream.builder();
        int count = 0;
        do {
            if (in.accept("*")) {
                open.add(count);
                fixed.add(0);
            } else {
                fixed.add(in.value("Write a number, a symbol or *."));
            }
            count++;
        } while (in.accept(","));
        in.expect(closing, "Separate components with commas, and close them with \"" + closing + "\".");
        if (count != tuple.length) {
            throw at.error(
                    "this has " + Spelling.count(count, "component") + ", and the declaration has " + tuple.length
                            + ".",
                    "Write one for each; a set of pairs is declared with dimen 2.");
        }
        tuple = fixed.build().toArray();
        stars = open.build().toArray();
        transposed = false;
    }

    /** Tables stay transposed up to the next slice. */
    private boolean startsTable() {
        boolean turned = in.accept("(", "tr", ")");
        transposed |= turned;
        return in.accept(":") || turned;
    }

    private void table(Position at, Consumer<Position> cell) {
        if (stars.length != 2) {
            throw at.error(
                    "a table gives two subscripts, and " + stars.length + " are open here.",
                    "Write \":=\" before a list, or put a slice with two stars before the table, such as [a,*,*].");
        }
        LongStream.Builder header = LongStream.builder();
        while (!in.accept(":=")) {
            header.add(in.value("End the names of the columns with \":=\"."));
        }
        long[] columns = header.build().toArray();
        while (in.atValue()) {
            tuple[stars[transposed ? 1 : 0]] = in.value(VALUE);
            for (long column : columns) {
                tuple[stars[transposed ? 0 : 1]] = column;
                cell.accept(in.at());
            }
        }
    }

    /** A point leaves the member to its default. */
    private void cell(ParameterData parameter) {
        if (!in.accept(".")) {
            put(parameter);
        }
    }

    private void put(ParameterData parameter) {
        Position at = in.at();
        parameter.put(tuple, in.value(SHORT_RECORD), at);
    }
}
