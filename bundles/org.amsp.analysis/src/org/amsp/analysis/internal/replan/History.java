package org.amsp.analysis.internal.replan;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.amsp.analysis.EarlierPlan;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Wording;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.tree.Tree;

/** An earlier plan, matched with the study as it is now. It reports all in which the two do not fit. Immutable. */
public final class History {
    private static final Location AT = Location.of("--at");
    private static final String SAME_STUDY =
            "Start from results of this study: its data may have changed, but not its variables or the nodes passed.";

    private final CommittedStudy study;
    private final StochasticProgram program;
    private final Tree tree;
    private final EarlierPlan earlier;
    private final int node;
    private final Schedule schedule;

    /** @throws BadInputException if there is no such node, or the plan is not one for this study */
    public History(CommittedStudy study, EarlierPlan earlier, String nodeName) {
        this.study = study;
        this.earlier = earlier;
        program = study.program();
        tree = program.tree();
        List<String> names =
                IntStream.range(0, tree.nodeCount()).mapToObj(tree::name).toList();
        node = names.indexOf(nodeName);
        if (node < 0) {
            throw new BadInputException(
                    AT, "there is no node " + quote(nodeName) + ".", Spelling.suggest(nodeName, names));
        }
        requireOnTheWay();
        requireSameDecisions();
        schedule = sharedSchedule();
    }

    private void requireOnTheWay() {
        List<String> way = IntStream.rangeClosed(1, stage())
                .mapToObj(stage -> tree.name(tree.ancestor(node, stage)))
                .toList();
        earlier.reached().filter(reached -> !way.contains(reached)).ifPresent(reached -> {
            throw new BadInputException(
                    AT,
                    "the earlier results are a replan at node " + quote(reached) + ", and " + quote(tree.name(node))
                            + " does not lie below it.",
                    "Choose that node or one below it, or start from the results before that replan.");
        });
        for (int stage = 1; stage < stage(); stage++) {
            int ancestor = tree.ancestor(node, stage);
            boolean hasVariables =
                    program.variables().start(ancestor) < program.variables().start(ancestor + 1);
            if (hasVariables && !earlier.has(tree.name(ancestor), stage)) {
                throw unfit(
                        "the results have no node " + quote(tree.name(ancestor)) + " in stage " + stage
                                + ", which lies on the way to " + quote(tree.name(node)) + ".",
                        SAME_STUDY);
            }
        }
    }

    private void requireSameDecisions() {
        List<String> decisions = study.decisionNames();
        List<String> gone = new ArrayList<>(earlier.schedule().keySet());
        gone.removeAll(decisions);
        List<String> added = new ArrayList<>(decisions);
        added.removeAll(earlier.schedule().keySet());
        if (!gone.isEmpty() || !added.isEmpty()) {
            throw unfit(
                    gone.isEmpty()
                            ? "the results have no schedule for " + Spelling.list(added) + "."
                            : "the study does not have these decisions of the results: " + Spelling.list(gone) + ".",
                    "Start from results of this study, and give the same --commit options as then.");
        }
        earlier.schedule()
                .forEach((decision, stages) -> stages.stream()
                        .filter(stage -> stage < 2 || stage > tree.stageCount())
                        .findFirst()
                        .ifPresent(stage -> {
                            throw unfit(
                                    quote(decision) + " is revised in stage " + stage + ", and the study has "
                                            + Spelling.count(tree.stageCount(), "stage") + ".",
                                    SAME_STUDY);
                        }));
    }

    private Schedule sharedSchedule() {
        return Schedule.of(program.decisions().size(), index -> {
            List<String> members = study.decisionNames().stream()
                    .filter(decision -> study.scheduleIndex(decision) == index)
                    .toList();
            List<Stages> own = members.stream()
                    .map(member -> Stages.of(earlier.schedule().get(member)))
                    .distinct()
                    .toList();
            if (own.size() > 1) {
                throw unfit(
                        Spelling.list(members) + " are to share a schedule, but had different ones.",
                        "Give the same --share options as for the earlier results.");
            }
            return own.get(0);
        });
    }

    private BadInputException unfit(String finding, String fix) {
        return new BadInputException(earlier.source(), finding, fix);
    }

    /** The node that is reached. */
    public int node() {
        return node;
    }

    public int stage() {
        return tree.stage(node);
    }

    /** All the earlier revisions, for the decisions of the study's program. */
    public Schedule schedule() {
        return schedule;
    }

    /** Those before this stage. */
    public Stages past(int decision) {
        return schedule.get(decision).without(Stages.range(stage(), tree.stageCount()));
    }

    /** Those from this stage on. */
    public Stages coming(int decision) {
        return schedule.get(decision).without(past(decision));
    }

    /** By column, the earlier policy. NaN where it has no value, which is an error in the past. */
    public double[] values() {
        Labels variables = program.variables();
        double[] values = new double[program.multistage().columnCount()];
        Arrays.fill(values, Double.NaN);
        for (int each = 0; each < tree.nodeCount(); each++) {
            boolean isPast = tree.stage(each) < stage() && tree.ancestor(node, tree.stage(each)) == each;
            Map<String, Double> known = earlier.at(tree.name(each));
            for (int column = variables.start(each); column < variables.start(each + 1); column++) {
                values[column] = known.getOrDefault(variables.name(column), Double.NaN);
                if (isPast && Double.isNaN(values[column]) && !variables.isHelper(column)) {
                    throw unfit(
                            "the results have no value of " + quote(variables.name(column)) + " at node "
                                    + quote(tree.name(each)) + ", which has been passed.",
                            misspelt(variables.name(column), known.keySet()) + SAME_STUDY);
                }
            }
        }
        return values;
    }

    /** With a space after it; empty unless the results have a like name that the study lacks. */
    private String misspelt(String variable, Set<String> known) {
        Set<String> strange = new TreeSet<>(known);
        program.variables().names().forEach(strange::remove);
        return Spelling.nearest(variable, strange)
                .map(near -> "If " + quote(near) + " is meant, correct it there. ")
                .orElse("");
    }

    /** The value committed for a variable at an ancestor in a stage. */
    public double commitment(StateVariable variable, int chosenIn) {
        int owner = tree.ancestor(node, chosenIn);
        int stage = variable.stage();
        return earlier.commitment(tree.name(owner), variable.name(), stage)
                .orElseGet(() -> IntStream.range(tree.firstDescendant(owner, stage), tree.descendantsEnd(owner, stage))
                        .mapToObj(tree::name)
                        .filter(name -> earlier.has(name, stage))
                        .map(earlier::at)
                        .filter(known -> known.containsKey(variable.name()))
                        .map(known -> known.get(variable.name()))
                        .findFirst()
                        .orElseThrow(() -> unfit(
                                "the results have no commitment of " + quote(variable.name()) + " for "
                                        + Wording.of(program).stage(stage) + ".",
                                SAME_STUDY)));
    }
}
