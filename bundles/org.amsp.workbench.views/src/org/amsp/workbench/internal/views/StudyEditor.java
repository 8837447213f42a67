package org.amsp.workbench.internal.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.workbench.internal.drawing.TreePicture;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;

/** One study: a tab for its tree, and one for each table. A table's tab is filled when it is first shown. */
public final class StudyEditor {
    private final Desk desk;
    private final OpenStudy study;
    private final CTabFolder tabs;
    private final TreeTab tree;

    private final Map<Integer, TableEditorTab> grids = new HashMap<>();
    private List<EditableTable> tables = List.of();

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
    }

    /** A reload replaces the tables. The tab of the same name stays in front. */
    private void syncTabs() {
        if (tables.equals(study.tables())) {
            return;
        }
        int front = tabs.getSelectionIndex();
        Optional<String> shown = front > 0 ? Optional.of(tables.get(front - 1).name()) : Optional.empty();
        tabs.setSelection(0);
        grids.values().forEach(grid -> grid.control().dispose());
        grids.clear();
        Stream.of(tabs.getItems()).skip(1).forEach(CTabItem::dispose);
        tables = study.tables();
        tables.forEach(table -> addTab(Widgets.literal(table.name())));
        shown.ifPresent(name ->
                showTab(tables.stream().map(EditableTable::name).toList().indexOf(name) + 1));
    }

    private CTabItem addTab(String title) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText("  " + title + "  ");
        return tab;
    }

    private void showTab(int index) {
        desk.enterCells();
        if (index > 0 && !grids.containsKey(index)) {
            TableEditorTab grid = new TableEditorTab(tabs, desk, study, tables.get(index - 1));
            grids.put(index, grid);
            tabs.getItem(index).setControl(grid.control());
        }
        tabs.setSelection(index);
        focus();
    }

    public void focus() {
        grid().ifPresentOrElse(TableEditorTab::focus, tree.picture().canvas()::setFocus);
    }

    void nextTab() {
        desk.frame().showEditor(study);
        showTab((tabs.getSelectionIndex() + 1) % tabs.getItemCount());
    }

    /** The table that is in front. */
    Optional<TableEditorTab> grid() {
        return Optional.ofNullable(grids.get(tabs.getSelectionIndex()));
    }

    /** If it is in front. */
    Optional<TreePicture> tree() {
        return Optional.of(tree.picture()).filter(picture -> tabs.getSelectionIndex() == 0);
    }

    /** Goes to a place as problems name them: the source "table nodes", a line, and perhaps a column. */
    public void reveal(Location place) {
        reveal(new Problem(Problem.Severity.WARNING, place, "", ""));
    }

    /** Goes to the cell that a problem names, or as near to it as the problem says. */
    void reveal(Problem problem) {
        for (int i = 0; i < tables.size(); i++) {
            if (TableEditorTab.isIn(problem.location(), tables.get(i))) {
                showTab(i + 1);
                grid().orElseThrow().reveal(problem);
            }
        }
    }
}
