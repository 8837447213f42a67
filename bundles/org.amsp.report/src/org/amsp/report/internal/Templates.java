package org.amsp.report.internal;

import com.samskivert.mustache.Mustache;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import org.amsp.common.Product;
import org.amsp.view.Palette;
import org.eclipse.jdt.annotation.Nullable;

/** Fills the Mustache templates beside this class. They escape every value, and none inserts raw text. */
public final class Templates {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n]]");

    private Templates() {}

    public static void render(String name, Fields page, OutputStream out) throws IOException {
        page.values().putIfAbsent("now", false);
        page.and("product", Product.NAME)
                .and("version", Product.VERSION)
                .and("ink", Palette.INK.hex())
                .and("muted", Palette.MUTED.hex())
                .and("rule", Palette.RULE.hex())
                .and("accent", Palette.BLUE.hex())
                .and("pale", Palette.BLUE.tint(0.93).hex())
                .and("alarm", Palette.VERMILION.hex());
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        Mustache.compiler()
                .emptyStringIsFalse(true)
                .withFormatter(value -> CONTROL.matcher(String.valueOf(value)).replaceAll("?"))
                .withLoader(Templates::open)
                .compile(open(name))
                .execute(page.values(), writer);
        writer.flush();
    }

    private static Reader open(@Nullable String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name + ".mustache"), name)) {
            return new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
