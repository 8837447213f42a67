package org.amsp.workbench.internal.views.results;

import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.state.Findings;
import org.amsp.workbench.internal.views.Desk;
import org.eclipse.swt.widgets.Composite;

/** Every variable's value, and every row's price, at every node. */
public final class PolicyView implements ViewFactory {
    @Override
    public void create(Composite parent, Workbench workbench) {
        Desk desk = Desk.of(workbench);
        new Pages(parent, desk)
                .add("Policy", SheetPane.page(desk.studio(), Findings::policy, sheet -> sheet))
                .add("Prices", SheetPane.page(desk.studio(), Findings::prices, sheet -> sheet))
                .open();
    }
}
