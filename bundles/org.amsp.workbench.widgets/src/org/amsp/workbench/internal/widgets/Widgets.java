package org.amsp.workbench.internal.widgets;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.view.Palette;
import org.amsp.workbench.internal.drawing.Pen;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Makes the usual controls, laid out for a grid. */
public final class Widgets {
    private static final String PAINTED_WIDTH = "painted width";

    private Widgets() {}

    /** So that a user's ampersand is shown, and not taken for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static GridData fill() {
        return new GridData(SWT.FILL, SWT.FILL, true, true);
    }

    public static GridData fillRow() {
        return new GridData(SWT.FILL, SWT.CENTER, true, false);
    }

    public static Composite panel(Composite parent, int columns, int margin) {
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(margin, margin)
                .spacing(margin == 0 ? 0 : 8, Math.min(margin, 5))
                .applyTo(panel);
        return panel;
    }

    /** Its content is a panel, which scrolls instead of being clipped. Call {@link #reflow} when that changes. */
    public static ScrolledComposite scrolled(Composite parent, int columns) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        Composite content = panel(scroller, columns, 8);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        steadyScrollBars(scroller);
        scroller.addListener(SWT.Resize, event -> reflow(content));
        // GTK tells of the room that a new scroll bar takes only when it has drawn that.
        content.addListener(SWT.Paint, event -> {
            int width = scroller.getClientArea().width;
            if (!Integer.valueOf(width).equals(scroller.getData(PAINTED_WIDTH))) {
                scroller.setData(PAINTED_WIDTH, width);
                scroller.getDisplay().asyncExec(() -> {
                    if (!scroller.isDisposed() && content.getSize().x != Math.max(scroller.getMinWidth(), width)) {
                        scroller.layout();
                        scroller.notifyListeners(SWT.Resize, new Event());
                    }
                });
            }
        });
        return scroller;
    }

    public static void reflow(Composite content) {
        ScrolledComposite scroller = (ScrolledComposite) content.getParent();
        int width = Math.max(scroller.getMinWidth(), scroller.getClientArea().width);
        scroller.setMinHeight(content.computeSize(width, SWT.DEFAULT, true).y);
        content.layout(true, true);
    }

    /** Gives a panel and its labels the look of a page, whatever the theme. */
    public static void paper(Control control) {
        if (control instanceof Composite || control instanceof Label || control instanceof Link) {
            control.setBackground(Pen.color(Palette.PAPER));
        }
        if ((control instanceof Label || control instanceof Paragraph)
                && !control.getForeground().equals(Pen.color(Palette.MUTED))) {
            control.setForeground(Pen.color(Palette.INK));
        }
        if (control instanceof Composite panel) {
            Stream.of(panel.getChildren()).forEach(Widgets::paper);
        }
    }

    /**
     * Gives the scroll bars room of their own. Those that GTK lays over a control hide that there is more to see, and
     * have all of it drawn again for each frame of their fading.
     */
    public static void steadyScrollBars(Scrollable control) {
        control.setScrollbarsMode(SWT.NONE);
    }

    /** Has the canvases in a hidden control draw themselves, so that Java's slow first run of that code is over. */
    public static void paintUnseen(Control control) {
        Point size = control.getSize();
        if (control instanceof Canvas && size.x > 0 && size.y > 0) {
            Image image = new Image(control.getDisplay(), size.x, size.y);
            Event paint = new Event();
            paint.gc = new GC(image);
            paint.setBounds(new Rectangle(0, 0, size.x, size.y));
            try {
                control.notifyListeners(SWT.Paint, paint);
            } finally {
                paint.gc.dispose();
                image.dispose();
            }
        }
        if (control instanceof Composite panel) {
            Stream.of(panel.getChildren()).forEach(Widgets::paintUnseen);
        }
    }

    /** Takes a control out of its grid, or puts it back. */
    public static void showIf(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    public static Paragraph wrapped(Composite parent, String text, int width) {
        Paragraph label = new Paragraph(parent, SWT.LEFT);
        label.setText(text);
        GridDataFactory.createFrom(fillRow()).hint(width, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Muted text across all columns. */
    public static Paragraph note(Composite parent, String text, int width) {
        Paragraph label = muted(wrapped(parent, text, width));
        ((GridData) label.getLayoutData()).horizontalSpan = ((GridLayout) parent.getLayout()).numColumns;
        return label;
    }

    public static <T extends Control> T muted(T label) {
        label.setForeground(Pen.color(Palette.MUTED));
        return label;
    }

    public static Paragraph heading(Composite parent, String text, int pointsLarger) {
        Paragraph label = new Paragraph(parent, SWT.LEFT);
        label.setText(text);
        label.setLayoutData(fillRow());
        label.setFont(bold(label, pointsLarger));
        return label;
    }

    /** It lives as long as the control. */
    public static Font bold(Control control, int pointsLarger) {
        return new LocalResourceManager(JFaceResources.getResources(), control)
                .create(FontDescriptor.createFrom(control.getFont())
                        .setStyle(SWT.BOLD)
                        .increaseHeight(pointsLarger));
    }

    public static Text field(Composite parent, String label, String value) {
        label(parent, label);
        Text field = new Text(parent, SWT.BORDER);
        field.setText(value);
        GridDataFactory.createFrom(fillRow()).hint(40, SWT.DEFAULT).applyTo(field);
        return field;
    }

    public static Combo choice(Composite parent, String label, List<String> items, String chosen) {
        label(parent, label);
        return choice(parent, items, chosen);
    }

    public static Combo choice(Composite parent, List<String> items, String chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.createFrom(fillRow()).hint(60, SWT.DEFAULT).applyTo(combo);
        offer(combo, items, chosen);
        return combo;
    }

    /** Chooses the first item if the wanted one is not among them, and none if that is empty. */
    public static void offer(Combo combo, List<String> items, String wanted) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        int index = wanted.isEmpty() ? -1 : Math.max(0, items.indexOf(wanted));
        if (index >= 0 && index != combo.getSelectionIndex()) {
            combo.select(index);
        }
    }

    public static Spinner spinner(Composite parent, String label, int least, int most, int value) {
        label(parent, label);
        Spinner spinner = new Spinner(parent, SWT.BORDER);
        spinner.setValues(value, least, most, 0, 1, 10);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(spinner);
        return spinner;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Image icon(Control owner, String name) {
        return new LocalResourceManager(JFaceResources.getResources(), owner)
                .create(ImageDescriptor.createFromURL(Widgets.class.getResource("/icons/" + name + ".svg")));
    }

    /** Fills the rows of a virtual table. While GTK empties a table, it also asks for rows that are gone. */
    public static void onData(Table table, ObjIntConsumer<TableItem> fill) {
        table.addListener(SWT.SetData, event -> {
            if (event.index >= 0) {
                fill.accept((TableItem) event.item, event.index);
            }
        });
    }

    /** A place for warnings across all columns, which {@link #warn} fills. */
    public static Paragraph warnings(Composite parent) {
        Paragraph label = note(parent, "", 100);
        label.setForeground(Pen.color(Palette.INK));
        label.setBackground(Pen.color(Palette.ORANGE.tint(0.8)));
        warn(label, List.of());
        return label;
    }

    /** Without warnings, the label takes no room. */
    public static void warn(Paragraph label, List<String> warnings) {
        label.setText(warnings.stream().map(warning -> "⚠ " + warning).collect(Collectors.joining("\n")));
        showIf(label, !warnings.isEmpty());
    }

    /** Wide enough for the header and the first rows. */
    public static int widthFor(TableColumn column, Stream<String> cells) {
        GC gc = new GC(column.getParent());
        int widest =
                cells.limit(60).mapToInt(cell -> gc.stringExtent(cell).x).max().orElse(0);
        int header = gc.stringExtent(column.getText()).x * 9 / 8;
        gc.dispose();
        return Math.min(900, Math.max(header, widest)) + 16;
    }
}
