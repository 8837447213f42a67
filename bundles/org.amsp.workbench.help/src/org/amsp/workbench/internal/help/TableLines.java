package org.amsp.workbench.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.workbench.internal.help.Page.Span;

/** Fits a table into a width as lines of text with tab stops, since a styled text has no tables. */
final class TableLines {
    private static final int GAP = 18;
    private static final Span TAB = new Span("\t", false, false, false, "");

    private final ToIntFunction<Span> measure;
    private final int[] widths;

    /** Each column gets its longest word, and shares the rest by what it lacks. */
    TableLines(List<List<List<Span>>> rows, int width, ToIntFunction<Span> measure) {
        this.measure = measure;
        int columns = rows.get(0).size();
        int[] least = new int[columns];
        int[] most = new int[columns];
        for (List<List<Span>> row : rows) {
            for (int column = 0; column < columns; column++) {
                int[] words = words(row.get(column)).mapToInt(measure).toArray();
                least[column] =
                        Math.max(least[column], IntStream.of(words).max().orElse(0));
                most[column] = Math.max(most[column], IntStream.of(words).sum());
            }
        }
        int spare = Math.max(0, width - GAP * columns - IntStream.of(least).sum());
        int lacking = IntStream.of(most).sum() - IntStream.of(least).sum();
        double share = spare >= lacking ? 1 : (double) spare / lacking;
        widths = IntStream.range(0, columns)
                .map(column -> least[column] + (int) (share * (most[column] - least[column])))
                .toArray();
    }

    private static Stream<Span> words(List<Span> cell) {
        return cell.stream()
                .flatMap(span -> Stream.of(span.text().split("(?<= )")).map(span::with));
    }

    int[] tabStops() {
        return IntStream.rangeClosed(1, widths.length)
                .map(before -> IntStream.of(widths).limit(before).sum() + before * GAP)
                .toArray();
    }

    List<List<Span>> lines(List<List<Span>> row) {
        List<List<List<Span>>> cells = IntStream.range(0, widths.length)
                .mapToObj(column -> wrap(row.get(column), widths[column]))
                .toList();
        return IntStream.range(0, cells.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(line -> cells.stream()
                        .flatMap(cell -> Stream.concat(
                                Stream.of(TAB),
                                cell.stream().skip(line).limit(1).flatMap(List::stream)))
                        .skip(1)
                        .toList())
                .toList();
    }

    private List<List<Span>> wrap(List<Span> cell, int width) {
        List<List<Span>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        int used = 0;
        for (Span word : words(cell).toList()) {
            int needed = measure.applyAsInt(word);
            if (used > 0 && used + needed > width && !word.text().matches("[.,;:)]? ?")) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).add(word);
            used += needed;
        }
        return lines;
    }
}
