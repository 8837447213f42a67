package org.amsp.domain.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.amsp.common.Location;
import org.amsp.domain.Domain;
import org.amsp.domain.Index;
import org.amsp.domain.ModelFiles;
import org.amsp.domain.Node;
import org.amsp.domain.Parameter;
import org.amsp.domain.program.Legend;
import org.amsp.model.tree.Tree;

/** A valid study's domain, tree and values, free of EMF. */
public record StudyData(
        String domainId,
        Domain domain,
        Tree tree,
        Map<Index, List<String>> members,
        Map<Parameter, ParameterValues> values,
        ModelFiles files,
        Legend legend,
        Map<Object, Object> derived) {
    Node node(int number) {
        return new TreeNode(this, number);
    }

    static int numberOf(Node node) {
        return ((TreeNode) node).number();
    }

    private record TreeNode(StudyData study, int number) implements Node {
        @Override
        public List<String> members(Index index) {
            if (!study.members.containsKey(index)) {
                throw new IllegalArgumentException("No table or node column declares the index " + index.name() + ".");
            }
            return study.members.get(index);
        }

        private ParameterValues valuesOf(Parameter parameter) {
            return Optional.ofNullable(study.values.get(parameter))
                    .orElseThrow(() -> new IllegalArgumentException(
                            parameter + " is not among the declarations. Declare and read the same constant."));
        }

        @Override
        public double value(Parameter parameter, String... keys) {
            double value = valuesOf(parameter).number(study.tree.row(number), keys);
            if (Double.isNaN(value)) {
                throw new IllegalArgumentException(parameter + " is optional and absent here: read it with find().");
            }
            return value;
        }

        @Override
        public OptionalDouble find(Parameter parameter, String... keys) {
            double value = valuesOf(parameter).number(study.tree.row(number), keys);
            return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
        }

        @Override
        public String text(Parameter parameter, String... keys) {
            return valuesOf(parameter).text(study.tree.row(number), keys);
        }

        @Override
        @SuppressWarnings("unchecked")
        public <T> T derived(Function<Node, T> derivation) {
            // Not computeIfAbsent: one derivation may ask for another.
            if (!study.derived.containsKey(derivation)) {
                study.derived.put(derivation, Objects.requireNonNull(derivation.apply(study.node(0))));
            }
            return (T) study.derived.get(derivation);
        }

        @Override
        public Location location(Parameter parameter, String... keys) {
            return valuesOf(parameter).location(study.tree.row(number), keys);
        }

        @Override
        public ModelFiles files() {
            return study.files;
        }

        @Override
        public String name() {
            return study.tree.name(number);
        }

        @Override
        public int stage() {
            return study.tree.stage(number);
        }

        @Override
        public int stageCount() {
            return study.tree.stageCount();
        }

        @Override
        public double probability() {
            return study.tree.probability(number);
        }

        @Override
        public Node parent() {
            if (isRoot()) {
                throw new IllegalStateException("The root has no parent.");
            }
            return study.node(study.tree.parent(number));
        }

        @Override
        public List<Node> children() {
            List<Node> children = new ArrayList<>(study.tree.childCount(number));
            for (int i = 0; i < study.tree.childCount(number); i++) {
                children.add(study.node(study.tree.firstChild(number) + i));
            }
            return children;
        }
    }
}
