package org.amsp.workbench.internal.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.amsp.common.ShellWords;

/** Between arguments and the line that a shell takes for them. */
public final class CommandText {
    private static final Pattern PIECE = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\s+)|(.)");

    private CommandText() {}

    public static String solve(Path study, List<String> arguments) {
        return "amsp solve "
                + ShellWords.join(Stream.concat(Stream.of(study.toString()), arguments.stream())
                        .toList());
    }

    /** At blanks, but not inside quotes. */
    public static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (Matcher piece = PIECE.matcher(line.strip() + " "); piece.find(); ) {
            if (piece.group(3) == null) {
                word.append(piece.group(piece.group(1) != null ? 1 : piece.group(2) != null ? 2 : 4));
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        return words;
    }
}
