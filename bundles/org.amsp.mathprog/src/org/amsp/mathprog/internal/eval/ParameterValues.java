package org.amsp.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.data.ParameterData;
import org.amsp.mathprog.internal.data.Tuples;
import org.amsp.mathprog.internal.eval.Context.World;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement.Kind;
import org.amsp.mathprog.syntax.Statement.Parameter;

/** The values of one parameter: from its data, its definition, its default or a scenario. Each is worked out once. */
final class ParameterValues {
    private record Compiled(Compiler compiler, Loop domain, Optional<Code.Atom> value, Restrictions restrictions) {}

    /** A member that is not plain data. If its value read inputs, it holds for one world only. */
    private static final class Member {
        private final int input;
        private boolean known;
        private long value;
        private int[] reads = Context.NO_INPUTS;
        private World world;

        Member(int input, World world) {
            this.input = input;
            this.world = world;
        }
    }

    private final Declarations declarations;
    private final Context context;
    private final Parameter parameter;
    private final ParameterData given;
    private final boolean hasInputs;
    private final boolean domainVaries;
    /** Sparse data have many members with the same default, which are cheaper to check than to keep. */
    private final boolean sparse;

    private final Lazy<Compiled> code = new Lazy<>(this::compile);
    private final Tuples keys;
    private final List<Member> members = new ArrayList<>();
    private int checked;
    private boolean checking;

    ParameterValues(Declarations declarations, Parameter parameter) {
        this.declarations = declarations;
        this.parameter = parameter;
        context = declarations.context();
        given = declarations.data().of(parameter);
        keys = new Tuples(given.keys().dimension());
        hasInputs = declarations.inputs().parameters().contains(parameter.name());
        domainVaries = declarations.varies(parameter.indexing());
        sparse = !hasInputs
                && parameter.indexing().condition().isEmpty()
                && parameter.restrictions().stream().allMatch(each -> each.operand() instanceof Expr.Numeral)
                && (given.fallback().isPresent()
                        || parameter
                                .fallback()
                                .filter(Expr.Numeral.class::isInstance)
                                .isPresent());
    }

    private Compiled compile() {
        Compiler compiler = new Compiler(declarations);
        Loop domain = compiler.loop(parameter.indexing());
        Optional<Code.Atom> value =
                parameter.definition().or(parameter::fallback).map(expr -> compiler.value(parameter, expr));
        return new Compiled(compiler, domain, value, new Restrictions(compiler, parameter, domain, false));
    }

    long get(long[] key, int offset, Position at) {
        if (checked < given.keys().size() && !checking) {
            checkData();
        }
        int place = hasInputs || domainVaries ? -1 : given.keys().indexOf(key, offset);
        if (place >= 0) {
            return given.value(place);
        }
        if (sparse && !domainVaries) {
            return fallback(key, offset, at);
        }
        place = keys.indexOf(key, offset);
        Member member = place >= 0 && isCurrent(members.get(place))
                ? members.get(place)
                : workOut(Arrays.copyOfRange(key, offset, offset + keys.dimension()), at);
        for (int input : member.reads) {
            context.read(input);
        }
        return member.value;
    }

    /** Whether the member is in the domain, and the model or a scenario has a value for it. */
    boolean has(long[] key) {
        Compiled compiled = code.get();
        return compiled.domain().bind(compiled.compiler().newFrame(), key, 0)
                && (given.keys().contains(key, 0)
                        || given.fallback().isPresent()
                        || compiled.value().isPresent()
                        || member(key).input >= 0);
    }

    private boolean isCurrent(Member member) {
        return member.known && (member.reads.length == 0 || member.world == context.world());
    }

    /** All data are checked at the first use of any. The checks may read the parameter itself. */
    private void checkData() {
        Compiled compiled = code.get();
        long[] frame = compiled.compiler().newFrame();
        checking = true;
        try {
            for (; checked < given.keys().size() && !domainVaries; checked++) {
                compiled.domain().require(frame, given.keys().tuple(checked), 0, parameter, given.at(checked));
                compiled.restrictions().require(given.value(checked), frame, given.at(checked));
            }
            checked = given.keys().size();
        } finally {
            checking = false;
        }
    }

    private long fallback(long[] key, int offset, Position at) {
        Compiled compiled = code.get();
        long[] frame = compiled.compiler().newFrame();
        compiled.domain().require(frame, key, offset, parameter, at);
        long value = fallback(frame, at);
        compiled.restrictions().require(value, frame, parameter.at());
        return value;
    }

    private Member workOut(long[] key, Position at) {
        Compiled compiled = code.get();
        Recursion.Member name =
                new Recursion.Member(parameter.name(), declarations.atoms().values(key), context.world());
        return declarations.recursion().run(name, at, compiled.compiler().height(), () -> {
            int mark = context.mark();
            long[] frame = compiled.compiler().newFrame();
            compiled.domain().require(frame, key, 0, parameter, at);
            Member member = member(key);
            long value = member.input < 0 ? own(key, frame, at) : input(member.input, key, frame, at);
            member.value = value;
            member.reads = context.readSince(mark);
            member.world = context.world();
            // Known while it is checked, since a restriction may read it.
            member.known = true;
            boolean valid = false;
            try {
                compiled.restrictions().require(value, frame, parameter.at());
                valid = true;
            } finally {
                member.known = valid;
            }
            return member;
        });
    }

    private Member member(long[] key) {
        int place = keys.indexOf(key, 0);
        if (place >= 0) {
            return members.get(place);
        }
        Limit.MEMBERS.require(keys.size() + 1, parameter.at());
        int input = hasInputs
                ? declarations
                        .inputs()
                        .numbering()
                        .input(parameter, declarations.atoms().values(key))
                : -1;
        Member member = new Member(input, context.world());
        keys.add(key, 0);
        members.add(member);
        return member;
    }

    private long input(int input, long[] key, long[] frame, Position at) {
        if (parameter.kind() == Kind.SYMBOLIC) {
            Atoms atoms = declarations.atoms();
            Value symbol = context.world().scenario().symbol(input, () -> atoms.value(own(key, frame, at)));
            context.read(input);
            return atoms.of(List.of(symbol))[0];
        }
        double value = context.world().scenario().value(input, () -> Atoms.number(own(key, frame, at)));
        if (Double.isNaN(value)) {
            throw at.error(
                    declarations.atoms().member(parameter.name(), key) + " is no number in this scenario.",
                    "Give it a number; a factor needs a finite number to multiply.");
        }
        context.read(input);
        return Atoms.of(value);
    }

    private long own(long[] key, long[] frame, Position at) {
        int place = given.keys().indexOf(key, 0);
        return place >= 0 ? given.value(place) : fallback(frame, at);
    }

    private long fallback(long[] frame, Position at) {
        if (given.fallback().isPresent()) {
            return given.fallback().getAsLong();
        }
        Optional<Code.Atom> value = code.get().value();
        if (value.isPresent()) {
            return value.get().of(frame);
        }
        List<Value> subscripts = declarations.atoms().values(code.get().domain().subscripts(frame));
        throw at.error(
                Value.member(parameter.name(), subscripts) + " has no value.",
                parameter.restrictions().stream().anyMatch(each -> each.operator() == Operator.EQUAL)
                        ? "Define it with \":=\" in line " + parameter.at().line() + ": \"=\" only checks its data."
                        : "Give it in the data, or declare " + parameter.name() + " with a default.");
    }
}
