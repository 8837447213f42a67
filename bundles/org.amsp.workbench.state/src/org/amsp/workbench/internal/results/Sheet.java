package org.amsp.workbench.internal.results;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.amsp.workbench.internal.grid.Rows;

/** A table of results with the sentence above it, and what ties its rows to the tree's nodes. Immutable. */
public final class Sheet implements Rows {
    private final String lead;
    private final int rowCount;
    private final List<Field> fields;
    private final List<String> titles;
    private final Link link;
    private final int essentialColumns;

    /**
     * Nodes go by their names, which hold for a stale run's tree too.
     *
     * @param nodeOf the node that a row leads to; empty if there is none
     * @param rowsOf which rows are about a node
     */
    public record Link(IntFunction<String> nodeOf, Function<String, IntPredicate> rowsOf) {
        static final Link NONE = new Link(row -> "", node -> row -> false);

        /** Each row is about its own node alone. */
        static Link of(IntFunction<String> nodeOf) {
            return new Link(nodeOf, node -> row -> nodeOf.apply(row).equals(node));
        }
    }

    Sheet(String lead, int rowCount, List<Field> fields, Link link) {
        this(lead, rowCount, fields, link, 0);
    }

    Sheet(String lead, int rowCount, List<Field> fields, Link link, int essentialColumns) {
        this.essentialColumns = essentialColumns;
        this.lead = lead;
        this.rowCount = rowCount;
        this.fields = List.copyOf(fields);
        this.link = link;
        titles = fields.stream().map(Field::title).toList();
    }

    /** A sentence in the place of a table. */
    public static Sheet saying(String sentence) {
        return new Sheet(sentence, 0, List.of(), Link.NONE);
    }

    /** Of cells that are in words already, and whose first two columns say what a row is about. */
    static Sheet ofText(String lead, List<String> header, List<List<String>> rows, Link link) {
        return new Sheet(
                lead,
                rows.size(),
                IntStream.range(0, header.size())
                        .mapToObj(column -> Field.text(
                                header.get(column).toLowerCase(Locale.ROOT),
                                row -> rows.get(row).get(column)))
                        .toList(),
                link,
                Math.min(2, header.size()));
    }

    public String lead() {
        return lead;
    }

    public Link link() {
        return link;
    }

    @Override
    public List<String> columns() {
        return titles;
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public String cell(int row, int column) {
        return fields.get(column).cell().apply(row);
    }

    @Override
    public String shown(int row, int column) {
        return fields.get(column).shown().apply(row);
    }

    @Override
    public int essentialColumns() {
        return essentialColumns;
    }

    @Override
    public boolean isNumeric(int column) {
        return fields.get(column).isNumeric();
    }
}
