package org.amsp.workbench.internal.grid;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.amsp.common.Numbers;
import org.amsp.io.number.WrittenNumber;
import org.amsp.workbench.internal.state.Memory;

/** How the user's spreadsheet writes numbers. The other mark, a space or an apostrophe may group the digits. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    /** The preference's key. Its value is a constant's name, or empty to follow the system. */
    public static final String PREFERENCE = "decimalMark";

    private static final Map<Locale, DecimalMark> OF_LOCALE = new ConcurrentHashMap<>();

    private static final Pattern LAST_GROUP = Pattern.compile("\\d{3}(?!\\d|[eE][-+\\d])");

    private final char mark;
    private final char grouping;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
    }

    public static Optional<DecimalMark> preferredIn(Memory memory) {
        String name = memory.get(PREFERENCE);
        return name.equals(POINT.name()) || name.equals(COMMA.name()) ? Optional.of(valueOf(name)) : Optional.empty();
    }

    /** It is asked for each cell that is drawn. */
    static DecimalMark of(Memory memory) {
        return preferredIn(memory)
                .orElse(OF_LOCALE.computeIfAbsent(
                        Locale.getDefault(Locale.Category.FORMAT),
                        locale ->
                                DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? COMMA : POINT));
    }

    static boolean isPlain(String text) {
        return !Double.isNaN(number(text));
    }

    /** NaN unless it is a plain number. Empty cells are too common to pay for an exception each. */
    static double number(String text) {
        return text.isEmpty() ? Double.NaN : Numbers.parse(text);
    }

    /** From 1,234.5 to 1.234,5 and back. */
    static String exchanged(String number) {
        return number.replace(',', '\0').replace('.', ',').replace('\0', '.');
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    boolean isIn(String text) {
        return text.indexOf(mark) >= 0;
    }

    /** Every digit is kept, and none is grouped. What is no number stays as it is. */
    String write(String cell) {
        return this == COMMA && isPlain(cell) ? cell.replace('.', mark) : cell;
    }

    /** The plain form. Empty if the text is no number under this mark. */
    Optional<String> read(String written) {
        int lastGroup = written.lastIndexOf(grouping) + 1;
        if (lastGroup == 0 && isPlain(written.replace(mark, '.'))) {
            return Optional.of(written.replace(mark, '.'));
        }
        boolean mayBeNumber = lastGroup == 0
                ? !written.isEmpty()
                : LAST_GROUP
                        .matcher(written)
                        .region(lastGroup, written.length())
                        .lookingAt();
        return mayBeNumber ? WrittenNumber.plain(written, this == COMMA) : Optional.empty();
    }

    /** Under this mark if it can be, and else under the other. What is no number stays as it is. */
    String plain(String written) {
        return read(written).or(() -> other().read(written)).orElse(written);
    }
}
