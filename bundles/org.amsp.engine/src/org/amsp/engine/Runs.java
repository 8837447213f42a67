package org.amsp.engine;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.domain.program.Labels;
import org.amsp.model.AmspFactory;
import org.amsp.model.Result;
import org.amsp.model.Revisions;
import org.amsp.model.Run;
import org.amsp.model.Table;
import org.amsp.model.VamsRange;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.tree.Tree;

/** Keeps answers in a study's model. */
public final class Runs {
    private Runs() {}

    /** The options of {@code amsp solve} that repeat a solve. */
    public static List<String> arguments(CommittedStudy study, Settings settings) {
        List<String> arguments = new ArrayList<>();
        study.addedRules().forEach(rule -> arguments.addAll(rule.asArguments()));
        arguments.addAll(settings.asArguments());
        return arguments;
    }

    /** @param inputHash the {@link StudyTables#hash} of the study when it was compiled */
    public static Run record(Answer answer, List<String> arguments, String inputHash) {
        AmspFactory factory = AmspFactory.eINSTANCE;
        Result result = factory.createResult();
        result.setStatus(answer.status().word());
        result.setMethod(answer.method());
        result.setObjective(answer.objective());
        result.setBound(answer.bound());
        result.setSeconds(answer.seconds());
        answer.schedule().forEach((decision, stages) -> {
            Revisions revisions = factory.createRevisions();
            revisions.setDecision(decision);
            revisions.getStages().addAll(stages);
            result.getSchedule().add(revisions);
        });
        answer.vams().ifPresent(vams -> result.setVams(range(vams)));
        answer.policy().ifPresent(policy -> result.setPolicy(table(policy)));
        RunRemarks.record(answer, result);
        Run run = factory.createRun();
        run.setFinished(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        run.getArguments().addAll(arguments);
        run.setInputHash(inputHash);
        run.setResult(result);
        return run;
    }

    private static VamsRange range(Vams vams) {
        VamsRange range = AmspFactory.eINSTANCE.createVamsRange();
        range.setValue(vams.value());
        range.setLow(vams.low());
        range.setHigh(vams.high());
        range.setTwoStage(vams.twoStage());
        range.setMultistage(vams.multistage());
        return range;
    }

    /** The first column names the node. A cell is empty where the node has no such variable. */
    private static Table table(Policy policy) {
        Labels variables = policy.program().variables();
        Tree tree = policy.program().tree();
        TableBuilder table = new TableBuilder(
                "policy",
                Stream.concat(Stream.of(Tree.NODE), variables.names().stream()).toList());
        for (int node = 0; node < tree.nodeCount(); node++) {
            List<String> cells =
                    new ArrayList<>(Collections.nCopies(variables.names().size() + 1, ""));
            cells.set(0, tree.name(node));
            for (int column = variables.start(node); column < variables.start(node + 1); column++) {
                cells.set(1 + variables.nameIndex(column), Numbers.exact(policy.value(column)));
            }
            table.addRow(cells);
        }
        return table.build();
    }
}
