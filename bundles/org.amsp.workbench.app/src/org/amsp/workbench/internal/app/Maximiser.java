package org.amsp.workbench.internal.app;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.osgi.service.event.EventHandler;

/**
 * Gives one stack of views the whole window. It leaves the model alone: Eclipse moves what is hidden there to another
 * window and back, and GTK then styles and measures all of it again.
 */
final class Maximiser {
    private record Covered(Composite area, Layout sashes, Control stack, List<Control> shown) {}

    private Optional<Covered> covered = Optional.empty();

    /** Stacks that come or go, as when a tab is dragged, need their places. */
    Maximiser(IEventBroker events) {
        events.subscribe(UIEvents.ElementContainer.TOPIC_CHILDREN, restoreOnChangeOf(MPartSashContainer.class));
        events.subscribe(UIEvents.UIElement.TOPIC_TOBERENDERED, restoreOnChangeOf(MPartStack.class));
    }

    private EventHandler restoreOnChangeOf(Class<?> kind) {
        return event -> {
            if (kind.isInstance(event.getProperty(UIEvents.EventTags.ELEMENT))) {
                restore();
            }
        };
    }

    void toggle(Optional<MPart> active) {
        if (covered.isPresent()) {
            restore();
        } else if (active.isPresent() && active.get().getParent().getWidget() instanceof Control stack) {
            Composite area = stack.getParent();
            covered = Optional.of(new Covered(
                    area,
                    area.getLayout(),
                    stack,
                    Stream.of(area.getChildren()).filter(Control::getVisible).toList()));
            StackLayout alone = new StackLayout();
            alone.topControl = stack;
            area.setLayout(alone);
            area.layout();
        }
    }

    /** Restores the window, unless the part is in the stack that fills it. */
    void uncover(MPart part) {
        if (covered.filter(each -> each.stack() != part.getParent().getWidget()).isPresent()) {
            restore();
        }
    }

    void restore() {
        covered.filter(each -> !each.area().isDisposed()).ifPresent(each -> {
            each.area().setLayout(each.sashes());
            each.area().layout();
            each.shown().stream().filter(stack -> !stack.isDisposed()).forEach(stack -> stack.setVisible(true));
        });
        covered = Optional.empty();
    }
}
