package org.amsp.workbench.internal.views;

import java.util.function.Consumer;
import org.amsp.workbench.internal.widgets.RowsTable;
import org.amsp.workbench.internal.widgets.grid.Grid;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Cut, copy and paste, for whichever control has the keyboard. */
enum ClipboardCommand {
    CUT(Text::cut, StyledText::cut, Grid::cut),
    COPY(Text::copy, StyledText::copy, Grid::copy),
    PASTE(Text::paste, StyledText::paste, Grid::paste);

    private final Consumer<Text> inField;
    private final Consumer<StyledText> inText;
    private final Consumer<Grid> inGrid;

    ClipboardCommand(Consumer<Text> inField, Consumer<StyledText> inText, Consumer<Grid> inGrid) {
        this.inField = inField;
        this.inText = inText;
        this.inGrid = inGrid;
    }

    void run(Desk desk) {
        Control focus = desk.frame().shell().getDisplay().getFocusControl();
        if (focus instanceof Text field) {
            inField.accept(field);
        } else if (focus instanceof StyledText text) {
            if (this == COPY || text.getEditable()) {
                inText.accept(text);
            }
        } else if (focus != null && focus.getData() instanceof RowsTable rows) {
            if (this == COPY) {
                rows.copy();
            }
        } else {
            desk.focusedGrid().ifPresent(inGrid);
        }
    }
}
