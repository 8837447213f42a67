package org.amsp.core.tests;

import static org.amsp.core.tests.RandomStudies.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.amsp.analysis.Diagnosis;
import org.amsp.analysis.Diagnosis.Cause;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.RunArguments;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.testkit.BruteForce;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The least limit, and the rules that stand in the way, against every schedule in turn. */
class RulesAtFaultTest {
    private static final int STAGES = 4;

    /** Each source must be set up in one branch alone, in each of the stages that are given for it. */
    private static CompiledStudy needing(String ofA, String ofB) {
        StochasticProgram source = IntStream.range(0, 1000)
                .mapToObj(seed ->
                        ENGINE.compile(RandomStudies.lotSizing(seed, STAGES)).program())
                .filter(program -> program.tree().nodeCount() < 20
                        && IntStream.range(1, STAGES)
                                .allMatch(stage ->
                                        program.tree().childCount(program.tree().stageStart(stage)) > 1))
                .findFirst()
                .orElseThrow();
        ProgramDraft draft = new ProgramDraft(source);
        draft.rows.removeIf(row -> row.name.startsWith("needs_setup"));
        for (ProgramDraft.Column column : draft.columns) {
            int stage = draft.tree().stage(column.node);
            String stages = column.name.equals("setup[A]") ? ofA : column.name.equals("setup[B]") ? ofB : "";
            if (stages.contains(Integer.toString(stage))) {
                int value = column.node == draft.tree().stageStart(stage) ? 1 : 0;
                draft.row("wanted " + column.name, column.node, value, value)
                        .terms
                        .put(column, 1.0);
            }
        }
        return ProgramDraft.asStudy(draft.build());
    }

    private static boolean keeps(List<List<Integer>> schedule, List<Rule> rules) {
        return rules.stream().allMatch(rule -> {
            List<Integer> own = schedule.get(rule.decision().equals("setup[A]") ? 0 : 1);
            return switch (rule.kind()) {
                case LIMIT -> own.size() <= rule.number();
                case FIXED -> own.equals(rule.stages());
                case REQUIRED -> own.containsAll(rule.stages());
                case FORBIDDEN -> Collections.disjoint(own, rule.stages());
                case SPACING ->
                    IntStream.range(1, own.size()).allMatch(i -> own.get(i) - own.get(i - 1) >= rule.number());
                case SHARED ->
                    rules.stream()
                                            .filter(other -> other.kind() == RuleKind.SHARED)
                                            .count()
                                    < 2
                            || schedule.get(0).equals(schedule.get(1));
                case COST, VARIABLES -> true;
            };
        });
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
            2 | | --revisions 0 | 1 | A limit
            234 | 3 | --revisions 1 --revision-cost 5 | 3 | A limit
            23 | 34 | --revisions 0 | 2 | A limit, B limit
            23 | 4 | --revisions 3 --revisions setup[A]=1 | | A limit
            2 | 3 | --revisions 2 --forbid setup[B]=3 --forbid 4 | | B forbidden
            23 | 2 | --revisions 2 --spacing 2 | | A spacing
            2 | 4 | --revisions 1 --fix setup[B]=3 | | B fixed
            2 | | --revisions 1 --require 4 | 2 | A limit, A required
            2 | 4 | --revisions 1 --share both | 2 | A shared_schedule, B limit, B shared_schedule
            24 | 3 | --revisions 1 --fix setup[B]=3 --forbid setup[A]=3 | 2 | A limit
            """)
    void namesTheLeastLimitAndTheRules(
            String first, @Nullable String second, String options, @Nullable Integer least, String named) {
        CompiledStudy compiled = needing(first, Objects.toString(second, ""));
        CommittedStudy study =
                compiled.under(RunArguments.parse(List.of(options.split(" "))).rules());
        BruteForce oracle = new BruteForce(compiled.program(), RandomStudies.HIGHS);
        Predicate<List<Rule>> hasPolicy =
                rules -> Double.isFinite(oracle.optimum(schedule -> keeps(schedule, rules), schedule -> 0));

        Diagnosis diagnosis = Explained.solve(study, "highs").diagnosis().orElseThrow();

        assertThat(diagnosis.cause()).isEqualTo(Cause.RULES);
        assertThat(diagnosis.isComplete()).isTrue();
        assertThat(diagnosis.leastLimit()).isEqualTo(least == null ? OptionalInt.empty() : OptionalInt.of(least));
        assertThat(diagnosis.obstacles().stream()
                        .map(rule -> rule.decision().charAt("setup[".length()) + " "
                                + rule.kind().column()))
                .containsExactly(named.split(", "));
        assertThat(hasPolicy.test(diagnosis.obstacles())).isFalse();
        assertThat(hasPolicy.test(study.limitingRules().stream()
                        .filter(rule -> !diagnosis.obstacles().contains(rule))
                        .toList()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void causeAndLeastLimitAreThoseOfBruteForce(String solver) {
        List<Cause> seen = new ArrayList<>();
        for (int seed = 0; seed < 40; seed++) {
            CompiledStudy compiled = ENGINE.compile(RandomStudies.contracts(seed, 0));
            Optional<Diagnosis> found =
                    Explained.solve(compiled.withRevisions(0), solver).diagnosis();
            if (found.filter(diagnosis -> diagnosis.cause() != Cause.UNBOUNDED).isPresent()) {
                BruteForce oracle = new BruteForce(compiled.program().withoutCosts(), RandomStudies.HIGHS);
                OptionalInt least = IntStream.range(0, STAGES)
                        .filter(limit -> oracle.optimum(limit) == 0)
                        .findFirst();
                assertThat(found.get().leastLimit()).as("seed " + seed).isEqualTo(least);
                assertThat(found.get().cause())
                        .as("seed " + seed)
                        .isEqualTo(least.isPresent() ? Cause.RULES : Cause.MODEL);
                seen.add(found.get().cause());
            }
        }
        assertThat(seen).contains(Cause.RULES);
    }
}
