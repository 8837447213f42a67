package org.amsp.io.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.amsp.model.ScenarioTree;
import org.amsp.model.node.Node;
import org.amsp.model.node.NodePackage;
import org.amsp.model.table.Cells;
import org.amsp.model.table.TableBuilder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** The typed nodes are views of the tree's columns. */
class NodesTest {
    private final ScenarioTree tree = tree(
            "node,parent,probability,demand,note",
            "hh,high,1,9,",
            "now,,,4,start",
            "low,now,0.25,2,",
            "high,now,0.75,8,7",
            "lh,low,0.6,3,",
            "ll,low,0.4,many,");

    private static ScenarioTree tree(String header, String... rows) {
        TableBuilder table = new TableBuilder("nodes", List.of(header.split(",")));
        Stream.of(rows).forEach(row -> table.addRow(List.of(row.split(",", -1))));
        return (ScenarioTree) table.build();
    }

    private void write(int column, String cells) {
        tree.getColumns().get(column).setCells(Cells.of(List.of(cells.split(",", -1))));
    }

    @Test
    void aNodeKnowsItsFamilyStageProbabilityAndValues() {
        Node node = tree.findNode("lh");
        assertThat(tree.isValid()).isTrue();
        assertThat(tree.getNodes()).extracting(Node::getStage).containsExactly(3, 1, 2, 2, 3, 3);
        assertThat(node).isSameAs(tree.getNodes().get(4));
        assertThat(node.getParent().getParent()).isSameAs(tree.getRoot());
        assertThat(tree.getRoot().getParent()).isNull();
        assertThat(tree.getRoot().getChildren()).extracting(Node::getName).containsExactly("low", "high");
        assertThat(node.getProbability()).isCloseTo(0.6, within(1e-15));
        assertThat(node.getPathProbability()).isCloseTo(0.15, within(1e-15));
        assertThat(tree.getRoot().getValues()).isEqualTo(Map.of("demand", 4.0));
        assertThat(tree.findNode("high").getValues()).isEqualTo(Map.of("demand", 8.0, "note", 7.0));
        assertThat(tree.findNode("ll").value("demand")).isNaN();
        assertThat(tree.findNode("ll").text("demand")).isEqualTo("many");
        assertThat(tree.findNode("other")).isNull();
    }

    @Test
    void nodesThatAreHeldFollowEveryEdit() {
        List<Node> all = tree.getNodes();
        Node node = tree.findNode("lh");
        Node gone = tree.findNode("hh");
        write(3, "9,4,2,8,30,1");
        assertThat(node.value("demand")).isEqualTo(30);

        write(0, "now,low,high,ll,lh");
        write(1, ",now,now,low,high");
        write(2, ",0.25,0.75,1,1");
        write(3, "4,2,8,1,5");
        tree.getColumns().remove(4);
        assertThat(all).hasSize(5).contains(node).doesNotContain(gone);
        assertThat(node.getParent().getName()).isEqualTo("high");
        assertThat(node.getPathProbability()).isEqualTo(0.75);
        assertThat(List.of(gone.getRow(), gone.getStage())).containsExactly(-1, 0);
        assertThat(gone.getParent()).isNull();
        assertThat(gone.getValues()).isEmpty();

        tree.getColumns().get(2).setName("remark");
        assertThat(node.getPathProbability()).isEqualTo(0.5);
    }

    @Test
    void anInvalidTreeHasANodeForEachRowAndNoCycle() {
        ScenarioTree bad = tree("node,parent", "r,", "a,b", "b,a", "c,a", "d,nowhere", "e,r", "e,r", "s,s", "r2,");
        assertThat(bad.isValid()).isFalse();
        assertThat(bad.getNodes()).extracting(Node::getStage).containsExactly(1, 0, 0, 0, 0, 2, 2, 0, 1);
        assertThat(bad.getNodes())
                .extracting(
                        node -> node.getParent() == null ? "" : node.getParent().getName())
                .containsExactly("", "", "", "a", "", "r", "r", "", "");
        assertThat(bad.getRoot().getChildren()).extracting(Node::getRow).containsExactly(5, 6);
        assertThat(bad.getRoot().getProbability()).isNaN();
        assertThat(tree("demand", "1", "2").getNodes()).extracting(Node::getRow).containsExactly(0, 1);
        assertThat(tree("node,parent").getRoot()).isNull();

        write(2, "1,,0.25,0.25,0.6,0.4");
        assertThat(tree.isValid()).isFalse();
        assertThat(tree.findNode("lh").getStage()).isEqualTo(3);
        assertThat(tree.findNode("lh").getPathProbability()).isNaN();
    }

    @Test
    void nodesWorkByReflectionAndAreNoPartOfACopy() {
        Node root = tree.getRoot();
        assertThat(root.eGet(NodePackage.Literals.NODE__STAGE)).isEqualTo(1);
        assertThat(root.eCrossReferences()).containsExactlyElementsOf(root.getChildren());
        assertThat(tree.eCrossReferences()).containsAll(tree.getNodes());
        assertThat(tree.eContents()).containsExactlyElementsOf(tree.getColumns());
        ScenarioTree copy = EcoreUtil.copy(tree);
        write(3, "0,0,0,0,0,0");
        assertThat(copy.getRoot().value("demand")).isEqualTo(4);
    }

    @Test
    void theTreeDoesNotKeepNodesThatNobodyHolds() {
        WeakReference<Node> root = new WeakReference<>(tree.getRoot());
        System.gc();
        assertThat(root.refersTo(null)).isTrue();
        assertThat(tree.getRoot().getName()).isEqualTo("now");
    }
}
