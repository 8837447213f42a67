package org.amsp.workbench.internal.plugins;

import org.amsp.workbench.Command;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.views.Desk;

/** Help &gt; Plug-ins. */
public final class PluginsCommand implements Command {
    private final Installation installation = new Installation();

    @Override
    public void run(Workbench workbench) {
        new PluginsDialog(Desk.of(workbench), installation).open();
    }
}
