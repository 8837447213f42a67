package org.amsp.mathprog.internal.data;

/** The members of a set, in order. A tuple is passed as a stretch of an array of {@link Atoms}. */
public interface Members {
    int size();

    int dimension();

    /** Writes a member into the array. */
    void copy(int member, long[] into, int offset);

    boolean contains(long[] tuple, int offset);

    default long[] tuple(int member) {
        long[] tuple = new long[dimension()];
        copy(member, tuple, 0);
        return tuple;
    }

    /** Numbers at equal steps, which take no memory. The count may be above what can be listed. */
    record Range(double first, double step, double count) implements Members {
        @Override
        public int size() {
            return (int) count;
        }

        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public void copy(int member, long[] into, int offset) {
            into[offset] = Atoms.of(first + member * step);
        }

        @Override
        public boolean contains(long[] tuple, int offset) {
            double number = Atoms.number(tuple[offset]);
            double place = Math.rint((number - first) / step);
            return place >= 0 && place < count && first + place * step == number;
        }
    }
}
