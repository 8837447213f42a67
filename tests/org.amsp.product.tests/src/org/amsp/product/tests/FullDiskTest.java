package org.amsp.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A limit on the size of files fails a write as a full disk does. */
class FullDiskTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void prepareTheCache() throws Exception {
        CommandRun.of(new ProcessBuilder(Folders.launcher().toString(), "--version"));
    }

    @ParameterizedTest
    @CsvSource({
        "convert, out, out/nodes.csv",
        "convert, out/a.xlsx, out/a.xlsx",
        "convert, out/a.amsp, out/a.amsp",
        "convert, out/a.smps, out/a.",
        "export --revisions 1, out/a.lp, out/a.lp"
    })
    void theFileIsNamedAndNoPartOfItStays(String command, String out, String named) throws Exception {
        CommandRun run = withoutRoom(command + " --out " + out);

        assertThat(run.err()).contains("error: cannot write: " + named);
        assertThat(run.status()).isEqualTo(1);
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }

    @Test
    void aSolverThatCannotBeUnpackedSaysWhereElseItMayGo() throws Exception {
        assertThat(withoutRoom("solve --revisions 0").err())
                .startsWith("error: HiGHS could not be loaded")
                .contains("a folder with room")
                .hasLineCount(2);
    }

    private CommandRun withoutRoom(String command) throws Exception {
        return CommandRun.of(new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -f 1; exec \"$0\" " + command + " \"$1\"",
                        Folders.launcher().toString(),
                        Folders.example("lot-sizing").toString())
                .directory(folder.toFile()));
    }
}
