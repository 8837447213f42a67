package org.amsp.workbench.internal.text;

import java.util.List;
import org.amsp.common.Location;
import org.amsp.mathprog.syntax.Source;
import org.amsp.model.AmspPackage;
import org.amsp.model.Table;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.table.Cells;
import org.amsp.workbench.internal.state.OpenStudy;

/** One of the files that a study carries. A change to it is a step of the study's undo, like that of any table. */
public record TextFile(OpenStudy study, Table table) {
    /** In the order in which the study holds them. */
    public static List<TextFile> all(OpenStudy study) {
        return new CarriedFiles(study.model())
                .tables().stream().map(table -> new TextFile(study, table)).toList();
    }

    /** Its path within the study's folder. */
    public String name() {
        return CarriedFiles.nameOf(table);
    }

    /** Another object once the text has changed. */
    public Cells version() {
        return table.getColumns().get(0).getCells();
    }

    public String text() {
        return Source.decode(name(), bytes()).text();
    }

    private byte[] bytes() {
        return new CarriedFiles(study.model()).fileOf(table).bytes();
    }

    /** How problems name it. */
    public Location place() {
        return new CarriedFiles(study.model()).placeOf(table);
    }

    public boolean holds(Location location) {
        return location.source().equals(place().source());
    }

    /** Keeps the file's encoding, if that has all the characters. */
    public void write(String text) {
        Cells changed = CarriedFiles.cellsOf(new Source(name(), text).encodeLike(bytes()));
        if (!changed.equals(version())) {
            study.history()
                    .execute(
                            "Edit " + name(),
                            List.of(study.history()
                                    .set(table.getColumns().get(0), AmspPackage.Literals.COLUMN__CELLS, changed)));
        }
    }
}
