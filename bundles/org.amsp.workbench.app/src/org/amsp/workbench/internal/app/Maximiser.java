package org.amsp.workbench.internal.app;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.osgi.service.event.EventHandler;

/**
 * Gives one stack of views the whole window. It leaves the model alone: Eclipse moves what is hidden there to another
 * window and back, and GTK then styles and measures all of it again.
 */
final class Maximiser {
    private record Covered(Composite area, Layout sashes, Control stack, List<Control> others) {}

    /** Unlike SWT's stack layout, it leaves the hidden stacks their size, so that they need no layout either way. */
    @NonNullByDefault({})
    private static final class Filled extends Layout {
        private final Control stack;

        Filled(Control stack) {
            this.stack = stack;
        }

        @Override
        protected Point computeSize(Composite area, int width, int height, boolean changed) {
            return area.getSize();
        }

        @Override
        protected void layout(Composite area, boolean changed) {
            if (!stack.isDisposed()) {
                stack.setBounds(area.getClientArea());
            }
        }
    }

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
            List<Control> others = Stream.of(area.getChildren())
                    .filter(other -> other != stack && other.getVisible())
                    .toList();
            covered = Optional.of(new Covered(area, area.getLayout(), stack, others));
            others.forEach(other -> other.setVisible(false));
            area.setLayout(new Filled(stack));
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
            each.others().stream().filter(stack -> !stack.isDisposed()).forEach(stack -> stack.setVisible(true));
        });
        covered = Optional.empty();
    }
}
