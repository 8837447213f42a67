package org.amsp.mathprog.internal.eval;

import java.util.List;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement.Variable;

/** Compiles what holds variables. Factors are handed down to the variables, so no partial sum is ever built. */
final class Linears {
    private final Compiler compiler;

    Linears(Compiler compiler) {
        this.compiler = compiler;
    }

    Code.Linear linear(Expr expr) {
        Position at = expr.at();
        if (expr.type() != Expr.Type.LINEAR) {
            Code.Numeric number = compiler.number(expr);
            return (terms, factor, frame) -> terms.addConstant(Arithmetic.multiply(factor, number.of(frame), at), at);
        }
        if (expr instanceof Expr.Reference use) {
            Declarations declarations = compiler.declarations();
            VariableMembers members = declarations.of((Variable) declarations.target(use));
            Code.Key key = compiler.key(use.subscripts());
            return (terms, factor, frame) -> terms.add(members.column(frame, key.fill(frame), at), factor, at);
        }
        if (expr instanceof Expr.Iterated sum) {
            Loop loop = compiler.loop(sum.indexing());
            Code.Linear body = compiler.linear(sum.body());
            return (terms, factor, frame) -> loop.run(frame, bound -> {
                body.addTo(terms, factor, bound);
                return true;
            });
        }
        if (expr instanceof Expr.Conditional choice) {
            Code.Logic condition = compiler.logic(choice.condition());
            Code.Linear then = compiler.linear(choice.then());
            Code.Linear otherwise = compiler.linear(Scalars.otherwise(choice));
            return (terms, factor, frame) -> (condition.holds(frame) ? then : otherwise).addTo(terms, factor, frame);
        }
        Operator operator = ((Expr.Operation) expr).operator();
        return operator == Operator.ADD ? sum(expr.children()) : scaled(operator, expr.children(), at);
    }

    private Code.Linear sum(List<Expr> operands) {
        Code.Linear[] parts = new Code.Linear[operands.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = compiler.linear(operands.get(i));
        }
        return (terms, factor, frame) -> {
            for (Code.Linear part : parts) {
                part.addTo(terms, factor, frame);
            }
        };
    }

    private Code.Linear scaled(Operator operator, List<Expr> operands, Position at) {
        int linear = operands.get(0).type() == Expr.Type.LINEAR ? 0 : 1;
        Code.Linear body = compiler.linear(operands.get(linear));
        if (operator == Operator.NEGATE) {
            return (terms, factor, frame) -> body.addTo(terms, -factor, frame);
        }
        Code.Numeric number = compiler.number(operands.get(1 - linear));
        return operator == Operator.MULTIPLY
                ? (terms, factor, frame) -> body.addTo(terms, Arithmetic.multiply(factor, number.of(frame), at), frame)
                : (terms, factor, frame) -> body.addTo(terms, Arithmetic.divide(factor, number.of(frame), at), frame);
    }
}
