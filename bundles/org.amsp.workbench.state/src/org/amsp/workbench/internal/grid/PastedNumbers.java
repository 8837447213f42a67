package org.amsp.workbench.internal.grid;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.amsp.workbench.internal.edit.Patch;

/** The cells of a paste that land where numbers belong, and what they show of their decimal mark. */
final class PastedNumbers {
    private final Patch patch;
    private final Rows rows;
    private final Set<DecimalMark> witnessed = EnumSet.noneOf(DecimalMark.class);
    /** For each mark, the first number such as 1,250 in which it may be the decimal one or may group digits. */
    private final Map<DecimalMark, String> doubts = new EnumMap<>(DecimalMark.class);

    PastedNumbers(Patch patch, Rows rows) {
        this.patch = patch;
        this.rows = rows;
        for (int line = 0; line < patch.block().size(); line++) {
            List<String> cells = patch.block().get(line);
            for (int i = 0; i < cells.size(); i++) {
                if (isNumeric(line, i)) {
                    weigh(cells.get(i).strip());
                }
            }
        }
    }

    private boolean isNumeric(int line, int offset) {
        List<String> cells = patch.block().get(line);
        int row = patch.rows()[line];
        return rows.isNumeric(patch.column() + offset, column -> {
            int pasted = column - patch.column();
            if (pasted >= 0 && pasted < cells.size()) {
                return cells.get(pasted).strip();
            }
            return row < rows.rowCount() ? rows.cell(row, column) : "";
        });
    }

    private void weigh(String text) {
        if (DecimalMark.POINT.isIn(text) || DecimalMark.COMMA.isIn(text)) {
            boolean byPoint = DecimalMark.POINT.read(text).isPresent();
            boolean byComma = DecimalMark.COMMA.read(text).isPresent();
            if (byPoint && byComma) {
                doubts.putIfAbsent(DecimalMark.POINT.isIn(text) ? DecimalMark.POINT : DecimalMark.COMMA, text);
            } else if (byPoint || byComma) {
                witnessed.add(byPoint ? DecimalMark.POINT : DecimalMark.COMMA);
            }
        }
    }

    /**
     * The mark that the numbers show, or else the user's. Empty where a guess could be out by a factor of 1,000.
     *
     * @param isSure whether the user has stated that mark, so that the other may be taken for grouping unasked
     */
    Optional<DecimalMark> mark(DecimalMark users, boolean isSure) {
        if (witnessed.size() == 1) {
            return witnessed.stream().findFirst();
        }
        boolean isSafe = doubts.isEmpty() || witnessed.isEmpty() && (isSure || !doubts.containsKey(users.other()));
        return isSafe ? Optional.of(users) : Optional.empty();
    }

    /** A number that the two marks read differently, if {@link #mark} is empty. */
    String doubtful() {
        return doubts.values().iterator().next();
    }

    Patch readWith(DecimalMark mark) {
        List<List<String>> block = new ArrayList<>();
        for (int line = 0; line < patch.block().size(); line++) {
            List<String> cells = new ArrayList<>(patch.block().get(line));
            for (int i = 0; i < cells.size(); i++) {
                if (isNumeric(line, i)) {
                    cells.set(i, mark.plain(cells.get(i).strip()));
                }
            }
            block.add(cells);
        }
        return new Patch(patch.rows(), patch.column(), block);
    }
}
