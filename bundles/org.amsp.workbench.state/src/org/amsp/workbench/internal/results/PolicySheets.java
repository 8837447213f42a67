package org.amsp.workbench.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.Prices;
import org.amsp.analysis.Results;
import org.amsp.common.Numbers;
import org.amsp.domain.program.Labels;
import org.amsp.engine.Policy;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;

/** The policy and the prices, with a row for each variable, or each row of the model, at each node. */
public final class PolicySheets {
    /** How the names of the columns start that only carry a cost to a later node. */
    private static final String HELPER = "late cost[";

    /** The node, the name and the number. */
    private static final int ESSENTIAL_COLUMNS = 3;

    private PolicySheets() {}

    /** @param results with a policy */
    public static Sheet policy(Results results) {
        Policy policy = results.plan().orElseThrow().policy();
        Labels variables = policy.program().variables();
        return listed(
                "",
                results,
                variables,
                columns -> Stream.concat(
                                Stream.of(
                                        Field.text("variable", row -> variables.name(columns[row])),
                                        Field.amount("value", row -> policy.value(columns[row]))),
                                Field.unit(results.wording(), row -> variables.name(columns[row])).stream())
                        .toList());
    }

    /** @param explained with prices, or else with a last warning that says why there are none */
    public static Sheet prices(Results explained) {
        if (explained.prices().isEmpty()) {
            return Sheet.saying(Exhibits.lastWarning(explained.answer()));
        }
        Prices prices = explained.prices().get();
        Labels rows = prices.program().rows();
        return listed(
                "What one more unit of a row's right-hand side adds to the "
                        + explained.answer().sense().noun() + " at its node. The schedule and the integers are held.",
                explained,
                rows,
                numbers -> List.of(
                        Field.text("row", row -> rows.name(numbers[row])),
                        Field.amount(explained.wording().withCurrency("price"), row -> prices.price(numbers[row]))));
    }

    /** @param own is given the number, among the labels, of each row of the sheet */
    private static Sheet listed(String lead, Results results, Labels labels, Function<int[], List<Field>> own) {
        Tree tree = results.study().program().tree();
        int[] numbers = IntStream.range(0, labels.start(tree.nodeCount()))
                .filter(number -> !labels.isHelper(number))
                .toArray();
        IntUnaryOperator node = row -> labels.node(numbers[row]);
        IntFunction<String> name = row -> tree.name(node.applyAsInt(row));
        List<Field> fields = new ArrayList<>(List.of(Field.text("node", name)));
        fields.addAll(own.apply(numbers));
        fields.add(Field.stage("stage", results.wording(), row -> tree.stage(node.applyAsInt(row))));
        fields.add(Field.probability(row -> tree.pathProbability(node.applyAsInt(row))));
        NodeNumbers nodes = new NodeNumbers(tree);
        return new Sheet(
                lead,
                numbers.length,
                fields,
                new Sheet.Link(
                        name,
                        wanted -> nodes.of(wanted)
                                .<IntPredicate>map(at ->
                                        row -> numbers[row] >= labels.start(at) && numbers[row] < labels.start(at + 1))
                                .orElse(row -> false)),
                ESSENTIAL_COLUMNS);
    }

    /**
     * The values that a run has saved. They need none of the study's data, and so have no stages or units.
     *
     * @param table with a row for each node and a column for each variable
     */
    public static Sheet saved(TableView table) {
        List<String> variables = table.columnNames().stream()
                .filter(name -> !name.equals(Tree.NODE) && !name.startsWith(HELPER))
                .toList();
        int width = variables.size();
        int[] cells = IntStream.range(0, table.rowCount() * width)
                .filter(cell -> !Double.isNaN(Numbers.parse(table.cell(cell / width, variables.get(cell % width)))))
                .toArray();
        Map<String, Integer> lines = new HashMap<>();
        IntStream.range(0, table.rowCount()).forEach(line -> lines.put(table.cell(line, Tree.NODE), line));
        IntFunction<String> node = row -> table.cell(cells[row] / width, Tree.NODE);
        IntFunction<String> variable = row -> variables.get(cells[row] % width);
        return new Sheet(
                "The run's own data is not known, so these are its saved values alone.",
                cells.length,
                List.of(
                        Field.text("node", node),
                        Field.text("variable", variable),
                        Field.amount(
                                "value", row -> Numbers.parse(table.cell(cells[row] / width, variable.apply(row))))),
                new Sheet.Link(node, name -> {
                    int line = lines.getOrDefault(name, -1);
                    return row -> cells[row] / width == line;
                }),
                ESSENTIAL_COLUMNS);
    }
}
