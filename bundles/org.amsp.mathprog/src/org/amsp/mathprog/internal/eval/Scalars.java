package org.amsp.mathprog.internal.eval;

import java.util.List;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement;

/** Compiles what gives a number or a symbol. */
final class Scalars {
    private final Compiler compiler;
    private final Declarations declarations;
    private final Atoms atoms;

    Scalars(Compiler compiler) {
        this.compiler = compiler;
        declarations = compiler.declarations();
        atoms = declarations.atoms();
    }

    Code.Numeric number(Expr expr) {
        if (expr.type() == Expr.Type.SYMBOL) {
            Code.Atom atom = atom(expr);
            return frame -> toNumber(atom.of(frame), expr.at());
        }
        if (expr instanceof Expr.Numeral numeral) {
            double value = numeral.value();
            return frame -> value;
        }
        if (expr instanceof Expr.Reference use) {
            if (!use.suffix().isEmpty()) {
                return bound(use);
            }
            Code.Atom value = parameter(use);
            return frame -> Atoms.number(value.of(frame));
        }
        if (expr instanceof Expr.Conditional choice) {
            Code.Logic condition = compiler.logic(choice.condition());
            Code.Numeric then = compiler.number(choice.then());
            Code.Numeric otherwise = compiler.number(otherwise(choice));
            return frame -> condition.holds(frame) ? then.of(frame) : otherwise.of(frame);
        }
        return expr instanceof Expr.Iterated over ? iterated(over) : operation((Expr.Operation) expr);
    }

    Code.Atom atom(Expr expr) {
        if (expr instanceof Expr.Index index) {
            int offset = compiler.offsetOf(index);
            return frame -> frame[offset];
        }
        if (expr instanceof Expr.Reference use && use.suffix().isEmpty()) {
            return parameter(use);
        }
        if (expr.type() == Expr.Type.NUMBER) {
            Code.Numeric number = number(expr);
            return frame -> Atoms.of(number.of(frame));
        }
        if (expr instanceof Expr.Text text) {
            long atom = atoms.of(text.value());
            return frame -> atom;
        }
        if (expr instanceof Expr.Conditional choice) {
            Code.Logic condition = compiler.logic(choice.condition());
            Code.Atom then = compiler.atom(choice.then());
            Code.Atom otherwise = compiler.atom(otherwise(choice));
            return frame -> condition.holds(frame) ? then.of(frame) : otherwise.of(frame);
        }
        return symbol((Expr.Operation) expr);
    }

    static Expr otherwise(Expr.Conditional choice) {
        return choice.otherwise().orElse(new Expr.Numeral(choice.at(), 0));
    }

    private double toNumber(long atom, Position at) {
        double number = Atoms.isNumber(atom) ? Atoms.number(atom) : Numbers.parse(atoms.text(atom));
        if (Double.isNaN(number)) {
            throw at.error(
                    "this is the symbol " + Spelling.quote(atoms.text(atom)) + ", where a number is needed.",
                    "To count with the members of a set, make them numbers, as in 1..T.");
        }
        return number;
    }

    private Code.Atom parameter(Expr.Reference use) {
        ParameterValues values = declarations.of((Statement.Parameter) declarations.target(use));
        Code.Key key = compiler.key(use.subscripts());
        Position at = use.at();
        return frame -> values.get(frame, key.fill(frame), at);
    }

    private Code.Numeric bound(Expr.Reference use) {
        Code.Key key = compiler.key(use.subscripts());
        boolean lower = use.suffix().equals("lb");
        Statement target = declarations.target(use);
        if (target instanceof Statement.Variable variable) {
            VariableMembers members = declarations.of(variable);
            return frame -> members.declaredBound(lower, frame, key.fill(frame), use.at());
        }
        Lazy<RowCode> rows = new Lazy<>(() -> new RowCode(declarations, (Statement.Constraint) target));
        return frame -> rows.get().bound(lower, frame, key.fill(frame), use.at());
    }

    private Code.Numeric iterated(Expr.Iterated over) {
        Loop loop = compiler.loop(over.indexing());
        Code.Numeric body = compiler.number(over.body());
        Operator operator = over.operator();
        double start = operator == Operator.ADD ? 0 : operator == Operator.MULTIPLY ? 1 : Double.NaN;
        return frame -> {
            double[] sofar = {start};
            loop.run(frame, bound -> {
                double next = body.of(bound);
                sofar[0] = Double.isNaN(sofar[0]) ? next : Arithmetic.apply(operator, sofar[0], next, over.at());
                return true;
            });
            if (Double.isNaN(sofar[0])) {
                throw over.at()
                        .error(
                                operator.spelling() + " over an empty set has no value.",
                                "Check the data, or leave the case out with a condition.");
            }
            return sofar[0];
        };
    }

    private Code.Numeric operation(Expr.Operation operation) {
        List<Expr> operands = operation.children();
        switch (operation.operator()) {
            case CARD -> {
                Code.Set set = compiler.set(operands.get(0));
                return frame -> set.of(frame).size();
            }
            case LENGTH -> {
                Code.Atom text = compiler.atom(operands.get(0));
                return frame -> atoms.text(text.of(frame)).length();
            }
            case STR2TIME -> {
                Code.Atom text = compiler.atom(operands.get(0));
                Code.Atom format = compiler.atom(operands.get(1));
                return frame -> Times.parse(atoms.text(text.of(frame)), atoms.text(format.of(frame)), operation.at());
            }
            default -> {
                return arithmetic(operation);
            }
        }
    }

    private Code.Numeric arithmetic(Expr.Operation operation) {
        Code.Numeric[] operands = new Code.Numeric[operation.children().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = compiler.number(operation.children().get(i));
        }
        Operator operator = operation.operator();
        Position at = operation.at();
        Code.Numeric first = operands[0];
        if (operands.length == 1) {
            return frame -> Arithmetic.apply(operator, first.of(frame), at);
        }
        return frame -> {
            double result = first.of(frame);
            for (int i = 1; i < operands.length; i++) {
                result = Arithmetic.apply(operator, result, operands[i].of(frame), at);
            }
            return result;
        };
    }

    private Code.Atom symbol(Expr.Operation operation) {
        List<Expr> operands = operation.children();
        Position at = operation.at();
        if (operation.operator() == Operator.TIME2STR) {
            Code.Numeric time = compiler.number(operands.get(0));
            Code.Atom format = compiler.atom(operands.get(1));
            return frame -> intern(Times.format(time.of(frame), atoms.text(format.of(frame)), at), at);
        }
        Code.Atom first = compiler.atom(operands.get(0));
        if (operation.operator() == Operator.CONCATENATE) {
            Code.Atom second = compiler.atom(operands.get(1));
            return frame -> intern(atoms.text(first.of(frame)) + atoms.text(second.of(frame)), at);
        }
        Code.Numeric from = compiler.number(operands.get(1));
        Code.Numeric length = operands.size() > 2 ? compiler.number(operands.get(2)) : frame -> Double.NaN;
        return frame -> intern(substring(atoms.text(first.of(frame)), from.of(frame), length.of(frame), at), at);
    }

    /** @param length NaN for all the rest */
    private static String substring(String text, double from, double length, Position at) {
        double end = Double.isNaN(length) ? text.length() : from - 1 + length;
        if (from < 1 || end < from - 1 || end > text.length() || from % 1 != 0 || end % 1 != 0) {
            throw at.error(
                    "this is no part of " + Spelling.quote(text) + ".",
                    "Give substr whole numbers: a start from 1, and a length that ends within the text.");
        }
        return text.substring((int) from - 1, (int) end);
    }

    private long intern(String symbol, Position at) {
        Limit.SYMBOL_LENGTH.require(symbol.length(), at);
        Limit.MEMBERS.require(atoms.symbolCount(), at);
        declarations.context().step(symbol.length(), at);
        return atoms.of(symbol);
    }
}
