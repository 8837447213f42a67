package org.amsp.workbench.internal.dialogs;

import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A dialog of labelled fields in two columns. */
final class FormDialog extends Dialog {
    private final String title;
    private final boolean cancels;
    private final Function<Composite, Runnable> form;
    private Runnable accept = () -> {};

    /** @param form makes the fields, and returns what OK does with them */
    FormDialog(Shell parent, String title, boolean cancels, Function<Composite, Runnable> form) {
        super(parent);
        this.title = title;
        this.cancels = cancels;
        this.form = form;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        accept = form.apply(area);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "OK", true);
        if (cancels) {
            createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        }
    }

    @Override
    protected void okPressed() {
        accept.run();
        super.okPressed();
    }
}
