package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.amsp.core.tests.RandomStudies.HIGHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.amsp.core.tests.ProgramDraft.Column;
import org.amsp.core.tests.ProgramDraft.Row;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.search.internal.separation.Separator;
import org.amsp.search.internal.separation.Separators;
import org.amsp.solver.LinearProgram;
import org.amsp.solver.ProgramBuilder;
import org.amsp.solver.Solution;
import org.amsp.solver.SolveOptions;
import org.amsp.solver.SparseRow;
import org.amsp.testkit.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The cuts that are found in the rows alone. */
class RowCutsTest {
    private static final int SEEDS = 12;
    private static final int ROUNDS = 8;
    /** Each check is a MIP. */
    private static final int CHECKS_PER_PROGRAM = 6;

    /** @param name a pattern for the start of the separators' names */
    private static Function<double[], List<SparseRow>> separators(StochasticProgram program, String name) {
        List<Separator> chosen = Separators.fromRows(program).stream()
                .filter(separator -> separator.name().matches("(" + name + ").*"))
                .toList();
        return point -> chosen.stream()
                .flatMap(separator -> separator.separate(point).stream())
                .toList();
    }

    private static Function<double[], List<SparseRow>> separators(Disguise disguise, String name) {
        Function<double[], List<SparseRow>> inner = separators(disguise.disguised, name);
        return point -> {
            double[] seen = disguise.disguise(point);
            List<SparseRow> cuts = inner.apply(seen);
            for (SparseRow cut : cuts) {
                assertThat(cut.columns()).isSorted().doesNotHaveDuplicates();
                assertThat(IntStream.range(0, cut.columns().length)
                                .mapToDouble(i -> cut.coefficients()[i] * seen[cut.columns()[i]])
                                .sum())
                        .isLessThan(cut.lower());
            }
            return cuts.stream().map(disguise::reveal).toList();
        };
    }

    private static List<SparseRow> cutsOfRounds(LinearProgram program, Function<double[], List<SparseRow>> separator) {
        List<SparseRow> cuts = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Solution lp = HIGHS.solve(program.relaxed().withRows(cuts), SolveOptions.EXACT);
            if (!lp.hasPoint() || !cuts.addAll(separator.apply(lp.values()))) {
                break;
            }
        }
        return cuts;
    }

    private static double optimum(LinearProgram program) {
        return HIGHS.solve(program, SolveOptions.EXACT).objective();
    }

    private static double boundWith(LinearProgram program, Function<double[], List<SparseRow>> separator) {
        return optimum(program.relaxed().withRows(cutsOfRounds(program, separator)));
    }

    private static void assertHolds(SparseRow cut, LinearProgram policies, String context) {
        ProgramBuilder builder = new ProgramBuilder(policies.withoutCosts());
        for (int i = 0; i < cut.columns().length; i++) {
            builder.addCost(cut.columns()[i], cut.coefficients()[i]);
        }
        assertThat(cut.upper()).isInfinite();
        assertThat(optimum(builder.build())).as(context).isGreaterThan(cut.lower() - 1e-5);
    }

    /** Without costs, no cut can rest on what is optimal. */
    @ParameterizedTest
    @CsvSource({
        "DEPOTS,implied",
        "DEPOTS,path",
        "DEPOTS,rounding",
        "LOTS,path",
        "LOTS,tree",
        "LOTS,rounding",
        "UNITS,rounding",
        "FLEET,rounding"
    })
    void noPolicyBreaksACut(RowPattern pattern, String name) {
        int checked = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            ProgramDraft draft = pattern.draft(seed);
            double[] costs = draft.build().multistage().costs();
            draft.columns.forEach(column -> column.cost = 0);
            Disguise disguise = new Disguise(draft, seed, seed % 2 == 0 ? 1 : 5);
            LinearProgram plain = disguise.plain.multistage().withCosts(costs, 0);
            List<SparseRow> cuts = cutsOfRounds(plain, separators(disguise, name));
            Collections.shuffle(cuts, new Random(seed));
            for (SparseRow cut : cuts.subList(0, Math.min(CHECKS_PER_PROGRAM, cuts.size()))) {
                assertHolds(cut, plain, "seed " + seed);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(20);
    }

    /** Commits the columns whose names start so, as one decision. */
    private static StochasticProgram committing(StochasticProgram program, String start) {
        List<StateVariable> variables = new ArrayList<>();
        for (int stage = 1; stage <= program.tree().stageCount(); stage++) {
            int first = program.tree().stageStart(stage);
            for (String name : program.variables().names()) {
                int[] columns = IntStream.range(
                                program.variables().start(first),
                                program.variables().start(program.tree().stageStart(stage + 1)))
                        .filter(column -> program.variables().name(column).equals(name))
                        .toArray();
                if (name.startsWith(start)) {
                    variables.add(new StateVariable(name, stage, first, columns));
                }
            }
        }
        return program.withDecisions(List.of(new CommittedDecision(start, variables)));
    }

    @ParameterizedTest
    @CsvSource({"DEPOTS,open", "DEPOTS,ship x", "LOTS,setup", "LOTS,made a", "UNITS,on", "FLEET,build"})
    void everyScheduleKeepsItsOptimum(RowPattern pattern, String committed) {
        int count = 0;
        for (long seed = 0; seed < SEEDS / 2; seed++) {
            ProgramDraft draft = pattern.draft(seed);
            StochasticProgram program = committing(draft.build(), committed);
            List<SparseRow> cuts = cutsOfRounds(program.multistage(), separators(program, ""));
            for (SparseRow cut : cuts) {
                Row row = draft.row("cut", draft.tree().nodeCount() - 1, cut.lower(), cut.upper());
                IntStream.range(0, cut.columns().length)
                        .forEach(i -> row.terms.put(draft.columns.get(cut.columns()[i]), cut.coefficients()[i]));
            }
            BruteForce without = new BruteForce(program, HIGHS);
            BruteForce with = new BruteForce(committing(draft.build(), committed), HIGHS);
            for (List<List<Integer>> schedule : without.allSchedules()) {
                assertThat(with.cost(schedule))
                        .as("seed " + seed + ", " + schedule)
                        .isCloseTo(without.cost(schedule), within(1e-3));
            }
            count += cuts.size();
        }
        assertThat(count).isGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource({"DEPOTS,implied", "LOTS,path", "UNITS,rounding", "FLEET,rounding"})
    void eachKindClosesMuchOfTheGapInAnyDisguise(RowPattern pattern, String name) {
        double gap = 0;
        double closed = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Disguise disguise = new Disguise(pattern.draft(seed), seed, 1);
            LinearProgram plain = disguise.plain.multistage();
            double lp = optimum(plain.relaxed());
            double mip = optimum(plain);
            double bound = boundWith(plain, separators(disguise, name));
            assertThat(bound).as("seed " + seed).isLessThan(mip + 1e-3);
            gap += mip - lp;
            closed += bound - lp;
        }

        assertThat(closed).isGreaterThan(gap / 2);
    }

    /** Sales are lost here, and a tree cut that reached every such node would be weak. */
    @Test
    void treeCutsCloseAThirdOfWhatPathCutsLeave() {
        double left = 0;
        double closed = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            ProgramDraft draft = new ProgramDraft(
                    ENGINE.compile(RandomStudies.lotSizing(seed, 4)).program());
            for (Row row : draft.rows) {
                if (row.lower == row.upper) {
                    row.terms.put(draft.column("lost", row.node, 7), 1.0);
                }
            }
            Disguise disguise = new Disguise(draft, seed, 1);
            LinearProgram plain = disguise.plain.multistage();
            double byPaths = boundWith(plain, separators(disguise, "implied|path"));
            double byTrees = boundWith(plain, separators(disguise, "implied|path|tree"));
            double mip = optimum(plain);
            assertThat(byTrees).as("seed " + seed).isLessThan(mip + 1e-3);
            left += mip - byPaths;
            closed += byTrees - byPaths;
        }

        assertThat(closed).isGreaterThan(left / 3);
    }

    @Test
    void theyAreAsStrongAsThoseWrittenForADomain() {
        for (boolean lots : new boolean[] {false, true}) {
            double byDomain = 0;
            double byRows = 0;
            for (long seed = 0; seed < SEEDS; seed++) {
                StochasticProgram program = LotSizingWithCuts.ENGINE
                        .compile(lots ? RandomStudies.lotSizing(seed, 4) : RandomStudies.generation(seed))
                        .program();
                double lp = optimum(program.multistage().relaxed());
                byDomain += boundWith(program.multistage(), program::cuts) - lp;
                byRows += boundWith(program.multistage(), separators(program, "")) - lp;
            }
            assertThat(byDomain).isPositive();
            assertThat(byRows).isGreaterThan(0.98 * byDomain);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BIG_M", "LOOSE_BOUNDS", "PENALTIES", "RESCALED"})
    void aBlemishMakesNoCutWrong(Blemish blemish) {
        int checked = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            StochasticProgram plain =
                    ENGINE.compile(RandomStudies.lotSizing(seed, 3)).program();
            StochasticProgram blemished = blemish.applyTo(plain, seed);
            LinearProgram matrix = plain.multistage();
            double[] lp =
                    carried(HIGHS.solve(matrix.relaxed(), SolveOptions.EXACT).values(), plain, blemished);
            double[] best = carried(HIGHS.solve(matrix, SolveOptions.EXACT).values(), plain, blemished);
            for (SparseRow cut : separators(blemished, "").apply(lp)) {
                double[] terms = IntStream.range(0, cut.columns().length)
                        .mapToDouble(i -> cut.coefficients()[i] * best[cut.columns()[i]])
                        .toArray();
                double size = Arrays.stream(cut.coefficients()).map(Math::abs).sum();
                assertThat(Arrays.stream(terms).sum()).as("seed " + seed).isGreaterThan(cut.lower() - 1e-7 * size);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(20);
    }

    /** A column's cost tells the unit that a blemish has given to all of its name. */
    private static double[] carried(double[] point, StochasticProgram plain, StochasticProgram blemished) {
        // A blemish adds each node's columns after its own.
        IntUnaryOperator moved = column -> column
                + blemished.variables().start(plain.variables().node(column))
                - plain.variables().start(plain.variables().node(column));
        Map<String, Double> units = new HashMap<>();
        for (int column = 0; column < point.length; column++) {
            if (plain.unitCost(column) > 0) {
                double unit = blemished.unitCost(moved.applyAsInt(column)) / plain.unitCost(column);
                units.put(plain.variables().name(column), unit);
            }
        }
        double[] values = new double[blemished.multistage().columnCount()];
        for (int column = 0; column < point.length; column++) {
            values[moved.applyAsInt(column)] =
                    point[column] / units.get(plain.variables().name(column));
        }
        return values;
    }

    /** At each node: ship + lost >= 20 and ship <= 100 open. */
    private static StochasticProgram oneDepot(double shippingCost) {
        ProgramDraft draft = RowPattern.emptyDraft(0);
        for (int node = 0; node < draft.tree().nodeCount(); node++) {
            Column open = draft.column("open", node, 50);
            open.integer = true;
            Column ship = draft.column("ship", node, shippingCost);
            Row town = draft.row("town", node, 20, Double.POSITIVE_INFINITY);
            town.terms.put(ship, 1.0);
            town.terms.put(draft.column("lost", node, 90), 1.0);
            Row room = draft.row("room", node, Double.NEGATIVE_INFINITY, 0);
            room.terms.put(ship, 1.0);
            room.terms.put(open, -100.0);
        }
        return draft.build();
    }

    @Test
    void aShipmentIsCappedOnlyIfItIsFreeToAdaptAndCostsSomething() {
        StochasticProgram program = oneDepot(1);
        double[] point = new double[program.multistage().columnCount()];
        point[0] = 0.2;
        point[1] = 20;
        assertThat(separators(program, "implied").apply(point)).singleElement().satisfies(cut -> {
            assertThat(cut.columns()).containsExactly(0, 1);
            assertThat(cut.coefficients()[0] / cut.coefficients()[1]).isEqualTo(-20);
            assertThat(cut.lower()).isZero();
        });
        assertThat(separators(oneDepot(0), "implied").apply(point)).isEmpty();
        assertThat(separators(committing(program, "ship"), "implied").apply(point))
                .isEmpty();
    }

    /** The batches up to a node must cover the demand up to it, and whole right sides make such rows' LP whole. */
    @Test
    void aStockOfWholeBatchesIsRoundedUp() {
        ProgramDraft draft = RowPattern.emptyDraft(1);
        List<Column> stocks = new ArrayList<>();
        for (int node = 0; node < draft.tree().nodeCount(); node++) {
            Column batches = draft.column("batches", node, 100);
            batches.integer = true;
            stocks.add(draft.column("stock", node, 1));
            Row balance = draft.row("balance", node, 25 + 13 * node, 25 + 13 * node);
            balance.terms.put(batches, 70.0);
            balance.terms.put(stocks.get(node), -1.0);
            if (node > 0) {
                balance.terms.put(stocks.get(draft.tree().parent(node)), 1.0);
            }
        }
        Disguise disguise = new Disguise(draft, 0, 1);
        LinearProgram plain = disguise.plain.multistage();
        assertThat(optimum(plain.relaxed())).isLessThan(optimum(plain) - 10);
        assertThat(boundWith(plain, separators(disguise, "rounding"))).isCloseTo(optimum(plain), within(1e-6));
    }

    /** Five towns need 12 each, and a depot holds 50. No town's row alone says that two depots must open. */
    @Test
    void theDepotsTogetherCoverTheTownsTogether() {
        ProgramDraft draft = RowPattern.emptyDraft(0);
        List<Row> towns = IntStream.range(0, 5)
                .mapToObj(town -> draft.row("town " + town, 0, 12, Double.POSITIVE_INFINITY))
                .toList();
        for (int depot = 0; depot < 4; depot++) {
            Column open = draft.column("open " + depot, 0, 100);
            open.integer = true;
            open.upper = 1;
            Row room = draft.row("room " + depot, 0, Double.NEGATIVE_INFINITY, 0);
            room.terms.put(open, -50.0);
            for (Row town : towns) {
                Column ship = draft.column("ship " + depot + town.name, 0, 1);
                room.terms.put(ship, 1.0);
                town.terms.put(ship, 1.0);
            }
        }
        Disguise disguise = new Disguise(draft, 0, 1);
        LinearProgram plain = disguise.plain.multistage();
        assertThat(boundWith(plain, separators(disguise, "rounding")) - plain.offset())
                .isCloseTo(2 * 100 + 5 * 12, within(1e-6));
    }

    @Test
    void smallUnitsAreNotCut() {
        int ofLarge = 0;
        for (long seed = 0; seed < SEEDS / 2; seed++) {
            StochasticProgram large =
                    ENGINE.compile(RandomStudies.generation(seed)).program();
            ofLarge += cutsOfRounds(large.multistage(), separators(large, "")).size();
            ProgramDraft draft = new ProgramDraft(large);
            draft.columns.forEach(column -> column.upper *= 50);
            for (Row row : draft.rows) {
                row.lower *= 50;
                row.upper *= 50;
            }
            assertThat(mayPayAtLp(large.multistage())).isTrue();
            assertThat(mayPayAtLp(draft.build().multistage())).isFalse();
        }
        assertThat(ofLarge).isGreaterThan(10);
    }

    private static boolean mayPayAtLp(LinearProgram program) {
        return Separators.mayPay(
                program, HIGHS.solve(program.relaxed(), SolveOptions.EXACT).values());
    }
}
