package org.amsp.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.amsp.domain.Sense;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Policy;
import org.amsp.model.tree.Tree;

/**
 * Where the money goes: expected amounts in the model's own sign, beside those of never and of always revising. The
 * parts of either list add up to the total.
 *
 * @param byVariable those with an amount, in the model's order and without their periods; then what no variable pays
 * @param byStage from stage 1, or from a replan's. A cost counts in the stage in which it becomes known.
 */
public record Costs(List<Part> byVariable, List<Part> byStage, Part total) {
    public static final String FIXED = "(fixed)";
    public static final String REVISIONS = "(revisions)";

    /** @param never NaN where no such policy is known, and likewise {@code always} */
    public record Part(String name, double never, double ours, double always) {
        public Part plus(Part other) {
            return new Part(name, never + other.never, ours + other.ours, always + other.always);
        }

        public Part named(String other) {
            return new Part(other, never, ours, always);
        }

        /** What the plan saves over never revising, or for a profit gains. */
        public double saved(Sense sense) {
            return sense.signed(never - ours);
        }
    }

    /** One policy's expected costs. The last two places by name are the fixed costs and the revisions. */
    private record Sums(double[] byName, double[] byStage) {}

    public Costs {
        byVariable = List.copyOf(byVariable);
        byStage = List.copyOf(byStage);
    }

    /** @param answer with a policy */
    static Costs of(CommittedStudy study, Answer answer) {
        StochasticProgram program = study.program();
        Sums ours = sums(program, answer.policy());
        int now = program.tree().stage(program.tree().present());
        Set<Integer> paid = new HashSet<>();
        answer.schedule().forEach((decision, stages) -> {
            int index = study.scheduleIndex(decision);
            double each = paid.add(index) ? study.rules().get(index).cost() : 0;
            stages.stream().filter(stage -> stage >= now).forEach(stage -> {
                ours.byName()[ours.byName().length - 1] += each;
                ours.byStage()[stage] += each;
            });
        });
        List<Sums> all =
                List.of(sums(program, answer.twoStagePolicy()), ours, sums(program, answer.multistagePolicy()));

        Map<String, String> series = Studies.series(program);
        List<String> names = new ArrayList<>(program.variables().names());
        names.addAll(List.of(FIXED, REVISIONS));
        Map<String, Part> byVariable = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            int place = i;
            String name = series.getOrDefault(names.get(i), names.get(i));
            byVariable.merge(name, part(name, all, sums -> sums.byName()[place], program.sense()), Part::plus);
        }
        List<Part> byStage = IntStream.rangeClosed(now, program.tree().stageCount())
                .mapToObj(stage ->
                        part(answer.wording().stage(stage), all, sums -> sums.byStage()[stage], program.sense()))
                .toList();
        return new Costs(
                byVariable.values().stream()
                        .filter(part -> DoubleStream.of(part.never(), part.ours(), part.always())
                                .anyMatch(amount -> Math.abs(amount) > 0))
                        .toList(),
                byStage,
                byStage.stream().reduce(new Part("Total", 0, 0, 0), Part::plus));
    }

    private static Part part(String name, List<Sums> all, ToDoubleFunction<Sums> cost, Sense sense) {
        double[] amounts = all.stream().mapToDouble(cost).map(sense::signed).toArray();
        return new Part(name, amounts[0], amounts[1], amounts[2]);
    }

    private static Sums sums(StochasticProgram program, Optional<Policy> policy) {
        Tree tree = program.tree();
        Labels variables = program.variables();
        Sums sums = new Sums(new double[variables.names().size() + 2], new double[tree.stageCount() + 1]);
        if (policy.isEmpty()) {
            Arrays.fill(sums.byName(), Double.NaN);
            Arrays.fill(sums.byStage(), Double.NaN);
            return sums;
        }
        for (int node = 0; node < tree.nodeCount(); node++) {
            double atNode = tree.pathProbability(node) * program.fixedCost(node);
            sums.byName()[variables.names().size()] += atNode;
            for (int column = variables.start(node); column < variables.start(node + 1); column++) {
                double cost = tree.pathProbability(node)
                        * program.unitCost(column)
                        * policy.get().value(column);
                sums.byName()[variables.nameIndex(column)] += cost;
                atNode += cost;
            }
            sums.byStage()[tree.stage(node)] += atNode;
        }
        return sums;
    }

    public boolean hasNever() {
        return !Double.isNaN(total.never());
    }

    /** Of three cells for never revising, the plan and always revising, those that have amounts. */
    public List<String> known(String never, String ours, String always) {
        List<String> cells = new ArrayList<>(hasNever() ? List.of(never, ours) : List.of(ours));
        cells.addAll(Double.isNaN(total.always()) ? List.of() : List.of(always));
        return cells;
    }
}
