package org.amsp.io.result;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.amsp.common.AtomicFiles;
import org.amsp.engine.Answer;
import org.amsp.engine.Sweep;
import org.amsp.io.ListedResults;

/** result.json and policy.csv alone. {@link ResultFolder} and {@link SweepFolder} write all results. */
public final class ResultFiles {
    public static final String RESULT = ListedResults.RESULT;
    public static final String POLICY = ListedResults.POLICY;

    private ResultFiles() {}

    /** Refuses a folder that could not be written, before any time is spent. Touches nothing. */
    public static void requireWritable(Path folder) {
        AtomicFiles.requireWritable(folder.resolve(RESULT));
        AtomicFiles.requireWritable(folder.resolve(POLICY));
    }

    /** The same for a sweep of so many limits, with the folders that it writes or clears. */
    public static void requireWritable(Path folder, int limits) {
        requireWritable(folder);
        for (int limit = 0; limit < limits || Files.isDirectory(folderOf(folder, limit)); limit++) {
            requireWritable(folderOf(folder, limit));
        }
    }

    /** Without a policy, policy.csv has only its header, so that an older one is not taken for this run's. */
    public static void add(AtomicFiles files, Path folder, Answer answer) throws IOException {
        files.add(folder.resolve(POLICY), out -> ResultTables.writePolicy(answer.policy(), out));
        files.add(folder.resolve(RESULT), Json.file(AnswerJson.of(answer)));
    }

    /** The list of runs, and a folder such as revisions-2 for each limit. */
    public static void add(AtomicFiles files, Path folder, Sweep sweep) throws IOException {
        for (int limit = 0; limit < sweep.answers().size(); limit++) {
            add(files, folderOf(folder, limit), sweep.answers().get(limit));
        }
        files.add(folder.resolve(RESULT), Json.file(AnswerJson.of(sweep)));
    }

    /** Removes what an earlier solve or a longer sweep wrote, which would pass for a part of this sweep. */
    public static void removeOlder(Path folder, Sweep sweep) throws IOException {
        Files.deleteIfExists(folder.resolve(POLICY));
        for (int limit = sweep.answers().size(); Files.isDirectory(folderOf(folder, limit)); limit++) {
            Files.deleteIfExists(folderOf(folder, limit).resolve(POLICY));
            Files.deleteIfExists(folderOf(folder, limit).resolve(RESULT));
            try {
                Files.delete(folderOf(folder, limit));
            } catch (DirectoryNotEmptyException usersFiles) {
                // They stay.
            }
        }
    }

    static Path folderOf(Path folder, int limit) {
        return folder.resolve("revisions-" + limit);
    }
}
