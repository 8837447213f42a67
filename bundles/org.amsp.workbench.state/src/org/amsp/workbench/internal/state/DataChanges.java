package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.Spelling;
import org.amsp.model.Run;
import org.amsp.model.file.RunData;
import org.amsp.model.file.RunData.CellChange;
import org.amsp.model.file.RunData.TableChange;

/** How the data of runs differs from that of the first. It is worked out in the background, once for each pair. */
public final class DataChanges {
    static final String SAME = "the same";

    /** A longer cell would push the next run's column out of sight. */
    private static final int MOST_CHARACTERS = 28;

    private final Studio studio;
    private final Runnable whenKnown;
    /** By the two hashes. A value is empty while it is worked out. */
    private final Map<List<String>, Optional<List<TableChange>>> known = new HashMap<>();

    public DataChanges(Studio studio, Runnable whenKnown) {
        this.studio = studio;
        this.whenKnown = whenKnown;
    }

    /** A row for each table that differs, and below it one for each cell. None if all runs have the same data. */
    List<List<String>> rows(List<Run> runs) {
        Run first = runs.get(0);
        Set<List<String>> wanted = runs.stream().map(run -> key(first, run)).collect(Collectors.toSet());
        known.keySet().retainAll(wanted);
        List<Optional<List<TableChange>>> all =
                runs.stream().map(run -> between(first, run)).toList();
        List<List<String>> rows = new ArrayList<>();
        if (all.contains(Optional.empty())) {
            rows.add(row("tables", runs.stream().map(run -> whyUnknown(first, run))));
        }
        Set<String> tables = all.stream()
                .flatMap(changes -> changes.orElse(List.of()).stream())
                .map(TableChange::table)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        tables.forEach(table -> rows.addAll(rowsOf(table, all)));
        return rows;
    }

    private static List<String> key(Run first, Run run) {
        return List.of(first.getInputHash(), run.getInputHash());
    }

    private Optional<List<TableChange>> between(Run first, Run run) {
        RunData before = first.getData();
        RunData after = run.getData();
        List<String> key = key(first, run);
        if (first.getInputHash().equals(run.getInputHash())) {
            return Optional.of(List.of());
        }
        if (before != null && after != null && !known.containsKey(key)) {
            known.put(key, Optional.empty());
            studio.tasks().then(studio.analyse("The data cannot be compared", () -> before.changesTo(after)), done -> {
                known.replace(key, done);
                whenKnown.run();
            });
        }
        return known.getOrDefault(key, Optional.empty());
    }

    private String whyUnknown(Run first, Run run) {
        if (between(first, run).isPresent()) {
            return "";
        }
        return Stream.of(first, run)
                .filter(each -> each.getData() == null)
                .findFirst()
                .map(old -> "differ, but run " + old.getNumber() + " did not keep them")
                .orElse("comparing …");
    }

    private static List<List<String>> rowsOf(String table, List<Optional<List<TableChange>>> all) {
        String[] summaries = blanks(all.size());
        Map<String, String[]> cells = new LinkedHashMap<>();
        for (int run = 1; run < all.size(); run++) {
            summaries[run] = all.get(run).isPresent() ? SAME : "";
            for (TableChange change : all.get(run).orElse(List.of())) {
                if (change.table().equals(table)) {
                    summaries[run] = Spelling.printable(change.summary());
                    for (CellChange cell : change.cells()) {
                        String[] values = cells.computeIfAbsent(cell.place(), place -> blanks(all.size()));
                        int differsAt = Arrays.mismatch(
                                cell.before().toCharArray(), cell.after().toCharArray());
                        values[0] = shown(cell.before(), differsAt);
                        values[run] = shown(cell.after(), differsAt);
                    }
                }
            }
        }
        List<List<String>> rows = new ArrayList<>(List.of(row(table, Stream.of(summaries))));
        cells.forEach((place, values) -> rows.add(row("    " + place.replaceAll("\\s", " "), Stream.of(values))));
        return rows;
    }

    private static String[] blanks(int count) {
        return Stream.generate(() -> "").limit(count).toArray(String[]::new);
    }

    private static List<String> row(String title, Stream<String> cells) {
        return Stream.concat(Stream.of(title), cells).toList();
    }

    private static String shown(String cell, int differsAt) {
        return cell.isEmpty() ? "(none)" : clipped(cell, differsAt);
    }

    /** The part of a long text around one of its characters, on one line. */
    static String clipped(String text, int around) {
        int start = Math.max(0, Math.min(around - MOST_CHARACTERS / 3, text.length() - MOST_CHARACTERS));
        int end = Math.min(text.length(), start + MOST_CHARACTERS);
        return (start > 0 ? "…" : "")
                + text.substring(start, end).replaceAll("\\s", " ")
                + (end < text.length() ? "…" : "");
    }
}
