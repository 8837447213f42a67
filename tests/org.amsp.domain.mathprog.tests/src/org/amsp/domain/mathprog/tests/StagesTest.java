package org.amsp.domain.mathprog.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.amsp.engine.Engine;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.amsp.view.NodeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which stage and name each part of a model gets. */
class StagesTest {
    private static final String CHAIN = "node,parent|a,|b,a|c,b";

    private static List<String> placed(JsonNode check, String field, String name) {
        List<String> found = new ArrayList<>();
        check.get(field).forEach(each -> {
            if (each.get("name").asText().equals(name)) {
                found.add(each.get("stage") + ":" + String.join(" ", Cases.texts(each.get("periods"))));
            }
        });
        return found;
    }

    /** The periods, how x is indexed, and its names in the three stages; "-" where it has no period. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = ';', textBlock = """
            P;        P;                                          x / x / x
            p;        SOME;                                       x /  / x
            P;        K cross P;                                  x[k] / x[k] / x[k]
            P;        PAIRS;                                      / x[k] /
            P;        P diff {1};                                 / x / x
            P;        (2..9) inter P;                             / x / x
            P;        {0} union P;                                x[0] x[1] / x / x
            P;        setof{(k, t) in PAIRS} (t, k);              / x[k] /
            P;        k in K, (k, t) in PAIRS;                    / x[k] /
            P;        k in K, OF[k];                              /  / x[k]
            P;        s in P, t in P: s < t;                      / x / x[1][3] x[2][3]
            P;        0..T;                                       x[0] x[1] / x / x
            P;        2..T+1;                                     / x / x[3] x[4]
            P;        1..T-1;                                     x / x /
            1..T;     P;                                          x / x / x
            1..3;     0..3;                                       x[0] x[1] / x / x
            0..T-1;   0..T;                                       x / x / x[2] x[3]
            WORDS;    WORDS diff {'c'};                           / x / x
            P;        n in 1..N: n in P;                          -
            P;        1..N;                                       -
            P;        (1..N) diff SOME;                           -
            1..3;     1..2;                                       -
            """)
    void periodSubscriptsAreFound(String stages, String indexing, String expected, @TempDir Path folder) {
        boolean isPair = indexing.matches(".*(,|cross|PAIRS).*");
        Cases.with(
                folder,
                "m.mod",
                """
                param T := 3; param N := 3; set P := 1..T; set K := {'k'}; set SOME within P; set WORDS;
                set PAIRS within K cross P; set OF{K} within P;
                var x{%1$s} >= 0; minimize cost: sum{%2$s in {%1$s}} x[%3$s];
                data; set SOME := 1 3; set PAIRS := k 2; set OF[k] := 3; set WORDS := c a b;
                """.formatted(indexing, isPair ? "(i, j)" : "i", isPair ? "i, j" : "i"),
                "study.csv",
                "setting,value|domain,mathprog|stages," + stages,
                "nodes.csv",
                CHAIN);

        if (expected.equals("-")) {
            assertThat(amsp("check", folder).err()).contains("\"x\" has no period");
        } else {
            List<String> names = new ArrayList<>();
            Cases.json("check", folder)
                    .get("variablesByStage")
                    .forEach(stage -> names.add(String.join(" ", Cases.texts(stage))));
            assertThat(String.join(" / ", names).strip()).isEqualTo(expected);
        }
    }

    @Test
    void checkTellsTheStagesOfVariablesRowsAndRandomParameters() {
        JsonNode festival = Cases.json("check", Cases.known("festival"));
        JsonNode gritting = Cases.json("check", Cases.known("gritting"));

        assertThat(placed(festival, "variableStages", "crew")).containsExactly("1:Thu Fri", "2:Sat", "3:Sun");
        assertThat(placed(festival, "variableStages", "radios")).containsExactly("1:");
        assertThat(placed(festival, "randomParameters", "visitors[river]"))
                .containsExactly("2:Thu", "3:Fri", "4:Sat", "5:Sun");
        assertThat(placed(gritting, "rowStages", "ready")).containsExactly("2:1", "3:2", "4:3 4");
        assertThat(amsp("check", Cases.known("festival")).out().replace("\r", ""))
                .contains(
                        "  crew: stage 1 (Thu Fri), stage 2 (Sat), stage 3 (Sun)\n",
                        "Rows by stage",
                        "Random parameters");
    }

    @Test
    void decisionsAndPatternsLeaveThePeriodOutAndMayMatchAnyVariable() {
        Path heating = Cases.known("heating");

        assertThat(Cases.texts(Cases.json("check", heating).get("decisions")))
                .containsExactly("contract[chips]", "contract[gas]");
        assertThat(Cases.texts(Cases.json("check", heating, "--commit", "piped=*t[gas]", "--commit", "burn*")
                        .get("decisions")))
                .containsExactly("contract[chips]", "piped", "burn[chips]", "burn[gas]");
        assertThat(amsp("check", heating, "--commit", "early=contract[gas][1]").err())
                .contains("matches no variable");
    }

    @Test
    void aCostThatIsKnownLaterIsPaidThereAndLeavesNoTraceInResults(@TempDir Path folder) throws IOException {
        Path study = Cases.with(
                folder.resolve("study"),
                "m.mod",
                "param price{1..2}; var buy{1..2} >= 5;"
                        + " minimize cost: (1 + price[2]) * buy[1] + 2 * buy[1] + price[2];",
                "study.csv",
                "setting,value|domain,mathprog|stages,1..2",
                "nodes.csv",
                "node,parent,price|now,,|cheap,now,1|dear,now,9");
        Engine engine = new Engine();

        NodeSeries paid = NodeSeries.ofCost(
                engine.solve(engine.compile(new StudyFiles().read(study)).under(List.of()))
                        .policy()
                        .orElseThrow());
        assertThat(amsp("solve", study, "--commit", "*", "--revisions", 0, "--out", folder.resolve("out"))
                        .status())
                .isZero();

        assertThat(IntStream.range(0, 3).mapToObj(node -> paid.tree().name(node) + " " + paid.at(node)))
                .containsExactlyInAnyOrder("now 10.0", "cheap 11.0", "dear 59.0");
        assertThat(Files.readAllLines(folder.resolve("out/policy.csv")))
                .containsExactly("node,stage,variable,value", "now,1,buy,5");
        assertThat(Files.readString(folder.resolve("out/report.html"))).doesNotContain("late cost");
    }

    @Test
    void namesMatchInAnyCaseOnlyWhereOneDoes(@TempDir Path folder) {
        String model = "param d; param D; param Rate{1..2, {'North'}} default 1; var x{1..2} >= d + 2 * D; "
                + "minimize cost: Rate[2,'North'] * x[2]; data; param d := 1; param D := 1; ";
        Cases.with(folder, "m.mod", model, "study.csv", "setting,value|domain,mathprog|stages,1..2|decisions,X");

        assertThat(Cases.optimum(
                        Cases.with(folder, "nodes.csv", "node,parent,D,FACTOR:rate[north]|a,,,|b,a,5,3"),
                        "--revisions",
                        0))
                .isEqualTo(33);
    }

    @Test
    void aSymbolMayBeRandomAndASetMayReadValuesThatLeaveItTheSame(@TempDir Path folder) {
        Cases.with(
                folder,
                "m.mod",
                """
                set SKY := {'sun', 'rain'}; param sky{1..2} symbolic in SKY, default 'sun';
                param need{s in SKY} := if s = 'sun' then 10 else 2; set OPEN := {t in 1..2: need[sky[t]] > 0};
                var total; var early; var x{t in OPEN} >= need[sky[t]];
                s.t. sums: total = early + sum{t in OPEN} x[t]; s.t. none: early = 0; minimize cost: total;
                """,
                "study.csv",
                "setting,value|domain,mathprog|stages,1..2",
                "variables.csv",
                "variable,stage|early,2|total,2",
                "nodes.csv",
                "node,parent,sky|a,,|b,a,rain|c,a,");

        assertThat(Cases.optimum(folder)).isEqualTo(10 + (2 + 10) / 2);
        assertThat(amsp("check", Cases.with(folder, "nodes.csv", "node,parent,sky|a,,|b,a,snow"))
                        .err())
                .contains("sky[2]", "snow", "nodes.csv, line 3, column sky");
    }

    @Test
    void aRootBeforeTheFirstPeriodMayHaveNothingToDecide(@TempDir Path folder) {
        Cases.with(Folders.copy(Cases.known("plant"), folder), "nodes.csv", "node,parent|a,|b,a|c,b|d,c");

        assertThat(amsp("solve", folder, "--revisions", 1).out()).contains("Stage 1 has nothing to decide.", "50,000");
    }

    @Test
    void decimalCommasAreRead(@TempDir Path folder) {
        Cases.with(Folders.copy(Cases.known("plant"), folder), "nodes.csv", "node;parent;demand|a;;1,5|b;a;2,25|c;b;");

        assertThat(Cases.optimum(folder, "--revisions", 0)).isEqualTo(100 * (1.5 + 2.25 + 200));
    }

    @Test
    void aModelAloneIsAStudyOfOneNodeThatKeepsEverySubscript() {
        Path model = Cases.known("plant").resolve("plant.mod");

        assertThat(Cases.optimum(model)).isEqualTo(50_000);
        assertThat(Cases.texts(
                        Cases.json("check", model).get("variablesByStage").get(0)))
                .startsWith("make[1]", "make[2]");
    }

    @Test
    void membersThatReadAlikeStayApart(@TempDir Path folder) {
        Cases.with(
                folder,
                "m.mod",
                "set S := {1, '1'}; var x{S}; s.t. least{s in S}: x[s] >= 2;" + " minimize cost: sum{s in S} x[s];");

        assertThat(Cases.optimum(folder.resolve("m.mod"))).isEqualTo(4);
    }

    @Test
    void thePeriodsTablePlacesAMemberThatIsNoPeriod(@TempDir Path folder) {
        Cases.with(
                folder,
                "m.mod",
                "set P := {'a', 'b'}; set ALL := {'opening'} union P; var x{ALL} >= 1;"
                        + " minimize cost: sum{t in ALL} x[t];",
                "study.csv",
                "setting,value|domain,mathprog|stages,P",
                "nodes.csv",
                CHAIN);
        assertThat(amsp("check", folder).err()).contains("x[opening] has no stage", "opening,1");

        Cases.with(folder, "periods.csv", "period,stage|opening,1|a,2|b,3");

        assertThat(placed(Cases.json("check", folder), "variableStages", "x"))
                .containsExactly("1:opening", "2:a", "3:b");
    }
}
