package org.amsp.workbench;

import java.util.Optional;
import java.util.OptionalInt;
import org.amsp.engine.Answer;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.tree.Tree;
import org.eclipse.swt.widgets.Control;

/**
 * The study whose editor is in front, its chosen run and its selected node. Use it on the UI thread. What it returns
 * never changes afterwards, and may be handed to another thread. It is not for plug-ins to implement.
 */
public interface Workbench {
    /** A copy, with the edits that are not yet saved. Empty if no study is open. */
    Optional<Study> study();

    /** Empty while the study's nodes form no tree. */
    Optional<Tree> tree();

    /** A copy of the run that is chosen in the Runs view. */
    Optional<Run> run();

    /**
     * The chosen run's answer, or that of the what-if on it. It has no policy if the data has changed since it was
     * solved.
     */
    Optional<Answer> answer();

    /** A node of {@link #tree}, and of the answer's policy. */
    OptionalInt selectedNode();

    /**
     * Selects a node in every view.
     *
     * @throws IndexOutOfBoundsException if the tree has no such node
     */
    void select(int node);

    /** Refreshes a view now, and whenever any of the above has changed, for as long as the control lives. */
    void follow(Control owner, Runnable refresh);

    /** Shows a sentence in the status line. */
    void say(String news);
}
