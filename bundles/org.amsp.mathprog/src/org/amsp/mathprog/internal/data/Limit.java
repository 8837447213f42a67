package org.amsp.mathprog.internal.data;

import java.util.Locale;
import org.amsp.common.BadInputException;
import org.amsp.mathprog.syntax.Position;

/** The sizes beyond which a model is refused. The manual states them. */
public enum Limit {
    NESTING(200, "levels of nesting", "Close the brackets, or move a part into a parameter or set of its own."),
    HEIGHT(500, "operations, each on the result of the last", "Use an indexed operator, such as prod or exists."),
    DIMENSION(20, "components", "Use fewer subscripts."),
    RECURSION(100_000, "levels of recursion", "Give it a case in which it ends, as in: if t = 1 then 0 else p[t-1]"),
    SYMBOL_LENGTH(10_000, "characters in a symbol", "Use shorter symbols."),
    MEMBERS(10_000_000, "members", "Check the ends of ranges, and index over only the combinations that exist."),
    STEPS(1_000_000_000, "steps through sets", "Index over a set of only the combinations that exist."),
    ROWS(20_000_000, "rows", "Index over only the combinations that exist, or use fewer periods."),
    COLUMNS(20_000_000, "members of variables", "Index over only the combinations that exist, or use fewer periods."),
    NON_ZEROS(100_000_000, "coefficients", "Index over only the combinations that exist, or use fewer periods.");

    private final int most;
    private final String plural;
    private final String fix;

    Limit(int most, String plural, String fix) {
        this.most = most;
        this.plural = plural;
        this.fix = fix;
    }

    public int most() {
        return most;
    }

    public String fix() {
        return fix;
    }

    public void require(double count, Position at) {
        if (count > most) {
            throw exceeded(count, at);
        }
    }

    public BadInputException exceeded(double count, Position at) {
        String found =
                count == most + 1 ? "too many" : String.format(Locale.ROOT, count < 1e15 ? "%,.0f" : "%.3g", count);
        return at.error(String.format(Locale.ROOT, "this has %s %s: the limit is %,d.", found, plural, most), fix);
    }
}
