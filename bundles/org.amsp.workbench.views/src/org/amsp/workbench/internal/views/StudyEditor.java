package org.amsp.workbench.internal.views;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.model.table.TableView;
import org.amsp.workbench.internal.drawing.TreePicture;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.editor.TextTab;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.text.ModelTexts;
import org.amsp.workbench.internal.text.TextFile;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** One study: a tab for its tree, each table and each of its model's files. Most are filled when first shown. */
public final class StudyEditor {
    private final Desk desk;
    private final OpenStudy study;
    private final CTabFolder tabs;
    private final TreeTab tree;

    private final Map<Integer, TableEditorTab> grids = new HashMap<>();
    private final Map<Integer, TextTab> texts = new HashMap<>();
    private List<EditableTable> tables = List.of();
    private List<TextFile> files = List.of();

    public StudyEditor(Composite parent, Desk desk, OpenStudy study) {
        this.desk = desk;
        this.study = study;
        Composite control = Widgets.panel(parent, 1, 0);
        new ReloadBar(control, desk, study);
        tabs = new CTabFolder(control, SWT.BOTTOM | SWT.FLAT);
        tabs.setLayoutData(Widgets.fill());
        tree = new TreeTab(tabs, desk, study);
        addTab("Tree").setControl(tree.control());

        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> showTab(tabs.getSelectionIndex()));
        desk.register(study, this, tabs);
        desk.follow(tabs, this::syncTabs, Change.DATA);
        desk.follow(tabs, () -> texts.values().forEach(TextTab::followCheck), Change.CHECK);
        boolean isModelAlone =
                study.model().getTree() != null && new TableView(study.model().getTree()).rowCount() == 1;
        new ModelTexts(study).model().map(this::tabOf).ifPresent(tab -> {
            // The first text editor is slow to make, so that is part of opening the study.
            fillText(tab);
            inTurns(texts.get(tab).control(), texts.get(tab).preparations().iterator());
            if (isModelAlone) {
                showTab(tab);
            }
        });
    }

    private void inTurns(Control owner, Iterator<Runnable> pieces) {
        desk.studio().tasks().inNextTurn(() -> {
            if (!owner.isDisposed() && pieces.hasNext()) {
                pieces.next().run();
                inTurns(owner, pieces);
            }
        });
    }

    /** A reload replaces the tables. The tab of the same name stays in front. */
    private void syncTabs() {
        if (tables.equals(study.tables()) && files.equals(TextFile.all(study))) {
            texts.values().forEach(TextTab::followStudy);
            return;
        }
        int front = tabs.getSelectionIndex();
        Optional<String> shown = front > 0 ? Optional.of(names().get(front - 1)) : Optional.empty();
        tabs.setSelection(0);
        grids.values().forEach(grid -> grid.control().dispose());
        grids.clear();
        texts.values().forEach(text -> text.control().dispose());
        texts.clear();
        Stream.of(tabs.getItems()).skip(1).forEach(CTabItem::dispose);
        tables = study.tables();
        files = TextFile.all(study);
        names().forEach(name -> addTab(Widgets.literal(name)));
        shown.ifPresent(name -> showTab(names().indexOf(name) + 1));
    }

    private List<String> names() {
        return Stream.concat(
                        tables.stream().map(EditableTable::name), files.stream().map(TextFile::name))
                .toList();
    }

    private int tabOf(TextFile file) {
        return 1 + tables.size() + files.indexOf(file);
    }

    private CTabItem addTab(String title) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText("  " + title + "  ");
        return tab;
    }

    private void fillText(int index) {
        texts.computeIfAbsent(index, key -> new TextTab(tabs, files.get(index - 1 - tables.size()), this::revealText));
        tabs.getItem(index).setControl(texts.get(index).control());
    }

    private void showTab(int index) {
        desk.enterCells();
        if (index > tables.size()) {
            fillText(index);
        } else if (index > 0 && !grids.containsKey(index)) {
            TableEditorTab grid = new TableEditorTab(tabs, desk, study, tables.get(index - 1));
            grids.put(index, grid);
            tabs.getItem(index).setControl(grid.control());
        }
        tabs.setSelection(index);
        focus();
    }

    public void focus() {
        text().ifPresentOrElse(
                        TextTab::focus,
                        () -> grid().ifPresentOrElse(
                                        TableEditorTab::focus, tree.picture().canvas()::setFocus));
    }

    String helpPage() {
        return text().isPresent()
                ? "workbench.md#the-models-text"
                : grid().isPresent() ? "workbench.md#tables" : "workbench.md#keys";
    }

    void nextTab() {
        desk.frame().showEditor(study);
        showTab((tabs.getSelectionIndex() + 1) % tabs.getItemCount());
    }

    /** The table that is in front. */
    Optional<TableEditorTab> grid() {
        return Optional.ofNullable(grids.get(tabs.getSelectionIndex()));
    }

    /** The file that is in front. */
    public Optional<TextTab> text() {
        return Optional.ofNullable(texts.get(tabs.getSelectionIndex()));
    }

    /** Goes to a line of one of the model's files, if the place is such. */
    private void revealText(Location place) {
        files.stream().filter(file -> file.holds(place)).findFirst().ifPresent(file -> {
            showTab(tabOf(file));
            text().orElseThrow().reveal(place);
        });
    }

    /** If it is in front. */
    Optional<TreePicture> tree() {
        return Optional.of(tree.picture()).filter(picture -> tabs.getSelectionIndex() == 0);
    }

    /** Goes to a place as problems name them: "table nodes" or "file plant.mod", a line, and perhaps a column. */
    public void reveal(Location place) {
        reveal(new Problem(Problem.Severity.WARNING, place, "", ""));
    }

    /** Goes to the cell or line that a problem names, or as near to it as the problem says. */
    void reveal(Problem problem) {
        revealText(problem.location());
        for (int i = 0; i < tables.size(); i++) {
            if (TableEditorTab.isIn(problem.location(), tables.get(i))) {
                showTab(i + 1);
                grid().orElseThrow().reveal(problem);
            }
        }
    }
}
