package org.amsp.workbench.internal.views;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.amsp.common.AtomicFiles;
import org.amsp.common.Location;
import org.amsp.workbench.Command;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.drawing.Picture;
import org.amsp.workbench.internal.drawing.TreePicture;
import org.amsp.workbench.internal.editor.TextTab;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Exports;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.Widgets;
import org.amsp.workbench.internal.widgets.grid.Grid;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** What the views of one window share beside the studio: the window itself, its editors, and the way to run actions. */
public final class Desk {
    /** What only the window's frame can do. */
    public interface Frame {
        Shell shell();

        /** @param view its id */
        void show(String view, boolean focus);

        /** Its id. Empty if an editor is active. */
        Optional<String> activeView();

        void showEditor(OpenStudy study);

        void toggleMaximised();

        void resetLayout();

        void quit();
    }

    private final Studio studio;
    private final Frame frame;
    private final Map<OpenStudy, StudyEditor> editors = new HashMap<>();
    private final Map<String, Picture> pictures = new HashMap<>();
    private final Contributions contributions = new Contributions();
    private final List<ViewHost> guests = new ArrayList<>();

    public Desk(Studio studio, Frame frame) {
        this.studio = studio;
        this.frame = frame;
    }

    /** For our own views, which need more than the exported API. */
    public static Desk of(Workbench workbench) {
        return ((Site) workbench).desk();
    }

    public Contributions contributions() {
        return contributions;
    }

    /** The place in the manual for the active view, or for the editor's tab that is in front. */
    public String helpPage() {
        Optional<String> view = frame.activeView();
        return (view.isEmpty()
                        ? editor().map(StudyEditor::helpPage)
                        : contributions.views().stream()
                                .filter(each -> each.id().equals(view.get()))
                                .findFirst()
                                .flatMap(each -> each.attribute("help")))
                .orElse("workbench.md");
    }

    public Studio studio() {
        return studio;
    }

    public Frame frame() {
        return frame;
    }

    OpenStudy study() {
        return studio.active().orElseThrow();
    }

    boolean has(Predicate<OpenStudy> test) {
        return studio.active().filter(test).isPresent();
    }

    Optional<StudyEditor> editor() {
        return studio.active().map(editors::get);
    }

    Optional<TableEditorTab> grid() {
        return editor().flatMap(StudyEditor::grid);
    }

    public Optional<TextTab> text() {
        return editor().flatMap(StudyEditor::text);
    }

    Optional<TreePicture> tree() {
        return editor().flatMap(StudyEditor::tree);
    }

    void register(OpenStudy study, StudyEditor editor, Control owner) {
        editors.put(study, editor);
        owner.addListener(SWT.Dispose, event -> editors.remove(study, editor));
    }

    void register(ViewHost guest, Control owner) {
        guests.add(guest);
        owner.addListener(SWT.Dispose, event -> guests.remove(guest));
    }

    /** @return whether a third party's view threw this, in a listener of its own; that view then says so itself */
    public boolean contain(Throwable failure) {
        Optional<ViewHost> culprit = guests.stream()
                .filter(guest -> guest.suspicion(failure) > 0)
                .max(Comparator.comparingInt(guest -> guest.suspicion(failure)));
        culprit.ifPresent(guest -> guest.fail(failure));
        return culprit.isPresent();
    }

    /** Lets an action export the picture of a view, and offers that action in the picture's menu. */
    void register(Picture picture, Action... menu) {
        pictures.put(picture.name(), picture);
        picture.canvas().addListener(SWT.Dispose, event -> pictures.remove(picture.name(), picture));
        menu(picture.canvas(), menu);
    }

    /** Brings the picture to the front first, so that it has its size. */
    void exportImage(String view, String name) {
        frame.show(view, false);
        Optional.ofNullable(pictures.get(name)).ifPresent(this::exportImage);
    }

    public void exportImage(Picture picture) {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {picture.image()};
        studio.prompts()
                .fileToWrite("Export Image", study().name() + "-" + picture.name(), List.of(".png"))
                .ifPresent(file -> {
                    ByteArrayOutputStream png = new ByteArrayOutputStream();
                    loader.save(png, SWT.IMAGE_PNG);
                    Exports.write(studio, file, () -> AtomicFiles.write(file, png::writeTo));
                });
    }

    /** Goes to a cell of the active study's tables, or to a line of its model. */
    public void reveal(Location place) {
        frame.showEditor(study());
        editor().ifPresent(editor -> editor.reveal(place));
    }

    /** Refreshes a view now, and after each of these changes for as long as the control lives. */
    public void follow(Control owner, Runnable refresh, Change... changes) {
        Set<Change> wanted = EnumSet.of(Change.ACTIVE, changes);
        Runnable stop = studio.listen(changed -> {
            if (!Collections.disjoint(wanted, changed)) {
                refresh.run();
            }
        });
        owner.addListener(SWT.Dispose, event -> stop.run());
        refresh.run();
    }

    /** A cell that is being typed in counts as entered. */
    public void run(Action action) {
        if (action != Action.CUT && action != Action.COPY && action != Action.PASTE) {
            enterCells();
        }
        if (action.isEnabled(this)) {
            attempt(action.title(), () -> action.run(this));
        }
    }

    /** One that cannot tell stays enabled, so that running it shows the user why. */
    public boolean isEnabled(Declared<Command> command) {
        AtomicBoolean enabled = new AtomicBoolean(true);
        Site site = new Site(this, command, why -> {});
        site.guard(() -> enabled.set(command.get().isEnabled(site)));
        return enabled.get();
    }

    public void run(Declared<Command> command) {
        enterCells();
        Site site = new Site(this, command, why -> studio.prompts().choose(command.name(), why, "OK"));
        attempt(
                command.name(),
                () -> site.guard(() -> {
                    if (command.get().isEnabled(site)) {
                        command.get().run(site);
                    }
                }));
    }

    public void enterCells() {
        studio.studies().forEach(study -> study.branches().finish());
        List.copyOf(editors.values()).forEach(editor -> editor.grid().ifPresent(TableEditorTab::enterCell));
        List.copyOf(editors.values()).forEach(editor -> editor.text().ifPresent(TextTab::enter));
    }

    public void attempt(String title, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            studio.prompts().failure(title, e);
        }
    }

    void menu(Control owner, Action... actions) {
        Menu menu = new Menu(owner);
        for (Action action : actions) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(action.label());
            item.addListener(SWT.Selection, event -> run(action));
            menu.addListener(SWT.Show, event -> item.setEnabled(action.isEnabled(this)));
        }
        owner.setMenu(menu);
    }

    ToolBar toolBar(Composite parent, Action... actions) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT);
        for (Action action : actions) {
            ToolItem item = new ToolItem(bar, SWT.PUSH);
            item.setImage(Widgets.icon(bar, action.icon()));
            item.setToolTipText(action.title());
            item.addListener(SWT.Selection, event -> run(action));
        }
        return bar;
    }

    Button button(Composite parent, String text, Action action) {
        Button button = Widgets.button(parent, text, () -> run(action));
        follow(button, () -> button.setEnabled(action.isEnabled(this)), Change.RESULT, Change.CHECK, Change.FINDINGS);
        return button;
    }

    /** The grid that has the keyboard, or else the table that is in front. */
    Optional<Grid> focusedGrid() {
        return Grid.around(frame.shell().getDisplay().getFocusControl()).or(() -> grid().map(TableEditorTab::grid));
    }
}
