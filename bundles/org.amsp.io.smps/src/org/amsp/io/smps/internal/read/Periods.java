package org.amsp.io.smps.internal.read;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.amsp.common.BadInputException;
import org.amsp.common.Spelling;
import org.amsp.domain.smps.SmpsTables.Kind;

/**
 * What the time file holds. Stages count from 1.
 *
 * @param stages by the periods' names, in their order
 */
record Periods(Map<String, Integer> stages, Map<String, Integer> rowStages, Map<String, Integer> columnStages) {
    private static final Pattern NUMBERED = Pattern.compile("(?i)PERIOD(\\d{1,9})");

    int count() {
        return stages.size();
    }

    /** The stage of the period that a field names. */
    int named(Line line, int field) {
        if (stages.containsKey(line.field(field))) {
            return stages.get(line.field(field));
        }
        return stages.keySet().stream()
                .filter(name -> name.equalsIgnoreCase(line.word(field)))
                .findFirst()
                .map(stages::get)
                .or(() -> numberIn(line.word(field)).filter(stage -> stage >= 1 && stage <= count() && countsFromOne()))
                .orElseThrow(() -> line.unknown("period", field, stages.keySet()));
    }

    /** PySP writes PERIOD2 for the second period, whatever the time file calls it. */
    private static Optional<Integer> numberIn(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches() ? Optional.of(Integer.valueOf(numbered.group(1))) : Optional.empty();
    }

    /** Beside a first period named PERIOD0, a number could mean either of two periods. */
    private boolean countsFromOne() {
        return stages.entrySet().stream()
                .allMatch(period -> numberIn(period.getKey()).stream().allMatch(period.getValue()::equals));
    }

    /** The stage by which an element must be known. */
    int of(Element element) {
        if (element.kind() == Kind.CONSTANT) {
            return count();
        }
        return element.row().isEmpty() ? columnStages.get(element.column()) : rowStages.get(element.row());
    }

    /** Whether a value has a place in the tree: a 0 for a later column in an earlier row has none, and needs none. */
    boolean holds(Value value) {
        Element element = value.element();
        if (element.kind() != Kind.COEFFICIENT || columnStages.get(element.column()) <= of(element)) {
            return true;
        }
        if (value.over(0) == 0) {
            return false;
        }
        throw new BadInputException(
                value.location(),
                "the row " + Spelling.quote(element.row()) + " of period " + of(element) + " uses the column "
                        + Spelling.quote(element.column()) + " of the later period "
                        + columnStages.get(element.column())
                        + ". Such linking constraints are not supported.",
                "If the row must hold in every scenario, move it to that period in the time file.");
    }
}
