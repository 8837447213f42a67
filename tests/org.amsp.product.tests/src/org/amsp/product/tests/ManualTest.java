package org.amsp.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every {@code sh} block of the manual, page by page, in a fresh folder that holds the examples. */
class ManualTest {
    private static final Path README = Folders.root().resolve("README.md").normalize();
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```sh\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(README.resolveSibling("docs"))) {
            return Stream.concat(
                            Stream.of(README),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    static List<Path> pagesWithCommands() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path page : pages()) {
            if (BLOCK.matcher(Files.readString(page)).find()) {
                found.add(page);
            }
        }
        return found;
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void itsCommandsRun(Path page) throws Exception {
        String commands = BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        ProcessBuilder shell = new ProcessBuilder(
                        "sh",
                        "-ec",
                        "cp -R \"$1/examples\" .; ln -s \"$1/amsp\" amsp; PATH=$1:$PATH\n" + commands,
                        "sh",
                        Folders.launcher().getParent().toString())
                .directory(folder.toFile());

        CommandRun run = CommandRun.of(shell);

        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        assertThat(reachedFrom(README)).containsAll(pages());
    }

    @Test
    void theInstallationHasTheWholeManual() throws IOException {
        Path home = Folders.launcher().getParent().normalize();

        assertThat(reachedFrom(home.resolve("README.md")))
                .contains(home.resolve("docs/tutorial.md"), home.resolve("examples/hydro-thermal/README.md"));
    }

    /** Follows the links of the first page and of all that it leads to, and fails on one that leads nowhere. */
    private static List<Path> reachedFrom(Path first) throws IOException {
        List<Path> reached = new ArrayList<>(List.of(first));
        for (int next = 0; next < reached.size(); next++) {
            Path page = reached.get(next);
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty()
                        ? page
                        : page.resolveSibling(link.group(1)).normalize();
                assertThat(target).as(page + link.group()).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(anchors(target)).as(page + link.group()).contains(link.group(2));
                }
                Path text = Files.isDirectory(target) ? target.resolve("README.md") : target;
                if (text.toString().endsWith(".md") && Files.exists(text) && !reached.contains(text)) {
                    reached.add(text);
                }
            }
        }
        return reached;
    }

    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Files.readString(page))
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
                .map(words -> words.replace(' ', '-'))
                .toList();
    }
}
