package org.amsp.mathprog.syntax;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The text of a model, of data or of a table.
 *
 * @param name as messages should call it
 */
public record Source(String name, String text) {
    public Source {
        text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Reads UTF-8, UTF-16 with a byte-order mark, or else Windows-1252. */
    public static Source decode(String name, byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
        if (mark == 0xFFFE || mark == 0xFEFF) {
            return new Source(name, new String(bytes, StandardCharsets.UTF_16));
        }
        int start = mark == 0xEFBB && bytes.length > 2 ? 3 : 0;
        try {
            ByteBuffer buffer = ByteBuffer.wrap(bytes, start, bytes.length - start);
            return new Source(
                    name, StandardCharsets.UTF_8.newDecoder().decode(buffer).toString());
        } catch (CharacterCodingException notUtf8) {
            return new Source(name, new String(bytes, start, bytes.length - start, Charset.forName("windows-1252")));
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
