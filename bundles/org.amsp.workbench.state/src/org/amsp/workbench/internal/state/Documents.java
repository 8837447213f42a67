package org.amsp.workbench.internal.state;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.ExtensionException;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.ReadFiles;
import org.amsp.io.Format;
import org.amsp.io.StudyFiles;
import org.amsp.model.Study;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.table.StudyTables;

/** Opens, saves and closes studies. A failure gets a dialog, and leaves the open studies as they were. */
public final class Documents {
    private static final CompletableFuture<Boolean> NO = CompletableFuture.completedFuture(false);

    private final Studio studio;
    private final StudyFiles files;
    private final Catalog<Format> formats = Format.installed();

    record Read(Study study, Home home, List<Problem> warnings) {}

    Documents(Studio studio) {
        this.studio = studio;
        files = new StudyFiles(formats, studio.engine().domains());
    }

    /** The studies in the installation's folder of examples. */
    public static List<Path> examples() {
        File[] entries = examplesFolder().toFile().listFiles();
        List<Format> formats = usable(Format.installed());
        return Stream.of(entries == null ? new File[0] : entries)
                .map(File::toPath)
                .filter(path -> formats.stream().anyMatch(format -> reads(format, path)))
                .sorted()
                .toList();
    }

    private static Path examplesFolder() {
        return Path.of(System.getProperty("amsp.examples", "examples"))
                .toAbsolutePath()
                .normalize();
    }

    /** A third party's format that cannot be made is reported when a study is read, and must not stop anything else. */
    private static List<Format> usable(Catalog<Format> formats) {
        return formats.ids().stream().flatMap(id -> made(formats, id).stream()).toList();
    }

    private static Optional<Format> made(Catalog<Format> formats, String id) {
        try {
            return Optional.of(formats.get(id));
        } catch (ExtensionException faulty) {
            return Optional.empty();
        }
    }

    private static boolean reads(Format format, Path path) {
        try {
            return format.reads(path);
        } catch (IOException | RuntimeException unreadable) {
            return false;
        }
    }

    /** A table of a folder stands for the folder. */
    public void open(Path chosen) {
        Path path = chosen.toAbsolutePath().normalize();
        boolean isTable = StudyFiles.endingOf(path).equals(".csv") && Files.isRegularFile(path);
        openStudy(isTable ? path.getParent() : path);
    }

    private void openStudy(Path path) {
        boolean isExample = path.startsWith(examplesFolder());
        studio.say("Opening " + path + " …");
        studio.tasks().then(studio.tasks().onFiles("The study cannot be opened", () -> read(path)), done -> {
            studio.say("");
            done.ifPresent(read -> {
                if (!isExample) {
                    studio.memory().remember(path);
                }
                at(path).ifPresentOrElse(
                                studio::activate, () -> studio.add(read.study(), Optional.of(read.home()), true));
                studio.tell(Change.ACTIVE);
                warn("Opened with warnings", read.warnings());
            });
        });
    }

    private Optional<OpenStudy> at(Path path) {
        return studio.studies().stream()
                .filter(open ->
                        open.home().filter(home -> home.path().equals(path)).isPresent())
                .findFirst();
    }

    /** For the thread that does the files. */
    Read read(Path path) throws IOException {
        Problems problems = new Problems();
        try (ReadFiles parts = ReadFiles.protect()) {
            Study study = files.read(path, problems);
            boolean inPlace = !path.startsWith(examplesFolder()) && savesInPlace(path);
            return new Read(study, Home.of(path, parts.paths(), StudyTables.hash(study), inPlace), problems.all());
        }
    }

    /** A workbook, say, would lose its formulas and layout. */
    private boolean savesInPlace(Path path) throws IOException {
        try {
            return Home.holdsRuns(path)
                    || Files.isDirectory(path) && files.formatFor(path).reads(path);
        } catch (BadInputException noFormatWritesIt) {
            return false;
        }
    }

    void warn(String title, List<Problem> warnings) {
        if (!warnings.isEmpty()) {
            studio.prompts()
                    .choose(
                            title,
                            warnings.stream().limit(6).map(ProblemText::inFull).collect(Collectors.joining("\n\n")),
                            "OK");
        }
    }

    /** Opens a study that is in no file yet. */
    public OpenStudy create(Study study, String name) {
        study.setName(name);
        OpenStudy open = studio.add(study, Optional.empty(), false);
        studio.unsavedWork().keepSafe(open);
        return open;
    }

    /** Completes with whether it was saved. */
    public CompletableFuture<Boolean> save(OpenStudy study) {
        Optional<Home> home = study.home().filter(Home::savesInPlace);
        if (home.isEmpty()) {
            return saveAs(study);
        }
        Path path = home.get().path();
        if (!isWritable(home.get())) {
            int choice = studio.prompts()
                    .choose("Save elsewhere?", path + " is read-only, and stays as it is.", "Save As…", "Cancel");
            return choice == 0 ? saveAs(study) : NO;
        }
        if (Files.exists(path) && home.get().wasChangedByOthers()) {
            int choice = studio.prompts()
                    .choose(
                            "Overwrite the changes?",
                            path + " was changed by another program after it was opened.",
                            "Save As…",
                            "Overwrite",
                            "Reload",
                            "Cancel");
            if (choice == 2) {
                study.disk().reload();
            }
            if (choice != 1) {
                return choice == 0 ? saveAs(study) : NO;
            }
        }
        return saveTo(study, path);
    }

    private static boolean isWritable(Home home) {
        try {
            home.files().forEach(AtomicFiles::requireWritable);
            return true;
        } catch (BadInputException readOnly) {
            return false;
        }
    }

    /** Asks first if the runs would be left out. */
    private CompletableFuture<Boolean> saveTo(OpenStudy study, Path path) {
        int choice = Home.holdsRuns(path) || study.runs().all().isEmpty()
                ? 1
                : studio.prompts()
                        .choose(
                                "Keep the runs?",
                                path + " can hold the tables, but not the runs. An .amsp file holds both.",
                                "Save As .amsp…",
                                "Save the Tables",
                                "Cancel");
        return choice == 0 ? saveAs(study) : choice == 1 ? write(study, path) : NO;
    }

    public CompletableFuture<Boolean> saveAs(OpenStudy study) {
        List<String> endings = Stream.concat(
                        Stream.of(".amsp"), usable(formats).stream().map(Format::ending))
                .filter(ending -> !ending.isEmpty())
                .distinct()
                .toList();
        return studio.prompts()
                .fileToWrite("Save As", study.name(), endings)
                .map(path -> saveTo(study, path))
                .orElse(NO);
    }

    /** As CSV tables, in a folder that the user chooses. */
    public void saveAsFolder(OpenStudy study) {
        studio.prompts()
                .folder("Save as CSV Tables")
                .filter(folder -> !Files.exists(folder.resolve("nodes.csv"))
                        || studio.prompts()
                                        .choose(
                                                "Replace the study?",
                                                folder + " holds a study already.",
                                                "Cancel",
                                                "Replace")
                                == 1)
                .ifPresent(folder -> saveTo(study, folder));
    }

    private CompletableFuture<Boolean> write(OpenStudy study, Path chosen) {
        Path path = chosen.toAbsolutePath().normalize();
        Study snapshot = study.snapshot();
        boolean dropsRuns = !Home.holdsRuns(path) && !study.runs().all().isEmpty();
        Optional<Object> version = Optional.of(study.version()).filter(whole -> !dropsRuns);
        boolean inPlace = at(path).equals(Optional.of(study));
        // The user has agreed to replace the chosen file, but not those that a format writes beside it.
        List<Path> sources = study.home().filter(home -> !(inPlace && home.savesInPlace())).stream()
                .flatMap(home -> home.parts().stream())
                .toList();
        return studio.tasks()
                .onFiles("The study cannot be saved", () -> {
                    Problems problems = new Problems();
                    String hash = StudyTables.hash(snapshot);
                    if (dropsRuns) {
                        snapshot.getRuns().clear();
                    }
                    if (inPlace
                            && snapshot.getDecisions().isEmpty()
                            && Files.exists(path.resolve(DecisionRows.TABLE + ".csv"))) {
                        // The last rule was deleted, and the folder's table must say so.
                        snapshot.getTables().add(DecisionRows.toTable(List.of()));
                    }
                    try (ReadFiles kept = ReadFiles.protect()) {
                        sources.forEach(ReadFiles::note);
                        ReadFiles.release(path);
                        files.write(snapshot, path, problems);
                    }
                    // A workbook that we wrote has no formulas to lose.
                    boolean isOurs =
                            savesInPlace(path) || StudyFiles.endingOf(path).equals(".xlsx");
                    return new Read(snapshot, Home.of(path, partsOf(snapshot, path), hash, isOurs), problems.all());
                })
                .thenApply(done -> done.filter(written -> conclude(study, written, version))
                        .isPresent());
    }

    /** With the model's files in a folder, so that a change to them is noticed and never saved over. */
    private static List<Path> partsOf(Study study, Path path) {
        return Stream.concat(
                        Stream.of(path),
                        new CarriedFiles(study)
                                .all().stream()
                                        .filter(file -> Files.isDirectory(path))
                                        .map(file -> path.resolve(file.name())))
                .toList();
    }

    /** A format warns of what it cannot hold. Such a file is only a copy, and the study is not saved. */
    private boolean conclude(OpenStudy study, Read written, Optional<Object> version) {
        Path path = written.home().path();
        studio.memory().remember(path);
        if (!written.warnings().isEmpty()) {
            studio.say("Wrote a copy to " + path);
            warn("Only a copy was written, and the study is not saved", written.warnings());
            return false;
        }
        study.saved(written.home(), version);
        studio.unsavedWork().keepSafe(study);
        studio.say(version.isPresent() ? "Saved " + path : "Saved the tables to " + path + ". The runs are not saved.");
        studio.tell(Change.STUDIES);
        return true;
    }

    /** Asks about a running solve, and about work that is in no file. Completes with whether it was closed. */
    public CompletableFuture<Boolean> close(OpenStudy study) {
        if ((study.solving().isRunning() || study.findings().isRunning())
                && studio.prompts()
                                .choose(
                                        "Stop solving?",
                                        study.name() + " is being solved. Closing it drops what the solve has found.",
                                        "Cancel",
                                        "Stop and Close")
                        != 1) {
            return NO;
        }
        return study.findings()
                .unexported()
                .askBeforeClosing(study.name())
                .thenCompose(agreed -> agreed ? saveAndClose(study) : NO);
    }

    private CompletableFuture<Boolean> saveAndClose(OpenStudy study) {
        int choice = !study.isDirty()
                ? 1
                : studio.prompts()
                        .choose(
                                "Save " + study.name() + "?",
                                study.name() + " has changes or runs that are not saved.",
                                "Save",
                                "Don't Save",
                                "Cancel");
        Object askedAbout = study.version();
        return (choice == 0 ? save(study) : CompletableFuture.completedFuture(choice == 1)).thenCompose(agreed -> {
            if (agreed && choice == 0 && !study.version().equals(askedAbout)) {
                // It was edited while it was being saved.
                return close(study);
            }
            if (agreed) {
                studio.remove(study);
                studio.unsavedWork().keepSafe(study);
            }
            return CompletableFuture.completedFuture(agreed);
        });
    }

    /** Stops at the first study that the user keeps open. */
    public CompletableFuture<Boolean> closeAll() {
        return studio.studies().isEmpty()
                ? CompletableFuture.completedFuture(true)
                : close(studio.active().orElseThrow()).thenCompose(closed -> closed ? closeAll() : NO);
    }
}
