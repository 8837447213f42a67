package org.amsp.io.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.ModelFile;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Parameter;
import org.amsp.io.internal.FileGathering;
import org.amsp.io.internal.FolderFiles;
import org.amsp.model.Study;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.Tree;

/** Tells a model's own files in a folder from the study's tables. */
final class ModelSheets {
    private final Declarations declared;

    ModelSheets(Declarations declared) {
        this.declared = declared;
    }

    /** Gives the model's files, and takes those of them from the sheets that are not also tables of the study. */
    List<ModelFile> take(Path folder, Study settings, Domain domain, List<Sheets.Source> sheets) {
        List<ModelFile> files = FileGathering.gather(
                settings,
                domain,
                new FolderFiles(folder),
                name -> name.toLowerCase(Locale.ROOT).endsWith(".csv")
                        && !columnsOf(name.substring(0, name.lastIndexOf('.'))).isEmpty());
        sheets.removeIf(sheet ->
                files.stream().anyMatch(file -> file.location().equals(sheet.location())) && !isTable(sheet));
        return files;
    }

    /** A model may have a periods.csv of its own, and it may also read the study's. */
    private boolean isTable(Sheets.Source sheet) {
        List<String> columns = columnsOf(sheet.name());
        try {
            return !columns.isEmpty()
                    && Sheets.countNames(new Grid(sheet.reader().apply(columns), columns).header(), columns) >= 2;
        } catch (BadInputException noTable) {
            return false;
        }
    }

    /** Empty if the study has no such table. */
    private List<String> columnsOf(String table) {
        List<String> columns = new ArrayList<>();
        if (Sheets.isSameName(table, StudyTables.STUDY)) {
            columns.addAll(List.of(StudyTables.SETTING, StudyTables.VALUE));
        } else if (Sheets.isSameName(table, StudyTables.NODES)) {
            columns.addAll(Tree.COLUMNS);
        } else if (Sheets.isSameName(table, DecisionRows.TABLE)) {
            columns.addAll(DecisionRows.COLUMNS);
        }
        declared.tables().stream()
                .filter(keyed -> Sheets.isSameName(table, keyed.name()))
                .flatMap(keyed -> Stream.concat(
                        Stream.of(keyed.key().name()), keyed.columns().stream().map(Parameter::name)))
                .forEach(columns::add);
        return columns;
    }
}
