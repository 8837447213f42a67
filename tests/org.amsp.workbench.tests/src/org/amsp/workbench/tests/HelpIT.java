package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.amsp.fixtures.Folders;
import org.amsp.workbench.internal.help.Manual;
import org.amsp.workbench.internal.help.Page;
import org.amsp.workbench.internal.views.Contributions;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpIT {
    private static final Path DOCS = Folders.root().resolve("docs");

    @TempDir
    Path folder;

    @Test
    void everyViewNamesAPlaceInTheManual() throws IOException {
        List<String> places = new ArrayList<>();
        for (Page page : Manual.read(DOCS)) {
            String file = DOCS.toRealPath().relativize(page.file()).toString();
            places.add(file);
            page.headings().forEach(heading -> places.add(file + "#" + heading.anchor()));
        }
        assertThat(new Contributions()
                        .views().stream().map(view -> view.attribute("help").orElse("none for " + view.id())))
                .isNotEmpty()
                .isSubsetOf(places);
    }

    @Test
    void pagesComeInTheOrderOfTheReadmes() throws IOException {
        Path docs = folder.resolve("docs");
        Files.createDirectories(docs.resolve("more"));
        for (String page : List.of("a", "b", "c", "d", "more/x", "more/y")) {
            Files.writeString(docs.resolve(page + ".md"), "# " + page + "\n");
        }
        Files.writeString(docs.resolve("more/README.md"), "# more\n\n[1](y.md), [2](../a.md), [3](x.md)\n");
        Files.writeString(
                folder.resolve("README.md"),
                "See [b](docs/b.md).\n\n| Read |\n| --- |\n| [1](docs/d.md#top), [2](docs/more/README.md) |\n"
                        + "| [3](docs/c.md), [4](docs/b.md), [5](docs/gone.md) |\n");
        assertThat(Manual.read(docs).stream().map(Page::title))
                .containsExactly("d", "more", "more/y", "more/x", "c", "b", "a");
    }

    @Test
    void opensAtThePageOfTheViewAndFollowsLinksAndSearches() throws IOException {
        Screen.useInThisProcess();
        Files.writeString(folder.resolve("a.md"), "# First\n\nNothing.\n");
        Files.writeString(
                folder.resolve("tables.md"),
                "# Tables\n\n| Key | Does |\n| --- | --- |\n| `F5` | [Solves](more/z.md#deep-down) |\n"
                        + "\n1. One\n2. Two\n");
        Files.writeString(
                Files.createDirectory(folder.resolve("more")).resolve("z.md"),
                "# Last\n\n## Deep down\n\nA rare\nword.\n");
        System.setProperty("amsp.manual", folder.toString());
        try (Robot robot = new Robot(folder)) {
            robot.show("problems", true);
            robot.inDialog(() -> robot.run("manual"), "Tables - AMSP Studio Manual", HelpIT::browse);
        } finally {
            System.clearProperty("amsp.manual");
        }
    }

    private static void browse(Shell window) {
        StyledText page = Robot.shown(window, StyledText.class);
        assertThat(page.getText()).isEqualTo("Tables\nKey\tDoes\nF5\tSolves\n1.\tOne\n2.\tTwo\n");
        page.setCaretOffset(page.getText().indexOf("Solves"));
        Robot.send(page, SWT.KeyDown, event -> event.character = SWT.CR);
        assertThat(page.getText().substring(page.getCaretOffset())).isEqualTo("Deep down\nA rare word.\n");
        Robot.press(window, "Back");
        assertThat(window.getText()).startsWith("Tables");

        Text search = Robot.shown(window, Text.class);
        search.setText("RARE word");
        assertThat(Robot.shown(window, org.eclipse.swt.widgets.List.class).getItems())
                .containsExactly("    Last");
        Robot.send(search, SWT.DefaultSelection, event -> {});
        assertThat(page.getSelectionText()).isEqualTo("rare word");
        window.close();
    }
}
