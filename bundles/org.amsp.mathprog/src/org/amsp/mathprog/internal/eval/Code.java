package org.amsp.mathprog.internal.eval;

import org.amsp.mathprog.internal.data.Members;

/** Compiled expressions. Each runs on a frame: the atoms of its statement's indices, and room for subscripts. */
final class Code {
    private Code() {}

    interface Numeric {
        double of(long[] frame);
    }

    interface Atom {
        long of(long[] frame);
    }

    interface Logic {
        boolean holds(long[] frame);
    }

    interface Set {
        Members of(long[] frame);

        /** Whether it holds the tuple at an offset of the frame. Many sets can tell without listing their members. */
        default boolean has(long[] frame, int offset) {
            return of(frame).contains(frame, offset);
        }
    }

    interface Linear {
        void addTo(Terms terms, double factor, long[] frame);
    }

    /** Atoms that are worked out into a stretch of the frame. */
    record Key(Atom[] parts, int offset) {
        int fill(long[] frame) {
            for (int i = 0; i < parts.length; i++) {
                frame[offset + i] = parts[i].of(frame);
            }
            return offset;
        }
    }
}
