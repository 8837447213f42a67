package org.amsp.domain.mathprog.tests;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small model on an uneven tree, drawn from a seed. It knows its own stages, and each scenario's data. */
final class DrawnStudy {
    /** A node, with its cells of the nodes table. */
    record DrawnNode(String name, List<String> path, double pathProbability, Map<String, Double> cells) {}

    private static final List<String> ITEMS = List.of("a", "b");
    private static final List<String> COLUMNS = List.of("need[a]", "factor:need[b]", "price", "room", "keep", "levy");
    private static final List<String> ROWS = List.of(
            "s.t. whole: sum{k in K, t in P} buy[k,t] <= 9 * T + levy + late;",
            "s.t. lagged{t in P: t > 2}: buy['a',t] - buy['a',t-2] <= 2 + spare[t];",
            "s.t. ahead{t in P: t < T}: stock[t] + spare[t] >= 0.5 * need['a',t+1];",
            "s.t. sometimes{t in P: need['a',t] > 6}: buy['b',t] + spare[t] >= 5;",
            "s.t. looking{t in P: price[min(t + 1, T)] > 4}: 1 <= extra[t] + spare[t] <= 30;",
            "s.t. so_far{t in P}: sum{u in 1..t} buy['a',u] + spare[t] >= 0.7 * total[t];",
            "s.t. moved{t in P}: spare[t] + buy['b',max(1, t - floor(price[t]) mod 2)] >= 4;",
            "s.t. inner{t in P, u in 1..t: u >= t - floor(room[t]) mod 3}: stock[u] <= size + 3 + spare[t];",
            "s.t. sized{t in P}: keep[t] * buy['a',t] <= size + 1;");
    private static final List<String> COSTS = List.of(
            "sum{k in K, t in P} price[min(t + 1, T)] * buy[k,t]",
            "sum{t in P} (levy + 1) * (extra[t] + 0.5 * stock[t]) / 4",
            "sum{t in P} (if need['a',t] > 5 then 2 * stock[t-1] else 0.3 * buy['b',t])",
            "7 + sum{t in P} price[t] * need['b',t]",
            "total[T] * size / 10",
            "sum{t in P: keep[t] < 0.8} spare[t]");

    private final Random random;
    private final int periods;
    private final int stages;
    private final int[] stageOfPeriod;
    private final int lead;
    private final int sizeStage;
    private final int levyStage;
    private final boolean maximises;
    private final boolean hasPeriodsTable;
    private final String declarations;
    private final Map<String, DrawnNode> nodes = new LinkedHashMap<>();
    private final StringBuilder nodesTable = new StringBuilder("node,parent,probability," + String.join(",", COLUMNS));

    DrawnStudy(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        stages = 2 + random.nextInt(3);
        int layout = random.nextInt(3);
        hasPeriodsTable = layout == 2;
        periods = hasPeriodsTable ? 2 + random.nextInt(4) : stages - layout;
        stageOfPeriod = hasPeriodsTable
                ? random.ints(periods, 1, stages + 1).sorted().toArray()
                : IntStream.rangeClosed(1 + layout, stages).toArray();
        lead = random.nextInt(4) / 2 * (1 + random.nextInt(2));
        sizeStage = 1 + random.nextInt(stages);
        levyStage = 1 + random.nextInt(stages);
        maximises = random.nextBoolean();
        declarations = drawModel();
        addNode("n", List.of(), 1, 1);
    }

    private String drawModel() {
        String cost = "sum{t in P} (sum{k in K} price[t] * buy[k,t] + 20 * spare[t] + 6 * extra[t] + stock[t])"
                + " + size + 9 * late"
                + COSTS.stream()
                        .filter(each -> random.nextBoolean())
                        .map(each -> "\n + (" + each + ")")
                        .collect(Collectors.joining());
        return """
                param T; set P := 1..T; set K;
                param need{K, P}; param price{P}; param room{P}; param keep{P}; param levy;
                param total{t in P} := need['a',t] + (if t > 1 then total[t-1]);
                var buy{K, P} %s >= 0, <= 8; var stock{0..T} >= 0; var spare{P} >= 0; var size >= 0; var late >= 0;
                var extra{t in P} >= 0, <= room[min(t + %d, T)];
                s.t. start: stock[0] = 2;
                s.t. flow{t in P}: keep[t] * stock[t-1] + sum{k in K} (buy[k,t] - need[k,t])
                    + extra[t] + spare[t] >= stock[t];
                %s
                %s goal: %s(%s);
                """.formatted(
                        periods * stages < 10 && random.nextBoolean() ? "integer," : "",
                        random.nextInt(3),
                        ROWS.stream().filter(each -> random.nextBoolean()).collect(Collectors.joining("\n")),
                        maximises ? "maximize" : "minimize",
                        maximises ? "-" : "",
                        cost);
    }

    private void addNode(String name, List<String> above, double probability, double pathProbability) {
        List<String> path = Stream.concat(above.stream(), Stream.of(name)).toList();
        int stage = path.size();
        Map<String, Double> cells = new HashMap<>();
        nodesTable
                .append('|')
                .append(name)
                .append(',')
                .append(stage == 1 ? "" : above.get(stage - 2))
                .append(',')
                .append(probability);
        for (String column : COLUMNS) {
            boolean mayHave = column.equals("levy")
                    ? stage == levyStage
                    : IntStream.of(stageOfPeriod).anyMatch(each -> each == stage);
            if (mayHave && random.nextInt(4) > 0) {
                cells.put(
                        column,
                        column.equals("keep") || column.startsWith("factor")
                                ? 0.5 + random.nextInt(5) / 8.0
                                : 1 + random.nextInt(18) / 2.0);
            }
            nodesTable
                    .append(',')
                    .append(cells.containsKey(column) ? cells.get(column).toString() : "");
        }
        nodes.put(name, new DrawnNode(name, path, pathProbability, cells));
        double[] shares = List.of(new double[] {1}, new double[] {0.25, 0.75}, new double[] {0.5, 0.5}, new double[] {
                    0.5, 0.125, 0.375
                })
                .get(random.nextInt(4));
        for (int child = 0; stage < stages && child < shares.length; child++) {
            addNode(name + child, path, shares[child], pathProbability * shares[child]);
        }
    }

    Path write(Path folder) {
        Cases.with(
                folder,
                "drawn.mod",
                model(List.of()),
                "study.csv",
                "setting,value|domain,mathprog|stages,P|decisions,buy",
                "nodes.csv",
                nodesTable.toString(),
                "variables.csv",
                "variable,stage,lead|late,last,|buy,," + lead + "|size," + sizeStage + ",");
        return hasPeriodsTable
                ? Cases.with(
                        folder, "periods.csv", "period,stage" + eachPeriod(t -> "|" + t + "," + stageOfPeriod[t - 1]))
                : folder;
    }

    /** With the values of a path from the root in its data; with its own, for an empty path. */
    String model(List<String> path) {
        return declarations + "data; set K := a b; param T := " + periods + "; param levy := "
                + cell(path, levyStage, "levy", 3)
                + ";\nparam need :="
                + eachPeriod(t -> " a " + t + " " + cell(path, stageOfPeriod[t - 1], "need[a]", 3 + t) + " b " + t + " "
                        + (7 - t) * cell(path, stageOfPeriod[t - 1], "factor:need[b]", 1))
                + ";\nparam: price room keep :="
                + eachPeriod(t -> " " + t + " " + cell(path, stageOfPeriod[t - 1], "price", 2 + t) + " "
                        + cell(path, stageOfPeriod[t - 1], "room", 4) + " "
                        + cell(path, stageOfPeriod[t - 1], "keep", 0.875))
                + ";\nend;";
    }

    private String eachPeriod(IntFunction<String> text) {
        return IntStream.rangeClosed(1, periods).mapToObj(text).collect(Collectors.joining());
    }

    private double cell(List<String> path, int stage, String column, double own) {
        return path.isEmpty() ? own : nodes.get(path.get(stage - 1)).cells().getOrDefault(column, own);
    }

    /** Of a variable as glpsol names it, such as buy[a,2]. */
    int stage(String variable) {
        if (!variable.contains("[")) {
            return variable.equals("size") ? sizeStage : stages;
        }
        int period = Integer.parseInt(variable.replaceAll("\\D", ""));
        int own = period == 0 ? 1 : stageOfPeriod[period - 1];
        return variable.startsWith("buy") ? Math.max(1, own - lead) : own;
    }

    /** The revisions of buy[a] and buy[b]. */
    Map<String, List<Integer>> drawSchedule() {
        Map<String, List<Integer>> schedule = new TreeMap<>();
        ITEMS.forEach(item -> schedule.put(
                item,
                IntStream.rangeClosed(2, stages)
                        .filter(stage -> random.nextBoolean())
                        .boxed()
                        .toList()));
        return schedule;
    }

    List<DrawnNode> leaves() {
        return nodes.values().stream()
                .filter(node -> node.path().size() == stages)
                .toList();
    }

    boolean maximises() {
        return maximises;
    }
}
