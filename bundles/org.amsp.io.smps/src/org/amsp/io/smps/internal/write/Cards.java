package org.amsp.io.smps.internal.write;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.amsp.common.Spelling;

/** Writes lines with their fields in the columns of fixed MPS, as far as they fit. */
final class Cards implements Flushable {
    private static final int[] STARTS = {1, 4, 14, 24, 39};

    private final Writer out;

    Cards(OutputStream stream) {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    void header(String section, String qualifier) throws IOException {
        out.write(String.format(Locale.ROOT, "%-13s %s", section, qualifier).strip() + "\n");
    }

    void comment(String text) throws IOException {
        out.write("* " + Spelling.printable(text) + "\n");
    }

    /** The first field is the line's code, which may be empty. */
    void data(String... fields) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < fields.length; i++) {
            line.append(" ".repeat(Math.max(1, STARTS[i] - line.length()))).append(fields[i]);
        }
        out.append(line).append('\n');
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }
}
