package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.workbench.internal.results.Cause;
import org.amsp.workbench.internal.results.Sheet;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.text.TextFile;
import org.junit.jupiter.api.Test;

/** Where each line of a conflict leads. */
class CauseTest extends FindingsCase {
    private static final String SERVE = "s.t. serve{t in 1..2}: sell[t] >= demand[t];\n";

    private Cause.Lead leadOf(String start) {
        Cause cause = found(Findings::cause);
        List<String> lines = lines(cause.sheet());
        assertThat(lines).anyMatch(line -> line.startsWith(start));
        return cause.leads()
                .get(IntStream.range(0, lines.size())
                                .filter(line -> lines.get(line).startsWith(start))
                                .findFirst()
                                .orElseThrow()
                        - 1);
    }

    @Test
    void aTextModelsRowLeadsToItsLineAndItsCellAlsoOnceThatIsEdited() throws IOException {
        openStall(SERVE + "s.t. cart{t in 1..2}: sell[t] <= 5;\n");
        bench.solve(study, "1", "");
        Cause.Lead expected =
                new Cause.Lead("high", new Location("file stall.mod", 6, ""), new Location("table nodes", 4, "demand"));

        assertThat(leadOf("row serve")).isEqualTo(expected);
        assertThat(leadOf("row cart").place()).isEqualTo(new Location("file stall.mod", 7, ""));
        Work<Sheet> policy = findings().policy();
        bench.write(study, "nodes", 2, "demand", "5");
        assertThat(leadOf("row serve")).isEqualTo(expected);
        assertThat(policy.notice()).contains("no policy", "Conflict");
    }

    @Test
    void aLineIsFoundAgainAfterTheModelIsEdited() throws IOException {
        openStall(SERVE + "s.t. cart{t in 1..2}: sell[t] <= 5;\n");
        bench.solve(study, "1", "");
        TextFile model = TextFile.all(study).get(0);
        model.write("# One\n# Two\n" + model.text().replace(SERVE, "").replace("<= 5", "<= 6") + "\n" + SERVE);
        bench.settle();

        Cause cause = found(Findings::cause);
        List<String> lines = model.text().lines().toList();
        Function<String, String> leadsTo = start ->
                lines.get(cause.placeIn(study.model(), leadOf(start).place()).line() - 1);
        assertThat(leadsTo.apply("row serve")).startsWith("s.t. serve");
        assertThat(leadsTo.apply("row cart")).startsWith("s.t. cart");
        assertThat(cause.placeIn(study.model(), leadOf("row serve").cell()))
                .isEqualTo(new Location("table nodes", 4, "demand"));
    }

    @Test
    void otherModelsLinesLeadToTheCellsThatHoldTheirNumbers() throws IOException {
        Path tables = Files.createDirectory(folder.resolve("shop"));
        Files.writeString(tables.resolve("study.csv"), "setting,value\ndomain,smps\n");
        Files.writeString(tables.resolve("nodes.csv"), "node,parent,outcomes\nnow,,\ncalm,now,few\nbusy,now,many\n");
        Files.writeString(
                tables.resolve("variables.csv"),
                "variable,stage,type,cost,lower,upper\nstock,1,continuous,1,0,5\nspare,2,continuous,1,0,\n");
        Files.writeString(tables.resolve("rows.csv"), "row,stage,type,rhs,range\nneed,2,G,1,\n");
        Files.writeString(tables.resolve("values.csv"), """
                entry,outcome,kind,row,variable,value,effect
                a,,coefficient,need,stock,1,replace
                b,few,rhs,need,,3,replace
                c,many,rhs,need,,7,replace
                """);
        study = bench.open(tables);
        bench.solve(study, "", "");

        assertThat(leadOf("row need|busy").place()).isEqualTo(new Location("table values", 4, "value"));
        assertThat(leadOf("upper bound of stock|now").place()).isEqualTo(new Location("table variables", 2, "upper"));
    }

    @Test
    void aRuleLeadsToItsCell() throws IOException {
        openStall(SERVE);
        bench.write(study, "rules", 0, "forbidden", "2");
        bench.solve(study, "1", "");

        assertThat(found(Findings::cause).sheet().lead()).contains("the rules are at fault");
        assertThat(leadOf("sell|forbidden June").place()).isEqualTo(new Location("table rules", 2, "forbidden"));
    }

    @Test
    void anUnboundedRunNamesWhatRunsAway() throws IOException {
        openStall("");
        Files.writeString(
                path.resolve("stall.mod"),
                Files.readString(path.resolve("stall.mod"))
                        .replace(", <= demand[t]", ", >= demand[t]")
                        .replace(" >= 0,", ""));
        study.disk().reload();
        bench.settle();
        bench.solve(study, "1", "");

        assertThat(found(Findings::cause).sheet().lead()).contains("unbounded", "high profit");
        assertThat(leadOf("sell|").place()).isEqualTo(new Location("file stall.mod", 4, ""));
    }

    @Test
    void aModelWithAnErrorIsRefusedWithItsPlaceAndNoCaret() throws IOException {
        openStall("s.t. rent: sel[1] >= 2;\n");
        Bench.choose(study, "1", "");
        study.solving().solve();
        bench.settle();
        assertThat(bench.failures).singleElement().asString().doesNotContain("^");
        expectFailure("stall.mod, line 6", "Did you mean \"sell\"?");
    }
}
