package org.amsp.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement.Kind;
import org.amsp.mathprog.syntax.Statement.Parameter;
import org.amsp.mathprog.syntax.Statement.Restriction;

/**
 * What a parameter's declaration demands of its values. Those that can read an input are checked apart, since a value
 * does not depend on what it is compared with.
 */
final class Restrictions {
    private interface Demand {
        void require(long value, long[] frame, Position at);
    }

    private final Parameter parameter;
    private final Loop domain;
    private final Atoms atoms;
    private final List<Demand> demands = new ArrayList<>();

    /** @param varying whether to take those that can read an input, or the others */
    Restrictions(Compiler compiler, Parameter parameter, Loop domain, boolean varying) {
        this.parameter = parameter;
        this.domain = domain;
        atoms = compiler.declarations().atoms();
        boolean binary = parameter.kind() == Kind.BINARY;
        if (!varying && (binary || parameter.kind() == Kind.INTEGER)) {
            demands.add((value, frame, at) -> {
                double number = Atoms.number(value);
                if (binary ? number != 0 && number != 1 : number != Math.floor(number)) {
                    throw broken(value, frame, binary ? "0 or 1" : "a whole number", at);
                }
            });
        }
        for (Restriction restriction : parameter.restrictions()) {
            if (compiler.declarations().varies(restriction.operand()) == varying) {
                demands.add(compile(compiler, restriction.operator(), restriction.operand()));
            }
        }
    }

    /** @param frame with the indices bound to the member */
    void require(long value, long[] frame, Position at) {
        for (int i = 0; i < demands.size(); i++) {
            demands.get(i).require(value, frame, at);
        }
    }

    private Demand compile(Compiler compiler, Operator operator, Expr operand) {
        if (operator == Operator.IN) {
            Code.Set set = compiler.set(operand);
            int offset = compiler.reserve(1);
            return (value, frame, at) -> {
                frame[offset] = value;
                if (!set.has(frame, offset)) {
                    throw broken(
                            value, frame, "in " + Spelling.quote(operand.at().text()), at);
                }
            };
        }
        Code.Atom other = compiler.value(parameter, operand);
        return (value, frame, at) -> {
            long limit = other.of(frame);
            if (!Arithmetic.holds(operator, atoms.compare(value, limit))) {
                throw broken(value, frame, operator.spelling() + " " + atoms.value(limit), at);
            }
        };
    }

    private BadInputException broken(long value, long[] frame, String demand, Position at) {
        return at.error(
                atoms.member(parameter.name(), domain.subscripts(frame)) + " is " + atoms.value(value)
                        + ", and must be " + demand + ".",
                "Correct the value, or the declaration in "
                        + parameter.at().source().name() + ", line "
                        + parameter.at().line() + ".");
    }
}
