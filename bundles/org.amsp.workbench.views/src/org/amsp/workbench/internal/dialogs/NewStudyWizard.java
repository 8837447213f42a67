package org.amsp.workbench.internal.dialogs;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.amsp.common.Catalog;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.model.Study;
import org.amsp.workbench.internal.state.Studio;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;

/** Makes a sampled study. All that it says of a domain comes from the domain's declarations. */
public final class NewStudyWizard extends Wizard {
    private final Studio studio;
    private final DomainPage domain;
    private final OptionsPage options;

    private NewStudyWizard(Studio studio) {
        this.studio = studio;
        options = new OptionsPage();
        DataPage data = new DataPage();
        domain = new DomainPage(studio.engine().domains(), declared -> {
            options.show(declared);
            data.show(declared);
        });
        setWindowTitle("New Study");
        setNeedsProgressMonitor(true);
        List.of(domain, options, data).forEach(this::addPage);
    }

    public static void open(Shell window, Studio studio) {
        NewStudyWizard wizard = new NewStudyWizard(studio);
        WizardDialog dialog = new WizardDialog(window, wizard);
        dialog.setPageSize(640, 340);
        dialog.create();
        wizard.domain.chooseFirst();
        dialog.open();
    }

    @Override
    public boolean performFinish() {
        DomainPage.Choice choice = domain.choice();
        Map<String, String> values = options.values();
        Catalog<Domain> domains = studio.engine().domains();
        List<Study> made = new ArrayList<>();
        try {
            getContainer()
                    .run(
                            true,
                            false,
                            progress -> made.add(Studies.sample(
                                    domains,
                                    choice.domain(),
                                    choice.stages(),
                                    choice.branches(),
                                    choice.seed(),
                                    values)));
        } catch (InvocationTargetException e) {
            studio.prompts().failure("The study cannot be made", Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        made.forEach(study -> studio.documents().create(study, choice.name()));
        return !made.isEmpty();
    }
}
