package org.amsp.workbench.internal.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the workbench asks and tells the user. Each call returns when it is answered. */
public interface Prompts {
    void failure(String title, Throwable cause);

    /** The number of the button that was pressed, or -1 if the question was closed. */
    int choose(String title, String question, String... buttons);

    /** @param endings such as ".amsp"; the first is the default */
    Optional<Path> fileToWrite(String title, String name, List<String> endings);

    Optional<Path> fileToOpen(String title);

    Optional<Path> folder(String title);
}
