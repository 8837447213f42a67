package org.amsp.workbench;

/** Adds an item to a menu, through the extension point {@code org.amsp.workbench.commands}. */
public interface Command {
    /** Asked often, so it must be quick. */
    default boolean isEnabled(Workbench workbench) {
        return true;
    }

    /** Runs on the UI thread. */
    void run(Workbench workbench);
}
