package org.amsp.workbench.internal.widgets.grid;

import java.util.Optional;
import org.amsp.workbench.internal.grid.GridEdits;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.grid.RowSort;
import org.amsp.workbench.internal.grid.Selection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** The keys of a spreadsheet. Those of the menus, such as Ctrl+C, reach a grid through their commands. */
record GridKeys(Grid grid, GridState state, GridGeometry geometry) {
    /** Tab goes to the next cell that can be edited, and from the last one of a line to the next control. */
    void traverse(Event event) {
        int right = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        int column = state.selection().column() + right;
        boolean isCommand = (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0;
        event.doit = right != 0
                || isCommand && event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS;
        boolean hasNext = state.isEditable()
                && column >= 0
                && column < state.rows().columns().size();
        if (right != 0 && !isCommand && hasNext) {
            event.detail = SWT.TRAVERSE_NONE;
            state.moveTo(state.selection().line(), column);
        }
    }

    void press(Event event) {
        event.doit = false;
        Selection at = state.selection();
        switch (event.keyCode | event.stateMask & SWT.MODIFIER_MASK) {
            case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> grid.open();
            case SWT.DEL, SWT.BS -> grid.edits().ifPresent(GridEdits::clear);
            case SWT.F3 -> grid.findAgain(1);
            case SWT.F3 | SWT.SHIFT -> grid.findAgain(-1);
            case SWT.SPACE | SWT.SHIFT -> state.selectLines(at.line(), at.leadLine());
            case SWT.SPACE | SWT.CTRL -> state.selectColumns(at.column(), at.leadColumn());
            case SWT.ARROW_UP | SWT.ALT -> state.sort(Optional.of(new RowSort(at.column(), false)));
            case SWT.ARROW_DOWN | SWT.ALT -> state.sort(Optional.of(new RowSort(at.column(), true)));
            default -> event.doit = !move(event) && !command(event) && !type(event);
        }
    }

    private boolean move(Event event) {
        boolean isExtending = (event.stateMask & SWT.SHIFT) != 0;
        boolean isFar = (event.stateMask & SWT.MOD1) != 0;
        Selection at = state.selection();
        int line = isExtending ? at.leadLine() : at.line();
        int column = isExtending ? at.leadColumn() : at.column();
        int lastLine = state.shownCount() - 1;
        int lastColumn = state.rows().columns().size() - 1;
        Point to = switch (event.keyCode) {
            case SWT.ARROW_UP -> new Point(column, isFar ? 0 : line - 1);
            case SWT.ARROW_DOWN -> new Point(column, isFar ? lastLine : line + 1);
            case SWT.ARROW_LEFT -> new Point(isFar ? 0 : column - 1, line);
            case SWT.ARROW_RIGHT -> new Point(isFar ? lastColumn : column + 1, line);
            case SWT.PAGE_UP -> new Point(column, line - geometry.pageLines());
            case SWT.PAGE_DOWN -> new Point(column, line + geometry.pageLines());
            case SWT.HOME -> new Point(0, isFar ? 0 : line);
            case SWT.END -> new Point(lastColumn, isFar ? lastLine : line);
            default -> null;
        };
        if (to != null) {
            state.select(isExtending ? at.extendedTo(to.y, to.x) : Selection.at(to.y, to.x), true);
            if (to.y != line && !isExtending) {
                grid.chosen();
            }
            if (to.x == 0 && column != 0) {
                grid.scrollTo(geometry.top(), 0);
            }
        }
        return to != null;
    }

    private boolean command(Event event) {
        int keys = event.keyCode | event.stateMask & SWT.MODIFIER_MASK;
        if (keys == ('a' | SWT.MOD1)) {
            state.selectAll();
        } else if (keys == ('l' | SWT.MOD1 | SWT.SHIFT)) {
            grid.startFiltering();
        } else {
            return false;
        }
        return true;
    }

    /** Some characters need Option on macOS, or AltGr, which Windows reports as Ctrl with Alt. */
    private boolean type(Event event) {
        int held = event.stateMask & (SWT.MOD1 | SWT.ALT);
        int thirdLevel = SWT.MOD1 == SWT.COMMAND ? SWT.ALT : SWT.CTRL | SWT.ALT;
        boolean types = (held == 0 || held == thirdLevel) && !Character.isISOControl(event.character);
        if (types) {
            grid.startTyping(Optional.of(String.valueOf(event.character)));
        }
        return types;
    }
}
