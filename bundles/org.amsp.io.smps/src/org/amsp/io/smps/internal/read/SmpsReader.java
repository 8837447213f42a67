package org.amsp.io.smps.internal.read;

import static org.amsp.domain.smps.SmpsTables.word;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.domain.Declarations;
import org.amsp.domain.Index;
import org.amsp.domain.Parameter;
import org.amsp.domain.smps.SmpsTables;
import org.amsp.domain.smps.SmpsTables.Effect;
import org.amsp.domain.smps.SmpsTables.Kind;
import org.amsp.domain.smps.SmpsTables.RowType;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;

/** Makes a study of the domain smps from the three files. */
public final class SmpsReader {
    private final Core core;
    private final Periods periods;
    private final TableBuilder values = table(SmpsTables.ENTRY);
    private int valueCount;

    private SmpsReader(Core core, Periods periods) {
        this.core = core;
        this.periods = periods;
    }

    public static Study read(Path coreFile, Path timeFile, Path stochFile, Problems problems) {
        Core core = SectionFile.read(coreFile, CoreReader::new, problems);
        Periods periods = SectionFile.read(timeFile, warnings -> new TimeReader(core, warnings), problems);
        core.values.values().removeIf(value -> !periods.holds(value));
        StochReader.Randomness random =
                SectionFile.read(stochFile, warnings -> new StochReader(core, periods, warnings), problems);
        return new SmpsReader(core, periods).study(random);
    }

    private Study study(StochReader.Randomness random) {
        TreeTables tree = new TreeTables(periods, random, this::addValues);
        tree.requireWithinLimits(core);
        // Even a constant of 0 is listed, since no table may be empty.
        addValues(
                "", List.of(new Value(Element.CONSTANT, core.value(Element.CONSTANT), Effect.REPLACE, random.file())));
        addValues(
                "",
                core.values.values().stream()
                        .filter(value -> value.element().kind() == Kind.COEFFICIENT)
                        .toList());
        Table nodes = tree.nodes();
        Table settings = new TableBuilder(StudyTables.STUDY, List.of(StudyTables.SETTING, StudyTables.VALUE))
                .addRow(List.of(StudyTables.DOMAIN, SmpsTables.DOMAIN))
                .addRow(List.of(SmpsTables.SENSE.name(), core.maximises ? SmpsTables.MAXIMISE : SmpsTables.MINIMISE))
                .build();
        return StudyTables.studyOf(List.of(settings, nodes, variables(), rows(), values.build()));
    }

    private Table variables() {
        TableBuilder table = table(SmpsTables.VARIABLE);
        core.columns.forEach((name, type) -> table.addRow(List.of(
                name,
                periods.columnStages().get(name).toString(),
                word(type),
                cell(core.value(Element.ofColumn(Kind.COST, name))),
                cell(core.value(Element.ofColumn(Kind.LOWER, name))),
                cell(core.value(Element.ofColumn(Kind.UPPER, name))))));
        return table.build();
    }

    private Table rows() {
        TableBuilder table = table(SmpsTables.ROW);
        core.rows.forEach((name, type) -> table.addRow(List.of(
                name,
                periods.rowStages().get(name).toString(),
                word(type),
                type == RowType.N ? "" : cell(core.value(Element.ofRow(Kind.RHS, name))),
                cell(core.value(Element.ofRow(Kind.RANGE, name))))));
        return table.build();
    }

    private void addValues(String outcome, Collection<Value> added) {
        for (Value value : added) {
            valueCount++;
            values.addRow(List.of(
                    Integer.toString(valueCount),
                    outcome,
                    word(value.element().kind()),
                    value.element().row(),
                    value.element().column(),
                    cell(value.number()),
                    value.effect() == Effect.REPLACE ? "" : word(value.effect())));
        }
    }

    private static String cell(double number) {
        return Double.isInfinite(number) ? "" : Numbers.exact(number);
    }

    private static TableBuilder table(Index key) {
        Declarations.KeyedTable declared = SmpsTables.DECLARATIONS.tables().stream()
                .filter(table -> table.key().equals(key))
                .findFirst()
                .orElseThrow();
        return new TableBuilder(
                declared.name(),
                Stream.concat(Stream.of(key.name()), declared.columns().stream().map(Parameter::name))
                        .toList());
    }
}
