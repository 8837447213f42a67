package org.amsp.workbench.internal.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.ShellWords;

/** Between arguments and the line that a shell takes for them. */
public final class CommandText {
    private static final Pattern PIECE = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\s+)|\\\\(['\"])|(.)");

    private CommandText() {}

    public static String solve(Path study, List<String> arguments) {
        return "amsp solve "
                + ShellWords.join(Stream.concat(Stream.of(study.toString()), arguments.stream())
                        .toList());
    }

    /**
     * At blanks, but not inside quotes. A backslash makes a quote plain text.
     *
     * @throws BadInputException if a quote is left open
     */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (Matcher piece = PIECE.matcher(line.strip() + " "); piece.find(); ) {
            if ("'".equals(piece.group(5)) || "\"".equals(piece.group(5))) {
                throw new BadInputException(
                        Location.NOWHERE, "The quote " + piece.group() + " is never closed.", "Add its partner.");
            }
            if (piece.group(3) == null) {
                IntStream.of(1, 2, 4, 5)
                        .mapToObj(piece::group)
                        .filter(Objects::nonNull)
                        .forEach(word::append);
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        return words;
    }
}
