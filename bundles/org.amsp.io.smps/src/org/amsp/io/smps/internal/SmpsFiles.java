package org.amsp.io.smps.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.io.StudyFiles;
import org.amsp.io.TextFiles;

/** The three files of a model, found from a folder, a list or any one of them. */
record SmpsFiles(Path core, Path time, Path stoch) {
    static final String LIST = ".smps";
    private static final String MPS = ".mps";
    /** Found as a core only so that the reader refuses it by the name of its format. */
    private static final String LP = ".lp";

    private enum Part {
        CORE(".cor", ".core", MPS),
        TIME(".tim", ".time"),
        STOCH(".sto", ".stoch", ".stoc", ".sts");

        private final List<String> endings;

        Part(String... endings) {
            this.endings = List.of(endings);
        }

        boolean names(Path file) {
            return endings.contains(StudyFiles.endingOf(file));
        }

        String noun() {
            return name().toLowerCase(Locale.ROOT) + " file";
        }
    }

    /** The files that a list of this name is written with. */
    static SmpsFiles beside(Path list) {
        String name = StudyFiles.nameOf(list);
        return new SmpsFiles(
                list.resolveSibling(name + ".cor"),
                list.resolveSibling(name + ".tim"),
                list.resolveSibling(name + ".sto"));
    }

    static boolean isModel(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return Files.isRegularFile(path)
                    && (isList(path)
                            || isPart(path)
                            || isLp(path)
                                    && filesIn(path.resolveSibling("")).stream().anyMatch(Part.STOCH::names));
        }
        List<Path> files = filesIn(path);
        // A folder of tables stays one when a model is written into it.
        return files.stream().noneMatch(file -> file.getFileName().toString().equalsIgnoreCase("nodes.csv"))
                && files.stream().anyMatch(file -> isList(file) || isPart(file) && !isPlainMps(file));
    }

    static SmpsFiles find(Path path, Problems problems) throws IOException {
        boolean isFolder = Files.isDirectory(path);
        if (!isFolder && isList(path)) {
            return listed(path, problems);
        }
        List<Path> files = filesIn(isFolder ? path : path.resolveSibling(""));
        List<Path> lists = files.stream().filter(SmpsFiles::isList).toList();
        if (isFolder
                && lists.size() == 1
                && files.stream().filter(Part.STOCH::names).count() <= 1) {
            return listed(lists.get(0), problems);
        }
        return new SmpsFiles(
                choose(Part.CORE, path, files), choose(Part.TIME, path, files), choose(Part.STOCH, path, files));
    }

    private static Path choose(Part part, Path given, List<Path> files) {
        boolean isFile = !Files.isDirectory(given);
        if (isFile && (part.names(given) || part == Part.CORE && isLp(given))) {
            return given;
        }
        List<Path> found = files.stream().filter(part::names).toList();
        if (found.isEmpty() && part == Part.CORE) {
            found = files.stream().filter(SmpsFiles::isLp).toList();
        }
        if (isFile) {
            found = preferring(found, file -> StudyFiles.nameOf(file).equals(StudyFiles.nameOf(given)));
        }
        found = preferring(found, file -> !isPlainMps(file));
        if (found.isEmpty()) {
            throw new BadInputException(
                    Location.of(given.toString()),
                    "the " + part.noun() + " of this SMPS model is missing.",
                    "Put it in the same folder, with the ending " + String.join(" or ", part.endings) + ".");
        }
        if (found.size() > 1) {
            List<String> names =
                    found.stream().map(file -> file.getFileName().toString()).toList();
            throw new BadInputException(
                    Location.of(given.toString()),
                    "the " + part.noun() + " could be any of " + Spelling.list(names) + ".",
                    "Name the one that you mean, or list the three files in an .smps file, a line each.");
        }
        return found.get(0);
    }

    private static List<Path> preferring(List<Path> files, Predicate<Path> better) {
        return files.stream().anyMatch(better) ? files.stream().filter(better).toList() : files;
    }

    private static SmpsFiles listed(Path list, Problems problems) {
        Location where = Location.of(list.toString());
        String mend = "List the core, time and stoch file, a line each, relative to this file.";
        List<String> lines =
                TextFiles.read(list, problems).lines().map(String::strip).toList();
        List<Path> files = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            String name = lines.get(line);
            if (!name.isEmpty() && !name.startsWith("*")) {
                if (!isFileBeside(list, name)) {
                    throw new BadInputException(
                            where.atLine(line + 1), "there is no file " + Spelling.quote(name) + ".", mend);
                }
                files.add(list.resolveSibling(name));
            }
        }
        if (files.size() != Part.values().length) {
            throw new BadInputException(where, "it lists " + Spelling.count(files.size(), "file") + ", not 3.", mend);
        }
        List<Path> ordered = Stream.of(Part.values())
                .map(part -> files.stream().filter(part::names).findFirst().orElse(files.get(part.ordinal())))
                .toList();
        return new SmpsFiles(ordered.get(0), ordered.get(1), ordered.get(2));
    }

    private static boolean isFileBeside(Path list, String name) {
        try {
            return Files.isRegularFile(list.resolveSibling(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static boolean isList(Path file) {
        return StudyFiles.endingOf(file).equals(LIST);
    }

    private static boolean isPart(Path file) {
        return Stream.of(Part.values()).anyMatch(part -> part.names(file));
    }

    private static boolean isLp(Path file) {
        return StudyFiles.endingOf(file).equals(LP);
    }

    /** Such a file may as well be an exported program. */
    private static boolean isPlainMps(Path file) {
        return StudyFiles.endingOf(file).equals(MPS);
    }
}
