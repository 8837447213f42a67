package org.amsp.domain.mathprog.internal;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Parameter;
import org.amsp.domain.Placement;
import org.amsp.domain.Sample;
import org.amsp.domain.Sense;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.Instance;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Statement;

/** The domain of one study. It translates the model at the root, since a node must have all that later ones use. */
final class StudyDomain implements Domain {
    private final ModelText text;
    private final List<RandomColumn> randomColumns;
    private final Problems problems;
    private final List<Placement> placements = new ArrayList<>();

    /** Empty again after the last node, because the compiled program keeps its domain. */
    private Optional<NodeWriter> writer = Optional.empty();

    private boolean looksAhead;

    StudyDomain(ModelText text, List<RandomColumn> randomColumns, Problems problems) {
        this.text = text;
        this.randomColumns = randomColumns;
        this.problems = problems;
    }

    @Override
    public Declarations declarations() {
        return MathProgTables.DECLARATIONS.withNodeColumns(
                randomColumns.stream().map(RandomColumn::cells).toArray(Parameter[]::new));
    }

    @Override
    public Sense sense(Node root) {
        return text.model().objective().filter(Statement.Objective::maximize).isPresent()
                ? Sense.MAXIMISE
                : Sense.MINIMISE;
    }

    @Override
    public void formulate(Node node, NodeModel model) {
        if (node.isRoot()) {
            writer = Optional.of(translate(node));
        }
        writer.orElseThrow().stateNext(model);
        writer = writer.filter(each -> !each.isDone());
    }

    private NodeWriter translate(Node root) {
        Model model = text.model();
        List<Statement.Variable> decisions = decisions(root);
        Instance instance = text.load();
        Evaluator plain = instance.evaluator(Inputs.NONE);
        int errors = problems.errorCount();
        Timetable timetable = new Timetable(model, plain, root, problems);
        if (problems.errorCount() > errors) {
            problems.throwIfErrors();
        }
        List<Branch> nodes = Branch.all(root);
        RandomValues values = new RandomValues(randomColumns, nodes, timetable, plain, problems);
        problems.throwIfErrors();

        Knowledge reference = new Knowledge(values, nodes.get(nodes.size() - 1));
        Evaluator evaluator = instance.evaluator(new Inputs(values.parameterNames(), values, reference));
        Roster variables = new Roster(model.all(Statement.Variable.class));
        Roster rows = new Roster(model.all(Statement.Constraint.class));
        Columns columns = new Columns(evaluator, variables, timetable, root.stageCount(), problems);
        ProgramSize size = new ProgramSize(Location.of(model.source().name()));
        new Translation(evaluator, values, columns, rows, size).run(nodes.get(0), reference);
        VariableBounds bounds = new VariableBounds(evaluator, values);
        bounds.set(columns.used(), nodes);
        looksAhead = bounds.looksAhead();
        placements.clear();
        placements.addAll(variables.finish(Placement.Kind.VARIABLE, timetable));
        placements.addAll(rows.finish(Placement.Kind.ROW, timetable));
        placements.addAll(values.placements());
        timetable.periods().reportUnusedRows();
        decisions.stream()
                .filter(variable -> !variables.has(variable))
                .forEach(variable -> problems.warning(
                        root.location(MathProgTables.DECISIONS),
                        "no row and no cost uses " + quote(variable.name()) + ", so it forms no decision.",
                        "Remove it from the setting \"decisions\"."));
        problems.throwIfErrors();
        return new NodeWriter(
                model,
                nodes,
                columns.used(),
                decisions.stream().map(Statement::name).distinct().toList(),
                timetable.units());
    }

    private List<Statement.Variable> decisions(Node root) {
        Lookup<Statement.Variable> variables = Lookup.of(text.model().all(Statement.Variable.class));
        List<Statement.Variable> found = new ArrayList<>();
        Stream.of(root.text(MathProgTables.DECISIONS).split("[\\s,;]+"))
                .filter(name -> !name.isEmpty())
                .forEach(name -> variables
                        .find(name)
                        .ifPresentOrElse(
                                found::add,
                                () -> problems.error(
                                        root.location(MathProgTables.DECISIONS),
                                        "the model has no variable " + quote(name) + " to commit.",
                                        name.matches(".*[\\[*?].*")
                                                ? "Write bare names here. To commit only some members, give a pattern"
                                                        + " to --commit or in the table \"rules\"."
                                                : variables.suggest(name))));
        return found;
    }

    @Override
    public boolean looksAhead() {
        return looksAhead;
    }

    @Override
    public List<Placement> placements() {
        return placements;
    }

    @Override
    public Location locate(String name) {
        String statement = name.split("[\\[#]", 2)[0];
        return text.model().statements().stream()
                .filter(each -> each instanceof Statement.Variable || each instanceof Statement.Constraint)
                .filter(each -> each.name().equals(statement))
                .findFirst()
                .map(each -> each.at().location().inColumn(""))
                .orElse(Location.NOWHERE);
    }

    @Override
    public void sample(Sample sample) {
        throw new IllegalStateException("This domain serves a study that exists.");
    }
}
