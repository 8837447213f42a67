package org.amsp.workbench.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Product;
import org.amsp.io.StudyFiles;
import org.amsp.view.Palette;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.drawing.Pen;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Documents;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** The ways to start: a new study, an example or a recent one. */
public final class WelcomeView {
    /** For plugin.xml. */
    public static final class Factory implements ViewFactory {
        @Override
        public void create(Composite parent, Workbench workbench) {
            new WelcomeView(parent, Desk.of(workbench));
        }
    }

    private final Desk desk;
    private final Composite page;
    private Optional<List<Path>> listed = Optional.empty();

    WelcomeView(Composite parent, Desk desk) {
        this.desk = desk;
        page = (Composite) Widgets.scrolled(parent, 1).getContent();
        GridLayoutFactory.fillDefaults().margins(28, 18).spacing(0, 5).applyTo(page);
        desk.follow(page, this::refresh, Change.STUDIES);
    }

    private void refresh() {
        List<Path> recent = desk.studio().memory().recent();
        if (listed.equals(Optional.of(recent))) {
            return;
        }
        listed = Optional.of(recent);
        Documents documents = desk.studio().documents();
        Stream.of(page.getChildren()).forEach(Control::dispose);
        Widgets.heading(page, Product.NAME, 9);
        Widgets.note(page, "Find out when each decision should be revised, and what that is worth.", 200);
        section("Start");
        link("New study…", "from a model, SMPS files, sample paths or a domain", () -> desk.run(Action.NEW));
        link("Open a file…", "an .amsp file, a workbook, a model or SMPS", () -> desk.run(Action.OPEN));
        link("Open a folder…", "of CSV tables or SMPS files", () -> desk.run(Action.OPEN_FOLDER));
        if (!recent.isEmpty()) {
            section("Recent");
            recent.forEach(path -> link(
                    String.valueOf(path.getFileName()), String.valueOf(path.getParent()), () -> documents.open(path)));
        }
        List<Path> examples = Documents.examples();
        if (!examples.isEmpty()) {
            section("Examples");
            Composite flow = new Composite(page, SWT.NONE);
            GridDataFactory.createFrom(Widgets.fillRow()).hint(200, SWT.DEFAULT).applyTo(flow);
            RowLayoutFactory.fillDefaults().wrap(true).spacing(12).applyTo(flow);
            examples.forEach(example -> link(flow, StudyFiles.nameOf(example), () -> documents.open(example)));
        }
        Widgets.paper(page);
        Widgets.reflow(page);
    }

    private void section(String title) {
        ((GridData) Widgets.heading(page, title, 2).getLayoutData()).verticalIndent = 12;
    }

    private void link(String text, String remark, Runnable action) {
        Composite line = new Composite(page, SWT.NONE);
        line.setLayoutData(Widgets.fillRow());
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).applyTo(line);
        link(line, text, action);
        Widgets.muted(Widgets.wrapped(line, remark, 50));
    }

    private static void link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + Widgets.literal(text.replace('<', '‹')) + "</a>");
        link.setLinkForeground(Pen.color(Palette.BLUE));
        link.addListener(SWT.Selection, event -> action.run());
    }
}
