package org.amsp.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.amsp.analysis.internal.PriceLp;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Policy;
import org.amsp.engine.Risk;
import org.amsp.engine.internal.condition.RiskStep;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.Solver;
import org.amsp.solver.Stop;

/**
 * What one more unit of each row's right-hand side costs at its node, given that the node is reached. The schedule
 * and the integers are held. For a maximum, a price is the gain in profit. Under risk, it is of the measure.
 * Immutable.
 */
public final class Prices {
    /** Further digits are the solver's rounding error. */
    private static final MathContext DIGITS = new MathContext(12);

    private final StochasticProgram program;
    private final double[] duals;
    private final Map<String, String> series;

    private Prices(StochasticProgram program, double[] duals) {
        this.program = program;
        this.duals = duals;
        series = Studies.rowSeries(program);
    }

    /** Solves one LP. Empty without a policy, if it is stopped, or if the solver fails. */
    static Optional<Prices> of(CommittedStudy study, Answer answer, Solver solver, Stop stop) {
        StochasticProgram program = study.program();
        Map<Integer, Stages> revisions = new HashMap<>();
        answer.schedule()
                .forEach((decision, stages) -> revisions.put(study.scheduleIndex(decision), Stages.of(stages)));
        Schedule schedule =
                Schedule.of(program.decisions().size(), index -> revisions.getOrDefault(index, Stages.NONE));
        return answer.policy()
                .flatMap(policy -> duals(program, answer.risk(), schedule, policy, solver, stop))
                .map(duals -> new Prices(program, duals));
    }

    private static Optional<double[]> duals(
            StochasticProgram program, Risk risk, Schedule schedule, Policy policy, Solver solver, Stop stop) {
        double[] values = IntStream.range(0, program.multistage().columnCount())
                .mapToDouble(policy::value)
                .toArray();
        if (risk.isNeutral()) {
            return new PriceLp(program, schedule, values).duals(solver, stop);
        }
        RiskStep step = new RiskStep(program, risk);
        return new PriceLp(step.program(), schedule, step.there(values))
                .duals(solver, stop)
                .map(all -> IntStream.range(0, program.multistage().rowCount())
                        .mapToDouble(row -> all[step.row(row)])
                        .toArray());
    }

    /** Its tree and its labels tell what the rows are. */
    public StochasticProgram program() {
        return program;
    }

    /** By a row's number in the program. NaN at a node of probability 0. */
    public double price(int row) {
        double price =
                duals[row] / program.tree().pathProbability(program.rows().node(row));
        if (!Double.isFinite(price)) {
            return Double.NaN;
        }
        return price == 0 ? 0 : program.sense().signed(new BigDecimal(price, DIGITS).doubleValue());
    }

    /**
     * The names across stages of the rows that have a price other than 0 somewhere. Those with a random
     * right-hand side, such as a demand, come first, and those with one of 0 last.
     */
    public List<String> pricedRows() {
        LinearProgram matrix = program.multistage();
        Map<String, Integer> ranks = new LinkedHashMap<>();
        Map<List<Object>, Double> firstSides = new HashMap<>();
        Set<String> priced = new HashSet<>();
        for (int row = 0; row < duals.length; row++) {
            double side = Double.isFinite(matrix.rowLower(row)) ? matrix.rowLower(row) : matrix.rowUpper(row);
            int stage = program.tree().stage(program.rows().node(row));
            boolean isRandom = firstSides.computeIfAbsent(List.of(series(row), stage), first -> side) != side;
            ranks.merge(series(row), isRandom ? 0 : side != 0 ? 1 : 2, Math::min);
            if (duals[row] != 0 && !program.rows().isHelper(row)) {
                priced.add(series(row));
            }
        }
        return ranks.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .filter(priced::contains)
                .toList();
    }

    private String series(int row) {
        String name = program.rows().name(row);
        return series.getOrDefault(name, name);
    }

    /** The price at each node of one of the {@link #pricedRows}. NaN where a node has none. */
    public double[] byNode(String name) {
        double[] prices = new double[program.tree().nodeCount()];
        Arrays.fill(prices, Double.NaN);
        IntStream.range(0, duals.length)
                .filter(row -> series(row).equals(name))
                .forEach(row -> prices[program.rows().node(row)] = price(row));
        return prices;
    }

    /** A node's prices by the names of its rows, in the domain's order. Node 0 is the root. */
    public Map<String, Double> at(int node) {
        Labels rows = program.rows();
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(rows.start(node), rows.start(node + 1))
                .filter(row -> !rows.isHelper(row))
                .forEach(row -> named.put(rows.name(row), price(row)));
        return named;
    }
}
