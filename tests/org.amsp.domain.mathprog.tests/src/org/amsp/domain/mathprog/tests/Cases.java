package org.amsp.domain.mathprog.tests;

import static org.amsp.fixtures.CommandRun.amsp;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.amsp.fixtures.CommandRun;
import org.amsp.fixtures.Folders;

/** Studies to test on. */
final class Cases {
    private Cases() {}

    /** Some of them serve as the manual's examples, and are kept there. */
    static Path known(String name) {
        Path own = Folders.knownCase("mathprog").resolve(name);
        return Files.exists(own) ? own : Folders.example(name);
    }

    /** Writes files, given as name and text in turn. In a table, | ends a line. */
    static Path with(Path folder, String... files) {
        try {
            Files.createDirectories(folder);
            for (int i = 0; i < files.length; i += 2) {
                String text = files[i].endsWith(".csv") ? files[i + 1].replace('|', '\n') : files[i + 1];
                Files.writeString(folder.resolve(files[i]), text + "\n");
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A copy of a case in which the first match of a text is replaced. A file that is not there starts empty. */
    static Path changed(String name, Path folder, String file, String old, String replacement) throws IOException {
        Folders.copy(known(name), folder);
        String text = Files.exists(folder.resolve(file)) ? Files.readString(folder.resolve(file)) : "";
        String wanted = old.replace('|', '\n');
        assertThat(text.indexOf(wanted)).as(old).isNotNegative();
        return with(folder, file, text.replaceFirst(Pattern.quote(wanted), Matcher.quoteReplacement(replacement)));
    }

    static JsonNode json(Object... arguments) {
        CommandRun run =
                amsp(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run.json();
    }

    /** In the model's own sign. */
    static double optimum(Path study, Object... options) {
        JsonNode answer =
                json(Stream.concat(Stream.of("solve", study, "--gap", "1e-8", "--no-vams"), Stream.of(options))
                        .toArray());
        assertThat(answer.get("status").asText()).isEqualTo("optimal");
        return answer.get("modelObjective").asDouble();
    }

    static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        array.forEach(each -> texts.add(each.asText()));
        return texts;
    }
}
