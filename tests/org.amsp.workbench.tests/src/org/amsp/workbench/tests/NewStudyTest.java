package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.amsp.common.Catalog;
import org.amsp.domain.Domain;
import org.amsp.fixtures.Folders;
import org.amsp.model.table.TableView;
import org.amsp.workbench.internal.draft.Draft;
import org.amsp.workbench.internal.draft.DraftTree;
import org.amsp.workbench.internal.draft.Groundwork;
import org.amsp.workbench.internal.draft.PlacedVariables;
import org.amsp.workbench.internal.draft.Shape;
import org.amsp.workbench.internal.draft.Sources;
import org.amsp.workbench.internal.draft.Target;
import org.amsp.workbench.internal.draft.Ticks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps of New Study, without its pages. */
class NewStudyTest extends BenchCase {
    /** The tree of examples/plant, in which one revision costs 67,500. */
    static final String PLANT_PATHS = "path,1,2,3\na,100,100,100\nb,100,100,300\nc,100,300,100\nd,100,300,300\n";

    private static final Shape TWO_BY_TWO = new Shape(List.of(2, 2), OptionalInt.empty());

    private Catalog<Domain> domains() {
        return bench.studio.engine().domains();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Ticks ticksOf(Path model, Optional<Path> paths) {
        return Ticks.of(Groundwork.ofModel(
                Sources.ofModel(domains(), model, List.of(), paths), domains(), Optional.empty(), 0));
    }

    private static Target target(Ticks ticks, String name) {
        return ticks.targets().stream()
                .filter(target -> target.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Draft draft(Ticks ticks, Shape shape) {
        return Draft.of(ticks.ground(), DraftTree.of(ticks, shape));
    }

    private List<String> finish(Draft draft, String... committed) {
        PlacedVariables placed = draft.place(bench.studio.engine());
        study = bench.studio.documents().create(draft.finish(placed, Set.of(committed), 1), "new");
        bench.settle();
        assertThat(study.check().problems()).isEmpty();
        return placed.entries().stream()
                .map(entry -> entry.name() + ": " + entry.stages())
                .toList();
    }

    /** Under the study's own limit. */
    private double optimum() {
        return bench.solve(study, "", "").modelObjective();
    }

    private List<String> column(String header) {
        TableView nodes = new TableView(study.model().getTree());
        return IntStream.range(0, nodes.rowCount())
                .mapToObj(row -> nodes.cell(row, header))
                .toList();
    }

    @Test
    void aModelWithItsOwnValuesHasItsOwnOptimum() {
        Ticks ticks = ticksOf(Folders.example("plant/plant.mod"), Optional.empty());
        assertThat(finish(draft(ticks.with(target(ticks, "demand")), Shape.initial(ticks.ground())), "make"))
                .containsExactly("make: 1 to 3", "overtime: 1 to 3", "stock: 1 to 3");
        assertThat(column("demand")).containsExactly("100", "200", "200", "200", "200", "200", "200");
        assertThat(optimum()).isCloseTo(50_000, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pathsFeedWhatIsTickedThoughTheModelHasNoValues(boolean byBudget) throws IOException {
        Path model = write(
                "m.mod",
                Files.readString(Folders.example("plant/plant.mod")).replaceFirst("param demand := [^;]*;", ""));
        Ticks ticks = ticksOf(model, Optional.of(write("p.csv", PLANT_PATHS)));
        assertThat(ticks.unusedColumns()).containsExactly("value");
        Shape shape = byBudget ? Shape.initial(ticks.ground()) : TWO_BY_TWO;
        finish(draft(ticks.with(target(ticks, "demand")), shape), "make");
        assertThat(optimum()).isCloseTo(67_500, within(1e-4));
    }

    /** The noise would split the paths a, c from b, d. */
    @Test
    void aModelWithNoPeriodsIsPlacedByTheUserAndUntickedColumnsDoNotSwayTheTree() throws IOException {
        Path model = write("news.mod", """
                param demand integer default 0;  var buy >= 0;  var sell >= 0, <= demand;
                maximize profit: 3 * sell - buy;  s.t. stock: sell <= buy;
                """);
        Path paths = write("p.csv", """
                path,stage,Demand,noise,hum
                a,1,7,0,0\nb,1,7,0,0\nc,1,7,0,0\nd,1,7,0,0
                a,2,10,1,1\nb,2,10.4,9,9\nc,2,20,1,1\nd,2,20.4,9,9
                """);
        Ticks ticks = ticksOf(model, Optional.of(paths));
        assertThat(ticks.unusedColumns()).containsExactly("noise", "hum");
        Draft draft = draft(ticks, new Shape(List.of(2), OptionalInt.empty()));
        assertThat(draft.movable()).containsExactly("buy", "sell");
        assertThat(finish(draft.moving("sell", 2))).containsExactly("buy: 1", "sell: 2");
        assertThat(column("demand")).containsExactly("", "10", "20");
        assertThat(optimum()).isCloseTo(3 * 15 - 20, within(1e-6));
    }

    @Test
    void stagesNamedAfterPeriodsStartWithThemAndAMemberTakesAFactor() throws IOException {
        Path model = write("m.mod", """
                set YEAR := 2030..2034;  set FUEL := {'gas', 'coal'};  param price{FUEL, y in YEAR} default y - 2029;
                var burn{FUEL, YEAR} >= 1;  minimize cost: sum{f in FUEL, y in YEAR} price[f, y] * burn[f, y];
                """);
        Ticks ticks = ticksOf(
                model,
                Optional.of(write("p.csv", "path,stage,factor:price[gas]\na,2030,1\nb,2030,1\na,2031,2\nb,2031,4\n")));
        assertThat(ticks.ground().describe(2)).isEqualTo("2031 (periods 2031 to 2034)");
        assertThat(ticks.with(target(ticks, "price")).feeds()).containsOnlyKeys("price");
        assertThat(finish(draft(ticks, new Shape(List.of(2), OptionalInt.empty())), "burn"))
                .containsExactly("burn: 2030, 2031");
        assertThat(optimum()).isCloseTo(15 + 1 + 3 * 14, within(1e-6));
    }

    @Test
    void theRootMayStandBeforeThePeriodsButNoMoreStagesFit() throws IOException {
        Path plant = Folders.example("plant/plant.mod");
        Ticks ticks = ticksOf(plant, Optional.of(write("p.csv", "path,1,2,3,4\na,9,100,200,200\n")));
        assertThat(finish(draft(ticks.with(target(ticks, "demand")), Shape.initial(ticks.ground()))))
                .startsWith("make: 2 to 4");
        assertThat(optimum()).isCloseTo(50_000, within(1e-4));
        Path longer = write("q.csv", "path,1,2,3,4,5\na,9,9,9,9,9\n");
        assertThatThrownBy(() -> ticksOf(plant, Optional.of(longer)))
                .hasMessageContaining("\"MONTH\" has 3 periods, which is too few for 5 stages");
    }

    @Test
    void pathsFillADomainsColumnsAndTheRestIsSampled() throws IOException {
        Sources sources = Sources.ofPaths("lot-sizing", write("p.csv", PLANT_PATHS));
        Ticks ticks = Ticks.of(Groundwork.ofDomain(sources, domains(), Map.of()));
        assertThat(finish(draft(ticks.with(target(ticks, "demand")), TWO_BY_TWO)))
                .contains("setup[A]: 1 to 3");
        assertThat(column("demand")).containsExactly("100", "100", "300", "100", "300", "100", "300");
        assertThat(Set.copyOf(column("holding_cost").subList(3, 7))).hasSize(1);
    }

    @Test
    void tickedSeriesOfAnSmpsModelBecomeItsDecisions() {
        Draft draft = Draft.of(Sources.ofSmps(domains(), Folders.knownCase("lot-2-sources-smps")));
        assertThat(finish(draft, "XA", "XB"))
                .containsExactly("XA: 1 to 5", "YA: 1 to 5", "XB: 1 to 5", "YB: 1 to 5", "S: 1 to 5");
        assertThat(optimum()).isCloseTo(Known.ONE_REVISION, within(1e-4));
        assertThatThrownBy(() -> Sources.ofSmps(domains(), path)).hasMessageContaining("a study already");
    }
}
