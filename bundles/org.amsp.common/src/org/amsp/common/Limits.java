package org.amsp.common;

import java.util.Locale;

/** The sizes beyond which input is refused, before memory is spent on it. */
public final class Limits {
    public static final int NODES = 2_000_000;
    public static final int STAGES = 1_000;

    /** A table's header stands within this many rows from the top. */
    public static final int HEADER_ROWS = 50;
    /** Of one table, with its title and header. Empty rows do not count. */
    public static final int ROWS = NODES + HEADER_ROWS;
    /** Of a table of sample paths, which has a row for each path and stage. */
    public static final int PATH_ROWS = 20_000_000;
    /** Of one table. Spreadsheets hold no more. */
    public static final int COLUMNS = 16_384;
    /** Of one table. */
    public static final long CELLS = 100_000_000;
    /** The characters in one line of a table, or in one cell. */
    public static final int LINE_LENGTH = 10_000_000;
    /** Of one file. */
    public static final long BYTES = 1_000_000_000;
    /** Of a workbook once it is unpacked. */
    public static final long UNPACKED_BYTES = 2_000_000_000;

    private Limits() {}

    /** @throws BadInputException if the count is above the limit */
    public static void require(double count, long limit, String plural, Location where) {
        if (count > limit) {
            String found = count < 1e15
                    ? String.format(Locale.ROOT, "%,.0f", count)
                    : String.format(Locale.ROOT, "%.3g", count);
            throw new BadInputException(
                    where,
                    String.format(Locale.ROOT, "%s %s are too many: the limit is %,d.", found, plural, limit),
                    "Leave out what the study does not need, or use a smaller tree: amsp tree"
                            + " makes one from sample paths.");
        }
    }
}
