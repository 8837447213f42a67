package org.amsp.io.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.amsp.io.tests.Samples.NODES;
import static org.amsp.io.tests.Samples.folder;
import static org.amsp.io.tests.Samples.nodes;
import static org.amsp.io.tests.Samples.refusal;
import static org.amsp.io.tests.Samples.tables;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV files as people save them give the tables of clean ones, or a message that names the cause. */
class SavedFilesTest {
    @TempDir
    Path temp;

    static Stream<String> layouts() {
        return Stream.of(
                NODES.replace("\n", "\r\n"),
                NODES.replace("\n", "\r"),
                NODES.replace(',', ';').replace('.', ','),
                NODES.replace(',', '\t').replace('.', ','),
                NODES.replace(',', '|'),
                "sep=;\n" + NODES.replace(',', ';'),
                NODES.replace(",", " , "),
                "Plan, by the buyers\n\n" + NODES.replace("\n", "\n\n"),
                "Plan, of May\nfor us, by us\nsee the, notes\nand more, notes\nand yet, more\n"
                        + NODES.replace(',', ';'),
                NODES.replaceAll("(?m)^(.+)$", ",$1,,") + ",,,,\n",
                NODES.replace("10,0.5,100,2", "10,0.5,100,2,"),
                NODES.replace("node,parent", "NODE, Parent")
                        .replace("holding_cost", "Holding Cost")
                        .replace("unit_cost[A]", "Unit-cost [ a ]"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void layoutHasNoEffect(String nodes) throws IOException {
        assertThat(nodes).isNotEqualTo(NODES);
        assertThat(tables(folder(temp.resolve("saved"), nodes)))
                .isEqualTo(tables(folder(temp.resolve("clean"), NODES)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodingsKeepNames(String charset, boolean marked) throws IOException {
        Files.writeString(temp.resolve("Study.CSV"), Samples.SETTINGS);
        Files.writeString(
                temp.resolve(" Nodes.csv"),
                (marked ? "\uFEFF" : "") + NODES.replace("a,r", "Süd€,r"),
                Charset.forName(charset));
        assertThat(nodes(temp).cell(1, "node")).isEqualTo("Süd€");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1,250       | 0.5 | 1250
            1,250       | 0,5 | 1.25
            1.250       | 0,5 | 1250
            1.250       | 0.5 | 1.25
            $1,250.50   | 1   | 1250.5
            1.250,50 €  | 1   | 1250.5
            1 250       | 1   | 1250
            1'250.5     | 1   | 1250.5
            12,34,567   | 1   | 1234567
            12,5 %      | 1   | 0.125
            1,5E+03     | 1   | 1500
            (3)         | 1   | -3
            −0,125      | 1   | -0.125
            """)
    void numbersFollowTheRestOfTheFile(String written, String other, double value) throws IOException {
        assertThat(Double.parseDouble(nodes(oneNode(written, other)).cell(0, "demand")))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,250 | 1   | could be 1250 or 1.25
            1.250 | 1   | could be 1.25 or 1250
            1,5   | 0.5 | has decimal points
            10²   | 1   | is not a number
            50¢   | 1   | is not a number
            1 2   | 1   | is not a number
            """)
    void doubtfulNumbersAreRefusedOnce(String written, String other, String cause) throws IOException {
        assertThat(refusal(oneNode(written, other)))
                .contains("nodes.csv, line 2, column demand", written, cause)
                .containsOnlyOnce("error:");
    }

    private Path oneNode(String demand, String holdingCost) throws IOException {
        return folder(
                temp,
                "node;parent;demand;holding_cost;setup_cost[A];unit_cost[A]\nr;;" + demand + ";" + holdingCost
                        + ";1;1\n");
    }

    @Test
    void errorsOfReadingAndValidationComeTogether() throws IOException {
        folder(temp, NODES.replace("1250", "1,250").replace("b,r", "b,x"), "rules.csv", "decision,limit\n*,many\n");
        Files.writeString(temp.resolve("study.csv"), Samples.SETTINGS + "initial_inventory,-1\n");
        assertThat(refusal(temp).lines().filter(line -> line.startsWith("error:")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("nodes.csv, line 2", "8 cells"),
                        line -> assertThat(line).contains("rules.csv, line 2", "many"),
                        line -> assertThat(line).contains("nodes.csv, line 4", "\"x\""),
                        line -> assertThat(line).contains("study.csv, line 3", "-1"));
    }

    @Test
    void anUnreadableTableHidesNoErrorOfAnother() throws IOException {
        folder(temp, NODES.replace("a,r", "\"a,r"), "study.csv", Samples.SETTINGS + "initial_inventory,-1\n");
        assertThat(refusal(temp).lines().filter(line -> line.startsWith("error:")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("nodes.csv, line 3", "quotes"),
                        line -> assertThat(line).contains("study.csv, line 3"));
    }

    @Test
    void aSplitNumberCannotHideBehindAnEmptyLastColumn() throws IOException {
        String nodes = NODES.replace(",2\n", ",2,\n")
                .replace("unit_cost[A]", "unit_cost[A],notes")
                .replace("1250", "1,250");
        assertThat(refusal(folder(temp, nodes))).contains("line 2", "9 cells");
    }

    @ParameterizedTest
    @ValueSource(strings = {"probabilty", "prob", "Weight"})
    void aColumnLikeProbabilityGetsOneWarning(String name) throws IOException {
        assertThat(amsp("check", folder(temp, NODES.replace("probability", name)))
                        .err())
                .containsOnlyOnce("warning:")
                .contains(name, "\"probability\"");
    }

    @Test
    void dataAboveTheHeaderGetsAWarning() throws IOException {
        folder(temp, NODES, "study.csv", "initial_inventory,5\n" + Samples.SETTINGS);
        assertThat(amsp("check", temp).err()).contains("study.csv, line 1", "above the header");
    }

    @Test
    void membersThatDifferOnlyInCaseStayApart() throws IOException {
        folder(temp, "node,parent,setup_cost[A],unit_cost[a],setup_cost[a],unit_cost[A]\nr,,1,2,3,4\n");
        assertThat(tables(temp).get("nodes").get(0))
                .containsExactly("node", "parent", "setup_cost[A]", "unit_cost[a]", "setup_cost[a]", "unit_cost[A]");
    }

    @Test
    void aRowOfSumsIsNoGenerator() throws IOException {
        Path generators =
                Folders.copy(Folders.knownCase("gep-small-units"), temp).resolve("generators.csv");
        String clean = Files.readString(generators);
        Files.writeString(generators, clean + "Total,0.618,2349,40.5,2.6,40,-0.1,0.1,2393,7393\n");
        assertThat(refusal(temp)).contains("generators.csv, line 4", "adds up");
        Files.writeString(generators, clean + "Total,0.5,900,10,2,30,0,0,0,100\n");
        assertThat(amsp("check", temp).out()).contains("build[Total]");
    }

    @Test
    void aStageMayEndInPointZero() throws IOException {
        assertThat(tables(folder(temp, NODES, "rules.csv", "decision,required\n*,2.0\n"))
                        .get("rules")
                        .get(1))
                .containsExactly("*", "2");
    }

    @Test
    void anEmptyFileIsOneError() throws IOException {
        assertThat(refusal(folder(temp, "")))
                .contains("nodes.csv, line 1: the table is empty")
                .containsOnlyOnce("error:");
    }
}
