package org.amsp.domain.internal;

import static org.amsp.common.Spelling.quote;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.ModelFile;
import org.amsp.common.Spelling;
import org.amsp.domain.ModelFiles;
import org.amsp.model.Study;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.file.FileSource;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Finds a model's files by a study's settings. */
public final class StudyModelFiles implements ModelFiles {
    private static final Pattern NAME = Pattern.compile("\"([^\"]+)\"|\\S+");

    private record Setting(String value, Location location) {}

    private final String modelEnding;
    private final FileSource source;
    private final Setting model;
    private final Setting data;

    public StudyModelFiles(Study study, String modelEnding, FileSource source) {
        this.modelEnding = modelEnding;
        this.source = source;
        model = setting(study, MODEL);
        data = setting(study, DATA);
    }

    /** On the files that the study holds now, whatever becomes of it. */
    public static ModelFiles of(Study study, String modelEnding) {
        Study files = StudyTables.studyOf(List.of());
        files.setSource(study.getSource());
        study.getTables().stream()
                .filter(CarriedFiles::isFile)
                .map(EcoreUtil::copy)
                .forEach(files.getTables()::add);
        return new StudyModelFiles(study, modelEnding, new CarriedFiles(files));
    }

    private static Setting setting(Study study, String name) {
        Optional<TableView> settings =
                StudyTables.find(study, StudyTables.STUDY).map(TableView::new);
        return settings.flatMap(table -> IntStream.range(0, table.rowCount())
                        .filter(row -> table.cell(row, StudyTables.SETTING).equals(name))
                        .mapToObj(row -> new Setting(table.cell(row, StudyTables.VALUE), table.location(row)))
                        .findFirst())
                .orElse(new Setting("", Location.of(study.getSource())));
    }

    @Override
    public ModelFile model() {
        return open(modelName(), model.location());
    }

    private String modelName() {
        if (!model.value().isEmpty()) {
            return CarriedFiles.nameWithin(model.value().replaceFirst("^\"(.+)\"$", "$1"), model.location());
        }
        List<String> found = withEnding("", modelEnding);
        if (found.size() != 1) {
            throw new BadInputException(
                    model.location(),
                    found.isEmpty()
                            ? "the study has no " + modelEnding + " file."
                            : "the study has several " + modelEnding + " files: " + Spelling.list(found) + ".",
                    (found.isEmpty() ? "Put the model beside the tables, or name" : "Name")
                            + " its file in the setting \"model\" of the table \"study\".");
        }
        return found.get(0);
    }

    @Override
    public List<ModelFile> namedData() {
        return NAME.matcher(data.value())
                .results()
                .map(name -> open(name.group(name.start(1) < 0 ? 0 : 1), data.location()))
                .toList();
    }

    @Override
    public List<ModelFile> besideModel(String ending) {
        return withEnding(folderOf(modelName()), ending).stream()
                .map(name -> open(name, model.location()))
                .toList();
    }

    /** Without hidden files, such as the copies that macOS and editors leave. */
    private List<String> withEnding(String folder, String ending) {
        return source.names(folder).stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(ending))
                .filter(name -> !name.startsWith(folder + ".") && !name.startsWith(folder + "~"))
                .toList();
    }

    private static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    @Override
    public ModelFile open(String written, Location namedAt) {
        String name = CarriedFiles.nameWithin(written, namedAt);
        return source.find(name)
                .orElseThrow(() -> new BadInputException(
                        namedAt,
                        "the study has no file " + quote(name) + ".",
                        Spelling.nearest(name, source.names(folderOf(name)))
                                .map(near -> "Did you mean " + quote(near) + "?")
                                .orElse("Put it into the study's folder and open that, or correct the name.")));
    }
}
