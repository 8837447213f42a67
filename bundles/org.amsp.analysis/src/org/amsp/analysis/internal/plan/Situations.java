package org.amsp.analysis.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.analysis.Contingency.Situation;
import org.amsp.analysis.Contingency.Values;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;

/** The nodes of one stage, told apart by the data that what is committed there follows most closely. */
public final class Situations {
    private static final int MOST_LISTED = 12;
    private static final int RANGES = 5;
    private static final int MOST_MARKS = 3;
    /** So many stages back, data are looked at. */
    private static final int MEMORY = 6;

    private static final int MOST_TARGETS_FITTED = 6;

    private final Tree tree;
    private final Wording wording;
    private final int stage;
    private final double[] weight;
    private final List<Datum> data = new ArrayList<>();
    private final Map<Datum, double[]> standardised = new IdentityHashMap<>();
    private final Map<Datum, Double> handicaps = new IdentityHashMap<>();

    private Situations(StochasticProgram program, StageData source, int stage) {
        tree = program.tree();
        wording = Wording.of(program);
        this.stage = stage;
        weight = IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1))
                .mapToDouble(tree::pathProbability)
                .toArray();
        for (int known = stage; known > Math.max(1, stage - MEMORY); known--) {
            source.of(known).forEach(datum -> data.add(datum.seenFrom(tree, stage)));
        }
        if (weight.length > MOST_LISTED) {
            addAverages();
        }
    }

    /** By stage. Not thread-safe. */
    public static IntFunction<Situations> of(StochasticProgram program) {
        StageData source = new StageData(program);
        Map<Integer, Situations> known = new HashMap<>();
        return stage -> known.computeIfAbsent(stage, key -> new Situations(program, source, stage));
    }

    /** A stock or a fleet follows the whole history rather than its last step. */
    private void addAverages() {
        data.stream()
                .filter(datum -> datum.texts().isEmpty() && datum.isWhole())
                .collect(Collectors.groupingBy(Datum::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, history) -> {
                    int since = history.get(history.size() - 1).stage();
                    if (history.size() > 1 && history.size() == stage - since + 1) {
                        double[] mean = new double[weight.length];
                        history.forEach(
                                datum -> Arrays.setAll(mean, i -> mean[i] + datum.values()[i] / history.size()));
                        data.add(new Datum(
                                "average " + name + " since " + wording.stage(since),
                                history.get(0).unit(),
                                stage,
                                mean,
                                List.of()));
                    }
                });
    }

    /** @param chosen for each target, its value at each node of the stage */
    public List<Situation> describe(List<double[]> chosen) {
        Map<Datum, Double> score = new IdentityHashMap<>();
        List<double[]> targets =
                chosen.stream().limit(MOST_TARGETS_FITTED).map(this::centred).toList();
        double variance = targets.stream().mapToDouble(y -> product(y, y)).sum();
        for (Datum datum : data) {
            // The share of the commitments' variance that a straight line in the datum explains.
            double[] x = standardised.computeIfAbsent(datum, this::standardised);
            double explained = targets.stream()
                    .mapToDouble(y -> Math.pow(product(x, y), 2))
                    .sum();
            score.put(
                    datum,
                    (variance > 0 ? explained / variance : 0)
                            - handicaps.computeIfAbsent(datum, this::handicap) / weight.length);
        }
        List<Datum> ranked = data.stream()
                .sorted(Comparator.comparingDouble(datum -> -score.getOrDefault(datum, 0.0)))
                .toList();
        return weight.length <= MOST_LISTED ? each(ranked, chosen) : ranges(ranked, chosen);
    }

    /** Among few nodes, some column fits by chance. So the model's first one, and the latest values, are favoured. */
    private double handicap(Datum datum) {
        String first = data.get(0).name().replaceFirst("\\[.*", "");
        return (datum.name().contains(first) ? 0 : 1.5)
                + (datum.stage() == stage ? 0 : 0.5)
                + (datum.isWhole() ? 0 : 3);
    }

    /** With a mean of 0 and a variance of 1. */
    private double[] standardised(Datum datum) {
        double[] x = centred(datum.values());
        double deviation = Math.sqrt(product(x, x));
        return Arrays.stream(x)
                .map(value -> deviation > 0 ? value / deviation : 0)
                .toArray();
    }

    private double[] centred(double[] values) {
        double sum = 0;
        double mass = 0;
        for (int i = 0; i < values.length; i++) {
            sum += Double.isNaN(values[i]) ? 0 : weight[i] * values[i];
            mass += Double.isNaN(values[i]) ? 0 : weight[i];
        }
        double[] centred = new double[values.length];
        for (int i = 0; i < values.length && mass > 0; i++) {
            centred[i] = Double.isNaN(values[i]) ? 0 : values[i] - sum / mass;
        }
        return centred;
    }

    private double product(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += weight[i] * x[i] * y[i];
        }
        return sum;
    }

    /** Takes further marks until no two nodes read alike. */
    private List<Situation> each(List<Datum> ranked, List<double[]> chosen) {
        List<Datum> marks = new ArrayList<>();
        for (Datum datum : ranked) {
            long before = distinct(marks);
            marks.add(datum);
            if (marks.size() > MOST_MARKS || distinct(marks) == before) {
                marks.remove(marks.size() - 1);
            }
        }
        // In the order in which they become known, as a planner would look them up.
        marks.sort(Comparator.comparingInt(Datum::stage));
        boolean dated = marks.stream().anyMatch(datum -> datum.stage() < stage);
        Comparator<Integer> order = marks.stream()
                .map(datum -> Comparator.<Integer>comparingDouble(place -> datum.values()[place]))
                .reduce((one, other) -> 0, Comparator::thenComparing);
        boolean ambiguous = !marks.isEmpty() && distinct(marks) < weight.length;
        return IntStream.range(0, weight.length)
                .boxed()
                .sorted(order)
                .map(place -> situation(
                        Stream.concat(
                                        marks.stream()
                                                .filter(datum -> !Double.isNaN(datum.values()[place]))
                                                .map(datum -> mark(
                                                        datum, datum.values()[place], datum.values()[place], dated)),
                                        Stream.of("node " + tree.name(tree.stageStart(stage) + place))
                                                .filter(name -> ambiguous))
                                .collect(Collectors.joining("; ")),
                        List.of(place),
                        chosen))
                .toList();
    }

    private long distinct(List<Datum> marks) {
        return IntStream.range(0, weight.length)
                .mapToObj(place ->
                        marks.stream().map(datum -> datum.values()[place]).toList())
                .distinct()
                .count();
    }

    /** Of about equal probability. Without data, the nodes are sorted by what they commit to. */
    private List<Situation> ranges(List<Datum> ranked, List<double[]> chosen) {
        Optional<Datum> mark = ranked.stream().filter(Datum::isWhole).findFirst();
        double[] key = mark.map(Datum::values).orElse(chosen.get(0));
        List<Integer> sorted = IntStream.range(0, weight.length)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> key[place]))
                .toList();
        boolean few = Arrays.stream(key).distinct().count() <= RANGES + 1;
        List<Situation> ranges = new ArrayList<>();
        int start = 0;
        double reached = 0;
        double passed = 0;
        for (int i = 0; i < sorted.size(); i++) {
            double least = key[sorted.get(start)];
            double most = key[sorted.get(i)];
            reached += weight[sorted.get(i)];
            boolean full = few
                    || ranges.size() < RANGES - 1 && reached - passed >= (1 - passed) / (RANGES - ranges.size()) - 1e-9;
            if (i + 1 == sorted.size() || full && key[sorted.get(i + 1)] > most) {
                ranges.add(situation(
                        mark.map(datum -> mark(datum, least, most, datum.stage() < stage))
                                .orElse(""),
                        sorted.subList(start, i + 1),
                        chosen));
                start = i + 1;
                passed = reached;
            }
        }
        return ranges;
    }

    private String mark(Datum datum, double least, double most, boolean dated) {
        return datum.name()
                + (datum.name().matches(".*\\d") ? ": " : " ")
                + datum.range(least, most)
                + (dated ? " in " + wording.stage(datum.stage()) : "")
                + (datum.texts().isEmpty() ? level(datum.values(), least, most) : "");
    }

    /** By the probability of less, and of more. */
    private String level(double[] values, double least, double most) {
        double below = 0;
        double above = 0;
        for (int i = 0; i < values.length; i++) {
            below += values[i] < least ? weight[i] : 0;
            above += values[i] > most ? weight[i] : 0;
        }
        if (below == 0 || above == 0) {
            return below == above ? "" : below == 0 ? ", low" : ", high";
        }
        return below - above > 1 / 3.0 ? ", high" : above - below > 1 / 3.0 ? ", low" : ", medium";
    }

    private Situation situation(String marks, List<Integer> places, List<double[]> chosen) {
        double probability = places.stream().mapToDouble(place -> weight[place]).sum();
        // What is chosen where nothing leads is arbitrary.
        List<Integer> reached = places.stream()
                .filter(place -> weight[place] > 0 || probability == 0)
                .toList();
        List<Values> values = new ArrayList<>();
        for (double[] target : chosen) {
            DoubleSummaryStatistics range =
                    reached.stream().mapToDouble(place -> target[place]).summaryStatistics();
            double mean = range.getMin() == range.getMax() || probability == 0
                    ? range.getAverage()
                    : reached.stream()
                                    .mapToDouble(place -> weight[place] * target[place])
                                    .sum()
                            / probability;
            values.add(new Values(range.getMin(), mean, range.getMax()));
        }
        String node = places.size() == 1 ? tree.name(tree.stageStart(stage) + places.get(0)) : "";
        List<Integer> nodes = places.stream()
                .map(place -> tree.stageStart(stage) + place)
                .sorted()
                .toList();
        return new Situation(marks, node, places.size(), probability, values, nodes);
    }
}
