package org.amsp.workbench.internal.views.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.amsp.workbench.internal.drawing.Chart;
import org.amsp.workbench.internal.drawing.ExhibitPlots;
import org.amsp.workbench.internal.results.Exhibit;
import org.amsp.workbench.internal.state.Work;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** A piece of evidence on a page that scrolls: its headline, its chart, its figures and its sentences. */
final class ExhibitPane {
    private final Composite page;
    private final Paragraph headline;
    private final Chart chart;
    private final Composite table;
    private final Paragraph sentences;
    private Optional<Exhibit> shown = Optional.empty();

    /** @param name of the chart's image */
    ExhibitPane(Composite parent, Desk desk, String name) {
        ScrolledComposite scroller = Widgets.scrolled(parent, 1);
        scroller.setLayoutData(Widgets.fill());
        page = (Composite) scroller.getContent();
        headline = Widgets.heading(page, "", 0);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(headline);
        chart = new Chart(page, name);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(chart.canvas());

        table = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(table);
        sentences = Widgets.wrapped(page, "", 100);
        Menu menu = new Menu(chart.canvas());
        MenuItem export = new MenuItem(menu, SWT.PUSH);
        export.setText("&Chart as Image…");
        export.addListener(SWT.Selection, event -> desk.exportImage(chart));
        chart.canvas().setMenu(menu);
    }

    /** @param invitation stands there until the work is started */
    <T> void show(Work<T> work, Function<T, Exhibit> exhibitOf, String invitation) {
        Optional<Exhibit> next = work.value()
                .map(exhibitOf)
                .or(() -> Optional.of(Exhibit.saying(work.wasStarted() ? work.notice() : invitation)));
        if (!next.equals(shown)) {
            shown = next;
            next.ifPresent(this::fill);
        }
    }

    private void fill(Exhibit exhibit) {
        headline.setText(exhibit.headline());
        Widgets.showIf(headline, !exhibit.headline().isEmpty());
        exhibit.figure().ifPresent(figure -> {
            GC gc = new GC(chart.canvas());
            int height = (int) (ExhibitPlots.lines(figure) * gc.getFontMetrics().getHeight());
            gc.dispose();
            GridDataFactory.fillDefaults().grab(true, false).hint(100, height).applyTo(chart.canvas());
            chart.show(ExhibitPlots.of(figure));
        });
        Widgets.showIf(chart.canvas(), exhibit.figure().isPresent());
        fillTable(exhibit.table());
        sentences.setText(String.join(" ", exhibit.sentences()).replace(" ⚠", "\n⚠"));
        Widgets.paper(page);
        Widgets.reflow(page);
    }

    /** Of paragraphs, which wrap where the view is narrow. */
    private void fillTable(List<List<String>> rows) {
        Stream.of(table.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults()
                .numColumns(rows.isEmpty() ? 1 : rows.get(0).size())
                .spacing(10, 4)
                .applyTo(table);
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                Paragraph cell = new Paragraph(table, column == 0 ? SWT.LEFT : SWT.RIGHT);
                cell.setText(row.get(column));
                GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(40, SWT.DEFAULT)
                        .applyTo(cell);
                if (column == 0 || row == rows.get(0)) {
                    Widgets.muted(cell);
                }
            }
        }
        Widgets.showIf(table, !rows.isEmpty());
    }
}
