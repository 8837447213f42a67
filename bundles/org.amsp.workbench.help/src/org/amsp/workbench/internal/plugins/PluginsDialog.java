package org.amsp.workbench.internal.plugins;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.amsp.common.Spelling;
import org.amsp.workbench.internal.state.Prompts;
import org.amsp.workbench.internal.state.Tasks;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.RowsTable;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** What is installed, with its problems, and the way to add or remove a jar. */
final class PluginsDialog {
    private final Desk desk;
    private final Prompts prompts;
    private final Installation installation;
    private final Shell shell;
    private final RowsTable rows;
    private final Text detail;
    private final Paragraph news;
    private final Button remove;
    private List<Plugin> plugins = List.of();

    PluginsDialog(Desk desk, Installation installation) {
        this.desk = desk;
        this.installation = installation;
        prompts = desk.studio().prompts();
        shell = new Shell(desk.frame().shell(), SWT.DIALOG_TRIM | SWT.RESIZE | SWT.APPLICATION_MODAL);
        shell.setText("Plug-ins");
        GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 10).applyTo(shell);
        rows = new RowsTable(shell, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).span(4, 1).applyTo(rows.table());
        detail = new Text(shell, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().span(4, 1).hint(100, 120).applyTo(detail);
        news = Widgets.wrapped(shell, "A plug-in runs with your rights, so install only what you trust.", 100);
        Widgets.button(shell, "&Install…", this::install);
        remove = Widgets.button(shell, "&Remove", this::remove);
        Widgets.button(shell, "&Close", shell::close);
        rows.table().addListener(SWT.Selection, event -> describe());
    }

    void open() {
        Rectangle window = desk.frame().shell().getBounds();
        int width = Math.min(900, window.width);
        int height = Math.min(600, window.height);
        shell.setBounds(window.x + (window.width - width) / 2, window.y + (window.height - height) / 2, width, height);
        describe();
        refresh(Optional.empty());
        shell.open();
    }

    private <T> void later(String failureTitle, Callable<T> work, Consumer<T> next) {
        Tasks tasks = desk.studio().tasks();
        tasks.then(
                tasks.onFiles(failureTitle, work),
                done -> done.filter(result -> !shell.isDisposed()).ifPresent(next));
    }

    private void refresh(Optional<Path> toSelect) {
        later("The plug-ins cannot be listed", installation::list, found -> {
            plugins = found;
            rows.show(
                    List.of("Plug-in", "Version", "State", "Adds"),
                    found.stream()
                            .map(each -> List.of(
                                    Spelling.printable(each.name()),
                                    each.version(),
                                    stateOf(each),
                                    String.join(", ", each.adds())))
                            .toList());
            rows.table()
                    .setSelection(
                            toSelect.isEmpty()
                                    ? 0
                                    : Math.max(
                                            0,
                                            found.stream()
                                                    .map(Plugin::jar)
                                                    .toList()
                                                    .indexOf(toSelect)));
            describe();
        });
    }

    private List<String> problemsOf(Plugin plugin) {
        List<String> inUse = installation.isTried(plugin) ? desk.contributions().problemsOf(plugin.name()) : List.of();
        return Stream.concat(plugin.problems().stream(), inUse.stream())
                .distinct()
                .toList();
    }

    private String stateOf(Plugin plugin) {
        if (plugin.isRemoved()) {
            return "removed, but still loaded";
        }
        int problems = problemsOf(plugin).size();
        if (problems > 0) {
            return "⚠ " + Spelling.count(problems, "problem");
        }
        if (installation.needsRestart(plugin)) {
            return "needs a restart";
        }
        return plugin.jar().isEmpty() ? "built in" : plugin.version().isEmpty() ? "no plug-in" : "installed";
    }

    private Optional<Plugin> chosen() {
        int row = rows.table().getSelectionIndex();
        return row < 0 ? Optional.empty() : Optional.of(plugins.get(row));
    }

    private void describe() {
        List<String> lines = new ArrayList<>();
        chosen().ifPresent(plugin -> {
            problemsOf(plugin).forEach(problem -> lines.add("⚠ " + problem));
            if (!plugin.adds().isEmpty()) {
                lines.add("Adds: " + String.join(", ", plugin.adds()));
            }
            lines.add(plugin.jar()
                    .map(jar -> plugin.isRemoved()
                            ? "It stays loaded until the workbench ends. Its file was " + jar
                            : "File: " + jar)
                    .orElse("It is part of the product. Others go into " + installation.folder()));
        });
        detail.setText(String.join("\n", lines));
        remove.setEnabled(chosen().filter(plugin -> !plugin.isRemoved())
                .flatMap(Plugin::jar)
                .isPresent());
    }

    private void install() {
        String failed = "The plug-in is not installed";
        prompts.fileToOpen("Install a Plug-in")
                .ifPresent(file -> later(failed, () -> installation.consider(file), offer -> {
                    if (offer.replaces().isEmpty() || confirm("Replace", offer.replaces())) {
                        later(failed, () -> installation.install(offer), this::changed);
                    }
                }));
    }

    private void remove() {
        chosen().flatMap(Plugin::jar)
                .filter(jar -> confirm("Remove", List.of(jar)))
                .ifPresent(jar -> later(
                        "The plug-in is not removed",
                        () -> {
                            Files.delete(jar);
                            return jar;
                        },
                        this::changed));
    }

    private boolean confirm(String verb, List<Path> jars) {
        String files = Spelling.list(jars.stream().map(Path::toString).toList());
        return prompts.choose(verb + " the plug-in?", "This deletes " + files + ".", "Cancel", verb) == 1;
    }

    private void changed(Path jar) {
        news.setText("The change takes effect when the workbench is next started.");
        shell.layout();
        refresh(Optional.of(jar));
    }
}
