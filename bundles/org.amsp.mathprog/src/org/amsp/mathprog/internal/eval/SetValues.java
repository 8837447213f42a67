package org.amsp.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.amsp.common.Spelling;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.data.Members;
import org.amsp.mathprog.internal.data.SetData;
import org.amsp.mathprog.internal.data.Tuples;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement.SetDeclaration;

/** The members of one declared set, or of each in an array of sets, as they are in the reference scenario. */
final class SetValues {
    private record Compiled(
            Compiler compiler, Loop domain, Optional<Code.Set> value, List<Code.Set> within, int room) {}

    private final Declarations declarations;
    private final Atoms atoms;
    private final SetDeclaration set;
    private final Lazy<Compiled> code = new Lazy<>(this::compile);
    private final Tuples givenKeys;
    private final List<SetData> given;
    private final Tuples keys;
    private final List<Members> values = new ArrayList<>();
    private int checked;
    private boolean checking;

    SetValues(Declarations declarations, SetDeclaration set) {
        this.declarations = declarations;
        this.set = set;
        atoms = declarations.atoms();
        keys = new Tuples(set.indexing().dimension());
        givenKeys = new Tuples(keys.dimension());
        given = List.copyOf(declarations.data().of(set));
        given.forEach(data -> givenKeys.add(data.subscripts(), 0));
    }

    private Compiled compile() {
        Compiler compiler = new Compiler(declarations);
        return new Compiled(
                compiler,
                compiler.loop(set.indexing()),
                set.definition().or(set::fallback).map(compiler::set),
                set.within().stream().map(compiler::set).toList(),
                compiler.reserve(set.dimension()));
    }

    Members get(long[] key, int offset, Position at) {
        if (checked < given.size() && !checking) {
            checkData();
        }
        int place = keys.indexOf(key, offset);
        return place >= 0 ? values.get(place) : keep(Arrays.copyOfRange(key, offset, offset + keys.dimension()), at);
    }

    boolean has(long[] key) {
        return givenKeys.contains(key, 0) || code.get().value().isPresent();
    }

    /** All data are checked at the first use of any. */
    private void checkData() {
        checking = true;
        try {
            for (; checked < given.size(); checked++) {
                get(given.get(checked).subscripts(), 0, given.get(checked).at());
            }
        } finally {
            checking = false;
        }
    }

    private Members keep(long[] key, Position at) {
        Recursion.Member name = new Recursion.Member(
                set.name(), atoms.values(key), declarations.context().reference());
        return declarations.recursion().run(name, at, code.get().compiler().height(), () -> {
            long[] frame = code.get().compiler().newFrame();
            code.get().domain().require(frame, key, 0, set, at);
            Members members = workOut(key, frame, at);
            if (keys.add(key, 0)) {
                values.add(members);
                Limit.MEMBERS.require(keys.size(), set.at());
            }
            return members;
        });
    }

    /** In the current scenario. */
    Members workOut(long[] key) {
        long[] frame = code.get().compiler().newFrame();
        code.get().domain().place(frame, key, 0);
        return workOut(key, frame, set.at());
    }

    private Members workOut(long[] key, long[] frame, Position at) {
        int place = givenKeys.indexOf(key, 0);
        if (place >= 0) {
            SetData data = given.get(place);
            return within(data.members(), key, frame, data::at);
        }
        Code.Set value = code.get()
                .value()
                .orElseThrow(() -> at.error(
                        "the set " + atoms.member(set.name(), key) + " has no data.",
                        "Give its members in the data, or declare it with a default, such as: default {}"));
        return within(value.of(frame), key, frame, member -> set.at());
    }

    private Members within(Members members, long[] key, long[] frame, IntFunction<Position> places) {
        for (int i = 0; i < set.within().size(); i++) {
            declarations.context().step(members.size(), set.at());
            int outside = Sets.first(
                    members,
                    false,
                    code.get().within().get(i),
                    frame,
                    code.get().room());
            if (outside >= 0) {
                throw places.apply(outside)
                        .error(
                                atoms.member(set.name(), key) + " holds " + atoms.tuple(members.tuple(outside))
                                        + ", which is not in "
                                        + Spelling.quote(
                                                set.within().get(i).at().text()) + ".",
                                "Correct the member, or add it there.");
            }
        }
        return members;
    }
}
