package org.amsp.workbench.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.model.AmspFactory;
import org.amsp.model.AmspPackage;
import org.amsp.model.Decision;
import org.amsp.model.Study;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.model.table.Cells;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.StageNames;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EReference;

/** The commitment rules. The model holds them typed, so a value of the wrong form is refused. */
public record RulesTable(Study study, History history, Supplier<StageNames> names) implements EditableTable {
    private static final EReference DECISIONS = AmspPackage.Literals.STUDY__DECISIONS;

    @Override
    public String name() {
        return DecisionRows.TABLE;
    }

    @Override
    public List<String> columns() {
        return DecisionRows.COLUMNS;
    }

    @Override
    public int rowCount() {
        return study.getDecisions().size();
    }

    @Override
    public String cell(int row, int column) {
        Decision decision = study.getDecisions().get(row);
        if (column == 0) {
            return decision.getName();
        }
        RuleKind kind = RuleKind.values()[column - 1];
        String text = DecisionRows.text(decision, kind);
        return kind.feature().isMany() && text.matches("\\d{1,6}( \\d{1,6})*") ? named(text) : text;
    }

    /** Only by names that read back as the same stages. */
    private String named(String numbers) {
        StageNames stages = names.get();
        return Stream.of(numbers.split(" "))
                .map(Integer::parseInt)
                .map(stage -> stages.stageOf(stages.name(stage)).equals(OptionalInt.of(stage))
                        ? stages.name(stage)
                        : stage.toString())
                .collect(Collectors.joining(" "));
    }

    @Override
    public TableCells cells() {
        return new TableCells(
                name(),
                columns(),
                IntStream.range(0, columns().size())
                        .mapToObj(column -> Cells.of(IntStream.range(0, rowCount())
                                .mapToObj(row -> cell(row, column))
                                .toList()))
                        .toList());
    }

    @Override
    public Runnable prepare(TableCells before, Patch patch) {
        before.requireRoom(patch);
        return () -> write(patch);
    }

    private void write(Patch patch) {
        List<List<String>> block = patch.block();
        int column = patch.column();
        Problems problems = new Problems();
        List<Command> commands = new ArrayList<>();
        List<Decision> added = Stream.generate(RulesTable::forEveryDecision)
                .limit(Math.max(0, patch.end() - rowCount()))
                .toList();
        if (!added.isEmpty()) {
            commands.add(history.add(study, DECISIONS, added, rowCount()));
        }
        for (int line = 0; line < block.size(); line++) {
            int at = patch.rows()[line];
            Decision decision = at < rowCount() ? study.getDecisions().get(at) : added.get(at - rowCount());
            for (int i = 0; i < block.get(line).size(); i++) {
                String text = block.get(line).get(i).strip();
                if (at >= rowCount() || !text.equals(cell(at, column + i))) {
                    command(decision, at, column + i, text, problems).ifPresent(commands::add);
                }
            }
        }
        problems.throwIfErrors();
        history.execute("Edit", commands);
    }

    private Optional<Command> command(Decision decision, int row, int column, String text, Problems problems) {
        if (column == 0) {
            return Optional.of(history.set(decision, AmspPackage.Literals.DECISION__NAME, text));
        }
        RuleKind kind = RuleKind.values()[column - 1];
        Location where = TableView.placeOf(null, name())
                .atLine(row + TableCells.FIRST_LINE)
                .inColumn(kind.column());
        return text.isEmpty()
                ? Optional.of(history.unset(decision, kind.feature()))
                : Rule.parseNamed(kind, decision.getName(), text, where, problems)
                        .flatMap(rule -> rule.numbered(names.get(), problems))
                        .map(rule -> history.set(decision, kind.feature(), DecisionRows.featureValue(rule)));
    }

    private static Decision forEveryDecision() {
        Decision decision = AmspFactory.eINSTANCE.createDecision();
        decision.setName(Rule.EVERY_DECISION);
        return decision;
    }

    @Override
    public void insertRow(int row) {
        history.execute("Insert Row", List.of(history.add(study, DECISIONS, List.of(forEveryDecision()), row)));
    }

    @Override
    public Runnable prepareDeletion(TableCells before, int[] rows) {
        return () -> {
            List<Decision> gone =
                    IntStream.of(rows).mapToObj(study.getDecisions()::get).toList();
            history.execute(
                    "Delete Rows", gone.isEmpty() ? List.of() : List.of(history.remove(study, DECISIONS, gone)));
        };
    }
}
