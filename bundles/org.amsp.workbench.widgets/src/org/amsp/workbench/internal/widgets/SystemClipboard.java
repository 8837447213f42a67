package org.amsp.workbench.internal.widgets;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.eclipse.swt.widgets.Display;

/** Text to and from other programs. */
public final class SystemClipboard {
    /** GTK's own form of text. SWT has GLib convert it, which takes 20 ms for each megabyte that is pasted. */
    @NonNullByDefault({})
    private static final class Utf8Transfer extends ByteArrayTransfer {
        private final String[] names = {"UTF8_STRING", "text/plain;charset=utf-8"};
        private final int[] ids = {registerType(names[0]), registerType(names[1])};

        @Override
        protected String[] getTypeNames() {
            return names;
        }

        @Override
        protected int[] getTypeIds() {
            return ids;
        }

        @Override
        protected void javaToNative(Object text, TransferData data) {
            super.javaToNative(((String) text).getBytes(StandardCharsets.UTF_8), data);
        }

        /** Some programs end their text with a zero. */
        @Override
        protected Object nativeToJava(TransferData data) {
            if (!(super.nativeToJava(data) instanceof byte[] bytes)) {
                return null;
            }
            String text = new String(bytes, StandardCharsets.UTF_8);
            int end = text.indexOf(0);
            return end < 0 ? text : text.substring(0, end);
        }
    }

    /** The first that the other program knows is used. */
    private static final List<Transfer> TEXT_FORMS = SWT.getPlatform().equals("gtk")
            ? List.of(new Utf8Transfer(), TextTransfer.getInstance())
            : List.of(TextTransfer.getInstance());

    private SystemClipboard() {}

    public static void put(Display display, String text) {
        put(display, text, Optional.empty());
    }

    /** @param html the same, for the programs that prefer it */
    public static void put(Display display, String text, Optional<String> html) {
        if (!text.isEmpty()) {
            Map<Transfer, String> forms = new LinkedHashMap<>();
            TEXT_FORMS.forEach(form -> forms.put(form, text));
            html.ifPresent(markup -> forms.put(HTMLTransfer.getInstance(), markup));
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(forms.values().toArray(), forms.keySet().toArray(Transfer[]::new));
            clipboard.dispose();
        }
    }

    /** Empty if the clipboard holds no text. */
    public static String text(Display display) {
        Clipboard clipboard = new Clipboard(display);
        try {
            return TEXT_FORMS.stream()
                    .map(clipboard::getContents)
                    .filter(Objects::nonNull)
                    .map(String.class::cast)
                    .findFirst()
                    .orElse("");
        } finally {
            clipboard.dispose();
        }
    }
}
