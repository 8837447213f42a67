package org.amsp.smps.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.Problems;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files give a program or an error that names the file, and nothing else. */
class MutationTest {
    private static final List<String> WORDS =
            List.of(("0 -1 1e30 -1e30 9e14 1e-320 1e999 NaN ROOT RHS SC BL UP FR MI BV ENDATA ROWS COLUMNS"
                            + " BOUNDS RANGES PERIODS "
                            + "INDEP BLOCKS SCENARIOS ADD MULTIPLY OBJSENSE OBJNAME 'MARKER'"
                            + " 'INTORG' N E * $ ' ][ \n \t \0 \u2003")
                    .split(" "));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"example", "written", "blocks", "tables"})
    void givesAProgramOrALocatedError(String sample) throws IOException {
        Path model = sample(sample);
        List<Path> files;
        try (Stream<Path> listed = Files.list(model)) {
            files = listed.sorted().toList();
        }
        StudyFiles studies = new StudyFiles();
        Catalog<Domain> domains = Domain.installed();
        int rounds = Boolean.getBoolean("amsp.slow") ? 5000 : 400;
        int refused = 0;
        Random random = new Random(1);
        for (int round = 0; round < rounds; round++) {
            Path file = files.get(random.nextInt(files.size()));
            String clean = Files.readString(file);
            String damaged = mutate(random.nextBoolean() ? clean : mutate(clean, random), random);
            Files.writeString(file, damaged);
            try {
                Studies.compile(studies.read(model), domains, new Problems());
            } catch (BadInputException e) {
                refused++;
                assertThat(e.problems())
                        .as(damaged)
                        .isNotEmpty()
                        .allMatch(problem -> problem.location().source().startsWith(model.toString())
                                && !problem.location().source().contains(", table "));
            } catch (RuntimeException e) {
                throw new AssertionError(file + " holds\n" + damaged, e);
            }
            Files.writeString(file, clean);
        }
        assertThat(refused).isStrictlyBetween(0, rounds);
    }

    private Path sample(String name) throws IOException {
        Path model = folder.resolve(name);
        switch (name) {
            case "example" -> Folders.copy(Folders.example("smps"), model);
            case "written" -> Models.convert(Folders.knownCase("lot-1-source"), model.resolve("lot.smps"));
            case "tables" -> Models.convert(sample("blocks"), model);
            default ->
                Models.write(
                        model,
                        Models.CORE.replace("ENDATA", "RANGES\n R LIMIT 2\nBOUNDS\n LO B Y 1\n SC B Y 20\nENDATA"),
                        "TIME\nPERIODS EXPLICIT\n A\n B\nROWS\n LIMIT A\n DEMAND B\nCOLUMNS\n X A\n Y B\nENDATA\n",
                        Models.stoch("INDEP DISCRETE MULTIPLY| UP B Y 1 B .5| UP B Y 2 B .5|BLOCKS DISCRETE"
                                + "| BL K B .5| Y COST 5 DEMAND 2| RHS DEMAND 8| BL K B .5| RHS DEMAND 10"));
        }
        return model;
    }

    private static String mutate(String text, Random random) {
        boolean byLine = random.nextInt(3) == 0;
        List<String> parts =
                new ArrayList<>(List.of(text.split(byLine ? "(?<=\n)" : "(?<=[\\s,])(?=\\S)|(?<=\\S)(?=[\\s,])")));
        int at = random.nextInt(parts.size());
        String other = parts.get(random.nextInt(parts.size()));
        switch (random.nextInt(8)) {
            case 0 -> parts.remove(at);
            case 1 -> parts.add(at, other);
            case 2 -> parts.subList(at, parts.size()).clear();
            case 3, 4 -> parts.set(at, other);
            default -> parts.set(at, WORDS.get(random.nextInt(WORDS.size())) + (byLine ? "\n" : ""));
        }
        return String.join("", parts);
    }
}
