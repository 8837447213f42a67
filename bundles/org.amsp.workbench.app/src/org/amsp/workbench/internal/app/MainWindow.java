package org.amsp.workbench.internal.app;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.common.Product;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.Check;
import org.amsp.workbench.internal.state.Memory;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.views.Declared;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.views.results.ConflictView;
import org.amsp.workbench.internal.views.results.Rehearsal;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindowElement;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Keeps the window's model in step with the studio: its title, an editor for each study, and the layout. */
final class MainWindow implements Desk.Frame {
    private static final int PROBLEMS_DELAY_MILLIS = 300;
    private static final String STUDY = "study";
    private static final String LAYOUT = "views";
    private static final String BOUNDS = "window";
    private static final int WATCH_MILLIS = 1500;

    private final MApplication application;
    private final IEventBroker events;
    private final MTrimmedWindow window;
    private final Map<OpenStudy, MPart> editors = new HashMap<>();
    private final Maximiser maximiser;
    private boolean hadErrors;
    private int problemCount;
    private boolean rearranging;

    MainWindow(MApplication application, IEventBroker events) {
        this.application = application;
        this.events = events;
        maximiser = new Maximiser(events);
        window = (MTrimmedWindow) application.getChildren().get(0);
    }

    static Optional<OpenStudy> studyOf(MPart part) {
        return Optional.ofNullable((OpenStudy) part.getTransientData().get(STUDY));
    }

    private Desk desk() {
        return application.getContext().get(Desk.class);
    }

    private List<Declared<ViewFactory>> views() {
        return desk().contributions().views();
    }

    private EPartService parts() {
        return window.getContext().get(EPartService.class);
    }

    private MPart part(String view) {
        return parts().findPart(view);
    }

    /** Before the window is rendered. */
    void build(Desk desk, Display display) {
        Memory memory = desk.studio().memory();
        new Menus(application, desk).addTo(window);
        window.getChildren()
                .add(Layouts.read(memory.get(LAYOUT), views()).orElseGet(() -> Layouts.first(application, views())));
        window.setIconURI(Menus.iconUri("studio"));
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        int[] size = memory.get(BOUNDS).matches("\\d{3,5} \\d{3,5}")
                ? Stream.of(memory.get(BOUNDS).split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray()
                : new int[] {1600, 960};
        window.setWidth(Math.min(size[0], screen.width));
        window.setHeight(Math.min(size[1], screen.height));
        window.setX(screen.x + (screen.width - window.getWidth()) / 2);
        window.setY(screen.y + (screen.height - window.getHeight()) / 2);
    }

    /** Once it is rendered. */
    void started() {
        window.getContext().set(IWindowCloseHandler.class, closing -> {
            quit();
            return false;
        });
        // The cross on an editor's tab takes the same way as Close, which removes the editor if the user agrees.
        window.getContext().set(ISaveHandler.class, new TabCloser(desk()));
        events.subscribe(UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT, event -> {
            if (!rearranging && event.getProperty(UIEvents.EventTags.NEW_VALUE) instanceof MPart part) {
                studyOf(part).ifPresent(desk().studio()::activate);
            }
        });
        events.subscribe(UIEvents.UIElement.TOPIC_TOBERENDERED, event -> {
            if (event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPart part && !part.isToBeRendered()) {
                studyOf(part)
                        .filter(study -> editors.remove(study, part))
                        .ifPresent(study -> shell().getDisplay()
                                .asyncExec(() ->
                                        desk().studio().documents().close(study).thenRun(this::syncEditors)));
            }
        });
        desk().follow(shell(), this::syncEditors, Change.STUDIES);
        desk().follow(shell(), () -> editor().ifPresent(parts()::activate));
        desk().follow(shell(), this::syncProblems, Change.CHECK);
        ConflictView.raiseAfterSolves(desk(), shell());
        desk().follow(
                        shell(),
                        () -> events.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID),
                        Change.RESULT,
                        Change.FINDINGS,
                        Change.STUDIES);
        Rehearsal.run(desk());
        show(Layouts.WELCOME, true);
        // GTK gives the menu bar its height only after the first layout.
        shell().getDisplay().timerExec(100, () -> shell().setSize(shell().getSize()));
        watchFiles(shell());
    }

    private void watchFiles(Shell shell) {
        if (!shell.isDisposed()) {
            desk().studio().studies().forEach(study -> study.disk().look());
            shell.getDisplay().timerExec(WATCH_MILLIS, () -> watchFiles(shell));
        }
    }

    private Optional<MPart> editor() {
        return desk().studio().active().map(editors::get);
    }

    private void syncEditors() {
        Studio studio = desk().studio();
        rearranging = true;
        for (OpenStudy study : List.copyOf(editors.keySet())) {
            if (!studio.studies().contains(study)) {
                parts().hidePart(editors.remove(study), true);
            }
        }
        for (OpenStudy study : studio.studies()) {
            MPart part = editors.computeIfAbsent(study, this::newEditor);
            part.setLabel(study.name());
            part.setTooltip(study.home().map(home -> home.path().toString()).orElse("Not saved yet"));
            part.setDirty(study.isDirty());
        }
        rearranging = false;
        window.setLabel(studio.active()
                        .map(study -> (study.isDirty() ? "*" : "") + study.name() + " - ")
                        .orElse("")
                + Product.NAME);
    }

    private MPart newEditor(OpenStudy study) {
        MPart part = Layouts.part(study.name());
        part.setIconURI(Menus.iconUri("tree"));
        part.setElementId("org.amsp.workbench.editor");
        part.setCloseable(true);
        part.getTags().addAll(List.of(EPartService.REMOVE_ON_HIDE_TAG, IPresentationEngine.NO_MOVE));
        part.getTransientData().put(STUDY, study);
        part(Layouts.WELCOME).getParent().getChildren().add(part);
        return part;
    }

    private void syncProblems() {
        Optional<Check> check = desk().studio().active().map(OpenStudy::check);
        int count = check.map(Check::problemCount).orElse(0);
        part("problems").setLabel("Problems" + (count == 0 ? "" : " (" + count + ")"));
        boolean hasErrors = check.filter(each -> each.errorCount() > 0).isPresent();
        if (hasErrors && !hadErrors || count > 0 && problemCount == 0) {
            // Making the view is a pause of its own, so the keys that wait get their turn first.
            Shell shell = shell();
            shell.getDisplay().timerExec(PROBLEMS_DELAY_MILLIS, () -> {
                if (!shell.isDisposed()) {
                    show("problems", false);
                }
            });
        }
        hadErrors = hasErrors;
        problemCount = count;
    }

    @Override
    public Shell shell() {
        return (Shell) window.getWidget();
    }

    @Override
    public void show(String view, boolean focus) {
        MPart part = part(view);
        if (focus) {
            activate(part);
        } else {
            part.getParent().setSelectedElement(part);
        }
    }

    @Override
    public Optional<String> activeView() {
        return Optional.ofNullable(parts().getActivePart())
                .filter(part -> studyOf(part).isEmpty())
                .map(MPart::getElementId);
    }

    @Override
    public void showEditor(OpenStudy study) {
        Optional.ofNullable(editors.get(study)).ifPresent(this::activate);
    }

    private void activate(MPart part) {
        maximiser.uncover(part);
        parts().activate(part);
    }

    @Override
    public void toggleMaximised() {
        maximiser.toggle(Optional.ofNullable(parts().getActivePart()));
    }

    @Override
    public void resetLayout() {
        rearranging = true;
        editors.clear();
        maximiser.restore();
        List<MWindowElement> old = List.copyOf(window.getChildren());
        MWindowElement fresh = Layouts.first(application, views());
        window.getChildren().add(fresh);
        for (MWindowElement element : old) {
            element.setToBeRendered(false);
            window.getChildren().remove(element);
        }
        window.setSelectedElement(fresh);
        syncEditors();
        syncProblems();
        parts().activate(editor().orElseGet(() -> part(Layouts.WELCOME)));
        shell().layout(true, true);
    }

    @Override
    public void quit() {
        Studio studio = desk().studio();
        desk().enterCells();
        studio.tasks().then(studio.documents().closeAll(), closed -> {
            if (closed) {
                studio.memory().put(LAYOUT, Layouts.write(window.getChildren().get(0)));
                studio.memory().put(BOUNDS, window.getWidth() + " " + window.getHeight());
                shell().getDisplay().asyncExec(application.getContext().get(IWorkbench.class)::close);
            }
        });
    }
}
