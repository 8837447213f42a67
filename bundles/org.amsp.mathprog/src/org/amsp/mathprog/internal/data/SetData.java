package org.amsp.mathprog.internal.data;

import java.util.Arrays;
import org.amsp.mathprog.syntax.Position;

/** What one data statement or table gives for a set, with the place of each member. */
public final class SetData {
    private final String name;
    private final long[] subscripts;
    private final Position at;
    private final Atoms atoms;
    private final Tuples members;
    private int[] starts = new int[4];

    SetData(String name, long[] subscripts, int dimension, Position at, Atoms atoms) {
        this.name = name;
        this.subscripts = subscripts;
        this.at = at;
        this.atoms = atoms;
        this.members = new Tuples(dimension);
    }

    public long[] subscripts() {
        return subscripts;
    }

    public Position at() {
        return at;
    }

    public Tuples members() {
        return members;
    }

    public Position at(int member) {
        return new Position(at.source(), starts[member], starts[member]);
    }

    void add(long[] tuple, Position where) {
        int member = members.size();
        if (!members.add(tuple, 0)) {
            throw where.error(
                    atoms.tuple(tuple) + " is already in " + atoms.member(name, subscripts) + ", from line "
                            + at(members.indexOf(tuple, 0)).line() + ".",
                    "List each member once. A set of pairs is declared with dimen 2.");
        }
        Limit.MEMBERS.require(members.size(), where);
        if (member == starts.length) {
            starts = Arrays.copyOf(starts, 2 * member);
        }
        starts[member] = where.start();
    }
}
