package org.amsp.model.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.amsp.common.Numbers;
import org.amsp.model.Column;
import org.amsp.model.node.Node;
import org.amsp.model.node.NodePackage;
import org.amsp.model.tree.Tree;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.eclipse.emf.ecore.util.EcoreEList;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A node, which looks up all but its name whenever it is asked. */
@NonNullByDefault({})
final class NodeView extends MinimalEObjectImpl implements Node {
    private final TreeNodes tree;
    private final NodeIndex.Key key;

    NodeView(TreeNodes tree, NodeIndex.Key key) {
        this.tree = tree;
        this.key = key;
    }

    @Override
    public String getName() {
        return key.name();
    }

    @Override
    public int getRow() {
        return tree.index().row(key);
    }

    @Override
    public Node getParent() {
        return tree.atOrNull(tree.index().parent(getRow()));
    }

    @Override
    public EList<Node> getChildren() {
        Object[] children =
                tree.index().children(getRow()).stream().map(tree::at).toArray();
        return new EcoreEList.UnmodifiableEList<>(this, NodePackage.Literals.NODE__CHILDREN, children.length, children);
    }

    @Override
    public int getStage() {
        return tree.index().stage(getRow());
    }

    @Override
    public double getProbability() {
        return tree.index().probability(getRow());
    }

    @Override
    public double getPathProbability() {
        return tree.index().pathProbability(getRow());
    }

    @Override
    public Map<String, Double> getValues() {
        int row = getRow();
        Set<String> passed = new HashSet<>(Tree.COLUMNS);
        Map<String, Double> values = new LinkedHashMap<>();
        for (Column column : tree.columns()) {
            double value = passed.add(column.getName()) ? Numbers.parse(cell(column, row)) : Double.NaN;
            if (!Double.isNaN(value)) {
                values.put(column.getName(), value);
            }
        }
        return values;
    }

    @Override
    public double value(String column) {
        return Numbers.parse(text(column));
    }

    @Override
    public String text(String column) {
        return tree.columns().stream()
                .filter(each -> each.getName().equals(column))
                .findFirst()
                .map(found -> cell(found, getRow()))
                .orElse("");
    }

    private static String cell(Column column, int row) {
        return row >= 0 && row < column.getCells().size() ? column.getCells().get(row) : "";
    }

    @Override
    protected EClass eStaticClass() {
        return NodePackage.Literals.NODE;
    }

    @Override
    public Object eGet(int feature, boolean resolve, boolean coreType) {
        return switch (feature) {
            case NodePackage.NODE__NAME -> getName();
            case NodePackage.NODE__ROW -> getRow();
            case NodePackage.NODE__PARENT -> getParent();
            case NodePackage.NODE__CHILDREN -> getChildren();
            case NodePackage.NODE__STAGE -> getStage();
            case NodePackage.NODE__PROBABILITY -> getProbability();
            case NodePackage.NODE__PATH_PROBABILITY -> getPathProbability();
            case NodePackage.NODE__VALUES -> getValues();
            default -> super.eGet(feature, resolve, coreType);
        };
    }

    @Override
    public boolean eIsSet(int feature) {
        return feature == NodePackage.NODE__CHILDREN ? !getChildren().isEmpty() : eGet(feature, true, true) != null;
    }

    @Override
    public Object eInvoke(int operation, EList<?> arguments) throws InvocationTargetException {
        return switch (operation) {
            case NodePackage.NODE___VALUE__STRING -> value((String) arguments.get(0));
            case NodePackage.NODE___TEXT__STRING -> text((String) arguments.get(0));
            default -> super.eInvoke(operation, arguments);
        };
    }

    @Override
    public String toString() {
        return "node " + getName();
    }
}
