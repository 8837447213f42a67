package org.amsp.io.sheet;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.ModelFile;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Index;
import org.amsp.domain.Names;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.Studies;
import org.amsp.io.FormatContext;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** Makes a study of its sheets: finds each header, and gives names and numbers the form that validation expects. */
public final class Sheets {
    /**
     * A sheet that is read only when it is wanted.
     *
     * @param reader is given the names that the header is expected to hold, if any are known
     */
    public record Source(String name, Location location, Function<List<String>, Sheet> reader) {}

    private static final List<String> SETTING_COLUMNS = List.of(StudyTables.SETTING, StudyTables.VALUE);
    private static final List<RuleKind> NUMERIC_RULES = List.of(RuleKind.LIMIT, RuleKind.SPACING, RuleKind.COST);

    private static final Pattern LIKE_PROBABILITY = Pattern.compile("p|weights?|likelihood|chance|.*prob(?!lem).*");

    private final List<Source> unread;
    private final FormatContext context;
    private final Problems problems;
    private final List<Table> tables = new ArrayList<>();
    private final Map<Index, List<String>> members = new HashMap<>();
    private final List<Location> unreadable = new ArrayList<>();
    private boolean domainIsKnown;
    private Declarations declared = Declarations.of("", "");

    private Sheets(List<Source> sources, FormatContext context) {
        unread = new ArrayList<>(sources);
        this.context = context;
        problems = context.problems();
    }

    /**
     * Tables that the domain does not declare are kept as they are. Where reading finds errors, those of validation are
     * added.
     */
    public static Study toStudy(Path path, List<Source> sources, FormatContext context) {
        return new Sheets(sources, context).study(path);
    }

    /** Whether two names differ in no more than letter case and spacing. */
    public static boolean isSameName(String one, String other) {
        return HeaderNames.key(one).equals(HeaderNames.key(other));
    }

    /** How many of the known columns a row names, in any spelling. */
    public static long countNames(List<String> row, List<String> known) {
        return HeaderNames.countAmong(row, HeaderNames.keys(known));
    }

    /** What a worksheet's number reads as outside the columns that hold numbers: 1.0 is the name 1. */
    public static String asSeen(String number) {
        double value = Numbers.parse(number);
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : number;
    }

    private static void requireRows(Sheet sheet, List<String> known) {
        if (sheet.rowCount() == 0) {
            throw new BadInputException(
                    sheet.source().atLine(1),
                    "the table is empty.",
                    "Add a header and rows. Its columns include: " + Spelling.list(known) + ".");
        }
    }

    /**
     * One sheet by itself, such as a table of sample paths.
     *
     * @param known the columns whose names are fixed
     * @param isNumeric by a column's name
     */
    public static Table toTable(Sheet sheet, List<String> known, Predicate<String> isNumeric, Problems problems) {
        return toTable(sheet, known, (name, cells) -> isNumeric.test(name), problems);
    }

    /** @param isNumeric by a column's name, and its cells as they are written */
    public static Table toTable(
            Sheet sheet, List<String> known, BiPredicate<String, Stream<String>> isNumeric, Problems problems) {
        requireRows(sheet, known);
        Grid grid = new Grid(sheet, known);
        HeaderNames.respell(grid.header(), known, List.of(), Map.of());
        Predicate<String> byName = name -> {
            int column = grid.header().indexOf(name);
            return isNumeric.test(name, IntStream.range(0, grid.rowCount()).mapToObj(row -> grid.cell(row, column)));
        };
        return table(grid, sheet.name(), columns(grid, byName), problems);
    }

    private Study study(Path path) {
        take(StudyTables.STUDY, SETTING_COLUMNS, List.of()).ifPresent(this::readSettings);
        List<ModelFile> files = takeModelFiles(path);
        Map<Declarations.KeyedTable, Grid> keyed = new LinkedHashMap<>();
        for (Declarations.KeyedTable table : declared.tables()) {
            take(table.name(), List.of(table.key().name()), table.columns()).ifPresent(grid -> {
                keyed.put(table, grid);
                members.put(table.key(), grid.names(table.key().name()));
            });
        }
        keyed.forEach((table, grid) -> {
            TableView view = new TableView(add(grid, table.name(), List.of(), table.columns()));
            // Keys that are names in the user's model, such as a variable "total", are for the domain to check.
            if (declared.studyColumns().isEmpty()) {
                TotalRows.check(view, table.key().name(), problems);
            }
        });
        take(StudyTables.NODES, Tree.COLUMNS, declared.nodeColumns()).ifPresent(this::addNodes);
        Optional<Table> rules = take(DecisionRows.TABLE, DecisionRows.COLUMNS, List.of())
                .filter(grid -> !grid.header().isEmpty())
                .map(this::rulesTable);
        unread.forEach(this::keep);
        Study study = StudyTables.studyOf(tables);
        study.setSource(path.toString());
        if (!files.isEmpty()) {
            new CarriedFiles(study).replaceAll(files);
        }
        rules.ifPresent(table -> study.getDecisions()
                .addAll(DecisionRows.fromTable(new TableView(table), Legend.stagesOf(study, declared), problems)));
        if (problems.errorCount() > 0) {
            addValidationErrors(study);
        }
        return study;
    }

    private List<ModelFile> takeModelFiles(Path path) {
        if (!domainIsKnown || !Files.isDirectory(path)) {
            return List.of();
        }
        Study settings = StudyTables.studyOf(tables);
        Domain domain = context.domains().get(StudyTables.domain(settings).orElseThrow());
        return domain.modelEnding().isEmpty()
                ? List.of()
                : new ModelSheets(declared).take(path, settings, domain, unread);
    }

    private Table rulesTable(Grid grid) {
        NumberStyle.NumericCells numeric = columns(
                grid,
                name -> NUMERIC_RULES.stream().anyMatch(kind -> kind.column().equals(name)));
        NumberStyle.NumericCells stages = columns(
                grid,
                name -> Stream.of(RuleKind.values())
                        .anyMatch(kind ->
                                kind.column().equals(name) && kind.feature().isMany()));
        grid.check(column -> false, problems);
        NumberStyle style = new NumberStyle(grid, numeric, problems);
        // Data frames write the stage 2 as 2.0 where other cells of the column are empty.
        return grid.toTable(
                DecisionRows.TABLE,
                (row, column) -> stages.contains(row, column)
                        ? style.text(row, column).replaceFirst("^(\\d+)\\.0$", "$1")
                        : style.text(row, column));
    }

    private void addValidationErrors(Study study) {
        Problems found = new Problems();
        Studies.validate(study, context.domains(), found);
        new ReadingErrors(problems)
                .addNew(found.all().stream()
                        .filter(problem -> !unreadable.contains(
                                Location.of(problem.location().source())))
                        .toList());
    }

    /** An empty sheet stands in for one that cannot be read, so that the others are still checked. */
    private Sheet read(Source source, List<String> known) {
        try {
            Sheet sheet = source.reader().apply(known);
            if (sheet.rowCount() == 0 && isSameName(source.name(), DecisionRows.TABLE)) {
                problems.warning(
                        source.location(),
                        "the table is empty, so the study has no rules.",
                        "Fill it in, or remove it.");
            } else {
                requireRows(sheet, known);
            }
            return sheet;
        } catch (BadInputException e) {
            e.problems().forEach(problem -> problems.error(problem.location(), problem.message(), problem.mend()));
            unreadable.add(source.location());
            return new Sheet(source.name(), source.location(), Sheet.Kind.WORKSHEET);
        }
    }

    private void addNodes(Grid grid) {
        Limits.require(grid.rowCount(), Limits.NODES, "nodes", grid.sheet().source());
        List<String> probabilities = List.of(Tree.PROBABILITY, Tree.PATH_PROBABILITY);
        if (declared.studyColumns().isEmpty() && probabilities.stream().noneMatch(grid.header()::contains)) {
            grid.header().stream()
                    .filter(name ->
                            LIKE_PROBABILITY.matcher(HeaderNames.key(name)).matches()
                                    && Spelling.nearest(name, Tree.COLUMNS).isEmpty())
                    .forEach(name -> problems.warning(
                            grid.headerLocation(),
                            "the column " + Spelling.quote(name) + " is unknown, so children are equally likely.",
                            "If \"probability\" is meant, rename it."));
        }
        // With no domain to say which columns hold numbers, all must follow the probabilities to decimal points.
        boolean convertsAll = !declared.studyColumns().isEmpty()
                || !domainIsKnown
                        && new NumberStyle(grid, columns(grid, probabilities::contains), problems).hasDecimalCommas();
        List<String> numbers = convertsAll
                ? grid.header().stream()
                        .filter(name -> !name.equals(Tree.NODE) && !name.equals(Tree.PARENT))
                        .toList()
                : probabilities;
        add(grid, StudyTables.NODES, numbers, declared.nodeColumns());
    }

    private Optional<Grid> take(String name, List<String> ownColumns, List<Parameter> columns) {
        List<Source> found = unread.stream()
                .filter(source -> isSameName(source.name(), name))
                .toList();
        unread.removeAll(found);
        if (found.size() > 1) {
            throw new BadInputException(
                    found.get(1).location(),
                    "this is a second table named " + Spelling.quote(name) + ", beside "
                            + found.get(0).location() + ".",
                    "Remove or rename one of them.");
        }
        return found.stream().findFirst().map(source -> {
            List<String> known = Stream.concat(
                            ownColumns.stream(), columns.stream().map(Parameter::name))
                    .toList();
            Grid grid = new Grid(read(source, known), known);
            HeaderNames.respell(grid.header(), ownColumns, List.of(), Map.of());
            return grid;
        });
    }

    private void readSettings(Grid grid) {
        int names = grid.header().indexOf(StudyTables.SETTING);
        int values = grid.header().indexOf(StudyTables.VALUE);
        if (names < 0 || values < 0) {
            tables.add(grid.toTable(StudyTables.STUDY, grid::name));
            return;
        }
        int domainRow = IntStream.range(0, grid.rowCount())
                .filter(row -> isSameName(grid.cell(row, names), StudyTables.DOMAIN))
                .findFirst()
                .orElse(-1);
        String domain = domainRow < 0
                ? ""
                : HeaderNames.respell(
                        grid.cell(domainRow, values), context.domains().ids());
        domainIsKnown = context.domains().ids().contains(domain);
        if (domainIsKnown) {
            declared = Studies.declarations(context.domains(), domain);
        }
        List<String> known = Stream.concat(
                        Stream.of(StudyTables.DOMAIN),
                        Legend.allSettings(declared).stream().map(Parameter::name))
                .toList();
        List<String> numeric = declared.settings().stream()
                .filter(Parameter::isNumeric)
                .map(Parameter::name)
                .toList();
        List<String> settings = grid.names(StudyTables.SETTING).stream()
                .map(name -> HeaderNames.respell(name, known))
                .toList();
        grid.check(column -> false, problems);
        NumberStyle style = new NumberStyle(
                grid, (row, column) -> column == values && numeric.contains(settings.get(row)), problems);
        tables.add(grid.toTable(
                StudyTables.STUDY,
                (row, column) -> column == names
                        ? settings.get(row)
                        : column == values && row == domainRow ? domain : style.text(row, column)));
    }

    private Table add(Grid grid, String name, List<String> ownNumbers, List<Parameter> columns) {
        HeaderNames.respell(grid.header(), List.of(), columns, members);
        Predicate<String> isNumeric = header -> ownNumbers.contains(header)
                || columns.stream()
                        .filter(Parameter::isNumeric)
                        .anyMatch(column -> header.equals(column.name())
                                || !Names.keys(column.name(), header).isEmpty());
        Table table = table(grid, name, columns(grid, isNumeric), problems);
        tables.add(table);
        return table;
    }

    private static NumberStyle.NumericCells columns(Grid grid, Predicate<String> isNumeric) {
        BitSet numeric = new BitSet();
        IntStream.range(0, grid.header().size())
                .filter(column -> isNumeric.test(grid.header().get(column)))
                .forEach(numeric::set);
        return (row, column) -> numeric.get(column);
    }

    private static Table table(Grid grid, String name, NumberStyle.NumericCells numeric, Problems problems) {
        grid.check(column -> numeric.contains(0, column), problems);
        return grid.toTable(name, new NumberStyle(grid, numeric, problems)::text);
    }

    /** A stray file must not keep a study from being solved. */
    private void keep(Source source) {
        try {
            Grid grid = new Grid(source.reader().apply(List.of()), List.of());
            tables.add(grid.toTable(source.name(), grid::name));
        } catch (BadInputException e) {
            // Without the domain, nobody can tell whether the study needs this table.
            if (!domainIsKnown) {
                e.problems().forEach(problem -> problems.error(problem.location(), problem.message(), problem.mend()));
                return;
            }
            problems.warning(
                    source.location(),
                    "this table is left out, because " + e.problems().get(0).message(),
                    "The study does not need it.");
        }
        if (Spelling.nearest(source.name(), List.of(DecisionRows.TABLE)).isPresent()) {
            problems.warning(
                    source.location(),
                    "the table " + Spelling.quote(source.name()) + " is unknown, and is ignored.",
                    "If \"rules\" is meant, rename it.");
        }
    }
}
