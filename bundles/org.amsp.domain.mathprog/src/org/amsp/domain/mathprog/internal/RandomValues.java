package org.amsp.domain.mathprog.internal;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Placement;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Statement;

/** The members of parameters that the tree gives values to. Those of one column and stage share one input. */
final class RandomValues implements Inputs.Numbering {
    /** The cells of one column at the nodes of one stage. */
    record Input(RandomColumn column, int stage) {}

    private final List<Branch> nodes;
    private final Problems problems;
    private final Map<String, RandomParameter> parameters = new LinkedHashMap<>();
    private final List<Input> inputs = new ArrayList<>();

    /** By a column's header, the number of its input in each stage that has values. */
    private final Map<String, Map<Integer, Integer>> numbers = new HashMap<>();

    private final List<Placement> placements = new ArrayList<>();

    RandomValues(
            List<RandomColumn> columns, List<Branch> nodes, Timetable timetable, Evaluator plain, Problems problems) {
        this.nodes = nodes;
        this.problems = problems;
        columns.stream()
                .collect(Collectors.groupingBy(
                        column -> column.parameter().name(), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, named) -> {
                    Statement parameter = named.get(0).parameter();
                    parameters.put(
                            name,
                            new RandomParameter(named, timetable.of(parameter), plain.domain(parameter), problems));
                });
        columns.forEach(this::add);
    }

    private void add(RandomColumn column) {
        RandomParameter parameter = parameters.get(column.parameter().name());
        Timing timing = parameter.timing();
        List<List<Value>> members = parameter.membersOf(column);
        Map<Integer, Location> filled = filledStages(column);
        if (members.isEmpty() || !timing.hasPeriod() && !hasOneStage(column, filled)) {
            return;
        }
        Map<Integer, List<List<Value>>> byStage = members.stream().collect(Collectors.groupingBy(timing::stage));
        Map<Integer, Integer> own = new HashMap<>();
        numbers.put(column.header(), own);
        filled.forEach((stage, cell) -> {
            List<List<Value>> known = timing.hasPeriod() ? byStage.getOrDefault(stage, List.of()) : members;
            if (known.isEmpty()) {
                reportIdle(column, stage, cell, timing.periods());
            } else {
                own.put(stage, inputs.size());
                inputs.add(new Input(column, stage));
                placements.add(timing.placement(Placement.Kind.RANDOM_PARAMETER, column.header(), stage, known));
            }
        });
    }

    /** Each with its first cell that has a value. */
    private Map<Integer, Location> filledStages(RandomColumn column) {
        Map<Integer, Location> filled = new TreeMap<>();
        int latest = 0;
        for (Branch branch : nodes) {
            if (branch.stage() > latest && !branch.node().text(column.cells()).isEmpty()) {
                latest = branch.stage();
                filled.put(latest, branch.node().location(column.cells()));
            }
        }
        return filled;
    }

    private boolean hasOneStage(RandomColumn column, Map<Integer, Location> filled) {
        if (filled.size() > 1) {
            problems.error(
                    List.copyOf(filled.values()).get(1),
                    "the parameter " + quote(column.parameter().name()) + " has no period, but its column has values in"
                            + " the stages "
                            + Spelling.list(filled.keySet().stream()
                                    .map(String::valueOf)
                                    .toList()) + ".",
                    "Keep the values of the one stage in which it becomes known."
                            + (column.parameter().indexing().dimension() == 0
                                    ? ""
                                    : " If a subscript is its period, name that set in the setting \"stages\", or give"
                                            + " its position in the column subscript of the table \"variables\"."));
        }
        return filled.size() <= 1;
    }

    private void reportIdle(RandomColumn column, int stage, Location cell, Periods periods) {
        if (periods.hasAnyIn(stage)) {
            problems.warning(
                    cell,
                    quote(column.header()) + " has no member in the periods of stage " + stage
                            + ", so its values there are ignored.",
                    "Empty the column's cells in that stage.");
        } else {
            problems.error(
                    cell,
                    quote(column.header()) + " has a value in stage " + stage + ", which has no period"
                            + (stage == 1 ? ": the root stands before the first." : "."),
                    "Empty the column's cells in that stage, or give the stage a period in the table \"periods\".");
        }
    }

    @Override
    public int input(Statement.Parameter parameter, List<Value> subscripts) {
        RandomParameter random = parameters.get(parameter.name());
        for (RandomColumn column : random.columnsOf(subscripts)) {
            Map<Integer, Integer> own = numbers.getOrDefault(column.header(), Map.of());
            return random.timing().hasPeriod()
                    ? own.getOrDefault(random.timing().stage(subscripts), -1)
                    : own.values().stream().findFirst().orElse(-1);
        }
        return -1;
    }

    Input input(int number) {
        return inputs.get(number);
    }

    Set<String> parameterNames() {
        return inputs.stream().map(input -> input.column().parameter().name()).collect(Collectors.toSet());
    }

    List<Placement> placements() {
        return placements;
    }
}
