package org.amsp.workbench.internal.app;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.internal.views.Declared;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MBasicFactory;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.xml.sax.InputSource;

/**
 * The arrangement of the views: the window's part of the application model, saved as XMI. The rest of that model is
 * made anew at each start, and so are the parts, so that a saved layout carries nothing old into a new version.
 */
public final class Layouts {
    static final String WELCOME = "welcome";
    private static final String USUAL_PLACE = "bottom";

    private final List<Declared<ViewFactory>> views;
    private final Map<String, MPartStack> stacksByPlace = new HashMap<>();
    private final Map<String, MPart> parts = new HashMap<>();

    private Layouts(List<Declared<ViewFactory>> views) {
        this.views = views;
    }

    /** The snippet in Application.e4xmi, with each view in its place. */
    static MPartSashContainer first(MApplication application, List<Declared<ViewFactory>> views) {
        MPartSashContainer root = (MPartSashContainer)
                EcoreUtil.copy((EObject) application.getSnippets().get(0));
        return new Layouts(views).fill(root);
    }

    /** With the views that are installed now. Empty if the text is no layout. */
    public static Optional<MPartSashContainer> read(String text, List<Declared<ViewFactory>> views) {
        XMLResource resource = new XMIResourceImpl();
        try {
            resource.load(new InputSource(new StringReader(text)), Map.of());
            MPartSashContainer root =
                    (MPartSashContainer) resource.getContents().get(0);
            return Optional.of(new Layouts(views).fill(root));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    public static String write(MUIElement root) {
        XMLResource resource = new XMIResourceImpl();
        resource.getContents().add(EcoreUtil.copy((EObject) root));
        StringWriter text = new StringWriter();
        try {
            resource.save(text, Map.of(XMLResource.OPTION_FORMATTED, false));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static Optional<Declared<ViewFactory>> viewOf(MUIElement part, List<Declared<ViewFactory>> views) {
        return views.stream()
                .filter(view -> view.id().equals(part.getElementId()))
                .findFirst();
    }

    private MPartSashContainer fill(MPartSashContainer root) {
        renewParts(root);
        for (Declared<ViewFactory> view : views) {
            if (!parts.containsKey(view.id())) {
                String place = stacksByPlace.containsKey(placeOf(view)) ? placeOf(view) : USUAL_PLACE;
                Objects.requireNonNull(stacksByPlace.get(place)).getChildren().add(part(view));
            }
        }
        showWhatIsUsed(root);
        return root;
    }

    private static String placeOf(Declared<ViewFactory> view) {
        return view.attribute("place").orElse(USUAL_PLACE);
    }

    /** A place whose own stack is gone is where its views are now. */
    private void renewParts(MUIElement element) {
        if (element instanceof MPartSashContainer sash) {
            sash.getChildren().removeIf(child -> !(child instanceof MPartStack || child instanceof MPartSashContainer));
            sash.getChildren().forEach(this::renewParts);
        } else if (element instanceof MPartStack stack) {
            stacksByPlace.put(String.valueOf(stack.getElementId()), stack);
            List<MUIElement> old = List.copyOf(stack.getChildren());
            MUIElement front = stack.getSelectedElement();
            stack.setSelectedElement(null);
            stack.getChildren().clear();
            old.forEach(each -> viewOf(each, views)
                    .filter(view -> !parts.containsKey(view.id()))
                    .ifPresent(view -> {
                        stacksByPlace.putIfAbsent(placeOf(view), stack);
                        stack.getChildren().add(part(view));
                        if (each == front) {
                            stack.setSelectedElement(parts.get(view.id()));
                        }
                    }));
        }
    }

    /** Also what was saved as hidden. */
    private static boolean showWhatIsUsed(MUIElement element) {
        if (element instanceof MElementContainer<?> container) {
            long used = container.getChildren().stream()
                    .filter(Layouts::showWhatIsUsed)
                    .count();
            container.setToBeRendered(used > 0);
            container.setVisible(true);
        }
        return element.isToBeRendered();
    }

    private MPart part(Declared<ViewFactory> view) {
        MPart part = part(view.name());
        part.setElementId(view.id());
        view.iconUri().ifPresent(part::setIconURI);
        if (view.id().equals(WELCOME)) {
            // Editors open beside it.
            part.getTags().add(IPresentationEngine.NO_MOVE);
        }
        parts.put(view.id(), part);
        return part;
    }

    static MPart part(String label) {
        MPart part = MBasicFactory.INSTANCE.createPart();
        part.setLabel(label);
        part.setContributionURI(Menus.classUri(PartHost.class));
        part.getTags().add(IPresentationEngine.NO_DETACH);
        return part;
    }
}
