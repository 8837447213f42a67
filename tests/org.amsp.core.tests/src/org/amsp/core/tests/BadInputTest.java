package org.amsp.core.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets exit status 2 and a message with file, line, value and fix, and no file is touched. */
class BadInputTest {
    private static final String NODES = """
            node,parent,probability,demand,holding_cost,setup_cost[A],unit_cost[A]
            r,,1,10,1,100,2
            a,r,0.5,20,1,100,2
            b,r,0.5,30,1,100,2
            a1,a,1,40,1,100,2
            b1,b,1,50,1,100,2
            """;

    @TempDir
    Path folder;

    private Path study(String nodes) throws IOException {
        Files.writeString(folder.resolve("study.csv"), "setting,value\ndomain,lot-sizing\n");
        Files.writeString(folder.resolve("nodes.csv"), nodes);
        return folder;
    }

    private void assertRefused(Path study, String options, String... expected) {
        Path out = folder.resolve("out");
        CommandRun run = CommandRun.amsp(
                Stream.concat(Stream.of("solve", study, "--json", "--out", out), Stream.of(options.split(" ")))
                        .toArray());

        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(expected).doesNotContain("Exception", "\tat ");
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest(name = "{0} -> {1}")
    @CsvSource(
            delimiter = '|',
            value = {
                "demand,|demnad,|line 1: the column \"demand\" is missing|If \"demnad\" is meant",
                "demand,|Demand (items),|line 1: the column \"demand\" is missing|If \"Demand (items)\" is meant",
                "b,r,0.5|b,r,0.49|line 3: the children of node \"r\"|Make them add up to 1",
                "unit_cost[A]|unit_cots[A]|line 1: the column \"unit_cost[A]\"|\"unit_cots[A]\"",
                "holding_cost|demand|line 1: two columns are named \"demand\"|Remove or rename",
                "b1,b|a1,b|line 6, column node: the node \"a1\" is repeated|line 5",
                "b1,b|b1,bb|line 6, column parent: the parent \"bb\"|Did you mean \"b\"",
                "a,r|a,a1|line 3, column parent|cycle through \"a\", \"a1\"",
                "b,r|b,|line 4, column parent: the node \"b\" is a second root|Give one of them a parent",
                "b1,b,1|b1,a,0|line 4: the node \"b\" is a leaf in stage 2|last stage",
                "b,r,0.5|b,r,0.4|line 3: the children of node \"r\"|add up to 0.9, not 1",
                "a1,a,1|a1,a,0.5|line 5: the children of node \"a\"|name the column path_probability",
                "b,r,0.5|b,r,-0.5|line 4, column probability: \"-0.5\" is out of range|from 0 to 1",
                ",30,|,thirty,|line 4, column demand: \"thirty\" is not a number|write a number",
                ",30,|,NaN,|line 4, column demand: \"NaN\" is not a number|write a number",
                ",30,|,30d,|line 4, column demand: \"30d\" is not a number|write a number",
                ",30,|,1e400,|line 4, column demand|out of range",
                ",30,|,-30,|line 4, column demand: \"-30\" is out of range|at least 0",
                ",30,|,,|line 4, column demand|is empty"
            })
    void inTheNodes(String good, String bad, String fault, String mend) throws IOException {
        assertRefused(study(NODES.replace(good, bad)), "--revisions 1", "nodes.csv, " + fault, mend);
    }

    @Test
    void twoRowsGiveOneDecisionTwoLimits() throws IOException {
        Files.writeString(folder.resolve("rules.csv"), "decision,limit\nsetup[A],0\nsetup[A],2\n");

        assertRefused(study(NODES), "--no-vams", "rules.csv, line 3", "contradicts", "rules.csv, line 2");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "--revisions 1 --method serach|Did you mean \"search\"",
                "--revisions 1 --solver cplex|there is no solver \"cplex\"",
                "--revisions 1 --revisions setup[B]=2|Did you mean \"setup[A]\"",
                "--revisions -1|a whole number of at least 0",
                "--revisions 1.5|a whole number of at least 0",
                "--fix setup[A]=4|stages from 2 to 3",
                "--fix setup[A]=1|stages from 2 to 3",
                "--fix setup[A]=2,3 --revisions setup[A]=1|contradicts",
                "--revisions 1 --commit all=build*|matches no state variable",
                "--revisions 1 --gap -1|--gap: -1 is out of range",
                "--revisions 1 --gap NaN|is not a number",
                "--revisions 1 --threads 0|--threads: 0 is out of range",
                "--revisions 1 --time-limit -5|--time-limit",
                "--revisons 1|--revisions",
                "--no-vams|no limit is given for setup[A]"
            })
    void inTheOptions(String options, String message) throws IOException {
        assertRefused(study(NODES), options, message);
    }

    @Test
    void everyErrorIsReportedAtOnce() throws IOException {
        assertRefused(
                study(NODES.replace(",20,", ",x,").replace("b1,b", "b1,c").replace("holding_cost", "h")),
                "--revisions 1",
                "\"x\"",
                "\"c\"",
                "\"holding_cost\"");
    }

    @Test
    void anUnknownDomain() throws IOException {
        Files.writeString(study(NODES).resolve("study.csv"), "setting,value\ndomain,lot-sizng\n");

        assertRefused(folder, "--revisions 1", "study.csv, line 2", "Did you mean \"lot-sizing\"");
    }

    @Test
    void aMissingTable() throws IOException {
        Path study = Folders.copy(Folders.knownCase("gep-small-units"), folder.resolve("gep"));
        Files.move(study.resolve("generators.csv"), study.resolve("generator.csv"));

        assertRefused(study, "--revisions 1", "generators.csv", "If \"generator\" is meant");
    }

    @Test
    void aNewerFormatIsRefusedByItsVersion() throws IOException {
        Path file = Files.writeString(
                folder.resolve("new.amsp"),
                "<amsp:Study xmlns:amsp='urn:amsp:model:7' formatVersion='7'><unheardOf/></amsp:Study>");

        assertRefused(file, "--revisions 1", "new.amsp", "format version 7", "newer AMSP Studio");
    }

    @Test
    void roundedProbabilitiesAreNormalisedWithAWarning() throws IOException {
        String thirds = NODES.replace("0.5", "0.333") + "c,r,0.333,5,1,100,2\nc1,c,1,5,1,100,2\n";
        CommandRun rounded = CommandRun.amsp("solve", study(thirds), "--revisions", 1, "--gap", 0, "--json");
        CommandRun equal = CommandRun.amsp(
                "solve", study(thirds.replace("probability", "remark")), "--revisions", 1, "--gap", 0, "--json");

        assertThat(rounded.err()).contains("warning", "0.999", "normalised");
        assertThat(equal.err()).doesNotContain("warning");
        assertThat(rounded.json().get("objective").asDouble())
                .isCloseTo(equal.json().get("objective").asDouble(), within(1e-9));
    }

    @Test
    void pathProbabilitiesMeanTheSame() throws IOException {
        String uneven = NODES.replace("a,r,0.5", "a,r,0.2").replace("b,r,0.5", "b,r,0.8");
        double conditional = CommandRun.amsp("solve", study(uneven), "--revisions", 1, "--json")
                .json()
                .get("objective")
                .asDouble();
        String paths = uneven.replace("probability", "path_probability")
                .replace("a1,a,1", "a1,a,0.2")
                .replace("b1,b,1", "b1,b,0.8");

        assertThat(CommandRun.amsp("solve", study(paths), "--revisions", 1, "--json")
                        .json()
                        .get("objective")
                        .asDouble())
                .isCloseTo(conditional, within(1e-9));
    }

    @Test
    void anInfeasibleStudyIsStatusThree() throws IOException {
        CommandRun run = CommandRun.amsp(
                "solve",
                study(NODES.replace("unit_cost[A]", "unit_cost[A],capacity[A]").replace(",2\n", ",2,15\n")),
                "--revisions",
                1,
                "--json");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
        assertThat(run.err()).contains("is infeasible");
    }
}
