package org.amsp.io.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.ExtensionException;
import org.amsp.common.Location;
import org.amsp.common.ModelFile;
import org.amsp.common.Spelling;
import org.amsp.domain.Domain;
import org.amsp.domain.ModelFiles;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.file.FileSource;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.tree.Tree;

/** Studies whose model is text: one of a model alone, and one with other data files. */
public final class ModelStudies {
    private final Catalog<Domain> domains;

    public ModelStudies(Catalog<Domain> domains) {
        this.domains = domains;
    }

    /** The files that the user has named, before the others. */
    private record Named(Map<String, ModelFile> named, FileSource others, Predicate<String> isListed)
            implements FileSource {
        @Override
        public List<String> names(String folder) {
            return others.names(folder).stream().filter(isListed).toList();
        }

        @Override
        public Optional<ModelFile> find(String name) {
            return named.containsKey(name) ? Optional.of(named.get(name)) : others.find(name);
        }
    }

    /** The ids of the domains whose models are text, by their ending. */
    public Map<String, String> domainByEnding() {
        Map<String, String> found = new LinkedHashMap<>();
        for (String id : domains.ids()) {
            try {
                found.putIfAbsent(domains.get(id).modelEnding(), id);
            } catch (ExtensionException faulty) {
                // It is reported to those who use it.
            }
        }
        found.remove("");
        return found;
    }

    /** A study of one node, if the path is a model or a folder that holds one. With data, any file is a model. */
    public Optional<Study> alone(Path path, List<Path> data) {
        Map<String, String> byEnding = domainByEnding();
        List<Path> models = (Files.isDirectory(path)
                        ? new FolderFiles(path)
                                .names("").stream()
                                        .filter(name -> !name.startsWith("."))
                                        .map(path::resolve)
                        : Stream.of(path))
                .filter(file -> byEnding.containsKey(StudyFiles.endingOf(file)))
                .toList();
        if (models.size() > 1) {
            throw new BadInputException(
                    Location.of(path.toString()),
                    "this folder has no tables, and several models: "
                            + Spelling.list(
                                    models.stream().map(ModelStudies::fileName).toList()) + ".",
                    "Name one of the files.");
        }
        if (models.isEmpty()) {
            return byEnding.values().stream()
                    .findFirst()
                    .filter(domain -> !data.isEmpty() && Files.isRegularFile(path))
                    .map(domain -> ofModel(domain, path, path, data));
        }
        return Optional.of(
                ofModel(byEnding.getOrDefault(StudyFiles.endingOf(models.get(0)), ""), models.get(0), path, data));
    }

    private Study ofModel(String domain, Path model, Path path, List<Path> data) {
        Study study = StudyTables.studyOf(List.of(
                new TableBuilder(StudyTables.STUDY, List.of(StudyTables.SETTING, StudyTables.VALUE))
                        .addRow(List.of(StudyTables.DOMAIN, domain))
                        .addRow(List.of(ModelFiles.MODEL, fileName(model)))
                        .build(),
                new TableBuilder(StudyTables.NODES, List.of(Tree.NODE, Tree.PARENT))
                        .addRow(List.of("root"))
                        .build()));
        study.setSource(path.toString());
        gather(study, path, data);
        return study;
    }

    /**
     * Has a study hold the files that its settings now ask for.
     *
     * @param path from which it was read
     * @param data files that take the place of the setting "data"
     */
    public void gather(Study study, Path path, List<Path> data) {
        Optional<Domain> domain = StudyTables.domain(study)
                .filter(domains.ids()::contains)
                .map(domains::get)
                .filter(found -> !found.modelEnding().isEmpty());
        if (domain.isEmpty()) {
            if (!data.isEmpty()) {
                throw new BadInputException(
                        Location.of("--data"),
                        "this study has no model in a text file, and so takes no data files.",
                        "Leave the option out.");
            }
            return;
        }
        CarriedFiles carried = new CarriedFiles(study);
        boolean isFolder = Files.isDirectory(path);
        boolean isModel =
                !isFolder && StudyTables.setting(study, ModelFiles.MODEL).equals(Optional.of(fileName(path)));
        Path folder = isFolder ? path : path.resolveSibling("");
        FileSource others = isFolder || isModel ? new FolderFiles(folder) : carried;
        Map<String, ModelFile> named = new LinkedHashMap<>();
        if (isModel) {
            named.put(fileName(path), FolderFiles.read(path, fileName(path)));
        }
        if (!data.isEmpty()) {
            List<String> names = new ArrayList<>();
            data.forEach(file -> names.add(addData(file, others, named)));
            StudyTables.putSetting(study, ModelFiles.DATA, String.join(" ", names));
        }
        Predicate<String> isListed =
                isModel ? belongsTo(path, others.names(""), domain.get().modelEnding()) : name -> true;
        carried.replaceAll(FileGathering.gather(
                study,
                domain.get(),
                new Named(named, others, isListed),
                name -> StudyTables.withRules(study).stream()
                        .anyMatch(table -> name.equalsIgnoreCase(table.getName() + ".csv"))));
    }

    /** Returns its word in the setting. Where there is no such file, the study may have one of the name. */
    private static String addData(Path file, FileSource others, Map<String, ModelFile> named) {
        String name = file.toString().replace('\\', '/');
        if (Files.exists(file)
                || !others.names(name.substring(0, name.lastIndexOf('/') + 1)).contains(name)) {
            String plain = fileName(file).replaceAll("[\"\\\\:\\p{Cc}]", "_");
            name = plain;
            for (int number = 2; named.containsKey(name); number++) {
                name = number + "-" + plain;
            }
            named.put(name, FolderFiles.read(file, name));
        }
        return name.matches("\\S+") ? name : '"' + name + '"';
    }

    /** Where a folder holds several models, a data file is taken for this one's only by its name. */
    private static Predicate<String> belongsTo(Path model, List<String> beside, String ending) {
        boolean isOnlyModel = beside.stream()
                .noneMatch(name -> name.toLowerCase(Locale.ROOT).endsWith(ending)
                        && !name.startsWith(".")
                        && !name.equals(fileName(model)));
        String stem = StudyFiles.nameOf(model);
        return name -> isOnlyModel || name.replaceFirst("\\.[^./]*$", "").equalsIgnoreCase(stem);
    }

    private static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }
}
