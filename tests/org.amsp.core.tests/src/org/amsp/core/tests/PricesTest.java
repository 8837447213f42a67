package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.amsp.analysis.Prices;
import org.amsp.analysis.Results;
import org.amsp.core.tests.ProgramDraft.Row;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.Policy;
import org.amsp.model.rules.Rule;
import org.amsp.model.table.StudyTables;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Prices against finite differences. The cost is convex in a side, so each lies between the slopes to both sides. */
class PricesTest {
    private static final int ROWS_TRIED = 8;

    static Stream<CompiledStudy> plainStudies() {
        return Stream.of(RandomStudies.lotSizing(3, 3), RandomStudies.generation(2), RandomStudies.workshop(2, 3))
                .map(ENGINE::compile);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("plainStudies")
    void ofEveryRow(CompiledStudy compiled) {
        Results results = Explained.solve(compiled.withRevisions(1), "highs");
        List<List<Integer>> schedule = List.copyOf(results.answer().schedule().values());

        assertSlopes(results, 1, program -> new BruteForce(program, RandomStudies.HIGHS).cost(schedule));
    }

    @ParameterizedTest
    @MethodSource("org.amsp.core.tests.Explained#hardStudies")
    void inBadlyScaledStudies(String name) throws IOException {
        Results results = Explained.rough(name);
        List<Rule> fixed = results.answer().schedule().entrySet().stream()
                .map(decision -> Rule.fix(decision.getKey(), decision.getValue()))
                .toList();

        assertSlopes(
                results,
                results.study().program().multistage().rowCount() / ROWS_TRIED,
                program -> ENGINE.solve(
                                ProgramDraft.asStudy(program).under(fixed),
                                RandomStudies.EXACT.withGap(1e-10).withThreads(1),
                                new Monitor())
                        .objective());
    }

    private static void assertSlopes(Results results, int stride, Function<StochasticProgram, Double> optimum) {
        List<Prices> bySolver = Explained.SOLVERS.stream()
                .map(solver -> Explained.by(solver, results).prices().orElseThrow())
                .toList();
        Policy policy = results.answer().policy().orElseThrow();
        ProgramDraft draft = new ProgramDraft(policy.program());
        for (int i = 0; i < draft.columns.size(); i++) {
            ProgramDraft.Column column = draft.columns.get(i);
            if (column.integer) {
                column.lower = policy.value(i);
                column.upper = policy.value(i);
            }
        }
        double base = optimum.apply(draft.build());
        int pinned = 0;
        for (int i = 0; i < draft.rows.size(); i += stride) {
            Row row = draft.rows.get(i);
            double chance = draft.tree().pathProbability(row.node);
            int number = i;
            List<Double> prices =
                    bySolver.stream().map(each -> each.price(number)).toList();
            if (chance == 0) {
                assertThat(prices).containsOnly(Double.NaN);
                continue;
            }
            double step = 1e-3 * size(row, draft, policy);
            double up = (shifted(draft, row, step, optimum) - base) / step / chance;
            double down = (base - shifted(draft, row, -step, optimum)) / step / chance;
            double room = 1e-10 * Math.abs(base) / step / chance + 1e-6 * Math.abs(prices.get(0));
            assertThat(prices)
                    .as("%s at node %d", row.name, row.node)
                    .allSatisfy(price -> assertThat(price).isBetween(down - room, up + room));
            pinned += up - down + room < 1e-2 * Math.abs(up) ? 1 : 0;
        }
        assertThat(pinned).as("rows whose price the slopes pin down").isPositive();
    }

    /** The largest continuous term that a row of this name has anywhere. */
    private static double size(Row row, ProgramDraft draft, Policy policy) {
        return draft.rows.stream()
                .filter(other -> other.name.equals(row.name))
                .flatMap(other -> other.terms.entrySet().stream())
                .filter(term -> !term.getKey().integer)
                .mapToDouble(term -> Math.abs(term.getValue() * policy.value(draft.columns.indexOf(term.getKey()))))
                .filter(size -> size > 0)
                .max()
                .orElse(1);
    }

    private static double shifted(
            ProgramDraft draft, Row row, double step, Function<StochasticProgram, Double> optimum) {
        double lower = row.lower;
        double upper = row.upper;
        row.lower += step;
        row.upper += step;
        double cost = optimum.apply(draft.build());
        row.lower = lower;
        row.upper = upper;
        return cost;
    }

    /** No difference of objectives could show these. Each leaf buys the cheaper of two sources, whatever its chance. */
    @ParameterizedTest
    @CsvSource({"highs, 1e-9", "highs, 1e-15", "highs, 1e-30", "scip, 1e-9", "scip, 1e-15", "scip, 1e-30"})
    void atRareNodes(String solver, String chance) {
        CompiledStudy compiled = ENGINE.compile(StudyTables.studyOf(List.of(
                RandomStudies.settings("domain", "lot-sizing"),
                RandomStudies.table(
                        "nodes",
                        "node,parent,probability,demand,holding_cost,setup_cost[A],unit_cost[A],setup_cost[B],"
                                + "unit_cost[B],capacity[A],capacity[B]",
                        "root,,1,10,50,0,1,0,2,100,100",
                        "a,root,1,30,1,0,3,0,4,20,20",
                        "b,root," + chance + ",30,1,0,7,0,5,20,20",
                        "c,root," + chance + ",30,1,0,6,0,9,20,20"))));

        Prices prices =
                Explained.solve(compiled.withRevisions(0), solver).prices().orElseThrow();

        assertThat(prices.at(1).get("balance")).isCloseTo(4, withinPercentage(1e-6));
        assertThat(prices.at(2).get("balance")).isCloseTo(7, withinPercentage(1e-6));
        assertThat(prices.at(2).get("needs_setup[B]")).isCloseTo(-2, withinPercentage(1e-6));
        assertThat(prices.at(3).get("balance")).isCloseTo(9, withinPercentage(1e-6));
    }
}
