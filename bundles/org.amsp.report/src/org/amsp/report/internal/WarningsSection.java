package org.amsp.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.amsp.common.Spelling;
import org.apache.commons.lang3.StringUtils;

/** What a reader must know before trusting the answer. */
final class WarningsSection {
    private static final int MOST_SHOWN = 20;
    private static final int LONGEST = 1000;

    private WarningsSection() {}

    static Optional<Fields> of(List<String> warnings) {
        List<String> all = warnings.stream().distinct().toList();
        List<String> items = new ArrayList<>(all.stream()
                .limit(MOST_SHOWN)
                .map(warning -> StringUtils.abbreviate(warning, LONGEST))
                .toList());
        if (all.size() > MOST_SHOWN) {
            items.add("And " + (all.size() - MOST_SHOWN) + " more.");
        }
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(Fields.of("title", Spelling.count(all.size(), "warning"))
                        .and("items", items));
    }
}
