package org.amsp.workbench.internal.results;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.model.Study;
import org.amsp.model.file.CarriedFiles;

/** Finds a line of a model's file again after the file was edited. */
final class MovedLines {
    private MovedLines() {}

    /** Any other place, and one in a file that is gone, stays as it is. */
    static Location follow(Location place, Study before, Study now) {
        return linesOf(place, before)
                .filter(old -> place.line() >= 1 && place.line() <= old.size())
                .flatMap(old ->
                        linesOf(place, now).map(lines -> place.atLine(follow(place.line() - 1, old, lines) + 1)))
                .orElse(place);
    }

    private static Optional<List<String>> linesOf(Location place, Study study) {
        CarriedFiles files = new CarriedFiles(study);
        return files.tables().stream()
                .filter(table -> files.placeOf(table).source().equals(place.source()))
                .findFirst()
                .map(table -> new String(files.fileOf(table).bytes(), StandardCharsets.ISO_8859_1)
                        .lines()
                        .map(String::strip)
                        .toList());
    }

    /** Of the lines that start as the old one did, the nearest to where the lines above put it; or else that place. */
    private static int follow(int line, List<String> old, List<String> lines) {
        int anchor = line;
        while (anchor >= 0 && !(isOnce(old.get(anchor), old) && isOnce(old.get(anchor), lines))) {
            anchor--;
        }
        int expected = anchor < 0 ? line : lines.indexOf(old.get(anchor)) + line - anchor;
        String head = old.get(line).split("[:;{]", 2)[0];
        return IntStream.range(0, lines.size())
                .filter(each -> lines.get(each).split("[:;{]", 2)[0].equals(head))
                .boxed()
                .min(Comparator.comparingInt(each -> Math.abs(each - expected)))
                .orElse(Math.max(0, Math.min(expected, lines.size() - 1)));
    }

    private static boolean isOnce(String text, List<String> lines) {
        int first = lines.indexOf(text);
        return !text.isEmpty() && first >= 0 && first == lines.lastIndexOf(text);
    }
}
