package org.amsp.mathprog.internal.eval;

import java.util.Arrays;
import java.util.List;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.data.Members;
import org.amsp.mathprog.internal.data.Tuples;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement.SetDeclaration;

/** Compiles what gives a set. */
final class Sets {
    private interface Test {
        boolean has(long[] frame, int offset);
    }

    /** A set that tells its members without listing them. */
    private record Tested(Code.Set list, Test test) implements Code.Set {
        @Override
        public Members of(long[] frame) {
            return list.of(frame);
        }

        @Override
        public boolean has(long[] frame, int offset) {
            return test.has(frame, offset);
        }
    }

    private final Compiler compiler;
    private final Declarations declarations;

    Sets(Compiler compiler) {
        this.compiler = compiler;
        declarations = compiler.declarations();
    }

    /** The first member that is in the whole, or that is not; or -1. It uses the frame from the offset on. */
    static int first(Members members, boolean inside, Code.Set whole, long[] frame, int offset) {
        for (int member = 0; member < members.size(); member++) {
            members.copy(member, frame, offset);
            if (whole.has(frame, offset) == inside) {
                return member;
            }
        }
        return -1;
    }

    Code.Set set(Expr expr) {
        if (expr instanceof Expr.Reference use) {
            SetValues values = declarations.of((SetDeclaration) declarations.target(use));
            Code.Key key = compiler.key(use.subscripts());
            return frame -> values.get(frame, key.fill(frame), use.at());
        }
        if (expr instanceof Expr.Builder builder) {
            Loop loop = compiler.loop(builder.indexing());
            return new Tested(loop::members, (frame, offset) -> loop.bind(frame, frame, offset));
        }
        if (expr instanceof Expr.Conditional choice) {
            Code.Logic condition = compiler.logic(choice.condition());
            Code.Set then = compiler.set(choice.then());
            Code.Set otherwise = compiler.set(choice.otherwise().orElseThrow());
            return new Tested(
                    frame -> (condition.holds(frame) ? then : otherwise).of(frame),
                    (frame, offset) -> (condition.holds(frame) ? then : otherwise).has(frame, offset));
        }
        if (expr instanceof Expr.Iterated over) {
            return setOf(over);
        }
        Expr.Operation operation = (Expr.Operation) expr;
        return switch (operation.operator()) {
            case SET -> listed(operation);
            case RANGE -> range(operation);
            case CROSS -> cross(operation);
            default -> combined(operation);
        };
    }

    private Code.Set setOf(Expr.Iterated over) {
        Loop loop = compiler.loop(over.indexing());
        Code.Key key = compiler.member(over.body());
        return frame -> {
            Tuples members = new Tuples(over.dimension());
            loop.run(frame, bound -> {
                members.add(bound, key.fill(bound));
                Limit.MEMBERS.require(members.size(), over.at());
                return true;
            });
            return members;
        };
    }

    private Code.Set listed(Expr.Operation list) {
        List<Code.Key> keys = list.children().stream().map(compiler::member).toList();
        return frame -> {
            Tuples members = new Tuples(list.dimension());
            for (Code.Key key : keys) {
                if (!members.add(frame, key.fill(frame))) {
                    long[] twice = Arrays.copyOfRange(frame, key.offset(), key.offset() + list.dimension());
                    throw list.children()
                            .get(members.size())
                            .at()
                            .error(declarations.atoms().tuple(twice) + " is in this set twice.", "List it once.");
                }
            }
            return members;
        };
    }

    private Code.Set range(Expr.Operation range) {
        List<Expr> operands = range.children();
        Code.Numeric from = compiler.number(operands.get(0));
        Code.Numeric to = compiler.number(operands.get(1));
        Code.Numeric by = operands.size() > 2 ? compiler.number(operands.get(2)) : frame -> 1;
        return new Tested(
                frame -> {
                    Members.Range members = range(from.of(frame), to.of(frame), by.of(frame), range.at());
                    Limit.MEMBERS.require(members.count(), range.at());
                    return members;
                },
                (frame, offset) -> range(from.of(frame), to.of(frame), by.of(frame), range.at())
                        .contains(frame, offset));
    }

    private static Members.Range range(double from, double to, double step, Position at) {
        if (step == 0 || Double.isInfinite(step) || Double.isInfinite(from)) {
            throw at.error("this range has no members to count.", "Give it a finite start, and a step other than 0.");
        }
        return new Members.Range(from, step, Math.max(0, Math.floor((to - from) / step) + 1));
    }

    private Code.Set cross(Expr.Operation cross) {
        Code.Set left = compiler.set(cross.children().get(0));
        Code.Set right = compiler.set(cross.children().get(1));
        int split = cross.children().get(0).dimension();
        return new Tested(
                frame -> product(left.of(frame), right.of(frame), cross),
                (frame, offset) -> left.has(frame, offset) && right.has(frame, offset + split));
    }

    private Members product(Members left, Members right, Expr cross) {
        Limit.MEMBERS.require((double) left.size() * right.size(), cross.at());
        declarations.context().step(left.size() * right.size() + left.size(), cross.at());
        Tuples members = new Tuples(cross.dimension());
        long[] tuple = new long[cross.dimension()];
        for (int i = 0; i < left.size(); i++) {
            left.copy(i, tuple, 0);
            for (int j = 0; j < right.size(); j++) {
                right.copy(j, tuple, left.dimension());
                members.add(tuple, 0);
            }
        }
        return members;
    }

    private Code.Set combined(Expr.Operation operation) {
        Code.Set left = compiler.set(operation.children().get(0));
        Code.Set right = compiler.set(operation.children().get(1));
        Operator operator = operation.operator();
        Test test = switch (operator) {
            case UNION -> (frame, offset) -> left.has(frame, offset) || right.has(frame, offset);
            case INTER -> (frame, offset) -> left.has(frame, offset) && right.has(frame, offset);
            case DIFF -> (frame, offset) -> left.has(frame, offset) && !right.has(frame, offset);
            default -> (frame, offset) -> left.has(frame, offset) != right.has(frame, offset);
        };
        return new Tested(frame -> combine(left.of(frame), right.of(frame), operation), test);
    }

    private Members combine(Members left, Members right, Expr.Operation operation) {
        Operator operator = operation.operator();
        Tuples members = new Tuples(operation.dimension());
        long[] tuple = new long[operation.dimension()];
        boolean fromBoth = operator == Operator.UNION || operator == Operator.SYMDIFF;
        declarations.context().step(left.size() + (fromBoth ? right.size() : 0), operation.at());
        for (int i = 0; i < left.size(); i++) {
            left.copy(i, tuple, 0);
            if (operator == Operator.UNION || right.contains(tuple, 0) == (operator == Operator.INTER)) {
                members.add(tuple, 0);
            }
        }
        for (int i = 0; fromBoth && i < right.size(); i++) {
            right.copy(i, tuple, 0);
            if (!left.contains(tuple, 0)) {
                members.add(tuple, 0);
                Limit.MEMBERS.require(members.size(), operation.at());
            }
        }
        return members;
    }
}
