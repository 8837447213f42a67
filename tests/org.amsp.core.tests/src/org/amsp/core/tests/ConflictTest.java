package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.amsp.analysis.Conflict;
import org.amsp.analysis.Conflict.Kind;
import org.amsp.analysis.Conflict.Member;
import org.amsp.analysis.Conflicts;
import org.amsp.analysis.Diagnosis;
import org.amsp.analysis.Diagnosis.Cause;
import org.amsp.core.tests.ProgramDraft.Column;
import org.amsp.core.tests.ProgramDraft.Row;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Policy;
import org.amsp.model.tree.Tree;
import org.amsp.solver.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conflicts in infeasible models, each judged in exact arithmetic: it cannot hold, and without any one member can. */
class ConflictTest {
    static Stream<Arguments> seeds() {
        return Stream.of(Arguments.of(1, "highs"), Arguments.of(2, "scip"));
    }

    private static Conflict assertIrreducible(StochasticProgram program, String solver) {
        Diagnosis diagnosis = Explained.solve(ProgramDraft.asStudy(program).withRevisions(1), solver)
                .diagnosis()
                .orElseThrow();
        assertThat(diagnosis.cause()).isEqualTo(Cause.MODEL);
        assertThat(diagnosis.leastLimit()).isEmpty();
        Conflict conflict = diagnosis.conflict().orElseThrow();
        assertThat(conflict.isMinimal()).as("%s", conflict).isTrue();
        assertThat(ExactFeasibility.canHold(program, conflict.members()))
                .as("%s", conflict)
                .isFalse();
        for (Member member : conflict.members()) {
            List<Member> rest =
                    conflict.members().stream().filter(other -> other != member).toList();
            assertThat(ExactFeasibility.canHold(program, rest))
                    .as("%s without %s", conflict, member)
                    .isTrue();
        }
        return conflict;
    }

    private static ProgramDraft workshop(int seed, double mostLate) {
        ProgramDraft draft =
                new ProgramDraft(ENGINE.compile(RandomStudies.workshop(seed, 4)).program());
        draft.columns.stream().filter(column -> column.name.equals("late")).forEach(column -> column.upper = mostLate);
        return draft;
    }

    private static int someLeaf(Tree tree, int seed) {
        return tree.stageStart(tree.stageCount()) + seed % tree.stageSize(tree.stageCount());
    }

    private static Column column(ProgramDraft draft, String name, int node) {
        return draft.columns.stream()
                .filter(each -> each.node == node && each.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A leaf needs a little more than one crew, and cannot hire a second. */
    private static StochasticProgram shortOfWholeCrews(int seed) {
        ProgramDraft draft = workshop(seed, 300);
        int leaf = someLeaf(draft.tree(), seed);
        Row output = draft.row("output", leaf, 8, 99);
        output.terms.put(column(draft, "made", leaf), 1.0);
        draft.row("few_hired", leaf, -9, 0.75).terms.put(column(draft, "hired", leaf), 1.0);
        column(draft, "crews", draft.tree().parent(leaf)).upper = 1;
        return draft.build();
    }

    private static StochasticProgram overloaded(int seed) {
        ProgramDraft draft = workshop(seed, 3);
        draft.columns.stream()
                .filter(column -> column.name.equals("stock"))
                .forEach(column -> column.upper = Double.POSITIVE_INFINITY);
        draft.rows.stream()
                .filter(row -> row.node == someLeaf(draft.tree(), seed) && row.name.equals("balance"))
                .forEach(row -> {
                    row.lower = 400;
                    row.upper = 400;
                });
        return draft.build();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDemandThatItsWholePathCannotMeet(int seed, String solver) {
        Conflict conflict = assertIrreducible(overloaded(seed), solver);

        assertThat(conflict.members()).extracting(Member::stage).contains(1, 2, 3, 4);
        assertThat(conflict.members()).extracting(Member::kind).doesNotContain(Kind.INTEGER);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aConflictThatOnlyWholeNumbersHave(int seed, String solver) {
        Conflict conflict = assertIrreducible(shortOfWholeCrews(seed), solver);

        assertThat(conflict.members()).extracting(Member::kind).contains(Kind.INTEGER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void aConflictBetweenTwoBranches(String solver) {
        ProgramDraft draft = workshop(1, 300);
        int last = draft.tree().nodeCount() - 1;
        int first = someLeaf(draft.tree(), 0);
        assertThat(first).isLessThan(last);
        draft.row("much", first, 9, 99).terms.put(column(draft, "order", 0), 1.0);
        draft.row("little", last, 0, 8).terms.put(column(draft, "order", 0), 1.0);

        assertThat(assertIrreducible(draft.build(), solver).members())
                .extracting(Member::name)
                .containsExactly("much", "little");
    }

    /** What has a cost on a leaf's path is held to its value in some policy, and the leaf's demands are far higher. */
    @ParameterizedTest
    @MethodSource("org.amsp.core.tests.Explained#hardStudies")
    void inBadlyScaledStudies(String name) throws IOException {
        Policy policy = Explained.rough(name).answer().policy().orElseThrow();
        ProgramDraft draft = new ProgramDraft(policy.program());
        Tree tree = draft.tree();
        int leaf = someLeaf(tree, 3);
        for (int i = 0; i < draft.columns.size(); i++) {
            Column column = draft.columns.get(i);
            if (column.cost != 0 && tree.ancestor(leaf, tree.stage(column.node)) == column.node) {
                column.upper = Math.max(column.lower, policy.value(i));
            }
        }
        for (Row row : draft.rows) {
            if (row.node == leaf && row.lower > 0) {
                row.lower *= 1e3;
                row.upper *= 1e3;
            }
        }

        Explained.SOLVERS.forEach(solver -> assertIrreducible(draft.build(), solver));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withBlemishes(int seed, String solver) {
        for (Blemish blemish : List.of(Blemish.LOOSE_BOUNDS, Blemish.BIG_M, Blemish.RESCALED)) {
            assertIrreducible(blemish.applyTo(overloaded(seed), seed), solver);
            assertIrreducible(blemish.applyTo(shortOfWholeCrews(seed), seed), solver);
        }
    }

    @Test
    void aSearchThatIsStoppedAnywhereReturnsOnlyWhatIsTrue() {
        ProgramDraft draft =
                new ProgramDraft(ENGINE.compile(RandomStudies.workshop(2, 1)).program());
        draft.row("output", 0, 100, 200).terms.put(column(draft, "made", 0), 1.0);
        StochasticProgram program = draft.build();
        List<Boolean> claims = new ArrayList<>();
        for (int patience = 0; !claims.contains(true); patience += 1 + patience / 2) {
            AtomicInteger left = new AtomicInteger(patience);
            Optional<Conflict> found = Conflicts.find(program, RandomStudies.HIGHS, () -> left.decrementAndGet() < 0);
            assertThat(found.filter(conflict -> ExactFeasibility.canHold(program, conflict.members())))
                    .isEmpty();
            found.map(Conflict::isMinimal).ifPresent(claims::add);
        }
        assertThat(claims).contains(false, true);
    }

    @Test
    void aFeasibleProgramHasNoConflict() {
        StochasticProgram program = ENGINE.compile(RandomStudies.generation(1)).program();

        assertThat(Conflicts.find(program, RandomStudies.HIGHS, Stop.NEVER)).isEmpty();
    }
}
