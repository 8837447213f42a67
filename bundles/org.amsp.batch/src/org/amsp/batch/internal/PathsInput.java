package org.amsp.batch.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.FileErrors;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Engine;
import org.amsp.model.Study;
import org.amsp.scenarios.SamplePaths;
import org.amsp.simulation.Simulation;
import org.apache.commons.codec.digest.DigestUtils;

/** The paths that runs simulate their plans on. It keeps the last simulation, since its parts follow each other. */
final class PathsInput {
    private final Engine engine;
    private final Path folder;
    private final Map<Map<String, String>, Simulation> latest = new HashMap<>();
    private final Map<Path, String> hashes = new HashMap<>();

    PathsInput(Engine engine, Path plan) {
        this.engine = engine;
        folder = plan.resolveSibling("");
    }

    /** Refuses the columns of a simulation where they would do nothing. */
    static void checkCells(Choice choice) {
        if (!choice.isSimulation()) {
            Stream.of(Column.PATHS_VALUE, Column.PARTS, Column.PART)
                    .filter(choice::has)
                    .findFirst()
                    .ifPresent(column -> {
                        throw refusal(choice, column, "the row names no paths.", "Fill paths, or empty this cell.");
                    });
        } else if (choice.isSweep()) {
            throw refusal(choice, Column.REVISIONS, "a sweep cannot be simulated.", "Write the limits, as in 0..3.");
        } else if (choice.parts() < 1 || choice.part() < 1 || choice.part() > choice.parts()) {
            String column = choice.parts() < 1 ? Column.PARTS : Column.PART;
            throw refusal(
                    choice,
                    column,
                    Spelling.quote(choice.get(column)) + " is out of range.",
                    choice.parts() < 1
                            ? "Write the number of runs that share the paths, such as 8."
                            : "Choose from 1 to " + choice.parts() + ", or leave it empty for all parts.");
        }
    }

    private static BadInputException refusal(Choice choice, String column, String finding, String fix) {
        return new BadInputException(choice.location().inColumn(column), finding, fix);
    }

    static Path file(Path folder, Choice choice) {
        return Inputs.resolve(
                folder, choice.get(Column.PATHS), choice.location().inColumn(Column.PATHS));
    }

    /** Of all that a run reads: the study's, if it has no paths. */
    String hash(Choice choice, String ofStudy) {
        if (!choice.isSimulation()) {
            return ofStudy;
        }
        String ofPaths = hashes.computeIfAbsent(file(folder, choice), file -> {
            try (InputStream in = Files.newInputStream(file)) {
                return DigestUtils.sha256Hex(in);
            } catch (IOException e) {
                throw refusal(choice, Column.PATHS, "cannot read: " + FileErrors.describe(e) + ".", Inputs.RELATIVE);
            }
        });
        return DigestUtils.sha256Hex(String.join(" ", List.of(ofStudy, ofPaths, choice.get(Column.PATHS_VALUE))));
    }

    /** A run's own part of its simulation. */
    Simulation part(Choice choice, Study study, CommittedStudy committed, Problems problems) {
        Map<String, String> cells = choice.withoutPart();
        if (!latest.containsKey(cells)) {
            Path file = file(folder, choice);
            SamplePaths paths = SamplePaths.read(
                    file, Optional.of(choice.get(Column.PATHS_VALUE)).filter(name -> !name.isEmpty()), problems);
            latest.clear();
            latest.put(cells, Simulation.of(engine, study, committed, paths, Location.of(file.toString()), problems));
        }
        int count = latest.get(cells).pathCount();
        if (choice.parts() > count) {
            throw refusal(
                    choice,
                    Column.PARTS,
                    Spelling.count(count, "path") + " cannot fill " + choice.parts() + " parts.",
                    "Write at most " + count + ".");
        }
        return latest.get(cells).part(choice.part(), choice.parts());
    }
}
