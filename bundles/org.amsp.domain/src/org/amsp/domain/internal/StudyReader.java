package org.amsp.domain.internal;

import static org.amsp.common.Spelling.quote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.Catalog;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Index;
import org.amsp.domain.ModelFiles;
import org.amsp.domain.Names;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Legend;
import org.amsp.model.Study;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** Reads a study by its domain's declarations, and goes on after an error to find the others. */
public final class StudyReader {
    private static final List<String> SETTING_COLUMNS = List.of(StudyTables.SETTING, StudyTables.VALUE);

    private final Study study;
    private final Catalog<Domain> domains;
    private final Problems problems;
    private final Map<String, Integer> settingRows = new LinkedHashMap<>();
    private final Map<Index, List<String>> members = new HashMap<>();
    private final Map<Parameter, ParameterValues> values = new HashMap<>();

    public StudyReader(Study study, Catalog<Domain> domains, Problems problems) {
        this.study = study;
        this.domains = domains;
        this.problems = problems;
    }

    /** Empty if there are errors. */
    public Optional<StudyData> read() {
        int errors = problems.errorCount();
        Optional<TableView> settings = StudyTables.require(study, StudyTables.STUDY, SETTING_COLUMNS, problems);
        Optional<String> domainId = settings.flatMap(this::readDomainId);
        Optional<TableView> nodes = StudyTables.require(
                study, StudyTables.NODES, List.of(Tree.NODE, Tree.PARENT, Tree.PROBABILITY), problems);
        Optional<Tree> tree = nodes.flatMap(table -> Tree.read(table, problems));
        if (domainId.isEmpty()) {
            return Optional.empty();
        }
        Domain installed = domains.get(domainId.get());
        ModelFiles files = StudyModelFiles.of(study, installed.modelEnding());
        Domain domain = nodes.map(
                        table -> new StudyOutline(settings.orElseThrow(), settingRows, table, files, problems))
                .map(outline -> DomainCalls.forStudy(domainId.get(), installed, outline))
                .orElse(installed);
        Declarations declared = DomainCalls.declarations(domainId.get(), domain);
        Map<Declarations.KeyedTable, TableView> tables = new LinkedHashMap<>();
        for (Declarations.KeyedTable table : declared.tables()) {
            if (declared.isOptional(table) && isAbsentOrEmpty(table)) {
                members.put(table.key(), List.of());
            } else {
                readKeys(table, standsInHeaders(table.key(), declared)).ifPresent(view -> tables.put(table, view));
            }
        }
        nodes.ifPresent(table -> findHeaderMembers(table, declared));
        readSettings(settings.orElseThrow(), declared);
        Legend legend = tree.map(shape -> new LegendReader(settings.orElseThrow(), settingRows, declared, problems)
                        .read(shape, nodes.orElseThrow()))
                .orElse(Legend.NONE);
        tables.forEach((table, view) -> new ColumnReader(view, members, problems).readKeyed(table, values));
        nodes.ifPresent(table -> new ColumnReader(table, members, problems).readNodes(declared.nodeColumns(), values));
        return problems.errorCount() > errors
                ? Optional.empty()
                : Optional.of(new StudyData(
                        domainId.get(), domain, tree.orElseThrow(), members, values, files, legend, new HashMap<>()));
    }

    private Optional<String> readDomainId(TableView table) {
        int errors = problems.errorCount();
        SETTING_COLUMNS.forEach(column -> table.require(column, SETTING_COLUMNS, problems));
        if (problems.errorCount() > errors) {
            return Optional.empty();
        }
        settingRows.putAll(rowsByName(table, StudyTables.SETTING, false));
        if (!settingRows.containsKey(StudyTables.DOMAIN)) {
            problems.error(
                    table.header(),
                    "the setting \"domain\" is missing.",
                    "Add a row for it. Choose from: " + Spelling.list(domains.ids()) + ".");
            return Optional.empty();
        }
        int row = settingRows.get(StudyTables.DOMAIN);
        String id = table.cell(row, StudyTables.VALUE);
        if (!domains.ids().contains(id)) {
            problems.error(
                    table.location(row), "there is no domain " + quote(id) + ".", mendOfMissingDomain(table, id));
            return Optional.empty();
        }
        return Optional.of(id);
    }

    private String mendOfMissingDomain(TableView table, String id) {
        String bundle = settingRows.containsKey(StudyTables.DOMAIN_BUNDLE)
                ? table.cell(settingRows.get(StudyTables.DOMAIN_BUNDLE), StudyTables.VALUE)
                : "";
        boolean installed = domains.ids().stream()
                .anyMatch(other -> domains.thirdPartyBundle(other).equals(Optional.of(bundle)));
        return bundle.isEmpty() || installed
                ? Spelling.suggest(id, domains.ids())
                : "It comes from the bundle " + quote(bundle)
                        + ". Put its jar into the dropins folder, or on the class path.";
    }

    private Map<String, Integer> rowsByName(TableView table, String column, boolean inHeaders) {
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String name = table.cell(row, column);
            if (name.isEmpty()) {
                problems.error(
                        table.location(row, column),
                        "the " + column + " has no name.",
                        "Give it one, or remove the row.");
            } else if (inHeaders && name.contains("][")) {
                problems.error(
                        table.location(row, column),
                        "the name " + quote(name) + " holds \"][\", which separates the keys in a column's name.",
                        "Rename it.");
            } else if (rows.containsKey(name)) {
                problems.error(
                        table.location(row, column),
                        "the " + column + " " + quote(name) + " is repeated: it also stands on line "
                                + table.location(rows.get(name)).line() + ".",
                        "Keep one of the rows.");
            } else {
                rows.put(name, row);
            }
        }
        return rows;
    }

    private void readSettings(TableView table, Declarations declared) {
        List<String> known =
                Legend.allSettings(declared).stream().map(Parameter::name).toList();
        List<String> unknown = settingRows.keySet().stream()
                .filter(name -> !known.contains(name)
                        && !name.equals(StudyTables.DOMAIN)
                        && !name.equals(StudyTables.DOMAIN_BUNDLE))
                .toList();
        for (String name : unknown) {
            problems.warning(
                    table.location(settingRows.get(name)),
                    "the setting " + quote(name) + " is unknown, and is ignored.",
                    Spelling.suggest(name, known));
        }
        for (Parameter setting : declared.settings()) {
            int row = settingRows.getOrDefault(setting.name(), -1);
            String text = row < 0 ? "" : table.cell(row, StudyTables.VALUE);
            double number = Double.NaN;
            if (row >= 0) {
                List<String> allowed = setting.referent().map(members::get).orElse(List.of());
                number = ValueCheck.check(
                        setting, text, allowed, () -> table.location(row, StudyTables.VALUE), problems);
            } else if (setting.isRequired()) {
                problems.error(
                        table.header(),
                        "the setting " + quote(setting.name()) + " is missing.",
                        "Add a row for it. " + ValueCheck.mend(setting));
            }
            values.put(
                    setting,
                    ParameterValues.ofSetting(setting, number, text, row < 0 ? table.header() : table.location(row)));
        }
    }

    private boolean isAbsentOrEmpty(Declarations.KeyedTable declared) {
        Optional<TableView> found = StudyTables.find(study, declared.name()).map(TableView::new);
        study.getTables().stream()
                .map(TableView::new)
                .filter(table -> found.isEmpty()
                        && Spelling.nearest(table.name(), List.of(declared.name()))
                                .isPresent())
                .filter(table -> table.has(declared.key().name()))
                .forEach(table -> problems.warning(
                        table.header(),
                        "the table " + quote(table.name()) + " is unknown, and is ignored.",
                        "If " + quote(declared.name()) + " is meant, rename it."));
        return found.map(TableView::rowCount).orElse(0) == 0;
    }

    private static boolean standsInHeaders(Index index, Declarations declared) {
        return Stream.concat(
                        declared.nodeColumns().stream(),
                        declared.tables().stream().flatMap(table -> table.columns().stream()))
                .anyMatch(column -> column.indices().contains(index));
    }

    private Optional<TableView> readKeys(Declarations.KeyedTable declared, boolean inHeaders) {
        String key = declared.key().name();
        List<String> columns = Stream.concat(
                        Stream.of(key), declared.columns().stream().map(Parameter::toString))
                .toList();
        Optional<TableView> found = StudyTables.require(study, declared.name(), columns, problems)
                .filter(table -> table.require(key, columns, problems));
        found.ifPresent(table -> {
            if (table.rowCount() == 0) {
                problems.error(table.header(), "the table has no rows.", "Add a row for each " + key + ".");
            } else {
                members.put(
                        declared.key(),
                        List.copyOf(rowsByName(table, key, inHeaders).keySet()));
            }
        });
        return found;
    }

    /** An index with no table has the members that the required node columns name. */
    private void findHeaderMembers(TableView nodes, Declarations declared) {
        Set<Index> keyed =
                declared.tables().stream().map(Declarations.KeyedTable::key).collect(Collectors.toSet());
        List<Index> unkeyed = declared.nodeColumns().stream()
                .flatMap(column -> column.indices().stream())
                .filter(index -> !keyed.contains(index))
                .distinct()
                .toList();
        for (Index index : unkeyed) {
            List<Parameter> users = declared.nodeColumns().stream()
                    .filter(column -> column.indices().contains(index))
                    .toList();
            List<Parameter> required =
                    users.stream().filter(Parameter::isRequired).toList();
            Set<String> found = new LinkedHashSet<>();
            for (String header : nodes.columnNames()) {
                for (Parameter column : required.isEmpty() ? users : required) {
                    List<String> keys = Names.keys(column.name(), header);
                    if (keys.size() == column.indices().size() && !keys.contains("")) {
                        found.add(keys.get(column.indices().indexOf(index)));
                    }
                }
            }
            if (found.isEmpty() && !required.isEmpty()) {
                problems.error(
                        nodes.header(),
                        "no column names a " + index.name() + ".",
                        "For each " + index.name() + " add the columns "
                                + Spelling.list(required.stream()
                                        .map(Parameter::toString)
                                        .toList()) + ", with its name in the brackets.");
            }
            members.put(index, List.copyOf(found));
        }
    }
}
