package org.amsp.workbench.internal.draft;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.io.Format;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.StageNames;
import org.amsp.scenarios.SamplePaths;

/**
 * What a new study starts from, as it was read.
 *
 * @param study a model alone, or one that has its tree already; empty for a domain, whose sample is made later
 * @param warnings of reading
 */
public record Sources(
        Kind kind,
        String name,
        String domain,
        Optional<Study> study,
        Optional<SamplePaths> paths,
        List<Problem> warnings) {
    private static final String SMPS = "smps";

    /** What the user can still choose. */
    public enum Kind {
        /** A model in text: its periods, what is uncertain, the tree, and what is committed. */
        MODEL,
        /** A domain of ours or a third party's: which columns the paths fill, and the tree. */
        DOMAIN,
        /** A model that has its tree: only what is committed. */
        WHOLE
    }

    /** Those whose nodes can be filled from paths alone. */
    public static List<String> domainsForPaths(Catalog<Domain> domains) {
        return sampledDomains(domains).stream().filter(id -> !id.equals(SMPS)).toList();
    }

    /** A faulty one is among them, so that choosing it shows its fault. */
    public static List<String> sampledDomains(Catalog<Domain> domains) {
        return domains.ids().stream().filter(id -> !takesText(domains, id)).toList();
    }

    private static boolean takesText(Catalog<Domain> domains, String id) {
        try {
            return !domains.get(id).modelEnding().isEmpty();
        } catch (RuntimeException | LinkageError faulty) {
            return false;
        }
    }

    /** @throws BadInputException if a file is faulty, or the paths have too many stages for the model */
    public static Sources ofModel(Catalog<Domain> domains, Path model, List<Path> data, Optional<Path> pathsFile) {
        Problems problems = new Problems();
        Study study = new StudyFiles(Format.installed(), domains).read(model, data, problems);
        Optional<SamplePaths> paths = pathsFile.map(file -> readPaths(file, problems));
        boolean hasChoices = Studies.choices(study, domains, Optional.empty(), stageNames(paths))
                .isPresent();
        if (!hasChoices && paths.isPresent()) {
            throw new BadInputException(
                    Location.of(model.toString()),
                    "this model's domain does not say what could be uncertain.",
                    "Leave the paths out, and paste the table that amsp tree makes of them into the nodes.");
        }
        if (!hasChoices) {
            Studies.propose(study, domains, "");
        }
        return of(hasChoices ? Kind.MODEL : Kind.WHOLE, study, paths, problems);
    }

    /** @param place as for any command: a folder, one of the three files, or their list */
    public static Sources ofSmps(Catalog<Domain> domains, Path place) {
        Problems problems = new Problems();
        Study study = new StudyFiles(Format.installed(), domains).read(place, problems);
        if (!StudyTables.domain(study).equals(Optional.of(SMPS))
                || !study.getDecisions().isEmpty()) {
            throw new BadInputException(
                    Location.of(place.toString()),
                    "this is a study already, or another kind of model.",
                    "Name an SMPS model's core, time or stoch file, or use File > Open.");
        }
        return of(Kind.WHOLE, study, Optional.empty(), problems);
    }

    public static Sources ofPaths(String domain, Path file) {
        Problems problems = new Problems();
        Optional<SamplePaths> paths = Optional.of(readPaths(file, problems));
        return new Sources(Kind.DOMAIN, StudyFiles.nameOf(file), domain, Optional.empty(), paths, problems.all());
    }

    private static Sources of(Kind kind, Study study, Optional<SamplePaths> paths, Problems problems) {
        return new Sources(
                kind,
                study.getName(),
                StudyTables.domain(study).orElseThrow(),
                Optional.of(study),
                paths,
                problems.all());
    }

    /** A file with a column for each stage does not name its values. The user then ticks what they are. */
    private static SamplePaths readPaths(Path file, Problems problems) {
        return SamplePaths.read(file, Optional.of("value").filter(name -> SamplePaths.hasStageColumns(file)), problems);
    }

    /** Empty without paths. */
    static List<String> stageNames(Optional<SamplePaths> paths) {
        return paths.map(read -> read.stageNames()
                        .map(text -> StageNames.parse(text, Location.NOWHERE, new Problems())
                                .names())
                        .filter(names -> names.size() == read.stageCount())
                        .orElse(numbers(read.stageCount())))
                .orElse(List.of());
    }

    static List<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }
}
