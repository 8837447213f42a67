package org.amsp.smps.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.fixtures.CommandRun;
import org.amsp.io.StudyFiles;

/** Writes small models, and solves them. */
final class Models {
    /** Buy X at 1 before the demand is known, or Y at 3 after. */
    static final String CORE = """
            NAME
            ROWS
             N COST
             L LIMIT
             G DEMAND
            COLUMNS
             X COST 1 LIMIT 1
             X DEMAND 1
             Y COST 3 DEMAND 1
            RHS
             RHS LIMIT 4 DEMAND 10
            ENDATA
            """;

    static final String TIME = "TIME\nPERIODS\n X LIMIT T1\n Y DEMAND T2\nENDATA\n";

    private Models() {}

    static Path write(Path folder, String core, String time, String stoch) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("m.cor"), core);
        Files.writeString(folder.resolve("m.tim"), time);
        Files.writeString(folder.resolve("m.sto"), stoch);
        return folder;
    }

    /** Lines are separated by a bar. */
    static String stoch(String lines) {
        return "STOCH\n" + lines.replace('|', '\n') + "\nENDATA\n";
    }

    static double optimum(Path study, Object... options) {
        CommandRun run = CommandRun.amsp(
                Stream.concat(Stream.of("solve", study, "--gap", "1e-7", "--no-vams", "--json"), Stream.of(options))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("status").asText()).isEqualTo("optimal");
        return run.json().get("objective").asDouble();
    }

    static String refusal(Path study) {
        CommandRun run = CommandRun.amsp("check", study);
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        return run.err();
    }

    static String warnings(Path study) {
        CommandRun run = CommandRun.amsp("check", study);
        assertThat(run.status()).as(run.err()).isZero();
        return run.err();
    }

    /** Returns the warnings of writing. */
    static List<Problem> convert(Path from, Path to) throws IOException {
        Problems problems = new Problems();
        new StudyFiles().write(new StudyFiles().read(from), to, problems);
        return problems.all();
    }
}
