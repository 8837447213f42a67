package org.amsp.mathprog.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.Instance;
import org.amsp.mathprog.MathProg;
import org.amsp.mathprog.Scenario;
import org.amsp.mathprog.TableFiles;
import org.amsp.mathprog.Value;
import org.amsp.mathprog.syntax.Source;
import org.amsp.mathprog.syntax.Statement;

/**
 * A translated model, by names that have no quotes.
 *
 * @param costs the constant has the empty name
 * @param columns those that a row or the objective uses
 */
record Program(boolean maximize, Map<String, Double> costs, List<Line> rows, Map<String, Range> columns) {
    record Line(String name, Map<String, Double> terms, double lower, double upper) {}

    record Range(double lower, double upper, boolean integer) {}

    static Instance load(String text) {
        return MathProg.load(MathProg.parse(new Source("m.mod", text)), List.of(), TableFiles.NONE);
    }

    static Program of(String text) {
        return of(load(text));
    }

    static Program of(Instance instance) {
        return of(instance, Inputs.NONE, Scenario.MODEL);
    }

    static Program of(Instance instance, Inputs inputs, Scenario scenario) {
        Evaluator evaluator = instance.evaluator(inputs);
        Collector collector = new Collector(evaluator, scenario);
        evaluator.translate(collector).forEach(piece -> evaluator.evaluate(piece, scenario, collector));
        boolean maximize =
                instance.model().objective().map(Statement.Objective::maximize).orElse(false);
        return new Program(maximize, collector.costs, collector.rows, collector.columns);
    }

    static String name(String name, List<Value> subscripts) {
        return subscripts.isEmpty()
                ? name
                : subscripts.stream()
                        .map(value -> value.text().replace("'", ""))
                        .collect(Collectors.joining(",", name + "[", "]"));
    }

    static final class Collector implements Evaluator.Listener {
        final Map<String, Double> costs = new HashMap<>();
        final List<Line> rows = new ArrayList<>();
        final Map<String, Range> columns = new HashMap<>();
        private final Map<Integer, String> names = new HashMap<>(Map.of(-1, ""));
        private final Evaluator evaluator;
        private final Scenario scenario;

        Collector(Evaluator evaluator, Scenario scenario) {
            this.evaluator = evaluator;
            this.scenario = scenario;
        }

        @Override
        public void row(Evaluator.Row row) {
            Map<String, Double> terms = new HashMap<>(row.columns().length * 2);
            for (int i = 0; i < row.columns().length; i++) {
                terms.put(column(row.columns()[i]), row.coefficients()[i]);
            }
            rows.add(new Line(name(row.constraint().name(), row.subscripts()), terms, row.lower(), row.upper()));
        }

        @Override
        public void cost(int column, double coefficient) {
            costs.merge(column(column), coefficient, Double::sum);
        }

        private String column(int number) {
            return names.computeIfAbsent(number, key -> {
                Evaluator.Column column = evaluator.column(number);
                Evaluator.Bounds bounds = evaluator.bounds(number, scenario);
                String name = name(column.variable().name(), column.subscripts());
                columns.put(
                        name,
                        new Range(
                                bounds.lower(),
                                bounds.upper(),
                                column.variable().kind() != Statement.Kind.REAL));
                return name;
            });
        }
    }
}
