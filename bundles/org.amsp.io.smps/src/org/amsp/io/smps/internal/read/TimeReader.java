package org.amsp.io.smps.internal.read;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.domain.smps.SmpsTables.RowType;

/** Reads the time file: each period's first column and row, or the period of every column and row. */
final class TimeReader implements SectionReader<Periods> {
    private static final String SORT =
            "Sort the core by period, or give each row and column its period under PERIODS EXPLICIT.";

    private final Core core;
    private final Problems problems;
    private final Periods periods = new Periods(new LinkedHashMap<>(), new HashMap<>(), new HashMap<>());
    /** The lines of an implicit file. */
    private final List<Line> starts = new ArrayList<>();

    TimeReader(Core core, Problems problems) {
        this.core = core;
        this.problems = problems;
    }

    @Override
    public List<String> sections() {
        return List.of("PERIODS", "ROWS", "COLUMNS");
    }

    @Override
    public void header(Line line) {
        // Files put LP, IP or a count where IMPLICIT belongs, so the data lines tell the two forms apart.
        line.require(
                line.word(0).equals("PERIODS") || starts.isEmpty(), "ROWS and COLUMNS only after PERIODS EXPLICIT");
    }

    @Override
    public void data(String section, Line line) {
        if (section.equals("PERIODS")) {
            readPeriod(line);
            return;
        }
        line.require(line.size() == 2, "a name and its period");
        boolean isRow = section.equals("ROWS");
        Map<String, Integer> stages = isRow ? periods.rowStages() : periods.columnStages();
        String name = isRow ? core.row(line, 0) : core.column(line, 0);
        int stage = periods.named(line, 1);
        if (stages.getOrDefault(name, stage) != stage) {
            throw line.error(quote(name) + " is given a second period.", "Keep one of the lines.");
        }
        stages.put(name, stage);
    }

    private void readPeriod(Line line) {
        boolean implicit = periods.count() == 0 ? line.size() > 1 : !starts.isEmpty();
        line.require(
                line.size() == (implicit ? 3 : 1),
                implicit ? "the period's first column, its first row and its name" : "the period's name");
        String name = line.field(line.size() - 1);
        if (periods.stages().containsKey(name)) {
            throw line.error("the period " + quote(name) + " is repeated.", "Give each period its own name.");
        }
        if (periods.count() == Limits.STAGES) {
            throw line.error("there are more than " + Limits.STAGES + " periods, which is the limit.", "Join periods.");
        }
        periods.stages().put(name, periods.count() + 1);
        if (implicit) {
            if (!namesNone(line, 0)) {
                core.column(line, 0);
            }
            core.row(line, 1);
            starts.add(line);
        }
    }

    /** A period with no row names the objective, and one with no column names RHS, as Smi writes it. */
    private boolean namesNone(Line line, int field) {
        String name = line.field(field);
        return field == 1 ? name.equals(core.objective) : name.equals("RHS") && !core.columns.containsKey(name);
    }

    @Override
    public Periods finish(Location file) {
        if (periods.count() == 0) {
            throw new BadInputException(file, "the time file has no periods.", "List them under PERIODS.");
        }
        if (!starts.isEmpty()) {
            divide(List.copyOf(core.columns.keySet()), 0, periods.columnStages());
            divide(List.copyOf(core.rows.keySet()), 1, periods.rowStages());
        }
        core.rows.forEach((row, type) -> {
            if (type == RowType.N) {
                periods.rowStages().put(row, 1);
            }
        });
        requireAll("row", core.rows.keySet(), periods.rowStages(), file);
        requireAll("column", core.columns.keySet(), periods.columnStages(), file);
        return periods;
    }

    /** Gives each period the names from its first up to the next period's first. */
    private void divide(List<String> names, int field, Map<String, Integer> stages) {
        int end = names.size();
        for (int stage = starts.size(); stage >= 1; stage--) {
            Line line = starts.get(stage - 1);
            String first = line.field(field);
            int start = namesNone(line, field) ? end : names.indexOf(first);
            if (start > end) {
                throw line.error(quote(first) + " stands after the start of the next period in the core file.", SORT);
            }
            if (stage == 1 && !namesNone(line, field)) {
                warnOfEarlier(names.subList(0, start), field, line);
            }
            for (String name : names.subList(stage == 1 ? 0 : start, end)) {
                stages.put(name, stage);
            }
            end = start;
        }
    }

    /** PuLP sorts columns by name, which can put those of a later period first. */
    private void warnOfEarlier(List<String> names, int field, Line firstPeriod) {
        names.stream()
                .filter(name -> field == 0 || core.rows.get(name) != RowType.N)
                .findFirst()
                .ifPresent(name -> problems.warning(
                        firstPeriod.location(),
                        quote(name) + " stands before " + quote(firstPeriod.field(field))
                                + " in the core file: it and any others like it are put in the first period.",
                        SORT));
    }

    private static void requireAll(String noun, Set<String> names, Map<String, Integer> stages, Location file) {
        for (String name : names) {
            if (!stages.containsKey(name)) {
                throw new BadInputException(
                        file,
                        "the " + noun + " " + quote(name) + " has no period.",
                        "List it under " + noun.toUpperCase(Locale.ROOT) + "S.");
            }
        }
    }
}
