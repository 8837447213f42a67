package org.amsp.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.data.Members;
import org.amsp.mathprog.internal.data.Tuples;
import org.amsp.mathprog.syntax.Indexing;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement;

/** A compiled indexing, which binds its indices in the frame: to each member in turn, or to a given one. */
final class Loop {
    /** @param filters for the components that the mask's bits name */
    private record Entry(Code.Set set, int offset, int mask, Code.Atom[] filters) {
        void filter(long[] frame) {
            int rest = mask;
            for (Code.Atom filter : filters) {
                frame[offset + Integer.numberOfTrailingZeros(rest)] = filter.of(frame);
                rest &= rest - 1;
            }
        }
    }

    private record Chosen(Tuples all, int[] chosen) implements Members {
        @Override
        public int size() {
            return chosen.length;
        }

        @Override
        public int dimension() {
            return all.dimension();
        }

        @Override
        public void copy(int member, long[] into, int offset) {
            all.copy(chosen[member], into, offset);
        }

        @Override
        public boolean contains(long[] tuple, int offset) {
            return Arrays.binarySearch(chosen, all.indexOf(tuple, offset)) >= 0;
        }
    }

    private final Indexing indexing;
    private final Context context;
    private final Atoms atoms;
    private final Entry[] entries;
    private final Code.Logic condition;
    /** Where each subscript stands in the frame. */
    private final int[] subscripts;

    private boolean measured;

    Loop(Compiler compiler, Indexing indexing) {
        this.indexing = indexing;
        context = compiler.declarations().context();
        atoms = compiler.declarations().atoms();
        entries = new Entry[indexing.entries().size()];
        IntStream.Builder free = IntStream.builder();
        for (int e = 0; e < entries.length; e++) {
            Indexing.Entry entry = indexing.entries().get(e);
            Code.Set set = compiler.set(entry.set());
            int offset = compiler.reserve(entry.components().size());
            List<Code.Atom> filters = new ArrayList<>();
            int mask = 0;
            for (int i = 0; i < entry.components().size(); i++) {
                Indexing.Component component = entry.components().get(i);
                if (component.filter().isPresent()) {
                    filters.add(compiler.atom(component.filter().get()));
                    mask |= 1 << i;
                } else {
                    compiler.place(component.slot(), offset + i);
                    free.add(offset + i);
                }
            }
            entries[e] = new Entry(set, offset, mask, filters.toArray(Code.Atom[]::new));
        }
        subscripts = free.build().toArray();
        condition = indexing.condition().isPresent()
                ? compiler.logic(indexing.condition().get())
                : frame -> true;
    }

    int entryCount() {
        return entries.length;
    }

    Code.Logic condition() {
        return condition;
    }

    /** The members of one entry that pass its filters, once the entries before it are bound. */
    Members open(int entry, long[] frame) {
        Entry opened = entries[entry];
        Members members = opened.set().of(frame);
        if (opened.mask() != 0 && members instanceof Tuples all) {
            opened.filter(frame);
            members = new Chosen(all, all.matching(opened.mask(), frame, opened.offset()));
        }
        return members;
    }

    /** Binds one entry's indices to one of its members. */
    void advance(int entry, Members members, int member, long[] frame) {
        context.step(1, indexing.at());
        members.copy(member, frame, entries[entry].offset());
    }

    /** Those in the frame that one entry binds. */
    IntStream places(int entry) {
        int start = entries[entry].offset();
        return IntStream.range(
                start, start + indexing.entries().get(entry).components().size());
    }

    /** @return false if the body did, which ends the loop with the indices still bound */
    boolean run(long[] frame, Code.Logic body) {
        if (!measured) {
            requireWithin(Limit.STEPS, frame);
            measured = true;
        }
        return run(0, frame, body);
    }

    private boolean run(int entry, long[] frame, Code.Logic body) {
        if (entry == entries.length) {
            return !condition.holds(frame) || body.holds(frame);
        }
        Members members = open(entry, frame);
        for (int member = 0; member < members.size(); member++) {
            advance(entry, members, member, frame);
            if (!run(entry + 1, frame, body)) {
                return false;
            }
        }
        return true;
    }

    /** Refuses at once what is sure to pass a limit on steps, or on the members of this indexing. */
    void requireWithin(Limit limit, long[] frame) {
        double count = 1;
        int known = 0;
        while (known < entries.length
                && count > 0
                && entries[known].mask() == 0
                && Compiler.isClosed(entries[known].set())) {
            count *= entries[known++].set().of(frame).size();
        }
        if (known == entries.length && indexing.condition().isEmpty()) {
            limit.require(count, indexing.at());
        }
        Limit.STEPS.require(count, indexing.at());
    }

    Tuples members(long[] frame) {
        if (!measured) {
            requireWithin(Limit.MEMBERS, frame);
        }
        Tuples members = new Tuples(subscripts.length);
        run(frame, bound -> {
            members.add(subscripts(bound), 0);
            Limit.MEMBERS.require(members.size(), indexing.at());
            return true;
        });
        return members;
    }

    long[] subscripts(long[] frame) {
        long[] key = new long[subscripts.length];
        for (int i = 0; i < key.length; i++) {
            key[i] = frame[subscripts[i]];
        }
        return key;
    }

    /** Binds the indices to a key, and tells whether that is a member. */
    boolean bind(long[] frame, long[] key, int offset) {
        place(frame, key, offset);
        return firstFailing(frame) == entries.length && condition.holds(frame);
    }

    /** Binds the indices to a key that is known to be a member. */
    void place(long[] frame, long[] key, int offset) {
        for (int i = 0; i < subscripts.length; i++) {
            frame[subscripts[i]] = key[offset + i];
        }
    }

    private int firstFailing(long[] frame) {
        for (int e = 0; e < entries.length; e++) {
            entries[e].filter(frame);
            if (!entries[e].set().has(frame, entries[e].offset())) {
                return e;
            }
        }
        return entries.length;
    }

    /** Binds the indices to a member of a declaration, which must be in its domain. */
    void require(long[] frame, long[] key, int offset, Statement declaration, Position at) {
        if (!bind(frame, key, offset)) {
            throw outside(frame, declaration, at);
        }
    }

    private BadInputException outside(long[] frame, Statement declaration, Position at) {
        int failing = firstFailing(frame);
        String reason = "the condition of its declaration does not hold";
        if (failing < entries.length) {
            Indexing.Entry entry = indexing.entries().get(failing);
            int start = entries[failing].offset();
            reason = atoms.tuple(Arrays.copyOfRange(
                            frame, start, start + entry.components().size())) + " is not in "
                    + Spelling.printable(entry.set().at().text().replaceAll("\\s+", " "));
        }
        return at.error(
                atoms.member(declaration.name(), subscripts(frame)) + " does not exist: " + reason + ".",
                "Check the subscripts and their order against "
                        + declaration.at().source().name() + ", line "
                        + declaration.at().line() + ". In a model, leave such a member out with a condition.");
    }
}
