package org.amsp.domain.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Declarations;
import org.amsp.domain.Index;
import org.amsp.domain.Names;
import org.amsp.domain.Parameter;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** Reads the declared columns of one table. */
final class ColumnReader {
    private final TableView table;
    private final Map<Index, List<String>> members;
    private final Problems problems;

    ColumnReader(TableView table, Map<Index, List<String>> members, Problems problems) {
        this.table = table;
        this.members = members;
        this.problems = problems;
    }

    void readNodes(List<Parameter> declared, Map<Parameter, ParameterValues> into) {
        read(declared, Tree.COLUMNS, column -> ParameterValues.ofNodes(column, places(column)), into);
    }

    void readKeyed(Declarations.KeyedTable declared, Map<Parameter, ParameterValues> into) {
        String key = declared.key().name();
        Map<String, Integer> rows = places(IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.cell(row, key))
                .toList());
        read(declared.columns(), List.of(key), column -> ParameterValues.ofTable(column, rows, places(column)), into);
    }

    private void read(
            List<Parameter> declared,
            List<String> ownColumns,
            Function<Parameter, ParameterValues> create,
            Map<Parameter, ParameterValues> into) {
        // The members of an index are unknown where its table is faulty, and that has been reported.
        List<Parameter> readable = declared.stream()
                .filter(column -> members.keySet().containsAll(column.indices()))
                .toList();
        Set<String> expected = new LinkedHashSet<>(ownColumns);
        readable.forEach(column -> expected.addAll(headers(column)));
        for (Parameter column : readable) {
            ParameterValues values = create.apply(column);
            for (String header : headers(column)) {
                if (column.isRequired()) {
                    table.require(header, expected, problems);
                }
                values.addColumn(
                        table.has(header) ? numbers(column, header) : new double[0],
                        row -> table.cell(row, header),
                        row -> table.location(row, header));
            }
            into.put(column, values);
        }
        for (String header : table.columnNames()) {
            if (!expected.contains(header)
                    && !warnOfMissingMember(header, readable)
                    && readable.size() == declared.size()) {
                warnOfLikelySlip(header, declared, expected);
            }
        }
    }

    private double[] numbers(Parameter column, String header) {
        List<String> allowed = column.referent().map(members::get).orElse(List.of());
        double[] numbers = new double[table.rowCount()];
        Arrays.setAll(
                numbers,
                row -> ValueCheck.check(
                        column, table.cell(row, header), allowed, () -> table.location(row, header), problems));
        return numbers;
    }

    /** What a renamed or deleted member leaves behind. Says whether the column is such. */
    private boolean warnOfMissingMember(String header, List<Parameter> declared) {
        for (Parameter column : declared) {
            List<String> keys = Names.keys(column.name(), header);
            for (int i = 0; i < keys.size() && keys.size() == column.indices().size(); i++) {
                Index index = column.indices().get(i);
                if (!members.get(index).contains(keys.get(i))) {
                    problems.warning(
                            table.header(),
                            "the column " + Spelling.quote(header) + " is ignored: there is no " + index.name() + " "
                                    + Spelling.quote(keys.get(i)) + ".",
                            "Rename or remove the column, or add the " + index.name() + "."
                                    + (members.get(index).isEmpty()
                                            ? ""
                                            : " The study has: " + Spelling.list(members.get(index)) + "."));
                    return true;
                }
            }
        }
        return false;
    }

    /** Other columns are the user's notes, unless they look like an optional column that would be passed over. */
    private void warnOfLikelySlip(String header, List<Parameter> declared, Set<String> expected) {
        Optional<String> near = Spelling.nearest(
                header, expected.stream().filter(name -> !table.has(name)).toList());
        String stem = header.split("\\[", 2)[0].strip();
        List<Parameter> kin = declared.stream()
                .filter(column -> column.name().equalsIgnoreCase(stem))
                .toList();
        boolean isReportedAsMissing = near.isPresent()
                && declared.stream()
                        .anyMatch(
                                column -> column.isRequired() && headers(column).contains(near.get()));
        if (!isReportedAsMissing && (near.isPresent() || !kin.isEmpty())) {
            problems.warning(
                    table.header(),
                    "the column " + Spelling.quote(header) + " is unknown, and is ignored.",
                    near.map(name -> "If " + Spelling.quote(name) + " is meant, rename it.")
                            .orElseGet(() -> Spelling.suggest(
                                    header,
                                    kin.stream()
                                            .flatMap(column -> headers(column).stream())
                                            .toList())));
        }
    }

    /** The names of a parameter's columns, the last index changing fastest. */
    private List<String> headers(Parameter column) {
        List<String> headers = List.of(column.name());
        for (Index index : column.indices()) {
            headers = headers.stream()
                    .flatMap(stem -> members.get(index).stream().map(member -> Names.indexed(stem, member)))
                    .toList();
        }
        return headers;
    }

    private List<Map<String, Integer>> places(Parameter column) {
        return column.indices().stream()
                .map(index -> places(members.get(index)))
                .toList();
    }

    private static Map<String, Integer> places(List<String> names) {
        Map<String, Integer> places = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            places.put(names.get(i), i);
        }
        return places;
    }
}
