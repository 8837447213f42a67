package org.amsp.domain.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.amsp.domain.Cuts;
import org.amsp.domain.Expression;
import org.amsp.domain.Names;
import org.amsp.domain.Node;
import org.amsp.domain.Row;
import org.amsp.domain.Sum;
import org.amsp.solver.SparseRow;

/** Asks a domain, node by node, for the valid rows that a fractional solution breaks. */
final class Separator implements Function<double[], List<SparseRow>> {
    /** Relative to the largest coefficient. A row that is broken by less is not worth its cost. */
    private static final double LEAST_VIOLATION = 1e-3;

    private final StudyData study;
    private final LabelsBuilder variables;

    Separator(StudyData study, LabelsBuilder variables) {
        this.study = study;
        this.variables = variables;
    }

    /** One call at a time, because what a domain derives from the study is kept in a plain map. */
    @Override
    public synchronized List<SparseRow> apply(double[] solution) {
        List<SparseRow> found = new ArrayList<>();
        return DomainCalls.get(study.domainId(), "in its cuts", () -> {
            for (int node = 0; node < study.tree().nodeCount(); node++) {
                study.domain().tighten(study.node(node), new NodeCuts(node, solution, found));
            }
            return found;
        });
    }

    /** What the domain is handed at one node. */
    private final class NodeCuts implements Cuts {
        private final int node;
        private final double[] solution;
        private final List<SparseRow> found;

        NodeCuts(int node, double[] solution, List<SparseRow> found) {
            this.node = node;
            this.solution = solution;
            this.found = found;
        }

        @Override
        public Expression at(Node owner, String name, String... keys) {
            return ProgramCompiler.variableAt(
                    study.tree(), variables, StudyData.numberOf(owner), owner.stage(), Names.indexed(name, keys));
        }

        @Override
        public double value(Expression expression) {
            Terms terms = Terms.of(expression);
            double value = terms.constant();
            for (int term = 0; term < terms.size(); term++) {
                value += terms.coefficient(term) * solution[terms.column(term)];
            }
            return value;
        }

        @Override
        public Sum sum() {
            return new Terms();
        }

        @Override
        public Row require() {
            return new OpenRow(this::keepIfBroken);
        }

        private void keepIfBroken(Terms terms, double lower, double upper) {
            double value = value(terms);
            if (Double.isNaN(value + Math.signum(lower) + Math.signum(upper))) {
                throw new IllegalArgumentException(
                        "a cut at node " + study.tree().name(node) + " holds NaN.");
            }
            double violation = Math.max(lower - value, value - upper);
            if (violation > 0) {
                Map<Integer, Double> row = new TreeMap<>();
                IntStream.range(0, terms.size())
                        .forEach(term -> row.merge(terms.column(term), terms.coefficient(term), Double::sum));
                row.values().removeIf(coefficient -> coefficient == 0);
                if (violation
                        > LEAST_VIOLATION
                                * row.values().stream()
                                        .mapToDouble(Math::abs)
                                        .max()
                                        .orElse(1)) {
                    found.add(new SparseRow(
                            row.keySet().stream().mapToInt(Integer::intValue).toArray(),
                            row.values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray(),
                            lower - terms.constant(),
                            upper - terms.constant()));
                }
            }
        }
    }
}
