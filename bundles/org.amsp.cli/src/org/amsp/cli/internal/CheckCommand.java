package org.amsp.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Spelling;
import org.amsp.domain.program.Labels;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Figures;
import org.amsp.engine.Ranges;
import org.amsp.engine.Wording;
import org.amsp.formulation.schedule.DecisionRules;
import org.amsp.model.tree.Tree;
import org.amsp.solver.LinearProgram;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** amsp check. */
@Command(
        description = "Validate a study, and print its tree, its decisions, its size and the ranges of its numbers.",
        footer = {"  amsp check examples/lot-sizing"})
final class CheckCommand extends StudyCommand {
    private static final int MOST_LISTED = 24;

    @Option(names = "--json", description = JSON_HELP)
    boolean json;

    CheckCommand(Context context) {
        super(context);
    }

    @Override
    int run() {

        Loaded loaded = load();
        CommittedStudy study = loaded.committed();
        Ranges ranges = new Ranges(study.program());
        ranges.warnings().forEach(warning -> context.err().println("warning: " + warning));
        study.branchingWarning().ifPresent(warning -> context.err().println("warning: " + warning));
        if (json) {
            print(out -> write(out, study, ranges));
        } else {
            print(lines(study, ranges, loaded.study().getRuns().size()));
        }
        return ExitStatus.OK;
    }

    private static List<String> lines(CommittedStudy study, Ranges ranges, int runs) {
        StochasticProgram program = study.program();
        Tree tree = program.tree();
        LinearProgram matrix = program.multistage();
        int warnings =
                study.compiled().warnings().size() + (study.branchingWarning().isPresent() ? 1 : 0);
        List<String> lines = new ArrayList<>(List.of(
                AnswerText.heading(study) + ". The study is valid"
                        + (warnings == 0 ? "." : ", with " + Spelling.count(warnings, "warning") + "."),
                "",
                "Tree: " + Spelling.count(tree.stageSize(tree.stageCount()), "scenario")));
        TextTable stages = new TextTable("rrl").row("stage", "nodes", "variables");
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            List<String> names = variables(program, stage);
            stages.row(
                    stage
                            + (program.legend().stages().isEmpty()
                                    ? ""
                                    : " (" + program.legend().stages().name(stage) + ")"),
                    String.format(Locale.ROOT, "%,d", tree.stageSize(stage)),
                    stage > 1 && names.equals(variables(program, stage - 1)) ? "the same" : listed(names, program));
        }
        lines.addAll(stages.lines());
        lines.addAll(PlacementsOutput.lines(program.placements(), Wording.of(program)));
        lines.add(
                study.decisionNames().isEmpty()
                        ? "Decisions: none. Form them with --commit 'NAME=GLOB'."
                        : "Decisions");
        TextTable decisions = new TextTable("l");
        study.decisionNames().forEach(name -> decisions.row(name, describe(study, name)));
        lines.addAll(decisions.lines());
        lines.add("Program: " + Spelling.count(matrix.columnCount(), "variable") + " ("
                + String.format(Locale.ROOT, "%,d", matrix.integerColumns().length) + " integer), "
                + Spelling.count(matrix.rowCount(), "row") + ", " + Spelling.count(matrix.entryCount(), "coefficient"));
        lines.addAll(RangesOutput.lines(ranges));
        if (runs > 0) {
            lines.add("Saved runs: " + runs);
        }
        return lines;
    }

    /** Where the domain has told of its variables, they follow by name, and a long list would only be in the way. */
    private static String listed(List<String> names, StochasticProgram program) {
        return names.size() <= MOST_LISTED || program.placements().isEmpty()
                ? String.join(" ", names)
                : String.format(
                        Locale.ROOT, "%s and %,d more", String.join(" ", names.subList(0, 2)), names.size() - 2);
    }

    private static String describe(CommittedStudy study, String decision) {
        Wording wording = Wording.of(study.program());
        int index = study.scheduleIndex(decision);
        DecisionRules rules = study.rules().get(index);
        String owner = study.program().decisions().get(index).name();
        return Stream.of(
                        rules.limit() < rules.stageCount() - 1
                                ? "at most " + Spelling.count(rules.limit(), "revision")
                                : "",
                        rules.required().isEmpty()
                                ? ""
                                : "required in "
                                        + wording.listed(rules.required().toList()),
                        rules.forbidden().isEmpty()
                                ? ""
                                : "forbidden in "
                                        + wording.listed(rules.forbidden().toList()),
                        rules.spacing() > 1 ? "at least " + rules.spacing() + " stages apart" : "",
                        rules.cost() > 0 ? wording.inCurrency(Figures.amount(rules.cost())) + " a revision" : "",
                        owner.equals(decision) ? "" : "one schedule for " + owner)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static List<String> variables(StochasticProgram program, int stage) {
        Labels labels = program.variables();
        return IntStream.range(
                        labels.start(program.tree().stageStart(stage)),
                        labels.start(program.tree().stageStart(stage + 1)))
                .filter(column -> !labels.isHelper(column))
                .mapToObj(labels::name)
                .distinct()
                .toList();
    }

    private static void write(JsonGenerator json, CommittedStudy study, Ranges ranges) throws IOException {
        Tree tree = study.program().tree();
        LinearProgram matrix = study.program().multistage();
        json.writeStartObject();
        json.writeStringField("study", study.name());
        json.writeNumberField("nodes", tree.nodeCount());
        json.writeNumberField("stages", tree.stageCount());
        json.writeNumberField("scenarios", tree.stageSize(tree.stageCount()));
        json.writeFieldName("decisions");
        json.writeArray(
                study.decisionNames().toArray(String[]::new),
                0,
                study.decisionNames().size());
        json.writeArrayFieldStart("variablesByStage");
        for (int stage = 1; stage <= tree.stageCount(); stage++) {
            String[] names = variables(study.program(), stage).toArray(String[]::new);
            json.writeArray(names, 0, names.length);
        }
        json.writeEndArray();
        json.writeNumberField("variables", matrix.columnCount());
        json.writeNumberField("integers", matrix.integerColumns().length);
        json.writeNumberField("rows", matrix.rowCount());
        json.writeNumberField("coefficients", matrix.entryCount());
        RangesOutput.fields(json, ranges);
        PlacementsOutput.fields(json, study.program().placements());
        json.writeEndObject();
    }
}
