package org.amsp.workbench.internal.wizard;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.amsp.common.Catalog;
import org.amsp.common.ExtensionException;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.model.Study;
import org.amsp.workbench.internal.draft.Draft;
import org.amsp.workbench.internal.draft.Sources;
import org.amsp.workbench.internal.state.Studio;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;

/** Makes a study from a model, SMPS files, sample paths, or a domain's sample. */
public final class NewStudyWizard extends Wizard {
    private final Studio studio;
    private final StartPage start;
    private final DomainPage domain;
    private final OptionsPage options = new OptionsPage();
    private final DataPage data = new DataPage();
    private final UncertainPage uncertain;
    private final TreePage tree;
    private final CommitPage commit;

    private NewStudyWizard(Studio studio) {
        this.studio = studio;
        start = new StartPage(studio);
        domain = new DomainPage(studio.engine().domains(), this::declare);
        uncertain = new UncertainPage(studio);
        tree = new TreePage(studio);
        commit = new CommitPage(studio);
        List.of(start, domain, options, data, uncertain, tree, commit).forEach(this::addPage);
    }

    public static void open(Shell window, Studio studio) {
        NewStudyWizard wizard = new NewStudyWizard(studio);
        WizardDialog dialog = new WizardDialog(window, wizard);
        dialog.setPageSize(720, 460);
        dialog.addPageChangingListener(event -> {
            if (event.getTargetPage() == wizard.getNextPage(dialog.getCurrentPage())) {
                event.doit = wizard.enter(event.getTargetPage());
            }
        });
        // Next is off while a page works, and would pass the keyboard to Back, where Enter leads the wrong way.
        dialog.addPageChangedListener(event -> {
            if (dialog.getCurrentPage() != wizard.start) {
                dialog.getCurrentPage().getControl().forceFocus();
            }
        });
        dialog.open();
    }

    private void declare(Declarations declared) {
        options.show(declared);
        data.show(declared);
    }

    /** The pages that the chosen start leads through. */
    private List<IWizardPage> steps() {
        return start.wantsSample()
                ? List.of(start, domain, options, data)
                : switch (start.sources().map(Sources::kind).orElse(Sources.Kind.MODEL)) {
                    case MODEL -> List.of(start, uncertain, tree, commit);
                    case DOMAIN -> List.of(start, options, uncertain, tree, commit);
                    case WHOLE -> List.of(start, commit);
                };
    }

    @Override
    @NonNullByDefault({})
    public IWizardPage getNextPage(IWizardPage page) {
        int next = steps().indexOf(page) + 1;
        return next < steps().size() ? steps().get(next) : null;
    }

    /** Hands a page what the one before it has worked out, and returns whether it can be shown. */
    private boolean enter(Object page) {
        Optional<Sources> sources = start.sources();
        try {
            if (page == domain) {
                domain.enter();
            } else if (page == options && sources.isPresent()) {
                declare(Studies.declarations(
                        studio.engine().domains(), sources.get().domain()));
            } else if (page == uncertain) {
                uncertain.enter(sources.orElseThrow(), options.values());
            } else if (page == tree) {
                tree.enter(uncertain.ticks());
            } else if (page == commit) {
                commit.enter(steps().contains(tree) ? tree.draft() : Draft.of(sources.orElseThrow()));
            }
            return true;
        } catch (ExtensionException faulty) {
            studio.prompts().failure("This domain cannot be used", faulty);
            return false;
        }
    }

    private Optional<IWizardPage> current() {
        return Optional.ofNullable(getContainer()).map(IWizardContainer::getCurrentPage);
    }

    @Override
    public String getWindowTitle() {
        boolean isBusy = current()
                .filter(page -> page instanceof StepPage step && step.isBusy())
                .isPresent();
        int step = current().map(steps()::indexOf).orElse(0) + 1;
        return "New Study"
                + start.sources()
                        .map(read -> " from " + read.name() + ", step " + step + " of " + steps().size())
                        .orElse("")
                + (isBusy ? " (working…)" : "");
    }

    @Override
    public boolean canFinish() {
        return start.wantsSample()
                ? current().filter(page -> page != start).isPresent() && domain.isPageComplete()
                : current().filter(page -> page == commit).isPresent() && commit.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        if (start.wantsSample()) {
            return sample();
        }
        studio.documents().create(commit.study(), start.sources().orElseThrow().name());
        return true;
    }

    private boolean sample() {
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
