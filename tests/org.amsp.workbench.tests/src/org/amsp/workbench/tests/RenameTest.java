package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.amsp.common.Problem;
import org.amsp.fixtures.Folders;
import org.amsp.workbench.internal.edit.ClipboardText;
import org.amsp.workbench.internal.edit.DataTable;
import org.amsp.workbench.internal.edit.EditableTable;
import org.junit.jupiter.api.Test;

class RenameTest extends BenchCase {
    private void openGeneration() {
        study = bench.open(Folders.copy(Folders.knownCase("gep-small-units"), folder.resolve("gep")));
    }

    private List<String> column(String table, String name) {
        EditableTable cells = Bench.table(study, table);
        return IntStream.range(0, cells.rowCount())
                .mapToObj(row -> cells.cell(row, cells.columns().indexOf(name)))
                .toList();
    }

    private void rename(String table, String key, String from, String to) {
        bench.write(study, table, column(table, key).indexOf(from), key, to);
    }

    private void renameColumn(String from, String to) {
        DataTable nodes = (DataTable) Bench.table(study, "nodes");
        nodes.renameColumn(nodes.columns().indexOf(from), to);
        bench.settle();
    }

    private List<String> nodeColumns() {
        return Bench.table(study, "nodes").columns();
    }

    private void undo() {
        study.history().stack().undo();
        bench.settle();
    }

    @Test
    void aGeneratorKeepsItsColumnsRulesAndCostInOneStep() {
        openGeneration();
        bench.write(study, "rules", 0, "decision", "build[onshore]");
        bench.write(study, "rules", 0, "limit", "0");
        String hash = study.check().hash();
        rename("generators", "generator", "onshore", "wind $1");
        assertThat(study.check().problems()).isEmpty();
        assertThat(nodeColumns())
                .contains("capacity_factor[wind $1][peak]")
                .noneMatch(name -> name.contains("onshore"));
        assertThat(column("rules", "decision")).containsExactly("build[wind $1]");
        assertThat(bench.solve(study, "0", "--no-vams").objective())
                .isCloseTo(Known.GENERATION_NO_REVISION, within(1.0));
        String renamed = study.check().hash();
        undo();
        assertThat(study.check().hash()).isEqualTo(hash);
        study.history().stack().redo();
        bench.settle();
        assertThat(study.check().hash()).isEqualTo(renamed);
    }

    @Test
    void aNameThatIsEmptiedOrRepeatedFirstIsCarriedToo() {
        openGeneration();
        int row = column("generators", "generator").indexOf("onshore");
        for (String typed : List.of("", "gas", "wind")) {
            bench.write(study, "generators", row, "generator", typed);
        }
        assertThat(study.check().problems()).isEmpty();
        assertThat(nodeColumns()).contains("capacity_factor[wind][peak]");
    }

    @Test
    void anotherGeneratorPastedOverOneDoesNotInheritItsColumns() {
        openGeneration();
        Bench.table(study, "generators")
                .write(column("generators", "generator").indexOf("onshore"), 0, ClipboardText.parse("coal\t7"));
        bench.settle();
        assertThat(study.check().problems())
                .extracting(Problem::message)
                .hasSize(4)
                .contains(
                        "the column \"capacity_factor[onshore][base]\" is ignored: there is no generator \"onshore\".");
        bench.solve(study, "0", "--no-vams");
        assertThat(study.runs().shown().orElseThrow().warnings()).anyMatch(warning -> warning.contains("4 warnings"));
    }

    @Test
    void aPatternThatLosesTheRenamedDecisionIsPointedOut() {
        openGeneration();
        Bench.table(study, "rules").write(0, 0, ClipboardText.parse("build[on*]\t\t1\n*[onshore]\t\t1\nbuild[*]\t\t2"));
        bench.answers.add("OK");
        rename("generators", "generator", "onshore", "wind");
        assertThat(bench.questions).singleElement().asString().contains("they did: build[on*].");
        assertThat(column("rules", "decision")).containsExactly("build[on*]", "*[wind]", "build[*]");
    }

    @Test
    void aSourceIsRenamedInAnyOfItsHeaders() {
        Bench.table(study, "rules").write(0, 0, ClipboardText.parse("first\tsetup[A]\nsetup[B]\t\t1"));
        renameColumn("unit_cost[A]", "unit_cost[north]");
        renameColumn("setup_cost[B]", "setup_cost[south]");
        assertThat(nodeColumns())
                .contains("setup_cost[north]", "unit_cost[north]", "setup_cost[south]", "unit_cost[south]");
        assertThat(column("rules", "variables")).containsExactly("setup[north]", "");
        assertThat(column("rules", "decision")).containsExactly("first", "setup[south]");
        assertThat(bench.solve(study, "1", "").objective()).isCloseTo(Known.ONE_REVISION, within(1e-4));

        renameColumn("unit_cost[north]", "unit_cost[south]");
        assertThat(nodeColumns()).contains("setup_cost[north]").containsOnlyOnce("setup_cost[south]");
    }

    @Test
    void aNodeKeepsItsChildren() {
        rename("nodes", "node", "n2", "boom");
        assertThat(study.check().problems()).isEmpty();
        assertThat(column("nodes", "parent")).contains("boom").doesNotContain("n2");
    }

    @Test
    void aVariableOfAnSmpsModelKeepsItsValues() {
        study = bench.open(Folders.knownCase("lot-2-sources-smps"));
        String variable = column("variables", "variable").get(0);
        Bench.table(study, "rules").write(0, 0, List.of(List.of("first", variable)));
        rename("variables", "variable", variable, "renamed");
        assertThat(study.check().problems()).isEmpty();
        assertThat(column("values", "variable")).contains("renamed").doesNotContain(variable);
        assertThat(column("rules", "variables")).containsExactly("renamed");
    }

    @Test
    void onlyTheRenamedIndexChangesWhereTwoShareAName() throws IOException {
        Path fleet = Files.createDirectory(folder.resolve("fleet"));
        for (Map.Entry<String, String> table : Map.of(
                        "study", "setting,value\ndomain,fleet\nhead_office,x\n",
                        "nodes", "node,parent,closed,load[x][x]\nx,,x,1\n",
                        "depots", "depot\nx\ny\n",
                        "trucks", "truck,home,miles[x]\nx,x,5\nbig,y,6\n",
                        "notes", "depot,remark\nx,x\n",
                        "rules", "decision,limit\nopen[x],1\nhire[x],2\nh*[x],3\n")
                .entrySet()) {
            Files.writeString(fleet.resolve(table.getKey() + ".csv"), table.getValue());
        }
        study = bench.open(fleet);
        rename("depots", "depot", "x", "z");
        assertThat(study.check().problems()).isEmpty();
        assertThat(column("study", "value")).containsExactly("fleet", "z");
        assertThat(nodeColumns()).contains("load[x][z]");
        assertThat(List.of(column("nodes", "node"), column("nodes", "closed")))
                .containsExactly(List.of("x"), List.of("z"));
        assertThat(column("trucks", "truck")).containsExactly("x", "big");
        assertThat(column("trucks", "home")).containsExactly("z", "y");
        assertThat(column("trucks", "miles[z]")).containsExactly("5", "6");
        assertThat(List.of(column("notes", "depot"), column("notes", "remark")))
                .containsExactly(List.of("z"), List.of("x"));
        assertThat(column("rules", "decision")).containsExactly("open[z]", "hire[x]", "h*[x]");
    }
}
