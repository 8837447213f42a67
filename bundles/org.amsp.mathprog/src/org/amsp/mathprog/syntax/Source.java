package org.amsp.mathprog.syntax;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/**
 * The text of a model, of data or of a table.
 *
 * @param name as messages should call it
 */
public record Source(String name, String text) {
    private static final int UTF_8_MARK = 0xEFBB;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    public Source {
        text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Reads UTF-8, UTF-16 with a byte-order mark, or else Windows-1252. */
    public static Source decode(String name, byte[] bytes) {
        int start = bytes.length > 2 && markOf(bytes) == UTF_8_MARK ? 3 : 0;
        return new Source(name, new String(bytes, start, bytes.length - start, encodingOf(bytes)));
    }

    /** In the encoding of other bytes, with their byte-order mark; or in UTF-8, if that one lacks a character. */
    public byte[] encodeLike(byte[] others) {
        Charset encoding = encodingOf(others);
        boolean isMarked = Set.of(0xFFFE, 0xFEFF, UTF_8_MARK).contains(markOf(others));
        return isMarked && !encoding.equals(WINDOWS)
                ? ("\uFEFF" + text).getBytes(encoding)
                : text.getBytes(
                        encoding.equals(WINDOWS) && WINDOWS.newEncoder().canEncode(text)
                                ? WINDOWS
                                : StandardCharsets.UTF_8);
    }

    private static int markOf(byte[] bytes) {
        return bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
    }

    private static Charset encodingOf(byte[] bytes) {
        if (markOf(bytes) == 0xFFFE || markOf(bytes) == 0xFEFF) {
            return markOf(bytes) == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WINDOWS;
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
