package org.amsp.workbench.internal.state;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.amsp.model.tree.Tree;

/** The node that all views show. It is kept by its name, since an edit may number the nodes anew. */
public final class NodeSelection {
    private final Studio studio;
    private final OpenStudy study;
    private String selectedName = "";
    private int selectedNode;

    NodeSelection(Studio studio, OpenStudy study) {
        this.studio = studio;
        this.study = study;
    }

    void checked() {
        select(selectedName);
    }

    /** In the tree of the latest check. */
    public int node() {
        return selectedNode;
    }

    public void select(int node) {
        selectedNode = node;
        selectedName = study.check().tree().orElseThrow().name(node);
        studio.tell(Change.NODE);
    }

    /** The root stands in until a node has this name. */
    public void select(String name) {
        selectedName = name;
        selectedNode = nodeNamed(name).orElse(0);
    }

    /** Selects a node of a run's tree, if the study still has it. */
    public void goTo(String name) {
        nodeNamed(name).ifPresent(this::select);
    }

    private OptionalInt nodeNamed(String name) {
        Optional<Tree> tree = study.check().tree();
        return IntStream.range(0, tree.map(Tree::nodeCount).orElse(0))
                .filter(node -> tree.get().name(node).equals(name))
                .findFirst();
    }

    public String name() {
        return study.check().tree().map(tree -> tree.name(selectedNode)).orElse(selectedName);
    }
}
