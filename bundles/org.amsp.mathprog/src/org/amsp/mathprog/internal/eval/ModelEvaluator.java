package org.amsp.mathprog.internal.eval;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.Scenario;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.internal.data.Data;
import org.amsp.mathprog.internal.data.Members;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement;
import org.amsp.mathprog.syntax.Statement.Parameter;
import org.amsp.mathprog.syntax.Statement.Variable;

/** Runs each call in its scenario, and turns atoms into values. */
final class ModelEvaluator implements Evaluator {
    private final Declarations declarations;
    private final Context context;
    private final Atoms atoms;
    private final Columns columns;

    ModelEvaluator(Data data, Inputs inputs) {
        declarations = new Declarations(data, inputs);
        context = declarations.context();
        atoms = data.atoms();
        columns = declarations.columns();
    }

    @Override
    public List<Piece> translate(Listener listener) {
        return new Translation(declarations, listener).run();
    }

    @Override
    public int[] evaluate(Piece piece, Scenario scenario, Listener listener) {
        return context.call(context.worldOf(scenario), piece.statement().at(), () -> {
            int mark = context.mark();
            ((Work) piece).action().accept(listener);
            return context.readSince(mark);
        });
    }

    @Override
    public int columnCount() {
        return columns.size();
    }

    @Override
    public Column column(int column) {
        return new Column(columns.variable(column).variable(), atoms.values(columns.subscripts(column)));
    }

    @Override
    public int column(Variable variable, List<Value> subscripts) {
        return inReference(
                variable.at(), () -> declarations.of(variable).column(atoms.of(subscripts), 0, variable.at()));
    }

    @Override
    public Bounds bounds(int column, Scenario scenario) {
        VariableMembers members = columns.variable(column);
        return context.call(
                context.worldOf(scenario), members.variable().at(), () -> members.bounds(columns.subscripts(column)));
    }

    @Override
    public List<List<Value>> domain(Statement statement) {
        return inReference(statement.at(), () -> {
            Compiler compiler = new Compiler(declarations);
            return listed(compiler.loop(statement.indexing()).members(compiler.newFrame()));
        });
    }

    @Override
    public List<List<Value>> members(Expr set) {
        return inReference(set.at(), () -> {
            Compiler compiler = new Compiler(declarations);
            return listed(compiler.set(set).of(compiler.newFrame()));
        });
    }

    @Override
    public Value value(Expr expression) {
        return inReference(expression.at(), () -> {
            Compiler compiler = new Compiler(declarations);
            return atoms.value(compiler.atom(expression).of(compiler.newFrame()));
        });
    }

    @Override
    public Optional<Value> value(Parameter parameter, List<Value> subscripts) {
        ParameterValues values = declarations.of(parameter);
        long[] key = atoms.of(subscripts);
        return inReference(
                parameter.at(),
                () -> values.has(key)
                        ? Optional.of(atoms.value(values.get(key, 0, parameter.at())))
                        : Optional.empty());
    }

    private <T> T inReference(Position at, Supplier<T> work) {
        return context.call(context.reference(), at, work);
    }

    private List<List<Value>> listed(Members members) {
        return IntStream.range(0, members.size())
                .mapToObj(member -> atoms.values(members.tuple(member)))
                .toList();
    }
}
