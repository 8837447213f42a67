package org.amsp.workbench.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.amsp.common.Glob;
import org.amsp.common.Spelling;

/**
 * The rows that meet all the terms of a text such as {@code gas demand>50 parent=n1*}. A term is a word that some cell
 * contains, or a condition on a column. Letter case does not count, and quotes keep a text whole and literal.
 */
public final class RowFilter {
    private static final String VALUE = "(?:\"(?<quoted>(?:[^\"]|\"\")*+)\"?|(?<bare>\\S*))\\s*";
    private static final Pattern WORD = Pattern.compile(VALUE);
    private static final Pattern CONDITION = Pattern.compile("\\s*(?<relation><>|!=|<=|>=|[=<>])\\s*" + VALUE);
    private static final Pattern LIKE_CONDITION = Pattern.compile("([^<>=!]+)[<>=!].*");

    private final Rows rows;
    private final DecimalMark mark;
    private final List<IntPredicate> terms = new ArrayList<>();
    private String advice = "";

    RowFilter(String text, Rows rows, DecimalMark mark) {
        this.rows = rows;
        this.mark = mark;
        String rest = text.strip();
        while (!rest.isEmpty()) {
            rest = addTerm(rest);
        }
    }

    /** The term for the rows that have just this text in the column. */
    public static String equal(String column, String text) {
        return column + "=" + (text.matches("[^\\s\"*?]+") ? text : '"' + text.replace("\"", "\"\"") + '"');
    }

    /** @return the text after its first term */
    private String addTerm(String text) {
        Optional<Integer> column = IntStream.range(0, rows.columns().size())
                .boxed()
                .filter(each -> startsWithCondition(text, rows.columns().get(each)))
                .max(Comparator.comparingInt(
                                (Integer each) -> rows.columns().get(each).length())
                        .thenComparing(each -> text.startsWith(rows.columns().get(each))));
        Matcher term = (column.isPresent() ? CONDITION : WORD)
                .matcher(text)
                .region(column.map(each -> rows.columns().get(each).length()).orElse(0), text.length());
        term.lookingAt();
        boolean isQuoted = term.group("quoted") != null;
        String value = isQuoted ? term.group("quoted").replace("\"\"", "\"") : term.group("bare");
        if (column.isEmpty()) {
            terms.add(row -> IntStream.range(0, rows.columns().size()).anyMatch(each -> has(rows, row, each, value)));
            advise(value);
        } else if (isQuoted || !value.isEmpty()) {
            int tested = column.get();
            Predicate<String> test = condition(term.group("relation"), value, isQuoted, tested);
            terms.add(row -> test.test(rows.cell(row, tested)));
        }
        return text.substring(term.end());
    }

    private static boolean startsWithCondition(String text, String column) {
        return !column.isEmpty()
                && text.regionMatches(true, 0, column, 0, column.length())
                && CONDITION
                        .matcher(text)
                        .region(column.length(), text.length())
                        .lookingAt();
    }

    private void advise(String word) {
        Matcher condition = LIKE_CONDITION.matcher(word);
        if (condition.matches()) {
            advice = "There is no column " + Spelling.quote(condition.group(1)) + ". "
                    + Spelling.suggest(condition.group(1), rows.columns());
        }
    }

    private Predicate<String> condition(String relation, String value, boolean isQuoted, int column) {
        double number = DecimalMark.number(DecimalMark.isPlain(value) ? value : mark.plain(value));
        Predicate<String> equal = rows.isNumeric(column) && !Double.isNaN(number)
                ? cell -> DecimalMark.number(cell) == number
                : isQuoted || value.indexOf('*') < 0 && value.indexOf('?') < 0
                        ? value::equalsIgnoreCase
                        : cell -> Glob.matches(value.toLowerCase(Locale.ROOT), cell.toLowerCase(Locale.ROOT));
        if (Double.isNaN(number) && relation.matches("[<>]=?")) {
            advice = Spelling.quote(value) + " is not a number, and " + relation + " compares numbers.";
        }
        return switch (relation) {
            case "=" -> equal;
            case "<" -> cell -> DecimalMark.number(cell) < number;
            case "<=" -> cell -> DecimalMark.number(cell) <= number;
            case ">" -> cell -> DecimalMark.number(cell) > number;
            case ">=" -> cell -> DecimalMark.number(cell) >= number;
            default -> equal.negate();
        };
    }

    /** Whether the cell contains the text, in any letter case. A number also does so with a decimal comma. */
    static boolean has(Rows rows, int row, int column, String text) {
        String cell = rows.cell(row, column);
        return contains(cell, text)
                || DecimalMark.COMMA.isIn(text)
                        && rows.holdsNumber(row, column)
                        && (contains(cell, text.replace(',', '.'))
                                || contains(rows.shown(row, column), text)
                                || contains(rows.shown(row, column), DecimalMark.exchanged(text)));
    }

    private static boolean contains(String cell, String text) {
        for (int start = 0; start + text.length() <= cell.length(); start++) {
            if (cell.regionMatches(true, start, text, 0, text.length())) {
                return true;
            }
        }
        return false;
    }

    IntStream passing() {
        return IntStream.range(0, rows.rowCount()).filter(terms.stream().reduce(row -> true, IntPredicate::and));
    }

    /** What may be wrong with the text, for when no row passes. Empty if nothing is. */
    String advice() {
        return advice;
    }
}
