package org.amsp.workbench.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.amsp.common.Location;
import org.amsp.domain.ModelFiles;
import org.amsp.mathprog.assist.Assistant;
import org.amsp.mathprog.assist.Declaration;
import org.amsp.mathprog.assist.ScannedText;
import org.amsp.mathprog.syntax.Source;
import org.amsp.model.table.Cells;
import org.amsp.model.table.StudyTables;
import org.amsp.workbench.internal.state.OpenStudy;

/** A study's files, each scanned again only when it has changed. */
public final class ModelTexts {
    private static final String LANGUAGE = "mathprog";

    private record Scanned(Cells version, ScannedText text) {}

    private final OpenStudy study;
    private final Map<TextFile, Scanned> scanned = new HashMap<>();

    public ModelTexts(OpenStudy study) {
        this.study = study;
    }

    /** The one that the setting names, or else the first .mod file; none in another language than MathProg. */
    public Optional<TextFile> model() {
        String named = StudyTables.setting(study.model(), ModelFiles.MODEL)
                .orElse("")
                .replace('\\', '/')
                .replaceAll("^\"?(\\./)?|\"$", "");
        List<TextFile> files = TextFile.all(study);
        return files.stream()
                .filter(file -> file.name().equals(named))
                .findFirst()
                .or(() -> files.stream().filter(file -> endsIn(file, ".mod")).findFirst())
                .filter(file -> StudyTables.domain(study.model()).equals(Optional.of(LANGUAGE)));
    }

    private static boolean endsIn(TextFile file, String ending) {
        return file.name().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private boolean isPlain(TextFile file) {
        return model().isEmpty() || endsIn(file, ".csv");
    }

    /** For a file's text as it is being typed. It has nothing to say of a CSV file, or of another language. */
    public Optional<Assistant> assistant(TextFile file, String text) {
        return model().filter(model -> !isPlain(file)).map(model -> {
            ScannedText own = new ScannedText(new Source(file.name(), text), !file.equals(model));
            return new Assistant(own, file.equals(model) ? own : scan(model));
        });
    }

    /** Of the file as it is now. The scan is left to whoever asks the supplier, on any thread. */
    public Supplier<List<Declaration>> outline(TextFile file) {
        if (isPlain(file)) {
            return List::of;
        }
        Source source = new Source(file.name(), file.text());
        boolean isData = !model().equals(Optional.of(file));
        return () -> new ScannedText(source, isData).outline();
    }

    private ScannedText scan(TextFile file) {
        scanned.entrySet()
                .removeIf(old -> old.getKey().table().eContainer() == null
                        || old.getKey().version() != old.getValue().version());
        return scanned.computeIfAbsent(
                        file,
                        key -> new Scanned(
                                file.version(),
                                new ScannedText(
                                        new Source(file.name(), file.text()), !model().equals(Optional.of(file)))))
                .text();
    }

    /** Of its name, as a problem would give it. */
    public Location placeOf(Declaration declaration) {
        Location inFile = declaration.at().location();
        return TextFile.all(study).stream()
                .filter(file -> file.name().equals(inFile.source()))
                .findFirst()
                .map(file -> file.place().atLine(inFile.line()).inColumn(inFile.column()))
                .orElse(Location.NOWHERE);
    }
}
