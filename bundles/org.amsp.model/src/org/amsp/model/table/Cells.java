package org.amsp.model.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The cells of one column, as text. Text keeps what the user wrote, even where it is invalid, and packed into one
 * string it takes about as much memory as numbers would. Immutable, so an undo step or a snapshot is one reference.
 */
public final class Cells {
    private static final char END = '|';
    private static final char ESCAPE = '\\';

    private final String text;
    private final int[] ends;

    private Cells(String text, int[] ends) {
        this.text = text;
        this.ends = ends;
    }

    public static Cells of(List<String> cells) {
        Builder builder = new Builder();
        cells.forEach(builder::add);
        return builder.build();
    }

    /** Reads the form that {@link #toString} writes. EMF calls it by this name. */
    public static Cells valueOf(String saved) {
        Builder builder = new Builder();
        StringBuilder cell = new StringBuilder();
        int next = 0;
        while (next < saved.length()) {
            char c = saved.charAt(next++);
            if (c == END) {
                builder.add(cell.toString());
                cell.setLength(0);
            } else if (c == ESCAPE && next + 4 <= saved.length()) {
                cell.append((char) HexFormat.fromHexDigits(saved, next, next + 4));
                next += 4;
            } else {
                cell.append(c);
            }
        }
        if (!cell.isEmpty()) {
            throw new IllegalArgumentException("the last cell does not end with " + END);
        }
        return builder.build();
    }

    public int size() {
        return ends.length;
    }

    public String get(int row) {
        return text.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
    }

    /** A copy, which the caller may change. */
    public List<String> toList() {
        return IntStream.range(0, size()).mapToObj(this::get).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Each cell ends with a bar. Bars, backslashes and what XML cannot hold become a backslash and four hex digits. */
    @Override
    public String toString() {
        StringBuilder saved = new StringBuilder(text.length() + ends.length);
        int next = 0;
        for (int end : ends) {
            while (next < end) {
                char c = text.charAt(next++);
                if (c == END || c == ESCAPE || Character.isISOControl(c) || Character.isSurrogate(c) || c >= 0xFFFE) {
                    saved.append(ESCAPE).append(HexFormat.of().toHexDigits(c));
                } else {
                    saved.append(c);
                }
            }
            saved.append(END);
        }
        return saved.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cells cells && text.equals(cells.text) && Arrays.equals(ends, cells.ends);
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + Arrays.hashCode(ends);
    }

    /** Collects cells from the top down. */
    public static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private int[] ends = new int[16];
        private int size;

        public void add(String cell) {
            makeRoom(1);
            ends[size++] = text.append(cell).length();
        }

        /** Adds the rows of another column, from one up to but not including another, with no text made for each. */
        public void add(Cells other, int from, int to) {
            if (from < to) {
                int start = from == 0 ? 0 : other.ends[from - 1];
                int shift = text.length() - start;
                text.append(other.text.substring(start, other.ends[to - 1]));
                makeRoom(to - from);
                for (int row = from; row < to; row++) {
                    ends[size++] = other.ends[row] + shift;
                }
            }
        }

        private void makeRoom(int more) {
            if (size + more > ends.length) {
                ends = Arrays.copyOf(ends, Math.max(size + more, ends.length + ends.length / 2));
            }
        }

        /** May be called once. */
        public Cells build() {
            return new Cells(text.toString(), Arrays.copyOf(ends, size));
        }
    }
}
