package org.amsp.domain.mathprog.internal;

import java.util.Locale;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;

/** Counts what the program will hold on the whole tree, to refuse it before the memory is spent. */
final class ProgramSize {
    private static final long LARGEST = 100_000_000;

    private final Location model;
    private long size;

    ProgramSize(Location model) {
        this.model = model;
    }

    /** Adds as many variables, rows or coefficients at each node of a part. */
    void add(int count, StagePart part) {
        size += (long) count * part.nodes();
        if (size > LARGEST) {
            throw new BadInputException(
                    model,
                    String.format(
                            Locale.ROOT,
                            "on this tree the model has over %,d variables, rows and coefficients, which is the limit.",
                            LARGEST),
                    "Use a smaller tree: amsp tree makes one from sample paths. Or use fewer periods.");
        }
    }
}
