package org.amsp.engine;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.domain.Sense;
import org.amsp.domain.program.Labels;
import org.amsp.model.AmspFactory;
import org.amsp.model.Result;
import org.amsp.model.Revisions;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.VamsRange;
import org.amsp.model.file.RunData;
import org.amsp.model.options.RunOptions;
import org.amsp.model.run.RiskFigures;
import org.amsp.model.run.RunFactory;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.tree.Tree;

/** Keeps answers in a study's model. */
public final class Runs {
    private Runs() {}

    /** The options of {@code amsp solve} that repeat a solve. */
    public static List<String> arguments(CommittedStudy study, Settings settings) {
        return new ArrayList<>(options(study, settings).words());
    }

    /** The options that repeat a solve. */
    public static RunOptions options(CommittedStudy study, Settings settings) {
        return settings.options().withRules(study.addedRules());
    }

    /** @param solved the study as it was compiled. The run keeps its data, to be compared with that of others */
    public static Run record(Answer answer, RunOptions options, Study solved) {
        Run run = record(answer, options, StudyTables.hash(solved));
        run.setData(RunData.of(solved));
        return run;
    }

    /** @param inputHash the {@link StudyTables#hash} of the study when it was compiled */
    public static Run record(Answer answer, RunOptions options, String inputHash) {
        Run run = record(answer, List.of(), inputHash);
        options.storeIn(run);
        return run;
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
        recordRemarks(answer, result);
        if (answer.policy().isPresent() || !answer.risk().equals(Risk.NEUTRAL)) {
            result.setRisk(riskFigures(answer));
        }
        Run run = factory.createRun();
        run.setFinished(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        run.getArguments().addAll(arguments);
        run.setInputHash(inputHash);
        run.setResult(result);
        return run;
    }

    private static void recordRemarks(Answer answer, Result result) {
        result.getWarnings().addAll(answer.warnings());
        result.setWhyUnproven(answer.whyUnproven());
        result.setWhyNoVams(answer.policy().isPresent() ? answer.whyNoVams() : "");
        result.setConfirmedBy(answer.confirmedBy().orElse(""));
        result.setMaximised(answer.sense() == Sense.MAXIMISE);
        result.setCurrency(answer.wording().currency());
        result.getStageNames().addAll(answer.wording().stageNames().names());
    }

    private static RiskFigures riskFigures(Answer answer) {
        RiskFigures figures = RunFactory.eINSTANCE.createRiskFigures();
        figures.setWeight(answer.risk().weight());
        figures.setLevel(answer.risk().level());
        answer.exposure().ifPresent(exposure -> {
            figures.setMean(exposure.mean());
            figures.setCvar(exposure.cvar());
            figures.setThreshold(exposure.threshold());
        });
        return figures;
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
