package org.amsp.mathprog.internal.eval;

import java.util.List;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.internal.data.Members;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Operator;

/** Compiles what is true or false. A number is true unless it is 0. */
final class Conditions {
    private final Compiler compiler;

    Conditions(Compiler compiler) {
        this.compiler = compiler;
    }

    Code.Logic logic(Expr expr) {
        if (expr.type() != Expr.Type.LOGICAL) {
            Code.Numeric number = compiler.number(expr);
            return frame -> number.of(frame) != 0;
        }
        if (expr instanceof Expr.Iterated over) {
            Loop loop = compiler.loop(over.indexing());
            Code.Logic body = compiler.logic(over.body());
            return over.operator() == Operator.AND
                    ? frame -> loop.run(frame, body)
                    : frame -> !loop.run(frame, bound -> !body.holds(bound));
        }
        Operator operator = ((Expr.Operation) expr).operator();
        List<Expr> operands = expr.children();
        return switch (operator) {
            case NOT, AND, OR -> connective(operator, operands);
            case IN -> in(operands.get(0), operands.get(1));
            case WITHIN, NOT_WITHIN -> within(operands.get(0), operands.get(1), operator == Operator.NOT_WITHIN);
            default -> comparison(operator, operands.get(0), operands.get(1));
        };
    }

    private Code.Logic connective(Operator operator, List<Expr> operands) {
        Code.Logic left = compiler.logic(operands.get(0));
        if (operator == Operator.NOT) {
            return frame -> !left.holds(frame);
        }
        Code.Logic right = compiler.logic(operands.get(1));
        return operator == Operator.AND
                ? frame -> left.holds(frame) && right.holds(frame)
                : frame -> left.holds(frame) || right.holds(frame);
    }

    private Code.Logic in(Expr member, Expr of) {
        Code.Key key = compiler.member(member);
        Code.Set set = compiler.set(of);
        return frame -> set.has(frame, key.fill(frame));
    }

    private Code.Logic within(Expr part, Expr whole, boolean negated) {
        Code.Set small = compiler.set(part);
        Code.Set large = compiler.set(whole);
        int offset = compiler.reserve(part.dimension());
        return frame -> {
            Members members = small.of(frame);
            compiler.declarations().context().step(members.size(), part.at());
            return Sets.first(members, negated, large, frame, offset) < 0;
        };
    }

    private Code.Logic comparison(Operator relation, Expr one, Expr other) {
        Atoms atoms = compiler.declarations().atoms();
        Code.Atom left = compiler.atom(one);
        Code.Atom right = compiler.atom(other);
        return switch (relation) {
            case EQUAL -> frame -> left.of(frame) == right.of(frame);
            case UNEQUAL -> frame -> left.of(frame) != right.of(frame);
            default -> frame -> Arithmetic.holds(relation, atoms.compare(left.of(frame), right.of(frame)));
        };
    }
}
