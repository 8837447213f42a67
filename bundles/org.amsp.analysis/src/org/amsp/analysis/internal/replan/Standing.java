package org.amsp.analysis.internal.replan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.analysis.Commitment;
import org.amsp.analysis.Conflict;
import org.amsp.domain.program.CommittedDecision;
import org.amsp.domain.program.StateVariable;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Wording;
import org.amsp.formulation.schedule.Schedule;
import org.amsp.model.tree.Tree;

/** The commitments that were made before a node, and that hold until their decisions' next revisions. Immutable. */
public final class Standing {
    private final Remainder remainder;
    private final Map<Integer, Commitment> byColumn = new HashMap<>();
    private final List<Commitment> commitments = new ArrayList<>();

    /** @param coming the revisions from the node's stage on; the first is no later than the earlier plan's next */
    public Standing(CommittedStudy study, History history, Remainder remainder, Schedule coming) {
        this.remainder = remainder;
        Tree tree = remainder.tree();
        for (CommittedDecision decision : history.stage() == 1 ? List.<CommittedDecision>of() : study.decisions()) {
            int index = study.scheduleIndex(decision.name());
            int chosenIn = history.past(index).latestAt(history.stage());
            for (StateVariable variable : decision.variables()) {
                int stage = variable.stage();
                if (stage >= history.stage() && coming.get(index).latestAt(stage) == 1) {
                    double value = history.commitment(variable, chosenIn);
                    Commitment made =
                            new Commitment(decision.name(), variable.name(), stage, tree.stageStart(chosenIn), value);
                    commitments.add(made);
                    IntStream.range(tree.stageStart(stage), tree.stageStart(stage + 1))
                            .forEach(node -> byColumn.put(remainder.column(variable, node), made));
                }
            }
        }
    }

    /** With the nodes of the remainder. */
    public List<Commitment> commitments() {
        return List.copyOf(commitments);
    }

    /** By the columns of the remainder. */
    public Map<Integer, Double> values() {
        Map<Integer, Double> values = new HashMap<>();
        byColumn.forEach((column, made) -> values.put(column, made.value()));
        return values;
    }

    /** The commitment that a conflict's bound is, unless the model states that bound too. */
    public Optional<Commitment> behind(Conflict.Member member, StochasticProgram program) {
        if (member.kind() != Conflict.Kind.LOWER && member.kind() != Conflict.Kind.UPPER) {
            return Optional.empty();
        }
        Tree tree = program.tree();
        int column = IntStream.range(tree.stageStart(member.stage()), tree.stageStart(member.stage() + 1))
                .filter(node -> tree.name(node).equals(member.node()))
                .flatMap(node -> Columns.find(program, node, member.name()).stream())
                .findFirst()
                .orElseThrow();
        return Optional.ofNullable(byColumn.get(column))
                .filter(made -> member.kind() == Conflict.Kind.LOWER
                        ? made.value() > remainder.statedLower(column)
                        : made.value() < remainder.statedUpper(column));
    }

    /** A member that says where its bound comes from, if that is not the model. */
    public Conflict.Member restated(Conflict.Member member, StochasticProgram program) {
        Tree tree = program.tree();
        boolean isPast = member.stage() < tree.stage(tree.present());
        String origin = behind(member, program)
                .map(made -> ", as committed in " + Wording.of(program).stage(tree.stage(made.node())))
                .orElse(isPast && member.kind() != Conflict.Kind.INTEGER ? ", as was done" : "");
        return new Conflict.Member(
                member.kind(),
                member.name(),
                member.node(),
                member.stage(),
                member.location(),
                member.demand() + origin);
    }
}
