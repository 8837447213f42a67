package org.amsp.model.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.amsp.model.AmspPackage;
import org.amsp.model.Column;
import org.amsp.model.ScenarioTree;
import org.amsp.model.node.Node;
import org.amsp.model.table.Cells;
import org.amsp.model.table.TableView;
import org.amsp.model.tree.Tree;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.DelegatingEcoreEList;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The nodes of one tree. Only they hold this object, so that a study is as small as its columns again once nobody
 * holds a node. Columns are immutable, and so comparing references tells whether the index is out of date.
 */
public final class TreeNodes {
    private static final WeakViews<ScenarioTree, TreeNodes> VIEWS = new WeakViews<>(TreeNodes::new);

    private final ScenarioTree tree;
    private final Map<NodeIndex.Key, Node> nodes = new HashMap<>();
    private List<Object> indexed = List.of();
    private @Nullable NodeIndex index;

    private TreeNodes(ScenarioTree tree) {
        this.tree = tree;
    }

    public static TreeNodes of(ScenarioTree tree) {
        return VIEWS.of(tree);
    }

    public EList<Node> all() {
        return new DelegatingEcoreEList.UnmodifiableEList<>(
                (InternalEObject) tree, AmspPackage.Literals.SCENARIO_TREE__NODES, new AbstractList<Node>() {
                    @Override
                    public Node get(int row) {
                        return at(Objects.checkIndex(row, size()));
                    }

                    @Override
                    public int size() {
                        return index().size();
                    }
                });
    }

    public @Nullable Node root() {
        return atOrNull(index().root());
    }

    public @Nullable Node find(String name) {
        return atOrNull(index().row(new NodeIndex.Key(name, 0)));
    }

    public boolean isValid() {
        return index().isValid();
    }

    @Nullable
    Node atOrNull(int row) {
        return row == NodeIndex.NONE ? null : at(row);
    }

    synchronized Node at(int row) {
        return nodes.computeIfAbsent(index().key(row), key -> new NodeView(this, key));
    }

    List<Column> columns() {
        return tree.getColumns();
    }

    synchronized NodeIndex index() {
        List<Object> shape = shape();
        NodeIndex current = index;
        if (current == null || !shape.equals(indexed)) {
            current = new NodeIndex(new TableView(tree));
            index = current;
        }
        // Equal cells may be another object, which takes long to compare.
        indexed = shape;
        return current;
    }

    /** All that the index depends on. */
    private List<Object> shape() {
        List<Object> shape = new ArrayList<>();
        int rows = 0;
        for (Column column : columns()) {
            Cells cells = column.getCells();
            rows = Math.max(rows, cells.size());
            if (Tree.COLUMNS.contains(column.getName())) {
                shape.add(column.getName());
                shape.add(cells);
            }
        }
        shape.add(rows);
        return shape;
    }
}
