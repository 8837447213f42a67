package org.amsp.io.program;

import java.io.IOException;
import java.io.Writer;
import org.amsp.common.Numbers;
import org.amsp.solver.LinearProgram;

/** CPLEX's LP format. It has no ranges that all readers agree on, so each row must have one side. */
final class LpWriter {
    private static final int WRAP_AT = 100;

    private final NamedProgram named;
    private final LinearProgram program;
    private final Writer out;
    private int width;

    LpWriter(NamedProgram named, Writer out) {
        this.named = named;
        program = named.program();
        this.out = out;
    }

    void write() throws IOException {
        out.write("\\ " + named.name() + "\nMinimize\n");
        word(named.objective() + ":");
        // Columns of no cost too, so that a reader numbers all columns as we do.
        for (int column = 0; column < program.columnCount(); column++) {
            word(signed(program.cost(column)) + " " + named.columns().get(column));
        }
        endLine("");
        out.write("Subject To\n");
        for (int row = 0; row < program.rowCount(); row++) {
            row(row);
        }
        out.write("Bounds\n");
        for (int column = 0; column < program.columnCount(); column++) {
            if (program.lower(column) != 0 || Double.isFinite(program.upper(column))) {
                out.write(" " + bound(program.lower(column)) + " <= "
                        + named.columns().get(column) + " <= " + bound(program.upper(column)) + "\n");
            }
        }
        if (program.hasIntegers()) {
            out.write("General\n");
            for (int column : program.integerColumns()) {
                word(named.columns().get(column));
            }
            endLine("");
        }
        out.write("End\n");
    }

    private void row(int row) throws IOException {
        word(named.rows().get(row) + ":");
        if (program.rowStart(row) == program.rowStart(row + 1)) {
            word("0 " + named.columns().get(0));
        }
        for (int entry = program.rowStart(row); entry < program.rowStart(row + 1); entry++) {
            word(signed(program.entryValue(entry)) + " " + named.columns().get(program.entryColumn(entry)));
        }
        double lower = program.rowLower(row);
        double upper = program.rowUpper(row);
        endLine(
                Double.isFinite(lower)
                        ? (lower == upper ? " = " : " >= ") + Numbers.exact(lower)
                        : " <= " + Numbers.exact(upper));
    }

    private static String signed(double value) {
        return (value < 0 ? "- " : "+ ") + Numbers.exact(Math.abs(value));
    }

    private static String bound(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : value < 0 ? "-inf" : "+inf";
    }

    private void word(String text) throws IOException {
        if (width > 0 && width + text.length() > WRAP_AT) {
            out.write("\n  ");
            width = 0;
        }
        out.write(" " + text);
        width += text.length() + 1;
    }

    private void endLine(String ending) throws IOException {
        out.write(ending + "\n");
        width = 0;
    }
}
