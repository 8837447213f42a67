package org.amsp.workbench.internal.widgets.grid;

import java.util.Optional;
import org.amsp.workbench.internal.grid.GridEdits;
import org.amsp.workbench.internal.grid.Selection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The field in which the current cell is typed. It lies over that cell until the text is entered or dropped. */
final class CellField {
    private final Canvas canvas;
    private final GridEdits edits;
    private final Text field;

    /** @param typed what replaces the cell's text to begin with */
    CellField(Canvas canvas, Rectangle cell, GridEdits edits, Optional<String> typed) {
        this.canvas = canvas;
        this.edits = edits;
        field = new Text(canvas, SWT.NONE);
        field.setBounds(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
        field.setText(edits.current());
        String untouched = field.getText();
        typed.ifPresent(field::setText);
        field.setData(untouched);
        field.setFocus();
        field.setSelection(typed.isPresent() ? field.getCharCount() : 0, field.getCharCount());
        field.addListener(SWT.FocusOut, event -> canvas.getDisplay().asyncExec(this::enter));
        field.addListener(SWT.Traverse, this::leave);
    }

    boolean isOpen() {
        return !field.isDisposed();
    }

    /** A field holds one line, so a text that was only looked at is not written back. */
    void enter() {
        if (isOpen()) {
            String text = field.getText();
            boolean isChanged = !text.equals(field.getData());
            close();
            if (isChanged) {
                edits.type(text);
            }
        }
    }

    private void close() {
        boolean hadFocus = field.isFocusControl();
        field.dispose();
        if (hadFocus) {
            canvas.forceFocus();
        }
    }

    private void leave(Event event) {
        int detail = event.detail;
        int down = detail == SWT.TRAVERSE_RETURN || event.keyCode == SWT.ARROW_DOWN
                ? 1
                : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        int right = detail == SWT.TRAVERSE_TAB_NEXT ? 1 : detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        if (detail == SWT.TRAVERSE_ESCAPE) {
            close();
        } else if (down == 0 && right == 0) {
            return;
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
        enter();
        Selection at = edits.view().selection();
        edits.view().moveTo(at.line() + down, at.column() + right);
    }
}
