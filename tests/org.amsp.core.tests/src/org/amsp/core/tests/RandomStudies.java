package org.amsp.core.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Catalog;
import org.amsp.domain.Domain;
import org.amsp.engine.Answer;
import org.amsp.engine.Engine;
import org.amsp.engine.Settings;
import org.amsp.engine.Status;
import org.amsp.formulation.method.Method;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.table.TableView;
import org.amsp.solver.Solver;
import org.amsp.testkit.GuardedSolver;

/** Seeded studies on uneven trees, with nodes of one child and of zero probability. */
final class RandomStudies {
    static final Engine ENGINE = new Engine(
            Domain.installed().with(Contracts.ID, new Contracts()).with(Workshop.ID, new Workshop()),
            guarded(Solver.installed()),
            Method.installed());
    static final Solver HIGHS = ENGINE.solvers().get("highs");
    static final Settings EXACT = Settings.DEFAULT.withGap(1e-8).withVams(false).withThreads(2);

    private RandomStudies() {}

    /** Every solve of these tests so holds the methods to the solver's contract. */
    private static Catalog<Solver> guarded(Catalog<Solver> solvers) {
        return solvers.with("highs", new GuardedSolver(solvers.get("highs")))
                .with("scip", new GuardedSolver(solvers.get("scip")));
    }

    /** @param shuffle seeds the order of the rows, and nothing else */
    static Study contracts(long seed, long shuffle) {
        Random random = new Random(seed * 7919 + 13);
        random.nextInt();
        String kind = List.of("binary", "integer", "continuous").get(random.nextInt(3));
        Table settings = settings(
                "domain",
                Contracts.ID,
                "kind",
                kind,
                "has_spot",
                random.nextInt(4) > 0 ? "1" : "0",
                "fixed_cost",
                random.nextInt(3) == 0 ? "-40" : "0");
        Table nodes = nodes(
                random,
                List.of(1, 2, 3, 3, 4, 4, 4, 4).get(random.nextInt(8)),
                shuffle,
                List.of("need", "price", "fee", "least", "most"),
                () -> {
                    int least = random.nextInt(8) == 0 ? 2 : random.nextInt(2) - 1;
                    return List.of(
                            random.nextInt(40) / 10.0,
                            random.nextInt(8) - 1.0,
                            random.nextInt(9) - 1.0,
                            least,
                            random.nextInt(8) == 0 ? Math.max(1, least) : 2 + random.nextInt(3));
                });
        return StudyTables.studyOf(List.of(settings, nodes));
    }

    /** Half of them allow little backlog, so that some schedules are infeasible. */
    static Study workshop(long seed, int stages) {
        Random random = new Random(seed * 32_452_843 + 5);
        random.nextInt();
        boolean strict = random.nextBoolean();
        Table nodes = nodes(
                random,
                stages,
                0,
                List.of("demand", "wage", "setup", "price", "most_late"),
                () -> List.of(
                        random.nextInt(600) / 10.0,
                        10 + random.nextInt(20),
                        random.nextInt(60),
                        3 + random.nextInt(60) / 10.0,
                        strict ? random.nextInt(3) : 300));
        return StudyTables.studyOf(List.of(settings("domain", Workshop.ID), nodes));
    }

    /** The same study, with this probability in place of each 0. */
    static Study withRareNodes(Study study, double probability) {
        return StudyTables.studyOf(StudyTables.all(study).stream()
                .map(table -> {
                    TableView view = new TableView(table);
                    TableBuilder changed = new TableBuilder(table.getName(), view.columnNames());
                    for (int i = 0; i < view.rowCount(); i++) {
                        int row = i;
                        changed.addRow(view.columnNames().stream()
                                .map(name -> name.equals("probability")
                                                && view.cell(row, name).equals("0.0")
                                        ? Double.toString(probability)
                                        : view.cell(row, name))
                                .toList());
                    }
                    return changed.build();
                })
                .toList());
    }

    /** Two sources, sometimes with capacities. */
    static Study lotSizing(long seed, int stages) {
        Random random = new Random(seed * 104_729 + 7);
        random.nextInt();
        boolean capacitated = random.nextBoolean();
        Table nodes = nodes(
                random,
                stages,
                0,
                List.of(
                        "demand",
                        "holding_cost",
                        "setup_cost[A]",
                        "unit_cost[A]",
                        "setup_cost[B]",
                        "unit_cost[B]",
                        "capacity[A]"),
                () -> List.of(
                        random.nextInt(8) == 0 ? 0 : random.nextInt(200),
                        random.nextInt(50) / 10.0,
                        100 + random.nextInt(150),
                        random.nextInt(50) / 10.0,
                        100 + random.nextInt(150),
                        random.nextInt(50) / 10.0,
                        capacitated ? 50 + random.nextInt(200) : ""));
        return StudyTables.studyOf(List.of(
                settings("domain", "lot-sizing", "initial_inventory", Integer.toString(100 * random.nextInt(3))),
                nodes));
    }

    /** Three stages, and units as large as a tenth of the demand. */
    static Study generation(long seed) {
        Random random = new Random(seed * 15_485_863 + 3);
        random.nextInt();
        Table generators = table(
                "generators",
                "generator,unit_mw,capital_cost,fixed_om,variable_om,fuel_cost,capital_trend,running_trend,"
                        + "existing_units,max_units",
                "gas,418,1084,14,3,40,0,0.1," + random.nextInt(30) / 10.0 + "," + (1 + random.nextInt(6)),
                "coal,310,1500,20,2,5,0,0," + random.nextInt(3) + "," + (1 + random.nextInt(3)),
                "wind,200,500,10,0,0,-0.1,0,0," + (1 + random.nextInt(4)));
        Table nodes = nodes(
                random,
                3,
                0,
                List.of("demand[day]", "demand[peak]", "capacity_factor[wind][day]", "capacity_factor[wind][peak]"),
                () -> List.of(
                        1000 + random.nextInt(3000),
                        2000 + random.nextInt(4000),
                        random.nextInt(100) / 100.0,
                        random.nextInt(5) / 10.0));
        return StudyTables.studyOf(List.of(
                settings("domain", "generation-expansion", "interest_rate", "0.05", "unserved_cost", "2000"),
                generators,
                table("subperiods", "subperiod,hours", "day,8000", "peak,760"),
                nodes));
    }

    static Table settings(String... namesAndValues) {
        TableBuilder table = new TableBuilder("study", List.of("setting", "value"));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            table.addRow(List.of(namesAndValues[i], namesAndValues[i + 1]));
        }
        return table.build();
    }

    /** A table from lines of comma-separated cells, the header first. */
    static Table table(String name, String... lines) {
        TableBuilder table = new TableBuilder(name, List.of(lines[0].split(",")));
        Stream.of(lines).skip(1).forEach(line -> table.addRow(List.of(line.split(",", -1))));
        return table.build();
    }

    private static Table nodes(
            Random random, int stages, long shuffle, List<String> columns, Supplier<List<Object>> values) {
        List<List<Object>> rows = new ArrayList<>(List.of(row("n0", "", 1, values.get())));
        int first = 0;
        for (int stage = 2; stage <= stages; stage++) {
            int end = rows.size();
            for (int parent = first; parent < end; parent++) {
                int[] weights = random.ints(1 + random.nextInt(3), 0, 4).toArray();
                weights[0]++;
                for (int weight : weights) {
                    rows.add(row(
                            "n" + rows.size(),
                            "n" + parent,
                            weight / (double) IntStream.of(weights).sum(),
                            values.get()));
                }
            }
            first = end;
        }
        Collections.shuffle(rows, new Random(shuffle));
        TableBuilder table = new TableBuilder(
                "nodes",
                Stream.concat(Stream.of("node", "parent", "probability"), columns.stream())
                        .toList());
        rows.forEach(row -> table.addRow(row.stream().map(String::valueOf).toList()));
        return table.build();
    }

    private static List<Object> row(String node, String parent, double probability, List<Object> values) {
        return Stream.concat(Stream.of(node, parent, probability), values.stream())
                .toList();
    }

    /** An answer proves this optimum, which is infinite where there is no policy. */
    static void assertProves(Answer answer, double optimum, String context) {
        if (Double.isInfinite(optimum)) {
            assertThat(answer.status()).as(context).isEqualTo(optimum > 0 ? Status.INFEASIBLE : Status.UNBOUNDED);
        } else {
            double tolerance = 1e-6 * Math.max(1, Math.abs(optimum));
            assertThat(answer.status()).as(context + ", gap " + answer.gap()).isEqualTo(Status.OPTIMAL);
            assertThat(answer.objective()).as(context).isCloseTo(optimum, within(tolerance));
            assertThat(answer.bound()).as(context).isCloseTo(optimum, within(tolerance));
        }
    }
}
