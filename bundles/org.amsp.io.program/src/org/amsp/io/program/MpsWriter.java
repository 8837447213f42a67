package org.amsp.io.program;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.amsp.common.Numbers;
import org.amsp.solver.LinearProgram;

/** Free MPS. Every bound that differs from 0 to infinity is written, and those of integers always. */
final class MpsWriter {
    private final NamedProgram named;
    private final LinearProgram program;
    private final Writer out;

    MpsWriter(NamedProgram named, Writer out) {
        this.named = named;
        program = named.program();
        this.out = out;
    }

    void write() throws IOException {
        out.write("NAME " + named.name() + "\nROWS\n N  " + named.objective() + "\n");
        for (int row = 0; row < program.rowCount(); row++) {
            out.write(" " + sense(row) + "  " + named.rows().get(row) + "\n");
        }
        columns();
        out.write("RHS\n");
        for (int row = 0; row < program.rowCount(); row++) {
            entry("RHS", named.rows().get(row), sense(row) == 'L' ? program.rowUpper(row) : program.rowLower(row));
        }
        out.write("RANGES\n");
        for (int row = 0; row < program.rowCount(); row++) {
            if (sense(row) == 'G' && Double.isFinite(program.rowUpper(row))) {
                entry("RANGE", named.rows().get(row), program.rowUpper(row) - program.rowLower(row));
            }
        }
        out.write("BOUNDS\n");
        for (int column = 0; column < program.columnCount(); column++) {
            bounds(column);
        }
        out.write("ENDATA\n");
    }

    private char sense(int row) {
        if (Double.isFinite(program.rowLower(row))) {
            return program.rowLower(row) == program.rowUpper(row) ? 'E' : 'G';
        }
        return 'L';
    }

    private void columns() throws IOException {
        // Links each column's entries, which the program keeps by rows.
        int[] firstEntry = new int[program.columnCount()];
        int[] nextEntry = new int[program.entryCount()];
        int[] entryRow = new int[program.entryCount()];
        Arrays.fill(firstEntry, -1);
        for (int row = program.rowCount() - 1; row >= 0; row--) {
            for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
                entryRow[entry] = row;
                nextEntry[entry] = firstEntry[program.entryColumn(entry)];
                firstEntry[program.entryColumn(entry)] = entry;
            }
        }
        out.write("COLUMNS\n");
        for (int column = 0; column < program.columnCount(); column++) {
            String name = named.columns().get(column);
            if (program.isInteger(column) && (column == 0 || !program.isInteger(column - 1))) {
                out.write("    MARKER 'MARKER' 'INTORG'\n");
            }
            out.write("    " + name + " " + named.objective() + " " + Numbers.exact(program.cost(column)) + "\n");
            for (int entry = firstEntry[column]; entry >= 0; entry = nextEntry[entry]) {
                entry(name, named.rows().get(entryRow[entry]), program.entryValue(entry));
            }
            if (program.isInteger(column) && !program.isInteger(column + 1)) {
                out.write("    MARKER 'MARKER' 'INTEND'\n");
            }
        }
    }

    private void entry(String vector, String row, double value) throws IOException {
        if (value != 0) {
            out.write("    " + vector + " " + row + " " + Numbers.exact(value) + "\n");
        }
    }

    private void bounds(int column) throws IOException {
        String name = " BOUND " + named.columns().get(column);
        double lower = program.lower(column);
        double upper = program.upper(column);
        if (!Double.isFinite(lower)) {
            out.write((Double.isFinite(upper) ? " MI" : " FR") + name + "\n");
        } else if (lower != 0 || upper < 0) {
            out.write(" LO" + name + " " + Numbers.exact(lower) + "\n");
        }
        if (Double.isFinite(upper)) {
            out.write(" UP" + name + " " + Numbers.exact(upper) + "\n");
        } else if (program.isInteger(column) && Double.isFinite(lower)) {
            out.write(" PL" + name + "\n");
        }
    }
}
