package org.amsp.model.file;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.amsp.model.table.Cells;

/**
 * A file's bytes as cells that people can read and that no spreadsheet changes. A cell is a bar and one line. In it,
 * {@code \xNN} is a byte, {@code \r} a carriage return and {@code \\} a backslash; a last backslash says that no line
 * feed follows.
 */
final class FileCells {
    private static final String BAR = "|";
    private static final int LONGEST_CELL = 8_000;

    /** With more lines than this, cells hold several, so that they still fit on a sheet. */
    private static final int MOST_LINES = 500_000;

    private FileCells() {}

    static Cells encode(byte[] bytes) {
        boolean cellPerLine =
                IntStream.range(0, bytes.length).filter(at -> bytes[at] == '\n').count() <= MOST_LINES;
        Cells.Builder cells = new Cells.Builder();
        StringBuilder cell = new StringBuilder(BAR);
        int at = 0;
        while (at < bytes.length) {
            if (cellPerLine && bytes[at] == '\n') {
                cells.add(cell.toString());
                cell.setLength(BAR.length());
                at++;
            } else {
                at += append(bytes, at, cell);
                if (cell.length() >= LONGEST_CELL || at == bytes.length) {
                    cells.add(cell + "\\");
                    cell.setLength(BAR.length());
                }
            }
        }
        return cells.build();
    }

    /** Returns the number of bytes that it took. */
    private static int append(byte[] bytes, int at, StringBuilder cell) {
        byte first = bytes[at];
        int length = (first & 0xE0) == 0xC0 ? 2 : 3;
        String wide =
                first < 0 && at + length <= bytes.length ? new String(bytes, at, length, StandardCharsets.UTF_8) : "";
        if (wide.length() == 1 && Character.isLetterOrDigit(wide.charAt(0))) {
            cell.append(wide);
            return length;
        }
        if (first == '\\' || first == '\r') {
            cell.append(first == '\r' ? "\\r" : "\\\\");
        } else if (standsForItself(first, at + 1 < bytes.length ? bytes[at + 1] : 0)) {
            cell.append((char) first);
        } else {
            cell.append("\\x").append(HexFormat.of().toHexDigits(first));
        }
        return 1;
    }

    /** Readers of tables trim their cells, and workbooks give _x0041_ a meaning. */
    private static boolean standsForItself(byte character, byte next) {
        return character >= ' '
                && character <= '~'
                && !(character == ' ' && next == '\n')
                && !(character == '_' && next == 'x');
    }

    /** A line typed into a workbook may lack the bar, and a backslash that starts no code stands for itself. */
    static byte[] decode(Cells cells) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int row = 0; row < cells.size(); row++) {
            String cell = cells.get(row);
            byte[] line = (cell.startsWith(BAR) ? cell.substring(BAR.length()) : cell).getBytes(StandardCharsets.UTF_8);
            int at = 0;
            while (at < line.length && !(line[at] == '\\' && at == line.length - 1)) {
                at += decodeOne(line, at, bytes);
            }
            if (at == line.length) {
                bytes.write('\n');
            }
        }
        return bytes.toByteArray();
    }

    private static int decodeOne(byte[] line, int at, ByteArrayOutputStream bytes) {
        int code = line[at] == '\\' ? line[at + 1] : 0;
        if (code == '\\' || code == 'r') {
            bytes.write(code == 'r' ? '\r' : '\\');
            return 2;
        }
        if (code == 'x'
                && at + 3 < line.length
                && HexFormat.isHexDigit(line[at + 2])
                && HexFormat.isHexDigit(line[at + 3])) {
            bytes.write(16 * HexFormat.fromHexDigit(line[at + 2]) + HexFormat.fromHexDigit(line[at + 3]));
            return 4;
        }
        bytes.write(line[at]);
        return 1;
    }
}
