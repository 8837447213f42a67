package org.amsp.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.amsp.mathprog.Evaluator.Listener;
import org.amsp.mathprog.Evaluator.Piece;
import org.amsp.mathprog.Evaluator.Row;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.internal.data.Members;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Statement;
import org.amsp.mathprog.syntax.Statement.Check;
import org.amsp.mathprog.syntax.Statement.Constraint;
import org.amsp.mathprog.syntax.Statement.Objective;
import org.amsp.mathprog.syntax.Statement.Parameter;
import org.amsp.mathprog.syntax.Statement.SetDeclaration;
import org.amsp.mathprog.syntax.Statement.Variable;

/** One pass over a model's statements, which gives all that needs no input and makes pieces of the rest. */
final class Translation {
    private final Declarations declarations;
    private final Context context;
    private final Atoms atoms;
    private final Listener listener;
    private final Terms terms = new Terms();
    private final List<Piece> pieces = new ArrayList<>();
    private boolean hasObjective;
    private long rows;
    private long nonZeros;

    Translation(Declarations declarations, Listener listener) {
        this.declarations = declarations;
        this.listener = listener;
        context = declarations.context();
        atoms = declarations.atoms();
    }

    List<Piece> run() {
        for (Statement statement : declarations.data().model().statements()) {
            context.call(context.blind(), statement.at(), () -> {
                translate(statement);
                return pieces;
            });
        }
        return pieces;
    }

    private void translate(Statement statement) {
        if (statement instanceof Constraint constraint) {
            constraint(constraint);
        } else if (statement instanceof Objective objective && !hasObjective) {
            hasObjective = true;
            Costs.of(declarations, objective, terms).forEach(plan -> plan.split(listener, this::defer));
        } else if (statement instanceof Check check) {
            check(check);
        } else if (statement instanceof Parameter parameter) {
            restrictions(parameter);
        } else if (statement instanceof SetDeclaration set) {
            sameDomain(set);
            set(set);
        } else if (statement instanceof Variable) {
            sameDomain(statement);
        }
    }

    private void defer(Work piece) {
        Limit.ROWS.require(rows + pieces.size() + 1, piece.statement().at());
        pieces.add(piece);
    }

    private void split(Statement statement, Compiler compiler, Loop domain, Plan.Leaf leaf) {
        new Plan(statement, Plan.then(List.of(), domain), leaf, compiler.newFrame()).split(listener, this::defer);
    }

    private void constraint(Constraint constraint) {
        RowCode code = new RowCode(declarations, constraint);
        split(constraint, code.compiler(), code.domain(), (frame, factor, to) -> {
            Row row = code.row(frame, terms);
            if (context.world() == context.blind()) {
                nonZeros += row.columns().length;
                Limit.ROWS.require(++rows, constraint.at());
                Limit.NON_ZEROS.require(nonZeros, constraint.at());
            }
            to.row(row);
        });
    }

    private void check(Check check) {
        Compiler compiler = new Compiler(declarations);
        Loop domain = compiler.loop(check.indexing());
        Code.Logic condition = compiler.logic(check.condition());
        split(check, compiler, domain, (frame, factor, to) -> {
            if (!condition.holds(frame)) {
                long[] member = domain.subscripts(frame);
                throw check.condition()
                        .at()
                        .error(
                                "this check fails" + (member.length == 0 ? "." : " for " + atoms.tuple(member) + "."),
                                "Correct the data that it reads.");
            }
        });
    }

    private void restrictions(Parameter parameter) {
        if (parameter.restrictions().stream().noneMatch(each -> declarations.varies(each.operand()))) {
            return;
        }
        Compiler compiler = new Compiler(declarations);
        Loop domain = compiler.loop(parameter.indexing());
        Restrictions restrictions = new Restrictions(compiler, parameter, domain, true);
        ParameterValues values = declarations.of(parameter);
        split(parameter, compiler, domain, (frame, factor, to) -> {
            long[] key = domain.subscripts(frame);
            if (values.has(key)) {
                restrictions.require(values.get(key, 0, parameter.at()), frame, parameter.at());
            }
        });
    }

    private void set(SetDeclaration set) {
        SetValues values = declarations.of(set);
        List<Expr> parts = new ArrayList<>(set.within());
        set.definition().or(set::fallback).ifPresent(parts::add);
        if (declarations.varies(parts)) {
            Members keys = context.in(context.reference(), domain(set));
            for (int member = 0; member < keys.size(); member++) {
                long[] key = keys.tuple(member);
                if (values.has(key)) {
                    same(set, "the set " + atoms.member(set.name(), key), () -> values.workOut(key));
                }
            }
        } else if (set.indexing().entries().isEmpty()
                && set.definition().filter(Translation::isPlainRange).isPresent()) {
            // It costs nothing, and too large a one is a mistake even if nothing lists it.
            values.get(new long[0], 0, set.at());
        }
    }

    private static boolean isPlainRange(Expr expr) {
        return expr instanceof Expr.Operation range
                && range.operator() == Operator.RANGE
                && range.children().stream().allMatch(Expr.Numeral.class::isInstance);
    }

    private void sameDomain(Statement statement) {
        if (declarations.varies(statement.indexing())) {
            same(statement, "the domain of " + statement.name(), domain(statement));
        }
    }

    private Supplier<Members> domain(Statement statement) {
        Compiler compiler = new Compiler(declarations);
        Loop domain = compiler.loop(statement.indexing());
        return () -> domain.members(compiler.newFrame());
    }

    private void same(Statement statement, String what, Supplier<Members> members) {
        Members expected = context.in(context.reference(), members);
        defer(new Work(statement, to -> {
            Members found = members.get();
            requireAll(found, expected, statement, what);
            requireAll(expected, found, statement, what);
        }));
    }

    private void requireAll(Members some, Members others, Statement statement, String what) {
        for (int member = 0; member < some.size(); member++) {
            long[] tuple = some.tuple(member);
            if (!others.contains(tuple, 0)) {
                throw statement
                        .at()
                        .error(
                                what + " holds " + atoms.tuple(tuple) + " in some scenarios and not in others.",
                                "Declared sets and the domains of variables must be the same in all. Put the condition"
                                        + " in the constraints or bounds.");
            }
        }
    }
}
