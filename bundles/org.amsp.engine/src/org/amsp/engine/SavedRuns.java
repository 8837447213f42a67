package org.amsp.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.domain.Sense;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.Result;
import org.amsp.model.Run;
import org.amsp.model.VamsRange;
import org.amsp.model.run.RiskFigures;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.StageNames;
import org.amsp.model.tree.Tree;
import org.eclipse.jdt.annotation.Nullable;

/** Reads back what {@link Runs#record} kept. Nothing is solved or checked again. */
public final class SavedRuns {
    private SavedRuns() {}

    /** The figures and the schedule without the policy, which is all that holds once the study has changed. */
    public static Answer summary(Run run) {
        return answer(run.getResult(), Optional.empty());
    }

    /**
     * The whole answer.
     *
     * @param study as it was solved: of the tables with the run's hash, and under the rules in its options
     * @throws BadInputException if the saved policy does not fit the study
     */
    public static Answer answer(Run run, CommittedStudy study) {
        Result result = run.getResult();
        return answer(
                result,
                Optional.ofNullable(result)
                        .map(Result::getPolicy)
                        .map(TableView::new)
                        .filter(table -> table.has(Tree.NODE)
                                || Double.isFinite(summary(run).objective()))
                        .map(table -> policy(table, study)));
    }

    private static Answer answer(@Nullable Result result, Optional<Policy> policy) {
        if (result == null) {
            return new Answer(Status.UNKNOWN, "", Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Map.of(), policy);
        }
        Map<String, List<Integer>> schedule = new LinkedHashMap<>();
        result.getSchedule()
                .forEach(each -> schedule.put(
                        each.getDecision(),
                        each.getStages().stream()
                                .filter(stage -> stage >= 2 && stage <= Limits.STAGES)
                                .toList()));
        Status status = Arrays.stream(Status.values())
                .filter(each -> each.word().equals(result.getStatus()))
                .findFirst()
                .orElse(Status.UNKNOWN);
        Answer answer = withRemarks(
                        new Answer(
                                status, result.getMethod(), result.getObjective(), result.getBound(), schedule, policy),
                        result)
                .withWork(result.getSeconds(), Effort.NONE);
        RiskFigures risk = result.getRisk();
        if (risk != null) {
            answer = answer.withRisk(new Risk(risk.getWeight(), risk.getLevel()));
        }
        VamsRange vams = result.getVams();
        return vams == null
                ? answer
                : answer.withVams(new Vams(
                        vams.getValue(), vams.getLow(), vams.getHigh(), vams.getTwoStage(), vams.getMultistage()));
    }

    private static Answer withRemarks(Answer bare, Result result) {
        Answer answer = (result.isMaximised() ? bare.withSense(Sense.MAXIMISE) : bare)
                .withWording(
                        bare.policy().isPresent()
                                ? bare.wording()
                                : new Wording(
                                        new StageNames(List.copyOf(result.getStageNames())),
                                        result.getCurrency(),
                                        Map.of()))
                .withWarnings(result.getWarnings())
                .unprovenBecause(result.getWhyUnproven())
                .withoutVams(result.getWhyNoVams());
        return result.getConfirmedBy().isEmpty() ? answer : answer.withConfirmation(result.getConfirmedBy());
    }

    private static Policy policy(TableView saved, CommittedStudy study) {
        StochasticProgram program = study.program();
        Tree tree = program.tree();
        Labels variables = program.variables();
        double[] values = new double[variables.start(tree.nodeCount())];
        for (int node = 0; node < tree.nodeCount(); node++) {
            boolean sameNode = saved.cell(node, Tree.NODE).equals(tree.name(node));
            for (int column = variables.start(node); column < variables.start(node + 1); column++) {
                values[column] = Numbers.parse(saved.cell(node, variables.name(column)));
                if (!sameNode || Double.isNaN(values[column])) {
                    throw new BadInputException(
                            saved.location(node, variables.name(column)),
                            "the saved run has no value for node " + Spelling.quote(tree.name(node)) + ".",
                            "Solve the study again.");
                }
            }
        }
        return new Policy(study, values);
    }
}
