package org.amsp.io.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.analysis.Results;
import org.amsp.common.AtomicFiles;
import org.amsp.common.ReadFiles;
import org.amsp.io.ListedResults;
import org.amsp.io.workbook.Workbooks;

/**
 * The folder that one answer's files go to, which may be its study's own. A file of the user's that has the name of a
 * result stays, and ours gets another. result.json lists what was written.
 */
public final class ResultFolder {
    public static final String COMMITMENTS = "commitments.csv";
    public static final String WORKBOOK = "results.xlsx";

    /** Written only where it is among the names that the folder is opened with. */
    public static final String PRICES = "prices.csv";

    /** These are replaced wherever they are, unless they were read as input. */
    private static final List<String> FIXED_NAMES = List.of(ResultFiles.RESULT, ResultFiles.POLICY, "report.html");

    private final Path folder;
    private final Set<String> older;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * Chooses the names, and refuses a folder that could not be written, before any time is spent. Touches nothing.
     *
     * @param more the usual names of the files beside those that every answer has, such as report.html
     */
    public ResultFolder(Path folder, List<String> more) {
        this(folder, List.of(ResultFiles.POLICY, COMMITMENTS, WORKBOOK), more);
    }

    ResultFolder(Path folder, List<String> usual, List<String> more) {
        this.folder = folder;
        older = ListedResults.in(folder);
        Stream.of(List.of(ResultFiles.RESULT), usual, more)
                .flatMap(List::stream)
                .forEach(this::choose);
        names.values().forEach(name -> AtomicFiles.requireWritable(folder.resolve(name)));
    }

    /** For results other than an answer's: result.json and these files alone. */
    public static ResultFolder withOnly(Path folder, List<String> files) {
        return new ResultFolder(folder, List.of(), files);
    }

    private void choose(String usual) {
        String name = usual;
        for (int number = 1; !FIXED_NAMES.contains(usual) && isUsers(name); number++) {
            name = usual.replace(".", "-result" + (number == 1 ? "" : "-" + number) + ".");
        }
        names.put(usual, name);
        if (!name.equals(usual)) {
            warnings.add(folder.resolve(usual)
                    + " is no result of an earlier run, so it is kept. This run's is written as " + name + ".");
        }
    }

    /** Letter case is ignored, as some file systems and the names of tables do. */
    private boolean isUsers(String name) {
        String[] present = folder.toFile().list();
        return present != null
                && Stream.of(present)
                        .filter(name::equalsIgnoreCase)
                        .anyMatch(other -> !older.contains(other) || ReadFiles.wasRead(folder.resolve(other)));
    }

    Set<String> usualNames() {
        return names.keySet();
    }

    /** The names that its files get, as result.json lists them. */
    public List<String> fileNames() {
        return names.values().stream().sorted().toList();
    }

    /** On each file that does not get its usual name. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The results with the names of the files here, and a warning for each that is not the usual one. */
    public Results named(Results results) {
        return results.withFileNames(names, warnings);
    }

    /**
     * Writes all files or none, and removes the results of an earlier run that this one does not have.
     *
     * @param more by their usual names, the files that only the caller can write, such as the report
     */
    public void write(Results results, Map<String, AtomicFiles.Content> more) throws IOException {
        try (AtomicFiles files = new AtomicFiles()) {
            Set<String> written = add(files, results, more);
            files.commit();
            removeAllBut(written);
        }
    }

    /** The same for results other than an answer's, by their usual names. */
    public void write(Map<String, AtomicFiles.Content> contents, Json.Content result) throws IOException {
        try (AtomicFiles files = new AtomicFiles()) {
            Set<String> written = add(files, contents, result);
            files.commit();
            removeAllBut(written);
        }
    }

    /** Returns the names that it has added. */
    Set<String> add(AtomicFiles files, Results results, Map<String, AtomicFiles.Content> more) throws IOException {
        Results named = named(results);
        Map<String, AtomicFiles.Content> all = contents(named);
        if (names.containsKey(PRICES)) {
            all.put(PRICES, out -> ResultTables.writePrices(named.prices(), out));
        }
        all.putAll(more);
        return add(files, all, AnswerJson.of(named));
    }

    private Map<String, AtomicFiles.Content> contents(Results results) {
        Map<String, AtomicFiles.Content> contents = new LinkedHashMap<>();
        contents.put(
                ResultFiles.POLICY,
                out -> ResultTables.writePolicy(results.answer().policy(), out));
        contents.put(COMMITMENTS, out -> ResultTables.writeCommitments(results.plan(), out));
        contents.put(
                WORKBOOK,
                out -> Workbooks.write(
                        folder, (workbook, sizes) -> new ResultWorkbook(workbook, sizes, results).fill(), out));
        return contents;
    }

    /** result.json comes last, so that it lists nothing that is not there yet. */
    Set<String> add(AtomicFiles files, Map<String, AtomicFiles.Content> contents, Json.Content result)
            throws IOException {
        Set<String> written = new HashSet<>(Set.of(ResultFiles.RESULT));
        for (Map.Entry<String, AtomicFiles.Content> file : contents.entrySet()) {
            if (!names.containsKey(file.getKey())) {
                throw new IllegalArgumentException(file.getKey() + " was not named when the folder was opened.");
            }
            files.add(folder.resolve(names.get(file.getKey())), file.getValue());
            written.add(names.get(file.getKey()));
        }
        files.add(folder.resolve(ResultFiles.RESULT), Json.file(result));
        return written;
    }

    /** What is no longer listed would pass for a part of this run, or of the study. */
    void removeAllBut(Set<String> written) throws IOException {
        for (String name : older) {
            if (!written.contains(name) && !ReadFiles.wasRead(folder.resolve(name))) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }
}
