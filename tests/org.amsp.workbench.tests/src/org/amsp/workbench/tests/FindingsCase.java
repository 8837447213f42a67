package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.fixtures.Folders;
import org.amsp.workbench.internal.results.Sheet;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.state.Work;

/**
 * Has a stall open, whose figures can be worked out by hand. It sells at 10 EUR: 4 in May, and 2 or 8 in June, each
 * as likely. So its profit is 90 with a revision, and 60 without.
 */
abstract class FindingsCase extends BenchCase {
    /** @param model further statements, from line 6 on */
    void openStall(String model) throws IOException {
        path = Folders.copy(Folders.knownCase("stall"), folder.resolve("stall"));
        Files.writeString(path.resolve("stall.mod"), model, StandardOpenOption.APPEND);
        Files.writeString(path.resolve("study.csv"), "currency,EUR\nstage_names,May June\n", StandardOpenOption.APPEND);
        Files.writeString(path.resolve("variables.csv"), "variable,unit\nsell,kg\n");
        study = bench.open(path);
    }

    Findings findings() {
        return study.findings().current().orElseThrow();
    }

    <T> T found(Function<Findings, Work<T>> question) {
        Work<T> work = question.apply(findings());
        bench.settle();
        assertThat(work.notice()).isEmpty();
        return work.value().orElseThrow();
    }

    void saveAndOpenAgain() {
        Path saved = folder.resolve("saved.amsp");
        bench.answers.add(saved.toString());
        bench.studio.documents().saveAs(study);
        bench.settle();
        bench.studio.documents().close(study);
        study = bench.open(saved);
    }

    /** As it is drawn, from the header on. */
    static List<String> lines(Sheet sheet) {
        return Stream.concat(
                        Stream.of(String.join("|", sheet.columns())),
                        IntStream.range(0, sheet.rowCount()).mapToObj(row -> line(sheet, row)))
                .toList();
    }

    /** Those that a selection in the tree leads to. */
    static List<String> linesOf(Sheet sheet, String node) {
        return IntStream.range(0, sheet.rowCount())
                .filter(sheet.link().rowsOf().apply(node))
                .mapToObj(row -> line(sheet, row))
                .toList();
    }

    private static String line(Sheet sheet, int row) {
        return IntStream.range(0, sheet.columns().size())
                .mapToObj(column -> sheet.shown(row, column))
                .collect(Collectors.joining("|"));
    }
}
