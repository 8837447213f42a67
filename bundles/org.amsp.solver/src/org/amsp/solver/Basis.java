package org.amsp.solver;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A simplex basis, in codes that only the solver that made it can read. Immutable, and a byte an entry. */
public final class Basis {
    private final byte[] columns;
    private final byte[] rows;

    public Basis(int[] columnCodes, int[] rowCodes) {
        columns = narrow(columnCodes);
        rows = narrow(rowCodes);
    }

    public int[] columnCodes() {
        return widen(columns);
    }

    public int[] rowCodes() {
        return widen(rows);
    }

    /** The basis of the program with only some rows. Those left out must be basic, as a slack row is. */
    public Basis withRows(IntPredicate kept) {
        return new Basis(
                columnCodes(),
                IntStream.range(0, rows.length)
                        .filter(kept)
                        .map(row -> rows[row])
                        .toArray());
    }

    private static byte[] narrow(int[] codes) {
        byte[] bytes = new byte[codes.length];
        for (int i = 0; i < codes.length; i++) {
            bytes[i] = (byte) codes[i];
        }
        return bytes;
    }

    private static int[] widen(byte[] bytes) {
        int[] codes = new int[bytes.length];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = bytes[i];
        }
        return codes;
    }
}
