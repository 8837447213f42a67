package org.amsp.report.internal;

import java.util.List;
import java.util.Optional;
import org.amsp.analysis.Explanation;
import org.apache.commons.lang3.StringUtils;

/** The rows, rules or variables because of which a study has no plan. */
final class CauseSection {
    private static final int MOST_ROWS = 500;
    private static final int LONGEST_CELL = 400;

    private CauseSection() {}

    /** Empty if none were found. */
    static Optional<Fields> of(Explanation explanation) {
        int count = explanation.rows().size();
        if (count == 0) {
            return Optional.empty();
        }
        List<Fields> rows = explanation.rows().stream()
                .limit(MOST_ROWS)
                .map(row -> Tables.row(
                        "l",
                        false,
                        row.stream()
                                .map(cell -> StringUtils.abbreviate(cell, LONGEST_CELL))
                                .toList()))
                .toList();
        return Optional.of(Fields.of("table", Tables.of("l", explanation.header(), rows))
                .and(
                        "note",
                        count > MOST_ROWS ? "And " + (count - MOST_ROWS) + " more, which result.json lists." : ""));
    }
}
