package org.amsp.workbench.internal.app;

import jakarta.inject.Inject;
import org.amsp.common.Spelling;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Solves;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The line at the foot of the window: how a solve stands or the latest news, and whether the study is valid. */
public final class StatusLine {
    @Inject
    public StatusLine(Composite parent, Desk desk) {
        Composite line = Widgets.panel(parent, 2, 3);
        Label news = Widgets.label(line, " ");
        GridDataFactory.createFrom(Widgets.fillRow())
                .hint(100, SWT.DEFAULT)
                .indent(6, 0)
                .applyTo(news);
        Label validity = new Label(line, SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(validity);
        Studio studio = desk.studio();
        desk.follow(
                line,
                () -> {
                    news.setText(Widgets.literal(studio.active()
                            .map(OpenStudy::solving)
                            .filter(Solves::isRunning)
                            .flatMap(Solves::trace)
                            .map(trace -> "Solving: " + trace.headline())
                            .orElse(studio.status())));
                    validity.setText(studio.active().map(StatusLine::validity).orElse("") + "  ");
                },
                Change.STATUS,
                Change.PROGRESS,
                Change.CHECK,
                Change.DATA);
    }

    private static String validity(OpenStudy study) {
        long errors = study.check().errorCount();
        int problems = study.check().problemCount();
        if (!study.isChecked()) {
            return "Checking …";
        }
        if (problems == 0) {
            return "The study is valid";
        }
        return "⚠ " + (errors > 0 ? Spelling.count(errors, "error") : Spelling.count(problems, "warning"));
    }
}
