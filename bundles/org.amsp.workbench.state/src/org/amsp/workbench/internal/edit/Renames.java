package org.amsp.workbench.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.amsp.common.Spelling;
import org.amsp.domain.Declarations;
import org.amsp.domain.Index;
import org.amsp.domain.Names;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Studies;
import org.amsp.engine.Engine;
import org.amsp.model.AmspPackage;
import org.amsp.model.Column;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.Tree;
import org.eclipse.emf.common.command.Command;

/** Sees which edits rename a member or a node, and renames it everywhere in the same step of undo. */
public final class Renames {
    /** A name that was emptied or made unusable, so that the next edit of its cell may complete the rename. */
    private record Begun(Object step, int row, Table table, String name, RuleNames before) {}

    private final Study study;
    private final Engine engine;
    private final History history;
    private final Consumer<String> news;
    private final Consumer<String> warning;
    private Optional<Begun> begun = Optional.empty();

    public Renames(Study study, Engine engine, History history, Consumer<String> news, Consumer<String> warning) {
        this.study = study;
        this.engine = engine;
        this.history = history;
        this.news = news;
        this.warning = warning;
    }

    private Optional<Declarations> declarations() {
        try {
            return StudyTables.domain(study).map(id -> Studies.declarations(engine.domains(), id));
        } catch (RuntimeException | LinkageError shownByTheCheck) {
            return Optional.empty();
        }
    }

    /**
     * For any thread; what it returns writes the patch. A row whose other cells change too is a new thing, and no
     * rename.
     */
    Runnable prepare(DataTable table, TableCells before, Patch patch) {
        TableCells after = before.with(patch);
        Map<Integer, List<Integer>> loneChanges = before.loneChanges(patch);
        IntFunction<KeyEdit> ofKey = key -> new KeyEdit(before, after, key, loneChanges.getOrDefault(key, List.of()));
        if (before.name().equals(StudyTables.NODES)) {
            KeyEdit edit = ofKey.apply(before.columns().indexOf(Tree.NODE));
            return () -> write(table, Optional.empty(), edit);
        }
        return () -> {
            Optional<Index> index = declarations().stream()
                    .flatMap(declared -> declared.tables().stream())
                    .filter(keyed -> keyed.name().equals(table.name()))
                    .map(Declarations.KeyedTable::key)
                    .findFirst();
            write(
                    table,
                    index,
                    ofKey.apply(index.map(each -> before.columns().indexOf(each.name()))
                            .orElse(-1)));
        };
    }

    /** @param index empty for the nodes */
    private void write(DataTable table, Optional<Index> index, KeyEdit typed) {
        List<Integer> rows = typed.rows();
        Optional<Begun> resumed = begun.filter(each ->
                each.step() == history.position() && each.table() == table.table() && rows.equals(List.of(each.row())));
        KeyEdit edit = resumed.map(each -> typed.from(each.name())).orElse(typed);
        RuleNames before = resumed.map(Begun::before)
                .orElseGet(
                        () -> index.isPresent() && !rows.isEmpty() ? RuleNames.of(study, engine) : RuleNames.UNKNOWN);
        List<Command> commands = table.commands(edit.outcome());
        if (!edit.names().isEmpty()) {
            carry("Edit", commands, index, edit.names(), before);
            return;
        }
        history.execute("Edit", commands);
        if (rows.size() == 1) {
            begun = Optional.of(new Begun(
                    history.position(),
                    rows.get(0),
                    table.table(),
                    edit.former().get(0),
                    before));
        }
    }

    /** A member that has no table of its own is renamed in the header of any of its columns. */
    void renameColumn(Table table, Column column, String name) {
        List<Command> commands = List.of(history.set(column, AmspPackage.Literals.COLUMN__NAME, name));
        String old = column.getName();
        Optional<Declarations> declared = declarations();
        Optional<Parameter> parameter = declared.flatMap(all -> CellHelp.parameterOf(all, table.getName(), old))
                .filter(each ->
                        Names.keys(each.name(), name).size() == each.indices().size())
                .filter(each -> table.getColumns().stream()
                        .noneMatch(other -> other != column && other.getName().equals(old)));
        if (parameter.isPresent()) {
            List<String> from = Names.keys(parameter.get().name(), old);
            List<String> to = Names.keys(parameter.get().name(), name);
            int[] changed = IntStream.range(0, from.size())
                    .filter(i -> !from.get(i).equals(to.get(i)))
                    .toArray();
            if (changed.length == 1) {
                Index index = parameter.get().indices().get(changed[0]);
                String member = to.get(changed[0]);
                if (!member.isEmpty()
                        && declared.get().tables().stream()
                                .noneMatch(keyed -> keyed.key().equals(index))
                        && !new Mentions(study, declared.get(), index, history).isInHeaders(study.getTree(), member)) {
                    carry(
                            "Rename Column",
                            commands,
                            Optional.of(index),
                            Map.of(from.get(changed[0]), member),
                            RuleNames.of(study, engine));
                    return;
                }
            }
        }
        history.execute("Rename Column", commands);
    }

    private void carry(
            String label, List<Command> commands, Optional<Index> index, Map<String, String> names, RuleNames before) {
        List<String> astray = new ArrayList<>();
        if (index.isPresent()) {
            Mentions mentions = new Mentions(study, declarations().orElseThrow(), index.get(), history);
            history.execute(
                    label,
                    commands,
                    List.of(
                            () -> mentions.renamed(names),
                            () -> before.carriedTo(RuleNames.of(study, engine), names, study, history, astray::add)));
        } else {
            history.execute(label, commands);
        }
        news.accept("Renamed throughout the study: "
                + Spelling.list(names.entrySet().stream()
                        .map(name -> name.getKey() + " to " + name.getValue())
                        .toList()));
        if (!astray.isEmpty()) {
            warning.accept("After this rename, these patterns of the rules table no longer match what they did: "
                    + Spelling.list(astray) + ".\nChange them on the rules tab, or undo the rename.");
        }
    }
}
