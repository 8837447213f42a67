package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.workbench.Command;
import org.amsp.workbench.internal.dialogs.DialogPrompts;
import org.amsp.workbench.internal.grid.GridState;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.views.Action;
import org.amsp.workbench.internal.views.Declared;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.views.StudyEditor;
import org.amsp.workbench.internal.views.ViewHost;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.amsp.workbench.internal.widgets.grid.Grid;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** The real views and dialogs in a shell, and a user's hands on them. Only the system's file choosers are replaced. */
final class Robot implements Desk.Frame, AutoCloseable {
    final Desk desk;
    final DialogPrompts prompts;
    final Deque<Path> files = new ArrayDeque<>();
    private final Display display = Display.getDefault();
    private final Shell shell = new Shell(display);
    private final Map<String, Composite> views = new HashMap<>();
    private final Map<OpenStudy, Composite> editors = new HashMap<>();
    private final List<Throwable> faults = new ArrayList<>();
    private Optional<String> active = Optional.empty();
    private boolean expectsDialog;

    Robot(Path folder) {
        prompts = new DialogPrompts(() -> shell) {
            @Override
            public Optional<Path> fileToWrite(String title, String name, List<String> endings) {
                return Optional.of(files.pop());
            }

            @Override
            public Optional<Path> fileToOpen(String title) {
                return Optional.of(files.pop());
            }
        };
        desk = new Desk(new Studio(Extensions.engine(), folder.resolve("state"), display::asyncExec, prompts), this);
        shell.setLayout(new GridLayout(4, true));
        desk.contributions().views().forEach(view -> {
            views.put(view.id(), cell());
            new ViewHost(views.get(view.id()), desk, view);
        });
        desk.follow(shell, this::syncEditors, Change.STUDIES);
        shell.setSize(1360, 740);
        shell.open();
        refuseUnexpectedDialogs();
    }

    /** Nobody would answer one, and the test would hang. */
    private void refuseUnexpectedDialogs() {
        if (!shell.isDisposed()) {
            dialog().filter(each -> !expectsDialog).ifPresent(each -> {
                faults.add(new AssertionError("unexpected dialog: " + text(each)));
                each.close();
            });
            display.timerExec(100, this::refuseUnexpectedDialogs);
        }
    }

    private Optional<Shell> dialog() {
        return Stream.of(shell.getShells())
                .filter(each -> each.isVisible() && !each.getText().isEmpty())
                .findFirst();
    }

    private Composite cell() {
        Composite cell = new Composite(shell, SWT.BORDER);
        GridData size = Widgets.fill();
        size.widthHint = 300;
        size.heightHint = 200;
        cell.setLayoutData(size);
        cell.setLayout(new FillLayout());
        return cell;
    }

    private void syncEditors() {
        editors.forEach((study, editor) -> {
            if (!desk.studio().studies().contains(study)) {
                editor.dispose();
            }
        });
        for (OpenStudy study : desk.studio().studies()) {
            if (!editors.containsKey(study)) {
                editors.put(study, cell());
                new StudyEditor(editors.get(study), desk, study);
            }
        }
        shell.layout(true, true);
    }

    OpenStudy study() {
        return desk.studio().active().orElseThrow();
    }

    Composite view(String view) {
        return views.get(view);
    }

    Composite editor() {
        return editors.get(study());
    }

    void until(BooleanSupplier done) {
        Instant deadline = Instant.now().plusSeconds(300);
        while (!done.getAsBoolean()) {
            assertThat(faults).isEmpty();
            assertThat(Instant.now()).as("the window hangs").isBefore(deadline);
            if (!display.readAndDispatch()) {
                LockSupport.parkNanos(500_000);
            }
        }
        assertThat(faults).isEmpty();
    }

    void settle() {
        until(desk.studio().tasks()::isIdle);
    }

    void run(Action action) {
        assertThat(action.isEnabled(desk)).as("%s is enabled", action).isTrue();
        desk.run(action);
        settle();
    }

    Declared<Command> command(String id) {
        return desk.contributions().commands().stream()
                .filter(command -> command.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    void run(String command) {
        desk.run(command(command));
        settle();
    }

    /** Does something that opens a dialog, and works that dialog, which must then close. */
    void inDialog(Runnable opener, String title, Consumer<Shell> work) {
        AtomicBoolean seen = new AtomicBoolean();
        display.timerExec(20, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = dialog();
                if (dialog.isEmpty()) {
                    display.timerExec(20, this);
                    return;
                }
                try {
                    seen.set(true);
                    assertThat(dialog.get().getText()).isEqualTo(title);
                    work.accept(dialog.get());
                } catch (AssertionError | RuntimeException e) {
                    faults.add(e);
                    dialog.get().close();
                }
            }
        });
        expectsDialog = true;
        opener.run();
        until(seen::get);
        settle();
        expectsDialog = false;
    }

    static <T extends Control> Stream<T> all(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
    }

    static <T extends Control> T shown(Control root, Class<T> type) {
        return all(root, type).filter(Control::isVisible).findFirst().orElseThrow();
    }

    static <T> T picture(Control root, Class<T> type) {
        return all(root, Canvas.class)
                .map(Canvas::getData)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Of the visible labels and tables. */
    static String text(Control root) {
        Stream<String> cells = all(root, Table.class)
                .flatMap(table -> Stream.of(table.getItems())
                        .map(item -> IntStream.range(0, table.getColumnCount())
                                .mapToObj(item::getText)
                                .collect(Collectors.joining("|"))));
        Stream<String> lines = all(root, Canvas.class)
                .filter(canvas -> canvas.getData() instanceof Grid)
                .flatMap(canvas -> lines(((Grid) canvas.getData()).state()));
        Stream<String> labels = all(root, Control.class)
                .filter(Control::isVisible)
                .flatMap(each -> Stream.ofNullable(
                        each instanceof Paragraph text
                                ? text.getText()
                                : each instanceof Label label ? label.getText() : null));
        return Stream.of(labels, cells, lines).flatMap(each -> each).collect(Collectors.joining("\n"));
    }

    private static Stream<String> lines(GridState grid) {
        return IntStream.range(0, grid.shownCount())
                .mapToObj(line -> IntStream.range(0, grid.rows().columns().size())
                        .mapToObj(column -> grid.text(line, column))
                        .collect(Collectors.joining("|", grid.label(line) + "|", "|")));
    }

    /** The first that is visible. */
    static Grid grid(Control root) {
        return all(root, Canvas.class)
                .filter(canvas -> canvas.isVisible() && canvas.getData() instanceof Grid)
                .map(canvas -> (Grid) canvas.getData())
                .findFirst()
                .orElseThrow();
    }

    /** Fills the field that follows a label. */
    static void set(Control root, String label, String value) {
        Label found = all(root, Label.class)
                .filter(each -> each.getText().replace("&", "").strip().equals(label))
                .findFirst()
                .orElseThrow();
        List<Control> siblings = List.of(found.getParent().getChildren());
        Control field = siblings.get(siblings.indexOf(found) + 1);
        if (field instanceof Combo combo) {
            assertThat(combo.getItems()).contains(value);
            combo.select(combo.indexOf(value));
            send(combo, SWT.Selection, event -> {});
        } else if (field instanceof Spinner spinner) {
            spinner.setSelection(Integer.parseInt(value));
        } else {
            ((Text) field).setText(value);
        }
    }

    static void press(Control root, String text) {
        Button button = all(root, Button.class)
                .filter(each -> each.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow();
        assertThat(button.isEnabled()).as("%s is enabled", text).isTrue();
        send(button, SWT.Selection, event -> {});
    }

    static void send(Widget widget, int type, Consumer<Event> details) {
        Event event = new Event();
        details.accept(event);
        widget.notifyListeners(type, event);
    }

    static void key(Control control, int... codes) {
        IntStream.of(codes)
                .forEach(code -> send(control, SWT.KeyDown, event -> {
                    event.keyCode = code & SWT.KEY_MASK;
                    event.stateMask = code & SWT.MODIFIER_MASK;
                }));
    }

    static void drag(Control control, Point from, Point to) {
        BiConsumer<Integer, Point> mouse = (type, point) -> send(control, type, event -> {
            event.button = 1;
            event.x = point.x;
            event.y = point.y;
        });
        mouse.accept(SWT.MouseDown, from);
        send(control, SWT.MouseMove, event -> {
            event.stateMask = SWT.BUTTON1;
            event.x = to.x;
            event.y = to.y;
        });
        mouse.accept(SWT.MouseUp, to);
    }

    /** Into the current cell of the table that is in front. */
    void type(String text) {
        Canvas table = grid(editor()).canvas();
        key(table, SWT.F2);
        Text field = shown(table, Text.class);
        field.setText(text);
        send(field, SWT.Traverse, event -> event.detail = SWT.TRAVERSE_RETURN);
    }

    @Override
    public Shell shell() {
        return shell;
    }

    @Override
    public void show(String view, boolean focus) {
        active = focus ? Optional.of(view) : active;
    }

    @Override
    public Optional<String> activeView() {
        return active;
    }

    @Override
    public void showEditor(OpenStudy study) {
        desk.studio().activate(study);
    }

    @Override
    public void toggleMaximised() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void resetLayout() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void quit() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {
        desk.studio().close();
        shell.dispose();
    }
}
