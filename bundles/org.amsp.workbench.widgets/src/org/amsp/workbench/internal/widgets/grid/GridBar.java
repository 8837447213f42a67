package org.amsp.workbench.internal.widgets.grid;

import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields above a grid that filter and find as one types, and the count of its rows. */
final class GridBar {
    private final GridState state;
    private final Composite control;
    private final Text filter;
    private final Text find;
    private final Label summary;

    GridBar(Composite parent, GridState state, Runnable backToCells) {
        this.state = state;
        control = Widgets.panel(parent, 3, 4);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
        filter = field("Filter: words, or column>5", 150, backToCells);
        filter.setToolTipText("Shows the rows that have all these words and meet all these conditions:\n"
                + "column=text (with * and ?), <>, <, <=, >, >=. Enter applies it again.");
        filter.addListener(SWT.Modify, event -> {
            if (!filter.getText().equals(state.filter())) {
                state.filter(filter.getText());
            }
        });
        filter.addListener(SWT.DefaultSelection, event -> {
            state.filter(filter.getText());
            backToCells.run();
        });
        find = field("Find", 40, backToCells);
        find.setToolTipText("Enter or F3 goes to the next cell that has this text, and with Shift to the one before.");
        find.addListener(SWT.Modify, event -> state.find(find.getText(), 0));
        find.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR || event.keyCode == SWT.F3) {
                findAgain((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
            }
        });
        summary = Widgets.muted(Widgets.label(control, ""));
    }

    private Text field(String hint, int width, Runnable backToCells) {
        Text field = new Text(control, SWT.BORDER);
        field.setMessage(hint);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(width, SWT.DEFAULT)
                .applyTo(field);
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                field.setText("");
                backToCells.run();
            }
        });
        return field;
    }

    void refresh() {
        if (!filter.getText().equals(state.filter())) {
            filter.setText(state.filter());
        }
        if (!summary.getText().equals(state.summary())) {
            summary.setText(state.summary());
            control.layout();
        }
    }

    void startFiltering() {
        filter.setFocus();
        filter.selectAll();
    }

    void startFinding() {
        find.setFocus();
        find.selectAll();
    }

    void findAgain(int step) {
        state.find(find.getText(), step);
    }
}
