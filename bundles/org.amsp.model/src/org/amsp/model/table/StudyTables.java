package org.amsp.model.table;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.model.AmspFactory;
import org.amsp.model.Column;
import org.amsp.model.ScenarioTree;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.rules.DecisionRows;

/** A study seen as named tables, which is how files and domains see it. */
public final class StudyTables {
    public static final String STUDY = "study";
    public static final String NODES = "nodes";
    public static final String SETTING = "setting";
    public static final String VALUE = "value";
    public static final String DOMAIN = "domain";
    /** The setting that names the bundle of a third party's domain. It is no part of the study's data. */
    public static final String DOMAIN_BUNDLE = "domain_bundle";

    private StudyTables() {}

    /** A study of these tables. */
    public static Study studyOf(List<Table> tables) {
        Study study = AmspFactory.eINSTANCE.createStudy();
        for (Table table : tables) {
            if (table instanceof ScenarioTree tree) {
                study.setTree(tree);
            } else if (table.getName().equals(STUDY)) {
                study.setSettings(table);
            } else {
                study.getTables().add(table);
            }
        }
        return study;
    }

    /** The settings, the nodes and the others. */
    public static List<Table> all(Study study) {
        List<Table> tables = new ArrayList<>();
        if (study.getSettings() != null) {
            tables.add(study.getSettings());
        }
        if (study.getTree() != null) {
            tables.add(study.getTree());
        }
        tables.addAll(study.getTables());
        return tables;
    }

    public static Optional<Table> find(Study study, String name) {
        return all(study).stream().filter(table -> table.getName().equals(name)).findFirst();
    }

    /** The id that the settings give, installed or not. */
    public static Optional<String> domain(Study study) {
        return setting(study, DOMAIN);
    }

    /** Changes a setting, or adds a row for it. The study must have its table of settings. */
    public static void putSetting(Study study, String name, String value) {
        TableView settings = new TableView(study.getSettings());
        int row = IntStream.range(0, settings.rowCount())
                .filter(each -> settings.cell(each, SETTING).equals(name))
                .findFirst()
                .orElse(settings.rowCount());
        for (Column column : study.getSettings().getColumns()) {
            List<String> cells = column.getCells().toList();
            while (cells.size() <= row) {
                cells.add("");
            }
            cells.set(row, Map.of(SETTING, name, VALUE, value).getOrDefault(column.getName(), cells.get(row)));
            column.setCells(Cells.of(cells));
        }
    }

    /** As it is written. */
    public static Optional<String> setting(Study study, String name) {
        return find(study, STUDY)
                .map(TableView::new)
                .flatMap(settings -> IntStream.range(0, settings.rowCount())
                        .filter(row -> settings.cell(row, SETTING).equals(name))
                        .mapToObj(row -> settings.cell(row, VALUE))
                        .findFirst());
    }

    /** Reports a table that is missing, with the nearest name, and repeated column names in one that is not. */
    public static Optional<TableView> require(Study study, String name, List<String> columns, Problems problems) {
        Optional<TableView> found = find(study, name).map(TableView::new);
        if (found.isEmpty()) {
            List<String> others = study.getTables().stream().map(Table::getName).toList();
            problems.error(
                    Location.of(study.getSource()),
                    "the table " + Spelling.quote(name) + " (" + name + ".csv in a folder) is missing.",
                    Spelling.nearest(name, others)
                            .map(near -> "If " + Spelling.quote(near) + " is meant, rename it.")
                            .orElse("Add it, with the columns " + String.join(", ", columns) + "."));
        }
        found.ifPresent(table -> table.checkHeader(problems));
        return found;
    }

    /** The tables that a folder or workbook holds: all of them, and the rules if there are any. */
    public static List<Table> withRules(Study study) {
        List<Table> tables = all(study);
        if (!study.getDecisions().isEmpty()) {
            tables.add(DecisionRows.toTable(study.getDecisions()));
        }
        return tables;
    }

    /** SHA-256 of the tables and rules, in hex. It is the same in every file format. */
    public static String hash(Study study) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256.", e);
        }
        List<Table> tables = withRules(study);
        tables.sort(Comparator.comparing(Table::getName));
        for (Table table : tables) {
            for (Column column : table.getColumns()) {
                String text = Cells.of(List.of(table.getName(), column.getName())) + "\n" + dataOf(study, table, column)
                        + "\n";
                digest.update(text.getBytes(StandardCharsets.UTF_8));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The cells of a column that count as the study's data: all but those of {@link #DOMAIN_BUNDLE}. */
    public static Cells dataOf(Study study, Table table, Column column) {
        return without(table == study.getSettings() ? bundleRow(table) : -1, column.getCells());
    }

    private static int bundleRow(Table settings) {
        return settings.getColumns().stream()
                .filter(column -> SETTING.equals(column.getName()))
                .mapToInt(column -> column.getCells().toList().indexOf(DOMAIN_BUNDLE))
                .findFirst()
                .orElse(-1);
    }

    private static Cells without(int row, Cells cells) {
        if (row < 0 || row >= cells.size()) {
            return cells;
        }
        List<String> kept = new ArrayList<>(cells.toList());
        kept.remove(row);
        return Cells.of(kept);
    }

    /** The header, then each row. Unlike a {@link TableView}, it has the columns whose names are repeated or empty. */
    public static List<List<String>> rowsWithHeader(Table table) {
        List<String> header = table.getColumns().stream().map(Column::getName).toList();
        List<Cells> columns = table.getColumns().stream().map(Column::getCells).toList();
        int rows = columns.stream().mapToInt(Cells::size).max().orElse(0);
        return new AbstractList<>() {
            @Override
            public List<String> get(int line) {
                return line == 0
                        ? header
                        : columns.stream()
                                .map(cells -> line <= cells.size() ? cells.get(line - 1) : "")
                                .toList();
            }

            @Override
            public int size() {
                return rows + 1;
            }
        };
    }
}
