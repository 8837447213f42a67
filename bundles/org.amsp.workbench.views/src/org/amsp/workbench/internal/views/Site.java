package org.amsp.workbench.internal.views;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.amsp.engine.Answer;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.tree.Tree;
import org.amsp.workbench.Workbench;
import org.amsp.workbench.internal.state.Change;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Outcome;
import org.amsp.workbench.internal.state.StudyRuns;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;

/**
 * The workbench as one extension sees it.
 *
 * @param failed is told why, if the extension's code throws
 */
public record Site(Desk desk, Declared<?> extension, Consumer<String> failed) implements Workbench {
    /** Runs the extension's code. */
    public void guard(Runnable work) {
        desk.contributions().guard(extension, work, failed);
    }

    private Optional<OpenStudy> active() {
        return desk.studio().active();
    }

    @Override
    public Optional<Study> study() {
        return active().map(study -> EcoreUtil.copy(study.model()));
    }

    @Override
    public Optional<Tree> tree() {
        return active().flatMap(study -> study.check().tree());
    }

    @Override
    public Optional<Run> run() {
        return active().map(OpenStudy::runs).flatMap(StudyRuns::shown).map(shown -> EcoreUtil.copy(shown.run()));
    }

    @Override
    public Optional<Answer> answer() {
        return active().map(OpenStudy::runs).flatMap(StudyRuns::current).map(Outcome::answer);
    }

    @Override
    public OptionalInt selectedNode() {
        return tree().isPresent() ? OptionalInt.of(desk.study().selection().node()) : OptionalInt.empty();
    }

    @Override
    public void select(int node) {
        Objects.checkIndex(node, tree().map(Tree::nodeCount).orElse(0));
        // A view may well select, as it refreshes, what is selected already.
        if (node != desk.study().selection().node()) {
            desk.study().selection().select(node);
        }
    }

    @Override
    public void follow(Control owner, Runnable refresh) {
        desk.follow(owner, () -> guard(refresh), Change.CHECK, Change.RESULT, Change.NODE);
    }

    @Override
    public void say(String news) {
        desk.studio().say(Objects.requireNonNull(news));
    }
}
