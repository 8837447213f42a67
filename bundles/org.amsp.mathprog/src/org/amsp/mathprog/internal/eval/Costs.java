package org.amsp.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.amsp.mathprog.internal.eval.Plan.Guard;
import org.amsp.mathprog.internal.eval.Plan.Scale;
import org.amsp.mathprog.internal.eval.Plan.Step;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Operator;
import org.amsp.mathprog.syntax.Statement.Objective;

/** Takes an objective apart into terms that each read only their own inputs, so each is paid when it is known. */
final class Costs {
    private record Term(List<Step> steps, Expr expr, Code.Linear code) {}

    private final Declarations declarations;
    private final Compiler compiler;
    private final List<Term> found = new ArrayList<>();

    private Costs(Declarations declarations) {
        this.declarations = declarations;
        compiler = new Compiler(declarations);
    }

    static List<Plan> of(Declarations declarations, Objective objective, Terms terms) {
        Costs costs = new Costs(declarations);
        Loop domain = costs.compiler.loop(objective.indexing());
        Guard firstMember = new Guard(frame -> !domain.run(frame, member -> false));
        if (declarations.varies(objective.indexing())) {
            // Nothing within can be listed before its indices are known.
            costs.leaf(List.of(firstMember), objective.body());
        } else {
            costs.takeApart(List.of(firstMember), objective.body());
        }
        long[] frame = costs.compiler.newFrame();
        return costs.found.stream()
                .map(term -> new Plan(objective, term.steps(), leaf(term, terms), frame))
                .toList();
    }

    private static Plan.Leaf leaf(Term term, Terms terms) {
        return (frame, factor, listener) -> {
            terms.clear();
            term.code().addTo(terms, factor, frame);
            terms.finish();
            if (Double.isInfinite(terms.constant())) {
                throw term.expr().at().error("this makes the objective infinite.", "Give it finite data.");
            }
            int[] columns = terms.columns();
            double[] coefficients = terms.coefficients();
            for (int i = 0; i < columns.length; i++) {
                listener.cost(columns[i], coefficients[i]);
            }
            if (terms.constant() != 0) {
                listener.cost(-1, terms.constant());
            }
        };
    }

    private void leaf(List<Step> steps, Expr expr) {
        found.add(new Term(steps, expr, compiler.linear(expr)));
    }

    private void takeApart(List<Step> steps, Expr expr) {
        if (!declarations.varies(expr)) {
            leaf(steps, expr);
        } else if (expr instanceof Expr.Iterated sum && sum.operator() == Operator.ADD) {
            takeApart(Plan.then(steps, compiler.loop(sum.indexing())), sum.body());
        } else if (expr instanceof Expr.Conditional choice) {
            Code.Logic condition = compiler.logic(choice.condition());
            takeApart(Plan.then(steps, new Guard(condition)), choice.then());
            choice.otherwise()
                    .ifPresent(other ->
                            takeApart(Plan.then(steps, new Guard(frame -> !condition.holds(frame))), other));
        } else if (expr instanceof Expr.Operation operation) {
            List<Expr> operands = operation.children();
            switch (operation.operator()) {
                case ADD -> operands.forEach(operand -> takeApart(steps, operand));
                case NEGATE -> takeApart(Plan.then(steps, new Scale((factor, frame) -> -factor)), operands.get(0));
                case MULTIPLY -> scaled(steps, operation, isFactor(operands.get(0), operands.get(1)) ? 1 : 0);
                case DIVIDE -> scaled(steps, operation, 0);
                default -> leaf(steps, expr);
            }
        } else {
            leaf(steps, expr);
        }
    }

    /** Of two numbers, the one that varies is taken apart further. */
    private boolean isFactor(Expr operand, Expr other) {
        return other.type() == Expr.Type.LINEAR || operand.type() != Expr.Type.LINEAR && declarations.varies(other);
    }

    private void scaled(List<Step> steps, Expr.Operation operation, int body) {
        Code.Numeric number = compiler.number(operation.children().get(1 - body));
        Scale scale = new Scale(
                (factor, frame) -> Arithmetic.apply(operation.operator(), factor, number.of(frame), operation.at()));
        takeApart(Plan.then(steps, scale), operation.children().get(body));
    }
}
