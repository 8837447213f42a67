package org.amsp.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.amsp.common.AtomicFiles;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.amsp.report.batch.BatchReport;
import org.amsp.report.batch.Estimate;
import org.amsp.report.batch.Leader;
import org.amsp.report.batch.Robustness;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports in a real browser. */
class BrowserTest {
    private static final String NAME = "<b>A&B</b>";
    private static final String NODE = "</title><img src=x>{{ink}}";

    private static Path folder;
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        browser = new Browser(folder.resolve("profile"));
    }

    @AfterAll
    static void stop() throws IOException {
        if (browser != null) {
            browser.close();
        }
    }

    private static void openCleanly(Path page) throws IOException {
        browser.open(page);
        assertThat(browser.texts("b, img, script")).isEmpty();
        assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth")
                        .asBoolean())
                .as("fits the window")
                .isTrue();
        assertThat(browser.requests()).hasSize(1);
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aReportLoadsNothingAndShowsNamesAsTyped() throws IOException {
        Path study = Folders.copy(Folders.knownCase("lot-2-sources"), folder.resolve("<b>R&D's"));
        Path nodes = study.resolve("nodes.csv");
        Files.writeString(
                nodes, Files.readString(nodes).replace("[A]", "[" + NAME + "]").replaceAll("\\bn2\\b", NODE));
        CommandRun run = CommandRun.amsp("solve", study, "--revisions", 1, "--out", folder.resolve("solved"));
        assertThat(run.status()).as(run.err()).isZero();
        openCleanly(folder.resolve("solved/report.html"));
        assertThat(browser.texts(".subject strong")).containsExactly("<b>R&D's");
        assertThat(browser.texts(".answer dd").get(0)).startsWith("Revise setup[" + NAME + "] in stage 4.");
        assertThat(browser.texts(".now td")).contains("setup[" + NAME + "]");
        assertThat(browser.texts(".grid th")).contains("setup[" + NAME + "]");
        assertThat(browser.texts("svg title")).contains(NODE);
        assertThat(browser.texts("h2"))
                .containsExactly(
                        "The schedule",
                        "The contingent plan",
                        "Where the money goes",
                        "What each revision is worth",
                        "What revisions are worth",
                        "How the decisions unfold",
                        "What it may cost",
                        "Which futures share a plan",
                        "To repeat this");
        assertThat(browser.pdf()).startsWith("%PDF");
    }

    @Test
    void soDoesThatOfABatch() throws IOException {
        Map<String, List<Integer>> schedule = Map.of(NAME, List.of(2));
        Estimate vams = new Estimate(60, 50, 70, 2);
        Robustness sample = new Robustness(
                NAME,
                2,
                2,
                3,
                Map.of(NAME, List.of(0, 1, 1)),
                Optional.of(vams),
                List.of(new Leader(schedule, 1, 1, 2, 2, 0, 0)),
                0);
        Path page = folder.resolve("batch.html");
        AtomicFiles.write(
                page,
                new BatchReport(
                        NAME,
                        Map.of("failed", 1),
                        List.of(NAME),
                        List.of(sample),
                        List.of(new BatchReport.Curve(NAME, new TreeMap<>(Map.of(1, vams, 2, vams)))),
                        List.of(new BatchReport.Row(NAME, "failed", Optional.empty())),
                        List.of("amsp", "batch", NAME),
                        "0"));
        openCleanly(page);
        assertThat(browser.texts("li, h3, figcaption")).containsExactly(NAME, NAME, NAME);
        assertThat(browser.texts(".vote")).containsExactly("", "50%", "50%");
    }

    @Test
    void theseChecksSeeARequestAndAnError() throws IOException {
        browser.open(
                Files.writeString(folder.resolve("faulty.html"), "<img src=absent.png><svg><path d='M NaN'/></svg>"));
        assertThat(browser.requests()).anyMatch(url -> url.endsWith("absent.png"));
        assertThat(browser.complaints())
                .anyMatch(complaint -> complaint.toString().contains("NaN"));
    }
}
