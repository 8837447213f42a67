package org.amsp.workbench.internal.wizard;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.amsp.common.Catalog;
import org.amsp.common.Limits;
import org.amsp.common.Spelling;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.workbench.internal.draft.Sources;
import org.amsp.workbench.internal.state.Failures;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** For a sampled study: the domain, the name and the shape of the tree. */
final class DomainPage extends WizardPage {
    /** What the page holds. */
    record Choice(String domain, String name, int stages, int branches, int seed) {}

    private final Catalog<Domain> domains;
    private final Consumer<Declarations> onDomain;
    private Supplier<Choice> fields = () -> new Choice("", "", 1, 1, 1);
    private Runnable enter = () -> {};
    private String domainFault = "";

    DomainPage(Catalog<Domain> domains, Consumer<Declarations> onDomain) {
        super("domain", "Domain and tree", null);
        this.domains = domains;
        this.onDomain = onDomain;
        setDescription("The new study starts with sampled data, which you can then replace with your own.");
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        Composite page = Widgets.panel(parent, 2, 8);
        Combo domain = Widgets.choice(page, "&Domain", Sources.sampledDomains(domains), "");
        new Label(page, SWT.NONE);
        Paragraph help = Widgets.wrapped(page, "", 400);
        Text name = Widgets.field(page, "N&ame", "new-study");
        Spinner stages = Widgets.spinner(page, "&Stages", 1, Limits.STAGES, 4);
        Spinner branches = Widgets.spinner(page, "B&ranches at each node", 1, 1000, 2);
        Spinner seed = Widgets.spinner(page, "S&eed", 0, Integer.MAX_VALUE, 1);
        new Label(page, SWT.NONE);
        Paragraph size = Widgets.wrapped(page, "", 400);
        fields = () -> new Choice(
                domain.getText(),
                name.getText().strip(),
                stages.getSelection(),
                branches.getSelection(),
                seed.getSelection());
        domain.addListener(SWT.Modify, event -> {
            help.setText(declare(domain.getText()));
            page.layout();
        });
        List.of(domain, name, stages, branches)
                .forEach(field -> field.addListener(SWT.Modify, event -> size.setText(validate())));
        enter = () -> {
            if (domain.getSelectionIndex() < 0) {
                domain.select(0);
            }
            declare(domain.getText());
        };
        setControl(page);
    }

    /** Declares the domain again, since the pages that follow may have served another since. */
    void enter() {
        enter.run();
    }

    private String declare(String id) {
        try {
            Declarations declared = Studies.declarations(domains, id);
            domainFault = "";
            onDomain.accept(declared);
            return declared.title() + ". " + declared.help();
        } catch (RuntimeException | LinkageError e) {
            domainFault = "This domain cannot be used.";
            return Failures.describe(e);
        }
    }

    /** @return the size of the tree in words */
    private String validate() {
        Choice choice = choice();
        double scenarios = Math.pow(choice.branches(), choice.stages() - 1);
        double nodes = choice.branches() == 1
                ? choice.stages()
                : (scenarios * choice.branches() - 1) / (choice.branches() - 1);
        String fault = nodes > Limits.NODES
                ? "A tree has at most " + Spelling.count(Limits.NODES, "node") + ". Choose fewer stages or branches."
                : choice.name().isEmpty() ? "Give the study a name." : domainFault;
        setErrorMessage(fault.isEmpty() ? null : fault);
        setPageComplete(fault.isEmpty());
        return nodes > Limits.NODES
                ? ""
                : Spelling.count((long) nodes, "node") + ", " + Spelling.count((long) scenarios, "scenario");
    }

    Choice choice() {
        return fields.get();
    }
}
