package org.amsp.smps.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** --commit GLOB, and which pattern prevails. */
class NamelessCommitTest {
    @TempDir
    Path temp;

    /** Of two stages, with these columns in each. */
    private Path model(String first, String second) throws IOException {
        String core = "NAME\nROWS\n N COST\n G R1\n G R2\nCOLUMNS\n" + columns(first, "R1") + columns(second, "R2")
                + "RHS\n RHS R1 1\nENDATA\n";
        String time =
                "TIME\nPERIODS\n " + first.split(" ")[0] + " R1 T1\n " + second.split(" ")[0] + " R2 T2\nENDATA\n";
        return Models.write(
                temp.resolve("model"), core, time, Models.stoch("INDEP DISCRETE| RHS R2 2 T2 0.5| RHS R2 8 T2 0.5"));
    }

    private static String columns(String names, String row) {
        return Stream.of(names.split(" "))
                .map(name -> " " + name + " COST 1 " + row + " 1\n")
                .collect(Collectors.joining());
    }

    private static String decisions(Path study, String patterns) {
        List<Object> words = new ArrayList<>(List.of("solve", study, "--revisions", "0", "--no-vams", "--json"));
        Stream.of(patterns.split(" ")).forEach(pattern -> words.addAll(List.of("--commit", pattern)));
        CommandRun run = amsp(words.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        List<String> names = new ArrayList<>();
        run.json().get("schedule").fieldNames().forEachRemaining(names::add);
        return String.join(" ", names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            order3.1 order4.1 | order3.2 order4.2 | order*      | order3 order4
            x9 y              | x10 z             | *           | x y z
            x1 x2             | x3                | x*          | x1 x2 x3
            x1 x2             | x3                | x1 x3       | x
            x(a,1) y[1]       | x(a,2) y[2]       | *           | x(a) y
            x x1              | x2                | x*          | x x1
            a1 b1             | a2 b2             | * mine=b*   | a mine
            a1 b1             | a2 b2             | mine=b2 *   | mine a b1
            """)
    void eachMatchIsADecisionAndASeriesIsOne(String first, String second, String patterns, String expected)
            throws IOException {
        assertThat(decisions(model(first, second), patterns)).isEqualTo(expected);
    }

    @Test
    void aSeriesIsCommittedAndKeepsItsVariablesNames() throws IOException {
        Path model = model("x.1", "x.2");
        assertThat(Models.optimum(model, "--commit", "x*", "--revisions", "x=0"))
                .isEqualTo(1 + 8);
        assertThat(Models.optimum(model, "--commit", "x*", "--revisions", "x=1"))
                .isEqualTo(1 + 5);
        assertThat(amsp("solve", model, "--commit", "x*", "--revisions", "0", "--json")
                        .json()
                        .get("now")
                        .has("x.1"))
                .isTrue();
    }

    @Test
    void aMatchLeavesTheDecisionOfTheRulesTable() throws IOException {
        Path tables = temp.resolve("tables");
        Models.convert(model("a1 b1", "a2 b2"), tables);
        Files.writeString(tables.resolve("rules.csv"), "decision,variables\nall,*\n");
        assertThat(decisions(tables, "b*")).isEqualTo("all b");
        Files.writeString(tables.resolve("rules.csv"), "decision,variables\n*,*\n");
        assertThat(decisions(tables, "mine=b*")).isEqualTo("a mine");
    }

    @Test
    void twoNamesCannotClaimOneVariableAndAPatternMustMatch() throws IOException {
        Path model = model("a1", "a2");
        assertThat(amsp("check", model, "--commit", "p=a*", "--commit", "q=a1").err())
                .contains("would belong to both");
        assertThat(amsp("check", model, "--commit", "b*").err()).contains("matches no variable");
    }
}
