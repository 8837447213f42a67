package org.amsp.io.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Location;
import org.amsp.common.ModelFile;
import org.amsp.engine.Answer;
import org.amsp.engine.Runs;
import org.amsp.engine.Status;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.file.AmspFiles;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.file.RunData;
import org.amsp.model.file.RunData.CellChange;
import org.amsp.model.file.RunData.TableChange;
import org.amsp.model.options.RunOptions;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run keeps enough of its data to say what has changed since, in memory and through a file. */
class RunDataTest {
    private static final Answer NONE = new Answer(Status.UNKNOWN, "", 0, 0, Map.of(), Optional.empty());

    @TempDir
    Path folder;

    private static Table table(String name, String... rows) {
        TableBuilder table = new TableBuilder(name, List.of(rows[0].split(",")));
        Stream.of(rows).skip(1).forEach(row -> table.addRow(List.of(row.split(",", -1))));
        return table.build();
    }

    private static Study study(Table... tables) {
        return StudyTables.studyOf(List.of(tables));
    }

    private static Study model(List<String> lines) {
        Study study = study();
        byte[] text = (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
        new CarriedFiles(study).replaceAll(List.of(new ModelFile("m.mod", Location.NOWHERE, text)));
        return study;
    }

    private static Study large(int nodes, int changedEvery) {
        return study(table(
                "nodes",
                Stream.concat(
                                Stream.of("node,cost,demand"),
                                IntStream.range(0, nodes)
                                        .mapToObj(node -> "n" + node + "," + (node == 7 ? changedEvery : 1) + ","
                                                + (node % changedEvery == 1 ? -node : node)))
                        .toArray(String[]::new)));
    }

    private Study reopened(Study study) throws IOException {
        AmspFiles.write(study, folder.resolve("x.amsp"));
        return AmspFiles.read(folder.resolve("x.amsp"));
    }

    /** As the later study's file tells them, after it was saved twice. */
    private List<TableChange> changes(Study earlier, Study later) throws IOException {
        later.getRuns().add(Runs.record(NONE, RunOptions.NONE, earlier));
        later.getRuns().add(Runs.record(NONE, List.of(), StudyTables.hash(later)));
        Study read = reopened(reopened(later));
        return read.getRuns().get(0).getData().changesTo(read.getRuns().get(1).getData());
    }

    @Test
    void rowsAreMatchedByTheirNames() throws IOException {
        assertThat(changes(
                        study(table("nodes", "demand,node", "1,a", "2,b", "3,c")),
                        study(table("nodes", "demand,node", "9,d", "3,c", "5,a"))))
                .containsExactly(new TableChange(
                        "nodes",
                        "1 cell changed, in demand; 1 row added; 1 row removed",
                        List.of(
                                new CellChange("demand at a", "1", "5"),
                                new CellChange("b", "2, b", ""),
                                new CellChange("d", "", "9, d"))));
    }

    @Test
    void rowsWithoutNamesAndLinesOfAModelAreMatchedByWhatTheyHold() throws IOException {
        assertThat(changes(
                        study(table("t", "i,v", "a,1", "a,2", "b,3")),
                        study(table("t", "i,v", "z,0", "a,1", "a,2", "b,4"))))
                .flatExtracting(TableChange::cells)
                .containsExactly(new CellChange("new line 2", "", "z, 0"), new CellChange("v at line 4", "3", "4"));
        assertThat(changes(model(List.of("one", "two", "a \\ b")), model(List.of("two", "a ≤ b"))))
                .containsExactly(new TableChange(
                        "m.mod",
                        "1 line changed; 1 line removed",
                        List.of(new CellChange("line 1", "one", ""), new CellChange("line 3", "a \\ b", "a ≤ b"))));
    }

    @Test
    void otherChangesAreNamed() throws IOException {
        assertThat(changes(
                        study(
                                table("a", "k,x", "1,2"),
                                table("b", "k,x", "1,2"),
                                table("c", "k,x", "1,2", "3,4"),
                                table("d", "k", "1"),
                                table("same", "k,k", "1,2")),
                        study(
                                table("a", "k,y", "1,2"),
                                table("b", "x,k", "2,1"),
                                table("c", "k,x", "3,4", "1,2"),
                                table("e", "k", "1"),
                                table("same", "k,k", "1,2"))))
                .extracting(change -> change.table() + ": " + change.summary())
                .containsExactly(
                        "a: column y added; column x removed",
                        "b: columns in another order",
                        "c: rows in another order",
                        "d: table removed",
                        "e: table added");
    }

    @Test
    void aFileGrowsLittleHoweverMuchHasChanged() throws IOException {
        Study earlier = large(10_000, 100_000);
        Study later = large(10_000, 2);
        assertThat(RunData.of(earlier).changesTo(RunData.of(later)).get(0).summary())
                .isEqualTo("5,000 cells changed, in demand, cost");
        reopened(later);
        long plain = Files.size(folder.resolve("x.amsp"));
        assertThat(changes(earlier, later))
                .containsExactly(new TableChange(
                        "nodes",
                        "1 cell changed, in cost; too many changes to keep, in demand",
                        List.of(new CellChange("cost at n7", "100000", "2"))));
        assertThat(Files.size(folder.resolve("x.amsp"))).isLessThan(plain + 1000);
        assertThat(reopened(later).getRuns().get(0).getData().changesTo(RunData.of(earlier)))
                .isEmpty();
    }

    @Test
    void anyEditsOfAColumnAreRestoredExactly() throws IOException {
        Random random = new Random(1);
        Study later = model(random.ints(30, 0, 3).mapToObj(Integer::toString).toList());
        List<RunData> kept = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            Study earlier = model(random.ints(random.nextInt(i % 50 == 0 ? 900 : 40), 0, 3)
                    .mapToObj(Integer::toString)
                    .toList());
            kept.add(RunData.of(earlier));
            later.getRuns().add(Runs.record(NONE, RunOptions.NONE, earlier));
        }
        Study read = reopened(later);
        assertThat(folder.resolve("x.amsp")).content().contains("<splices").doesNotContain("digest");
        for (int i = 0; i < kept.size(); i++) {
            assertThat(read.getRuns().get(i).getData().changesTo(kept.get(i))).isEmpty();
        }
    }

    @Test
    void changesThatNoLongerApplyAreNotTrusted() throws IOException {
        changes(study(table("t", "k,v", "a,1", "b,2")), study(table("t", "k,v", "a,1", "b,3")));
        Path file = folder.resolve("x.amsp");
        String saved = Files.readString(file);
        for (String edited : List.of(saved.replace("1|3|", "7|3|"), saved.replace(" at=\"1\"", " at=\"9\""))) {
            Files.writeString(file, edited);
            assertThat(AmspFiles.read(file).getRuns().get(0).getData()).isNull();
        }
    }
}
