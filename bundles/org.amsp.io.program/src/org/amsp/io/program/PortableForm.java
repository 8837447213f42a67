package org.amsp.io.program;

import java.util.ArrayList;
import java.util.List;
import org.amsp.formulation.Formulated;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;

/**
 * Restates a program without what readers refuse or disagree on: a constant in the objective, fractional bounds of
 * integers, bounds that cross, free rows, and no row or column at all. The columns keep their places.
 */
final class PortableForm {
    private static final double NONE = Double.POSITIVE_INFINITY;
    /** A bound this near to a whole number is that number, with a rounding error. */
    private static final double ROUNDING = 1e-9;

    private final LinearProgram source;
    private final ProgramBuilder builder = new ProgramBuilder();
    private final LegalNames legal = new LegalNames();
    private final List<String> columns = new ArrayList<>();
    private final List<String> rows = new ArrayList<>();

    private PortableForm(LinearProgram source) {
        this.source = source;
    }

    /** @param hasRanges whether the format has rows with two sides */
    static NamedProgram of(String name, String objective, Formulated formulated, boolean hasRanges) {
        return new PortableForm(formulated.program()).restate(name, objective, formulated, hasRanges);
    }

    private NamedProgram restate(String name, String objectiveName, Formulated formulated, boolean hasRanges) {
        String objective = legal.of(objectiveName);
        for (int column = 0; column < source.columnCount(); column++) {
            columns.add(legal.of(formulated.columnName(column)));
            builder.addColumn(
                    source.cost(column),
                    lower(column),
                    crosses(column) ? NONE : upper(column),
                    source.isInteger(column));
        }
        for (int row = 0; row < source.rowCount(); row++) {
            addRow(row, legal.of(formulated.rowName(row)), hasRanges);
        }
        for (int column = 0; column < source.columnCount(); column++) {
            if (crosses(column)) {
                builder.term(column, 1);
                endRow(legal.of(columns.get(column) + ".upper"), -NONE, upper(column));
            }
        }
        if (source.offset() != 0 || columns.isEmpty() || rows.isEmpty()) {
            addConstant();
        }
        return new NamedProgram(new LegalNames().of(name), objective, builder.build(), columns, rows);
    }

    private double lower(int column) {
        return source.isInteger(column) ? Math.ceil(source.lower(column) - ROUNDING) : source.lower(column);
    }

    private double upper(int column) {
        return source.isInteger(column) ? Math.floor(source.upper(column) + ROUNDING) : source.upper(column);
    }

    private boolean crosses(int column) {
        return lower(column) > upper(column);
    }

    private void addRow(int row, String name, boolean hasRanges) {
        double lower = source.rowLower(row);
        double upper = source.rowUpper(row);
        // A reader adds the range's size to the lower side, which must give the upper side to the last digit.
        boolean fitsOneRow = lower == upper || hasRanges && lower + Math.abs(upper - lower) == upper;
        if (Double.isFinite(lower) && Double.isFinite(upper) && !fitsOneRow) {
            copyRow(row, name, lower, NONE);
            copyRow(row, legal.of(name + ".upper"), -NONE, upper);
        } else if (Double.isFinite(lower) || Double.isFinite(upper)) {
            copyRow(row, name, lower, upper);
        }
    }

    private void copyRow(int row, String name, double lower, double upper) {
        for (int entry = source.rowStart(row); entry < source.rowStart(row + 1); entry++) {
            builder.term(source.entryColumn(entry), source.entryValue(entry));
        }
        endRow(name, lower, upper);
    }

    private void endRow(String name, double lower, double upper) {
        builder.endRow(lower, upper);
        rows.add(name);
    }

    /** GLPK refuses a constant in an LP file, and reads that of an MPS file with the opposite sign to other solvers. */
    private void addConstant() {
        int constant = builder.addColumn(source.offset(), 1, 1, false);
        columns.add(legal.of("constant"));
        if (rows.isEmpty()) {
            builder.term(constant, 1);
            endRow(legal.of("constant.fixed"), 1, 1);
        }
    }
}
