package org.amsp.workbench.internal.wizard;

import java.util.Optional;
import java.util.stream.Stream;
import org.amsp.domain.Declarations;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page of the wizard that is made again for each domain. */
abstract class DeclaredPage extends WizardPage {
    private Optional<Declarations> shown = Optional.empty();

    DeclaredPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        setControl(Widgets.scrolled(parent, 2));
    }

    /** What is typed stays while the domain is the same. */
    final void show(Declarations declared) {
        if (shown.equals(Optional.of(declared))) {
            return;
        }
        shown = Optional.of(declared);
        Composite page = (Composite) ((ScrolledComposite) getControl()).getContent();
        Stream.of(page.getChildren()).forEach(Control::dispose);
        fill(page, declared);
        Widgets.reflow(page);
    }

    abstract void fill(Composite page, Declarations declared);
}
