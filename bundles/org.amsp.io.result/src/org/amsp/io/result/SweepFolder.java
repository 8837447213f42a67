package org.amsp.io.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.amsp.analysis.Results;
import org.amsp.common.AtomicFiles;
import org.amsp.engine.Sweep;

/** The folder of a sweep: the list of its runs, and a folder such as revisions-2 for each limit. */
public final class SweepFolder {
    private final Path folder;
    private final ResultFolder top;
    private final List<ResultFolder> byLimit = new ArrayList<>();

    /**
     * Refuses folders that could not be written or cleared, before any time is spent. Touches nothing.
     *
     * @param more the names of the files beside the list, such as report.html
     */
    public SweepFolder(Path folder, int limits, List<String> more) {
        this.folder = folder;
        top = new ResultFolder(folder, List.of(ResultFiles.POLICY), more);
        for (int limit = 0; limit < limits || Files.isDirectory(ResultFiles.folderOf(folder, limit)); limit++) {
            byLimit.add(new ResultFolder(ResultFiles.folderOf(folder, limit), List.of()));
        }
    }

    /** As {@link ResultFolder#named}, for the folder of a limit. */
    public Results named(int limit, Results results) {
        return byLimit.get(limit).named(results);
    }

    /** For the sweep's own report, which points to the files in a limit's folder. */
    public Results seenFromAbove(int limit, Results named) {
        Map<String, String> paths = new HashMap<>();
        byLimit.get(limit)
                .usualNames()
                .forEach(usual ->
                        paths.put(usual, ResultFiles.folderOf(Path.of(""), limit) + "/" + named.fileName(usual)));
        return named.withFileNames(paths, List.of());
    }

    /**
     * Writes all files or none, and removes what an earlier solve or a longer sweep wrote.
     *
     * @param results for each limit from 0
     */
    public void write(List<Results> results, Map<String, AtomicFiles.Content> more) throws IOException {
        Map<ResultFolder, Set<String>> written = new HashMap<>();
        Sweep sweep = new Sweep(results.stream().map(Results::answer).toList());
        try (AtomicFiles files = new AtomicFiles()) {
            for (int limit = 0; limit < results.size(); limit++) {
                written.put(byLimit.get(limit), byLimit.get(limit).add(files, results.get(limit), Map.of()));
            }
            written.put(
                    top,
                    top.add(
                            files,
                            more,
                            AnswerJson.of(sweep, results.get(results.size() - 1).diagnosis())));
            files.commit();
        }
        for (ResultFolder each : Stream.concat(Stream.of(top), byLimit.stream()).toList()) {
            each.removeAllBut(written.getOrDefault(each, Set.of()));
        }
        ResultFiles.removeOlder(folder, sweep);
    }
}
