package org.amsp.workbench.internal.dialogs;

import org.amsp.model.Run;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the name and the notes of the run that is shown. */
public final class RunDialog {
    private RunDialog() {}

    public static void open(Shell window, OpenStudy study) {
        Run run = study.runs().shown().orElseThrow().run();
        new FormDialog(window, "Run " + run.getNumber(), true, area -> {
                    Text name = Widgets.field(area, "&Name", run.getName());
                    name.selectAll();
                    GridDataFactory.swtDefaults()
                            .align(SWT.BEGINNING, SWT.BEGINNING)
                            .applyTo(Widgets.label(area, "No&tes"));
                    Text notes = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
                    notes.setText(run.getNotes());
                    notes.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
                    GridDataFactory.fillDefaults()
                            .grab(true, true)
                            .hint(400, 120)
                            .applyTo(notes);
                    return () -> study.runs().describe(run, name.getText(), notes.getText());
                })
                .open();
    }
}
