package org.amsp.mathprog.internal.data;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Statement;
import org.amsp.mathprog.syntax.Statement.Parameter;
import org.amsp.mathprog.syntax.Statement.SetDeclaration;

/** A model's declarations, and all that data sections and tables give for them. Domains are checked on use. */
public final class Data {
    private final Model model;
    private final Atoms atoms = new Atoms();
    private final Map<String, Statement> declared = new HashMap<>();
    private final Map<String, ParameterData> parameters = new HashMap<>();
    private final Map<String, Map<List<Value>, SetData>> sets = new HashMap<>();

    public Data(Model model) {
        this.model = model;
        model.statements().stream()
                .filter(statement -> !(statement instanceof Statement.Check))
                .forEach(statement -> declared.put(statement.name(), statement));
    }

    public Model model() {
        return model;
    }

    public Atoms atoms() {
        return atoms;
    }

    /** An empty one if the data do not name it. */
    public ParameterData of(Parameter parameter) {
        return parameters.getOrDefault(parameter.name(), new ParameterData(parameter, parameter.at(), atoms));
    }

    public Collection<SetData> of(SetDeclaration set) {
        return sets.getOrDefault(set.name(), Map.of()).values();
    }

    public <T extends Statement> T declaration(Class<T> kind, String name, Position at) {
        Statement found = declared.get(name);
        if (kind.isInstance(found)) {
            return kind.cast(found);
        }
        List<String> known = model.all(kind).stream().map(Statement::name).toList();
        throw at.error(
                "the model has no " + (kind == Parameter.class ? "parameter " : "set ") + Spelling.quote(name) + ".",
                Spelling.suggest(name, known));
    }

    boolean skips(Position name) {
        return model.skipped().contains(name.text()) && !declared.containsKey(name.text());
    }

    ParameterData startParameter(String name, Position at) {
        Parameter parameter = declaration(Parameter.class, name, at);
        requireOpen(parameter, parameter.definition(), at);
        if (parameters.containsKey(name)) {
            throw givenTwice(name, of(parameter).at(), at);
        }
        ParameterData data = new ParameterData(parameter, at, atoms);
        parameters.put(name, data);
        return data;
    }

    SetData startSet(String name, long[] subscripts, Position at) {
        SetDeclaration set = declaration(SetDeclaration.class, name, at);
        requireOpen(set, set.definition(), at);
        int wanted = set.indexing().dimension();
        if (subscripts.length != wanted) {
            throw at.error(
                    name + " takes " + Spelling.count(wanted, "subscript") + ", not " + subscripts.length + ".",
                    "Write it as it is declared in line " + set.at().line() + " of the model.");
        }
        Map<List<Value>, SetData> given = sets.computeIfAbsent(name, first -> new LinkedHashMap<>());
        List<Value> key = atoms.values(subscripts);
        if (given.containsKey(key)) {
            throw givenTwice(atoms.member(name, subscripts), given.get(key).at(), at);
        }
        SetData data = new SetData(name, subscripts, set.dimension(), at, atoms);
        given.put(key, data);
        return data;
    }

    private static void requireOpen(Statement target, Optional<Expr> definition, Position at) {
        if (definition.isPresent()) {
            throw at.error(
                    target.name() + " takes no data: line " + target.at().line() + " of the model computes it.",
                    "Remove these data, or write default in place of := in the model.");
        }
    }

    private static BadInputException givenTwice(String what, Position first, Position second) {
        return second.error(
                what + " already has data, from " + first.source().name() + ", line " + first.line() + ".",
                "Give all its data in one place.");
    }
}
