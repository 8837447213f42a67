package org.amsp.workbench.internal.dialogs;

import jakarta.annotation.Nullable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.io.StudyFiles;
import org.amsp.workbench.internal.state.Failures;
import org.amsp.workbench.internal.state.Prompts;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks in dialogs over the window. */
public class DialogPrompts implements Prompts {
    private final Supplier<Shell> window;
    private boolean isReporting;
    private String lastFolder = System.getProperty("user.dir", "");

    public DialogPrompts(Supplier<Shell> window) {
        this.window = window;
    }

    @Override
    public void failure(String title, Throwable cause) {
        if (!(cause instanceof BadInputException || cause instanceof IOException)) {
            cause.printStackTrace();
        }
        ask(title, Failures.describe(cause), MessageDialog.ERROR, "OK");
    }

    /**
     * Shows what a listener throws once its event is over, and one failure at a time: a paint may fail for ever.
     *
     * @param contain takes the failures that need no dialog
     */
    public void reportFailuresOf(Display display, Predicate<Throwable> contain) {
        Consumer<Throwable> report = cause -> {
            if (contain.test(cause)) {
                return;
            }
            if (isReporting) {
                cause.printStackTrace();
                return;
            }
            isReporting = true;
            display.asyncExec(() -> {
                try {
                    failure("Something went wrong", cause);
                } finally {
                    isReporting = false;
                }
            });
        };
        display.setRuntimeExceptionHandler(report::accept);
        display.setErrorHandler(report::accept);
    }

    /** A dialog stays in front of its parent only, so that is the innermost dialog that is open. */
    private Shell parent() {
        return innermost(window.get());
    }

    private static Shell innermost(Shell shell) {
        return Stream.of(shell.getShells())
                .filter(child -> child.isVisible() && (child.getStyle() & SWT.APPLICATION_MODAL) != 0)
                .findFirst()
                .map(DialogPrompts::innermost)
                .orElse(shell);
    }

    @Override
    public int choose(String title, String question, String... buttons) {
        return ask(title, question, buttons.length == 1 ? MessageDialog.WARNING : MessageDialog.QUESTION, buttons);
    }

    private int ask(String title, String text, int icon, String... buttons) {
        return new MessageDialog(parent(), title, null, Widgets.literal(text), icon, 0, buttons).open();
    }

    @Override
    public Optional<Path> fileToWrite(String title, String name, List<String> endings) {
        FileDialog dialog = fileDialog(title, SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFileName(name + endings.get(0));
        dialog.setFilterExtensions(endings.stream().map(ending -> "*" + ending).toArray(String[]::new));
        return chosen(dialog.open()).flatMap(path -> {
            if (!StudyFiles.endingOf(path).isEmpty()) {
                return Optional.of(path);
            }
            Path ended = Path.of(path + endings.get(Math.max(0, dialog.getFilterIndex())));
            return Optional.of(ended)
                    .filter(file -> !Files.exists(file)
                            || choose("Replace the file?", file + " exists.", "Cancel", "Replace") == 1);
        });
    }

    @Override
    public Optional<Path> fileToOpen(String title) {
        return chosen(fileDialog(title, SWT.OPEN).open());
    }

    private FileDialog fileDialog(String title, int style) {
        FileDialog dialog = new FileDialog(parent(), style);
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        return dialog;
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(parent());
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        return chosen(dialog.open());
    }

    private Optional<Path> chosen(@Nullable String name) {
        Optional<Path> path = Optional.ofNullable(name).map(Path::of);
        path.map(Path::getParent).ifPresent(folder -> lastFolder = folder.toString());
        return path;
    }
}
