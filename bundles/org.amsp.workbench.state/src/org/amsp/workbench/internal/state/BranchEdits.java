package org.amsp.workbench.internal.state;

import java.util.function.BiFunction;
import org.amsp.workbench.internal.edit.Branches;
import org.amsp.workbench.internal.edit.TableCells;

/** Adds and removes the branch of the selected node. The new table of a large tree is made on another thread. */
public final class BranchEdits {
    private final OpenStudy study;
    private final Errands errands;

    BranchEdits(Studio studio, OpenStudy study) {
        this.study = study;
        errands = new Errands(studio);
    }

    /** Not while the nodes form no tree, or the tree is not yet that of the latest edit. */
    public boolean arePossible() {
        return study.isChecked() && study.check().tree().isPresent();
    }

    public void add() {
        start("The branch cannot be added", Branches::add);
    }

    public void remove() {
        start("The branch cannot be removed", Branches::remove);
    }

    /** Waits for the edit that is being made. */
    public void finish() {
        errands.finish();
    }

    private void start(String title, BiFunction<Branches, Integer, Branches.Edit> work) {
        finish();
        if (!arePossible()) {
            return;
        }
        TableCells before = study.nodes().cells();
        Branches branches = new Branches(before, study.check().tree().orElseThrow());
        int node = study.selection().node();
        errands.start(title, (long) before.rowCount() * before.columns().size(), () -> {
            Branches.Edit edit = work.apply(branches, node);
            return () -> {
                if (!before.equals(study.nodes().cells())) {
                    throw before.overtaken();
                }
                study.nodes().change(edit.label(), edit.after());
                study.selection().select(edit.selected());
            };
        });
    }
}
