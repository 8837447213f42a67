package org.amsp.workbench.internal.state;

/** What the views are told has changed. */
public enum Change {
    /** Which studies are open, their names or their unsaved marks. */
    STUDIES,
    /** Which study the views show. Every view listens to it. */
    ACTIVE,
    /** The cells of a study. */
    DATA,
    /** What is known of the cells: problems, the tree, the hash. */
    CHECK,
    /** The runs, the one that is shown, or the what-if on it. */
    RESULT,
    /** What is being worked out about a run, or has been. */
    FINDINGS,
    NODE,
    PROGRESS,
    PREFERENCES,
    STATUS
}
