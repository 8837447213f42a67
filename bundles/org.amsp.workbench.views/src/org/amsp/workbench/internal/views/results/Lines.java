package org.amsp.workbench.internal.views.results;

import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Changes controls that come and go, and lays out again only where something has changed. */
final class Lines {
    private Lines() {}

    /** A paragraph across a panel without margins. It takes no room until it has a text. */
    static Paragraph lead(Composite parent) {
        Composite margin = Widgets.panel(parent, 1, 6);
        margin.setLayoutData(Widgets.fillRow());
        Widgets.showIf(margin, false);
        return Widgets.wrapped(margin, "", 100);
    }

    static void setLead(Paragraph lead, String text) {
        set(lead, text);
        show(lead.getParent(), !text.isEmpty());
    }

    /** Without a text, the label takes no room. */
    static void set(Paragraph label, String text) {
        if (!label.getText().equals(text)) {
            label.setText(text);
            label.requestLayout();
        }
        show(label, !text.isEmpty());
    }

    static void name(Button button, String text) {
        if (!button.getText().equals(Widgets.literal(text))) {
            button.setText(Widgets.literal(text));
            button.requestLayout();
        }
    }

    static void show(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            Widgets.showIf(control, shown);
            control.requestLayout();
        }
    }
}
