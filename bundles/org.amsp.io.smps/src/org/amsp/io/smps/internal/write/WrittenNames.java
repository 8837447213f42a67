package org.amsp.io.smps.internal.write;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out names that free MPS can hold and that a pattern can match, each once. */
final class WrittenNames {
    static final String OBJECTIVE = "OBJ";
    static final String RHS = "RHS";
    static final String BOUNDS = "BND";

    private static final Pattern ILLEGAL = Pattern.compile("[\\s\\p{Z}\\p{C}*?']|^\\$");

    /** Readers take these for the start of another kind of line. */
    private final Set<String> taken = new HashSet<>(List.of(OBJECTIVE, RHS, BOUNDS, "SC", "LO", "UP", "MARKER"));

    /** What SCIP takes for the right-hand side or the objective, in any name and with this letter case. */
    private final Pattern misread;

    private WrittenNames(String misread) {
        this.misread = Pattern.compile(misread);
    }

    static WrittenNames ofColumns() {
        return new WrittenNames("^(RHS|rhs|RIGHT$)");
    }

    static WrittenNames ofRows() {
        return new WrittenNames("OBJ|obj|MINI");
    }

    static String legal(String name) {
        return name.isEmpty() ? "_" : ILLEGAL.matcher(name).replaceAll("_");
    }

    String claim(String wanted) {
        String name = misread.matcher(legal(wanted))
                .replaceAll(found -> found.group().substring(0, 1).toUpperCase(Locale.ROOT)
                        + found.group().substring(1).toLowerCase(Locale.ROOT));
        while (!taken.add(name)) {
            name += "~" + taken.size();
        }
        return name;
    }
}
