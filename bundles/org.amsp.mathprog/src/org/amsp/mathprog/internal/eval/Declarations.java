package org.amsp.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.internal.data.Atoms;
import org.amsp.mathprog.internal.data.Data;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Indexing;
import org.amsp.mathprog.syntax.Statement;
import org.amsp.mathprog.syntax.Statement.Parameter;
import org.amsp.mathprog.syntax.Statement.SetDeclaration;
import org.amsp.mathprog.syntax.Statement.Variable;

/** What one evaluator knows of each declaration, and which of them can depend on an input. */
final class Declarations {
    private final Data data;
    private final Inputs inputs;
    private final Context context;
    private final Recursion recursion;
    private final Columns columns = new Columns();
    private final Map<String, ParameterValues> parameters = new HashMap<>();
    private final Map<String, SetValues> sets = new HashMap<>();
    private final Map<String, VariableMembers> variables = new HashMap<>();
    /** Parameters by their values; variables and constraints by their bounds. */
    private final Set<String> varying = new HashSet<>();

    Declarations(Data data, Inputs inputs) {
        this.data = data;
        this.inputs = inputs;
        context = new Context(inputs.reference());
        recursion = new Recursion(context);
        varying.addAll(inputs.parameters());
        for (Statement statement : data.model().statements()) {
            List<Expr> parts = new ArrayList<>();
            if (statement instanceof Parameter parameter) {
                parts.addAll(parameter.indexing().expressions());
                parameter.definition().or(parameter::fallback).ifPresent(parts::add);
            } else if (statement instanceof Variable variable) {
                variable.lower().ifPresent(parts::add);
                variable.upper().ifPresent(parts::add);
            } else if (statement instanceof Statement.Constraint constraint) {
                parts.addAll(constraint.sides());
            }
            if (varies(parts)) {
                varying.add(statement.name());
            }
        }
    }

    Data data() {
        return data;
    }

    Atoms atoms() {
        return data.atoms();
    }

    Inputs inputs() {
        return inputs;
    }

    Context context() {
        return context;
    }

    Recursion recursion() {
        return recursion;
    }

    Columns columns() {
        return columns;
    }

    Statement target(Expr.Reference use) {
        return data.declaration(Statement.class, use.name(), use.at());
    }

    ParameterValues of(Parameter parameter) {
        return parameters.computeIfAbsent(parameter.name(), name -> new ParameterValues(this, parameter));
    }

    SetValues of(SetDeclaration set) {
        return sets.computeIfAbsent(set.name(), name -> new SetValues(this, set));
    }

    VariableMembers of(Variable variable) {
        return variables.computeIfAbsent(variable.name(), name -> new VariableMembers(this, variable));
    }

    /** Declared sets do not vary: they are those of the reference scenario. */
    boolean varies(Expr expr) {
        boolean itself =
                expr instanceof Expr.Reference use && use.type() != Expr.Type.LINEAR && varying.contains(use.name());
        return itself || varies(expr.children());
    }

    boolean varies(Indexing indexing) {
        return varies(indexing.expressions());
    }

    boolean varies(List<Expr> all) {
        for (int i = 0; i < all.size() && !varying.isEmpty(); i++) {
            if (varies(all.get(i))) {
                return true;
            }
        }
        return false;
    }
}
