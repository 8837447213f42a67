package org.amsp.workbench.internal.help;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.amsp.workbench.Command;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.views.Desk;
import org.eclipse.swt.widgets.Shell;

/** Opens the manual, which the system property {@code amsp.manual} names, at the page for the active view. */
public final class ManualCommand implements Command {
    private record Found(Path folder, List<Page> pages) {}

    @Override
    public void run(Workbench workbench) {
        Desk desk = Desk.of(workbench);
        Shell window = desk.frame().shell();
        String link = desk.helpPage();
        desk.studio()
                .tasks()
                .then(
                        desk.studio().tasks().onFiles("The manual cannot be read", ManualCommand::read),
                        read -> read.ifPresent(manual -> Stream.of(window.getShells())
                                .map(Shell::getData)
                                .filter(HelpWindow.class::isInstance)
                                .map(HelpWindow.class::cast)
                                .findFirst()
                                .orElseGet(() -> new HelpWindow(window, manual.pages()))
                                .open(manual.folder(), link)));
    }

    private static Found read() throws IOException {
        Path folder = Path.of(System.getProperty("amsp.manual", "docs")).toRealPath();
        List<Page> pages = Manual.read(folder);
        if (pages.isEmpty()) {
            throw new IOException(folder + " holds no pages");
        }
        return new Found(folder, pages);
    }
}
