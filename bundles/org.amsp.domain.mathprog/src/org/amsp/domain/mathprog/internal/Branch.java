package org.amsp.domain.mathprog.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.amsp.domain.Node;
import org.eclipse.jdt.annotation.Nullable;

/** A node of the tree, with what its values settle for itself and its descendants. */
final class Branch {
    private final Node node;
    private final int stage;
    private final @Nullable Branch parent;
    private final List<Branch> children = new ArrayList<>(0);
    private final List<StagePart> parts = new ArrayList<>(0);

    private Branch(Node node, @Nullable Branch parent) {
        this.node = node;
        this.parent = parent;
        stage = node.stage();
    }

    /** All nodes, stage by stage, in the order in which they are stated. */
    static List<Branch> all(Node root) {
        List<Branch> all = new ArrayList<>(List.of(new Branch(root, null)));
        for (int next = 0; next < all.size(); next++) {
            Branch parent = all.get(next);
            parent.node.children().forEach(child -> parent.children.add(new Branch(child, parent)));
            all.addAll(parent.children);
        }
        return all;
    }

    Node node() {
        return node;
    }

    int stage() {
        return stage;
    }

    List<Branch> children() {
        return children;
    }

    Branch ancestor(int inStage) {
        Branch ancestor = this;
        while (ancestor.stage > inStage) {
            ancestor = Objects.requireNonNull(ancestor.parent);
        }
        return ancestor;
    }

    /** What holds at every node of a stage that descends from this one, to add to. */
    StagePart partFor(int inStage) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i).stage() == inStage) {
                return parts.get(i);
            }
        }
        parts.add(new StagePart(inStage, descendants(inStage)));
        return parts.get(parts.size() - 1);
    }

    private int descendants(int inStage) {
        int count = inStage == stage ? 1 : 0;
        for (int i = 0; inStage > stage && i < children.size(); i++) {
            count += children.get(i).descendants(inStage);
        }
        return count;
    }

    /** All that holds at this node, from the root's part down. Its own part is given away, to free the memory. */
    List<StagePart> takeParts() {
        List<StagePart> found = new ArrayList<>();
        for (Branch each = this; each != null; each = each.parent) {
            for (StagePart part : each.parts) {
                if (part.stage() == stage) {
                    found.add(part);
                }
            }
        }
        parts.removeAll(found);
        Collections.reverse(found);
        return found;
    }
}
