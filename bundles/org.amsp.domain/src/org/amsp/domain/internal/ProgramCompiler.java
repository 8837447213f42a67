package org.amsp.domain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.Spelling;
import org.amsp.domain.Expression;
import org.amsp.domain.Names;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Row;
import org.amsp.domain.Sense;
import org.amsp.domain.Sum;
import org.amsp.domain.Variable;
import org.amsp.domain.program.AsStated;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.tree.Tree;
import org.amsp.solver.ProgramBuilder;

/** The model that a domain states its nodes in, one after the other. */
public final class ProgramCompiler implements NodeModel {
    /** How far a bound of an integer may miss a whole number by rounding error. */
    private static final double WHOLE_TOLERANCE = 1e-9;

    private final Tree tree;
    private final Sense sense;
    private final ProgramBuilder program = new ProgramBuilder();
    private final LabelsBuilder variables;
    private final LabelsBuilder rows;
    private final DecisionsBuilder decisions;
    private final double[] fixedCost;
    private final List<String> unfinishedRows = new ArrayList<>();
    private final Map<String, String> committable = new HashMap<>();
    private final Map<String, String> units = new HashMap<>();
    private final Map<String, String> copied = new HashMap<>();

    /** By the column of an ancestor, its copy at this node. */
    private final Map<Integer, Variable> copies = new HashMap<>();

    private final Map<Integer, Double> unroundedLowers = new HashMap<>();
    private final Map<Integer, Double> unroundedUppers = new HashMap<>();

    private double[] unitCost = new double[16];
    private int node;

    private ProgramCompiler(Tree tree, Sense sense) {
        this.tree = tree;
        this.sense = sense;
        variables = new LabelsBuilder("variable", tree.nodeCount());
        rows = new LabelsBuilder("row", tree.nodeCount());
        decisions = new DecisionsBuilder(tree);
        fixedCost = new double[tree.nodeCount()];
    }

    public static StochasticProgram compile(StudyData study) {
        Sense sense = DomainCalls.get(
                study.domainId(), "in its sense", () -> study.domain().sense(study.node(0)));
        ProgramCompiler compiler = new ProgramCompiler(study.tree(), sense);
        for (int node = 0; node < study.tree().nodeCount(); node++) {
            try {
                compiler.state(study, node);
            } catch (RuntimeException | LinkageError | StackOverflowError e) {
                throw DomainCalls.failure(
                        study.domainId(),
                        "at node " + Spelling.quote(study.tree().name(node)),
                        e);
            }
        }
        Legend read = study.legend();
        boolean looksAhead = DomainCalls.get(study.domainId(), "in looksAhead", study.domain()::looksAhead);
        return DomainCalls.get(study.domainId(), "in its decisions", compiler::build)
                .withLegend(new Legend(read.stages(), read.currency(), compiler.units, compiler.copied, read.data()))
                .withSense(sense)
                .withNumberedNames(study.domain().hasNumberedNames())
                .withCommittable(compiler.committable)
                .withAsStated(new AsStated(
                                name -> DomainCalls.get(
                                        study.domainId(),
                                        "in locating " + name,
                                        () -> study.domain().locate(name)),
                                compiler.unroundedLowers,
                                compiler.unroundedUppers)
                        .withPaths(
                                () -> OnePath.ofStageMeans(study),
                                leaf -> looksAhead ? OnePath.to(study, leaf) : Optional.empty()))
                .withPlacements(DomainCalls.get(study.domainId(), "in its placements", study.domain()::placements))
                .withCuts(new Separator(study, compiler.variables));
    }

    private void state(StudyData study, int number) {
        node = number;
        variables.startNode();
        rows.startNode();
        copies.clear();
        study.domain().formulate(study.node(number), this);
        if (!unfinishedRows.isEmpty()) {
            throw new IllegalStateException(
                    "the row " + unfinishedRows.get(0) + " is unfinished. End it with atMost, atLeast or equalTo.");
        }
    }

    private StochasticProgram build() {
        return new StochasticProgram(
                tree,
                program.build(),
                Arrays.copyOf(unitCost, program.columnCount()),
                fixedCost,
                variables.build(),
                rows.build(),
                decisions.build());
    }

    @Override
    public Variable continuous(String name, String... keys) {
        return new NodeVariable(Names.indexed(name, keys), false);
    }

    @Override
    public Variable integer(String name, String... keys) {
        return new NodeVariable(Names.indexed(name, keys), true);
    }

    @Override
    public Variable binary(String name, String... keys) {
        return integer(name, keys).atMost(1);
    }

    @Override
    public Expression parent(String name, String... keys) {
        return atStage(tree.stage(node) - 1, name, keys);
    }

    @Override
    public Expression parentOr(double atRoot, String name, String... keys) {
        return tree.stage(node) == 1 ? sum().plus(atRoot) : parent(name, keys);
    }

    @Override
    public Expression atStage(int stage, String name, String... keys) {
        return variableAt(tree, variables, node, stage, Names.indexed(name, keys));
    }

    static Expression variableAt(Tree tree, LabelsBuilder variables, int node, int stage, String variable) {
        if (stage > tree.stage(node)) {
            throw new IllegalArgumentException(variable + " of stage " + stage + " lies in the future of this node.");
        }
        if (stage < 1) {
            return new Terms();
        }
        int column = variables.find(tree.ancestor(node, stage), stage, variable);
        if (column < 0) {
            throw new IllegalArgumentException("stage " + stage + " has no variable " + variable + ". "
                    + Spelling.suggest(variable, variables.names()));
        }
        return factor -> new Terms().add(column, factor);
    }

    @Override
    public Sum sum() {
        return new Terms();
    }

    @Override
    public Row require(String name, String... keys) {
        String row = Names.indexed(name, keys);
        unfinishedRows.add(row);
        return new OpenRow((terms, lower, upper) -> addRow(row, terms, lower, upper));
    }

    private void addRow(String name, Terms sum, double lower, double upper) {
        rows.add(name);
        unfinishedRows.remove(name);
        for (int term = 0; term < sum.size(); term++) {
            program.term(sum.column(term), finite(sum.coefficient(term), "a coefficient in the row ", name));
        }
        double constant = finite(sum.constant(), "a constant in the row ", name);
        program.endRow(
                bound(lower, Double.POSITIVE_INFINITY, name) - constant,
                bound(upper, Double.NEGATIVE_INFINITY, name) - constant);
    }

    @Override
    public void fixedCost(double amount) {
        fixedCost[node] += sense.signed(finite(amount, "a fixed cost", ""));
        program.addOffset(tree.pathProbability(node) * sense.signed(amount));
    }

    @Override
    public void pay(Expression amount) {
        Terms terms = (Terms) (amount instanceof Terms ? amount : amount.times(1));
        for (int term = 0; term < terms.size(); term++) {
            int column = terms.column(term);
            if (column >= variables.start(node)) {
                addCost(column, terms.coefficient(term));
            } else if (terms.coefficient(term) != 0) {
                copies.computeIfAbsent(column, this::copy).cost(terms.coefficient(term));
            }
        }
        fixedCost(terms.constant());
    }

    /** A cost belongs to its column's node, so one that is paid later needs a column there. */
    private Variable copy(int column) {
        int owner = node;
        while (column < variables.start(owner)) {
            owner = tree.parent(owner);
        }
        String name = Names.indexed("late cost", variables.name(column), Integer.toString(tree.stage(owner)));
        Variable copy = continuous(name).between(program.lower(column), program.upper(column));
        variables.markHelper();
        copied.putIfAbsent(name, variables.name(column));
        require(name).that(copy).equalTo(new Terms().add(column, 1));
        rows.markHelper();
        return copy;
    }

    private void addCost(int column, double perUnit) {
        double cost = sense.signed(finite(perUnit, "the cost of ", variables.name(column)));
        unitCost[column] += cost;
        program.addCost(column, tree.pathProbability(node) * cost);
    }

    private static double finite(double value, String what, String name) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + name + " is " + value + ".");
        }
        return value;
    }

    private static double bound(double value, double wrongInfinity, String name) {
        if (Double.isNaN(value) || value == wrongInfinity) {
            throw new IllegalArgumentException("a bound of " + name + " is " + value + ".");
        }
        return value;
    }

    /** A column of the node that was being stated when it was made. */
    private final class NodeVariable implements Variable {
        private final String name;
        private final boolean integer;
        private final int owner = node;
        private final int column;

        NodeVariable(String name, boolean integer) {
            this.name = name;
            this.integer = integer;
            variables.add(name);
            column = program.addColumn(0, 0, Double.POSITIVE_INFINITY, integer);
            if (column == unitCost.length) {
                unitCost = Arrays.copyOf(unitCost, 2 * column);
            }
        }

        private int ownColumn() {
            if (owner != node) {
                throw new IllegalStateException(
                        name + " was kept from another node. Ask the model with parent() or atStage().");
            }
            return column;
        }

        @Override
        public Sum times(double factor) {
            return new Terms().add(ownColumn(), factor);
        }

        @Override
        public Variable cost(double perUnit) {
            addCost(ownColumn(), perUnit);
            return this;
        }

        @Override
        public Variable atLeast(double lower) {
            double bound = bound(lower, Double.POSITIVE_INFINITY, name);
            program.setBounds(
                    ownColumn(), integer ? Math.ceil(bound - WHOLE_TOLERANCE) + 0.0 : bound, program.upper(column));
            noteRounding(unroundedLowers, bound, bound < program.lower(column));
            return this;
        }

        @Override
        public Variable atMost(double upper) {
            double bound = bound(upper, Double.NEGATIVE_INFINITY, name);
            program.setBounds(
                    ownColumn(), program.lower(column), integer ? Math.floor(bound + WHOLE_TOLERANCE) : bound);
            noteRounding(unroundedUppers, bound, bound > program.upper(column));
            return this;
        }

        private void noteRounding(Map<Integer, Double> unrounded, double bound, boolean wasRounded) {
            if (wasRounded) {
                unrounded.put(column, bound);
            } else if (integer) {
                unrounded.remove(column);
            }
        }

        @Override
        public Variable unit(String text) {
            if (!text.isEmpty()) {
                units.putIfAbsent(name, text);
            }
            return this;
        }

        @Override
        public Variable committed() {
            return committedAs(name);
        }

        @Override
        public Variable committableAs(String known, String... keys) {
            committable.putIfAbsent(name, Names.indexed(known, keys));
            return this;
        }

        @Override
        public Variable committedAs(String decision, String... keys) {
            decisions.commit(node, name, ownColumn(), Names.indexed(decision, keys));
            return this;
        }
    }
}
