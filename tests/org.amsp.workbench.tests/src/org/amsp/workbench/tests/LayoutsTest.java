package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.amsp.common.Catalog;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.internal.app.Layouts;
import org.amsp.workbench.internal.views.Declared;
import org.eclipse.e4.ui.model.application.ui.basic.MBasicFactory;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.junit.jupiter.api.Test;

class LayoutsTest {
    private static final Catalog<ViewFactory> NONE = Catalog.ofExtensionPoint("none", "view", ViewFactory.class);

    /** Each as id@place. */
    private static List<Declared<ViewFactory>> views(String... views) {
        return Stream.of(views)
                .map(view -> view.split("@"))
                .map(view -> new Declared<>(NONE, Map.of("id", view[0], "place", view[1])))
                .toList();
    }

    /** Its last part is in front. */
    private static MPartStack stack(String id, String weight, String... parts) {
        MPartStack stack = MBasicFactory.INSTANCE.createPartStack();
        stack.setElementId(id);
        stack.setContainerData(weight);
        for (String name : parts) {
            MPart part = MBasicFactory.INSTANCE.createPart();
            part.setElementId(name);
            part.setContributionURI("bundleclass://an.old.bundle/Host");
            stack.getChildren().add(part);
            stack.setSelectedElement(part);
        }
        return stack;
    }

    private static String saved(MPartStack... stacks) {
        MPartSashContainer row = MBasicFactory.INSTANCE.createPartSashContainer();
        row.getChildren().addAll(List.of(stacks));
        return Layouts.write(row);
    }

    private static List<String> shown(String saved, String... views) {
        return Layouts.read(saved, views(views)).orElseThrow().getChildren().stream()
                .map(MPartStack.class::cast)
                .filter(stack -> stack.isToBeRendered() && stack.isVisible())
                .map(stack -> stack.getContainerData()
                        + stack.getChildren().stream()
                                .map(part -> (part == stack.getSelectedElement() ? " *" : " ") + part.getElementId())
                                .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void keepsTheUsersArrangementAndTakesInNewViews() {
        String saved = saved(stack("left", "10", "b", "a"), stack("bottom", "20"), stack("dragged", "30", "c"));
        assertThat(shown(saved, "a@left", "b@bottom", "c@right")).containsExactly("10 b *a", "30 *c");
        assertThat(shown(saved, "a@left", "b@bottom", "c@right", "d@left", "e@right", "f@bottom", "g@misspelt"))
                .containsExactly("10 b *a d", "20 f g", "30 *c e");
    }

    @Test
    void dropsEditorsAndRemovedViewsAndShowsWhatMaximisingHid() {
        MPartStack hidden = stack("bottom", "20", "b");
        hidden.setVisible(false);
        String saved = saved(stack("centre", "10", "a", "editor"), hidden, stack("right", "30", "removed"));
        assertThat(shown(saved, "a@centre", "b@bottom")).containsExactly("10 a", "20 *b");
        assertThat(Layouts.write(
                        Layouts.read(saved, views("a@centre", "b@bottom")).orElseThrow()))
                .doesNotContain("an.old.bundle");
    }

    @Test
    void refusesWhatIsNoLayout() {
        String whole = saved(stack("bottom", "10", "a"));
        for (String text : List.of(
                "", "row 10000 stack 5000 SOLVE end end", whole.substring(0, whole.length() - 30), "<a/>", saved())) {
            assertThat(Layouts.read(text, views("a@bottom"))).as(text).isEmpty();
        }
    }
}
