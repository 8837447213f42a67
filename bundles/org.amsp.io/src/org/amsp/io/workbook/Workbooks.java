package org.amsp.io.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.amsp.common.Product;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook whose sheets state their sizes. The library writes A1 for all, and some readers trust that. */
public final class Workbooks {
    public static final String HEADER_FILL = "DDEBF7";
    public static final int LONGEST_CELL = 32_767;

    private static final String PLACEHOLDER = "<dimension ref=\"A1\"/>";
    /** The element stands within this many bytes from the start. */
    private static final int HEAD = 2048;
    /** Higher levels take far longer, and gain little. */
    private static final int COMPRESSION = 4;

    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Map<String, String> rangeByPart = new HashMap<>();

    /** Adds the sheets, and tells the size of each. */
    @FunctionalInterface
    public interface Content {
        void fill(Workbook workbook, Workbooks sizes) throws IOException;
    }

    private Workbooks() {}

    /** @param folder takes a first copy, so that no other disk needs room for it */
    public static void write(Path folder, Content content, OutputStream out) throws IOException {
        Workbooks sizes = new Workbooks();
        Path first = Files.createTempFile(folder, ".", ".tmp");
        try {
            try (OutputStream draft = new BufferedOutputStream(Files.newOutputStream(first));
                    Workbook workbook = new Workbook(draft, Product.NAME, null)) {
                workbook.setCompressionLevel(Deflater.BEST_SPEED);
                content.fill(workbook, sizes);
            }
            sizes.correct(first, out);
        } finally {
            Files.delete(first);
        }
    }

    /** Once for each sheet, in the workbook's order. */
    public void add(Worksheet sheet, int rows, int columns) {
        rangeByPart.put(
                "xl/worksheets/sheet" + (rangeByPart.size() + 1) + ".xml",
                sheet.range(0, 0, Math.max(0, rows - 1), Math.max(0, columns - 1))
                        .toString());
    }

    /** Copies a workbook, with the true sizes. */
    private void correct(Path workbook, OutputStream out) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile());
                ZipOutputStream copy = new ZipOutputStream(out)) {
            copy.setLevel(COMPRESSION);
            for (ZipEntry entry : zip.stream().map(ZipEntry.class::cast).toList()) {
                ZipEntry same = new ZipEntry(entry.getName());
                same.setTimeLocal(NO_TIME);
                copy.putNextEntry(same);
                try (InputStream in = zip.getInputStream(entry)) {
                    if (rangeByPart.containsKey(entry.getName())) {
                        // One byte is one character here, so the cut can split none.
                        copy.write(new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1)
                                .replace(PLACEHOLDER, "<dimension ref=\"" + rangeByPart.get(entry.getName()) + "\"/>")
                                .getBytes(StandardCharsets.ISO_8859_1));
                    }
                    in.transferTo(copy);
                }
            }
        }
    }
}
