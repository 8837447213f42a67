package org.amsp.io.result;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.AtomicFiles;
import org.amsp.common.Numbers;
import org.amsp.engine.Answer;
import org.amsp.engine.Policy;
import org.amsp.engine.Sweep;
import org.amsp.io.csv.CsvWriter;
import org.amsp.model.tree.Tree;

/** The files that a solve leaves in a folder. */
public final class ResultFiles {
    public static final String RESULT = "result.json";
    public static final String POLICY = "policy.csv";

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
        files.add(folder.resolve(POLICY), out -> writePolicy(answer.policy(), out));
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

    private static Path folderOf(Path folder, int limit) {
        return folder.resolve("revisions-" + limit);
    }

    private static void writePolicy(Optional<Policy> found, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("node", "stage", "variable", "value"));
        if (found.isPresent()) {
            Tree tree = found.get().program().tree();
            for (int node = 0; node < tree.nodeCount(); node++) {
                for (Map.Entry<String, Double> variable : found.get().at(node).entrySet()) {
                    csv.row(List.of(
                            tree.name(node),
                            Integer.toString(tree.stage(node)),
                            variable.getKey(),
                            Numbers.exact(variable.getValue())));
                }
            }
        }
        csv.flush();
    }
}
