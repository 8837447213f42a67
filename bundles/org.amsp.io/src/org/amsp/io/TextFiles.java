package org.amsp.io;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.io.internal.FolderFiles;

/** Decodes a text file by what it shows of its encoding. */
public final class TextFiles {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    /** The longer marks first, because UTF-32's starts like UTF-16's. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private TextFiles() {}

    /**
     * Follows a byte-order mark; else takes UTF-16 or UTF-8 where the bytes are that; else Windows-1252, with a
     * warning.
     *
     * @throws BadInputException if the file cannot be read, is too large, or is no text
     */
    public static String read(Path file, Problems problems) {
        Location where = Location.of(file.toString());
        byte[] bytes = FolderFiles.bytesOf(file);
        String text = decode(bytes, where, problems);
        int zero = text.indexOf(0);
        if (zero >= 0) {
            throw new BadInputException(
                    where.atLine(lineAt(text, zero)),
                    "it holds a zero byte, and so is no text file.",
                    "Save it again as text, in UTF-8; from a spreadsheet, as CSV.");
        }
        return text;
    }

    private static String decode(byte[] bytes, Location where, Problems problems) {
        for (Charset charset : MARKED) {
            byte[] mark = Character.toString(0xFEFF).getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return decodeMarked(
                        ByteBuffer.wrap(bytes, mark.length, bytes.length - mark.length), charset, where, problems);
            }
        }
        if (bytes.length >= 4
                && (bytes[0] == 0) != (bytes[1] == 0)
                && (bytes[0] == 0) == (bytes[2] == 0)
                && (bytes[1] == 0) == (bytes[3] == 0)) {
            return new String(bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        int damage = text.indexOf(0xFFFD);
        if (damage < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
            return text;
        }
        problems.warning(
                where.atLine(lineAt(text, damage)),
                "the file is not in UTF-8, and is read as Windows-1252.",
                "If names look wrong, save it as UTF-8. Numbers are not affected.");
        return new String(bytes, WESTERN);
    }

    private static String decodeMarked(ByteBuffer bytes, Charset charset, Location where, Problems problems) {
        String text = new String(bytes.array(), bytes.position(), bytes.remaining(), charset);
        int damage = text.indexOf(0xFFFD);
        if (damage >= 0 && !charset.encode(text).equals(bytes)) {
            problems.warning(
                    where.atLine(lineAt(text, damage)),
                    "the file is marked as " + charset + ", but holds bytes that are not.",
                    "If names look wrong, type them again and save it as UTF-8.");
        }
        return text;
    }

    private static int lineAt(String text, int offset) {
        return (int) text.substring(0, offset + 1).lines().count();
    }
}
