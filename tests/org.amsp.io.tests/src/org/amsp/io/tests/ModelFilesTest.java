package org.amsp.io.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.amsp.fixtures.CommandRun.amspWith;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.amsp.common.Catalog;
import org.amsp.common.Location;
import org.amsp.common.ModelFile;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.ModelFiles;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Parameter;
import org.amsp.domain.Sample;
import org.amsp.engine.Engine;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.formulation.method.Method;
import org.amsp.io.Format;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.file.AmspFiles;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.table.StudyTables;
import org.amsp.solver.Solver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model's files, through the API that any domain has. */
class ModelFilesTest {
    /** Each line of a model names a file to open. The cost is the number of bytes of data. */
    private static final class Listing implements Domain {
        @Override
        public Declarations declarations() {
            return Declarations.of("Listing", "Opens files.")
                    .withSettings(
                            Parameter.text("model").optional().help("A file."),
                            Parameter.text("data").optional().help("Files."));
        }

        @Override
        public String modelEnding() {
            return ".list";
        }

        @Override
        public void openFiles(ModelFiles files) {
            data(files);
        }

        private static List<ModelFile> data(ModelFiles files) {
            ModelFile model = files.model();
            new String(model.bytes(), UTF_8).lines().forEach(name -> files.open(name, model.location()));
            return files.namedData().isEmpty() ? files.besideModel(".dat") : files.namedData();
        }

        @Override
        public void formulate(Node node, NodeModel model) {
            model.continuous("x")
                    .atLeast(1)
                    .cost(data(node.files()).stream()
                            .mapToInt(file -> file.bytes().length)
                            .sum());
        }

        @Override
        public void sample(Sample sample) {
            throw new UnsupportedOperationException();
        }
    }

    private static final Catalog<Domain> DOMAINS = Domain.installed().with("listing", new Listing());
    private static final Engine ENGINE = new Engine(DOMAINS, Solver.installed(), Method.installed());
    private static final StudyFiles FILES = new StudyFiles(Format.installed(), DOMAINS);

    @TempDir
    Path temp;

    private Path study = Path.of("");

    @BeforeEach
    void writeStudy() throws IOException {
        study = Files.createDirectories(temp.resolve("study"));
        put("study.csv", "setting,value\ndomain,listing\n");
        put("nodes.csv", "node,parent\nnow,\n");
        put("m.list", "");
        put("a.dat", "1");
        put("b.dat", "22");
    }

    private Path put(String name, String text) throws IOException {
        Files.createDirectories(study.resolve(name).getParent());
        return Files.writeString(study.resolve(name), text);
    }

    private static String succeeds(Object... words) {
        CommandRun run = amspWith(ENGINE, words);
        assertThat(run.status()).as(run.err()).isZero();
        return run.err();
    }

    private static String refusal(Object... words) {
        CommandRun run = amspWith(ENGINE, words);
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        return run.err();
    }

    private static int bytesOfData(Path path, Object... options) {
        CommandRun run = amspWith(
                ENGINE,
                Stream.concat(Stream.of("solve", path, "--json"), Stream.of(options))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run.json().get("objective").asInt();
    }

    private static Map<String, byte[]> awkwardFiles() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("marked.csv", "\uFEFFa;b\r\n  1,50 ;\t\r\n\r\n".getBytes(UTF_8));
        files.put("western.csv", "caf\u00e9,\"unpaired\n\u0080\u00a0".getBytes(ISO_8859_1));
        files.put("sub/formulas.csv", "=1+1\n'=2\n@x\n007\n1e3\n|\n\\\n\\x41\\r\n_x0041_ <&>\n   \n".getBytes(UTF_8));
        files.put("rules.csv", "rule,text\n日本語,\uD83D\uDE00 é\u2003\n".getBytes(UTF_8));
        files.put("a long name that no sheet can have.csv", ("x\\ ".repeat(30_000) + "\nend ").getBytes(UTF_8));
        files.put("empty.csv", new byte[0]);
        files.put("many.csv", "\n".repeat(1_100_000).getBytes(UTF_8));
        byte[] noise = new byte[20_000];
        new Random(1).nextBytes(noise);
        files.put("noise.bin", noise);
        return files;
    }

    @ParameterizedTest
    @ValueSource(strings = {"packed.amsp", "packed.xlsx", "copy"})
    void filesComeOutAsTheyWentIn(String format) throws IOException {
        Map<String, byte[]> files = awkwardFiles();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(put(file.getKey(), ""), file.getValue());
        }
        put("m.list", String.join("\n", files.keySet()));
        Path packed = temp.resolve(format);
        Path back = temp.resolve("back");

        assertThat(succeeds("convert", study, "--out", packed)).isEmpty();
        assertThat(succeeds("convert", packed, "--out", back)).isEmpty();

        files.forEach((name, bytes) -> assertThat(back.resolve(name)).hasBinaryContent(bytes));
        assertThat(bytesOfData(packed)).isEqualTo(3);
        assertThat(Stream.of(packed, back).map(path -> StudyTables.hash(FILES.read(path))))
                .containsOnly(StudyTables.hash(FILES.read(study)));
    }

    @Test
    void theHashCoversEachFileThatIsUsedAndNoOther() throws IOException {
        put("m.list", "t.csv");
        put("t.csv", "a\n1\n");
        String first = StudyTables.hash(FILES.read(study));
        put("notes.txt", "unused");
        assertThat(StudyTables.hash(FILES.read(study))).isEqualTo(first);
        for (String name : List.of("m.list", "t.csv", "a.dat")) {
            String text = Files.readString(study.resolve(name));
            put(name, text + "\n");
            assertThat(StudyTables.hash(FILES.read(study))).as(name).isNotEqualTo(first);
            put(name, text);
        }
    }

    @Test
    void theSettingAndThenTheOptionChooseTheData() throws IOException {
        Path elsewhere = Files.writeString(temp.resolve("my data.txt"), "55555");
        put("study.csv", "setting,value\ndomain,listing\ndata,b.dat\n");
        assertThat(bytesOfData(study)).isEqualTo(2);
        assertThat(bytesOfData(study, "--data", "a.dat")).isEqualTo(1);
        assertThat(bytesOfData(study, "--data", elsewhere, "--data", study.resolve("a.dat")))
                .isEqualTo(6);

        succeeds("solve", study, "--data", elsewhere, "--save", temp.resolve("s.amsp"), "--out", temp.resolve("out"));
        assertThat(temp.resolve("out/report.html")).content(UTF_8).contains("--data", "my data.txt");
        Files.delete(elsewhere);
        assertThat(bytesOfData(temp.resolve("s.amsp"))).isEqualTo(5);
        assertThat(bytesOfData(temp.resolve("s.amsp"), "--data", study.resolve("a.dat")))
                .isEqualTo(1);
        assertThat(refusal("check", study, "--data", elsewhere)).contains("my data.txt", "cannot be read");
        assertThat(refusal("check", Folders.example("lot-sizing"), "--data", study.resolve("a.dat")))
                .contains("takes no data files");
    }

    @Test
    void aModelAloneIsAStudy() throws IOException {
        Files.delete(study.resolve("study.csv"));
        Files.delete(study.resolve("nodes.csv"));
        assertThat(bytesOfData(study)).isEqualTo(3);
        assertThat(bytesOfData(study.resolve("m.list"))).isEqualTo(3);
        assertThat(bytesOfData(put("b.list", ""))).isEqualTo(2);
        assertThat(bytesOfData(study.resolve("m.list"))).isZero();
        assertThat(refusal("check", study)).contains("several models: b.list, m.list");
    }

    @Test
    void aMissingOrAmbiguousFileIsNamed() throws IOException {
        put("study.csv", "setting,value\ndomain,listing\ndata,bb.dat\n");
        assertThat(refusal("check", study))
                .contains("study.csv, line 3", "no file \"bb.dat\"", "Did you mean \"b.dat\"?");
        put("other.list", "");
        assertThat(refusal("check", study)).contains("several .list files", "setting \"model\"");
    }

    @Test
    void noFileOutsideTheFolderIsRead() throws IOException {
        Path outside = Files.writeString(temp.resolve("outside.csv"), "a\n");
        for (String name : List.of("../outside.csv", "sub/../../outside.csv", "..\\outside.csv", outside.toString())) {
            put("m.list", name);
            assertThat(refusal("check", study)).contains("is no path within the study's folder");
        }
        Files.createSymbolicLink(study.resolve("link.csv"), outside);
        Files.createSymbolicLink(study.resolve("up"), temp);
        for (String name : List.of("link.csv", "up/outside.csv")) {
            put("m.list", name);
            assertThat(refusal("check", study)).contains("a link leads");
        }
        put("m.list", "./sub/../a.dat");
        succeeds("check", study);
    }

    @Test
    void noFileIsWrittenOutsideTheFolder() throws IOException {
        Study packed = FILES.read(study);
        Path target = Files.createDirectories(temp.resolve("target"));
        Files.createSymbolicLink(target.resolve("up"), temp);
        for (String name : List.of("../escaped", "up/escaped", ".hidden")) {
            new CarriedFiles(packed).replaceAll(List.of(new ModelFile(name, Location.NOWHERE, new byte[1])));
            AmspFiles.write(packed, temp.resolve("s.amsp"));
            refusal("convert", temp.resolve("s.amsp"), "--out", target);
            assertThat(target.resolve(name)).doesNotExist();
        }
    }

    @Test
    void noOutputReplacesAFileOfTheModel() throws IOException {
        put("m.list", "policy.csv");
        put("policy.csv", "mine\n");
        assertThat(refusal("solve", study, "--out", study)).contains("policy.csv", "was read as input");
        assertThat(study.resolve("policy.csv")).hasContent("mine");
    }

    @Test
    void aFileThatWouldJoinTheStudyIsRefused() throws IOException {
        Path target = Files.createDirectories(temp.resolve("target"));
        Files.writeString(target.resolve("old.dat"), "1");
        assertThat(refusal("convert", study, "--out", target)).contains("old.dat", "would become part of the study");
        assertThat(target.resolve("study.csv")).doesNotExist();
    }

    @Test
    void aModelMayReadATableOfTheStudyButNotHideOne() throws IOException {
        put("m.list", "rules.csv");
        put("rules.csv", "decision,variables,limit\r\nmine,x,0\r\n");
        assertThat(FILES.read(study).getDecisions()).hasSize(1);
        succeeds("convert", study, "--out", temp.resolve("copy"));
        assertThat(temp.resolve("copy/rules.csv")).hasSameBinaryContentAs(study.resolve("rules.csv"));

        put("nodes.csv", "city,supply\nOslo,1\n");
        Path alone = put("m.list", "nodes.csv");
        succeeds("convert", alone, "--out", temp.resolve("alone.amsp"));
        assertThat(refusal("convert", alone, "--out", temp.resolve("alone")))
                .contains("differs from the study's table");
    }
}
