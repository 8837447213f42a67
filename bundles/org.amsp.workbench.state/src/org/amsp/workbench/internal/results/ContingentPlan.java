package org.amsp.workbench.internal.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.amsp.analysis.Contingency;
import org.amsp.analysis.Contingency.Situation;
import org.amsp.analysis.Results;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.engine.Wording;
import org.amsp.model.tree.Tree;

/** A table for each revision: what to commit to in each situation. Immutable. */
public final class ContingentPlan {
    /** The column that describes a situation. */
    public static final String IF = "if";

    private final Tree tree;
    private final Wording wording;
    private final NodeNumbers nodes;
    private final List<Contingency> revisions;
    private final List<String> titles;
    private final List<Sheet> sheets;

    /** @param results with a policy */
    public ContingentPlan(Results results) {
        tree = results.study().program().tree();
        wording = results.wording();
        nodes = new NodeNumbers(tree);
        revisions = results.plan().orElseThrow().contingencies();
        titles = revisions.stream().map(revision -> revision.title(wording)).toList();
        sheets = revisions.stream().map(this::sheet).toList();
    }

    /** Of the revisions, by stage and then by decision. */
    public List<String> titles() {
        return titles;
    }

    public Sheet sheet(int revision) {
        return sheets.isEmpty()
                ? Sheet.saying("This plan is never revised: all its commitments are made now.")
                : sheets.get(revision);
    }

    /**
     * The revision to show once a node is selected: the same decision's latest by then. If there is none, it is the
     * latest of any decision, or else the one that is shown.
     */
    public int revisionFor(String node, int shown) {
        int stage = nodes.of(node).map(tree::stage).orElse(0);
        return IntStream.range(0, revisions.size())
                .filter(each -> revisions.get(each).stage() <= stage)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(each -> revisions
                                .get(each)
                                .decision()
                                .equals(revisions.get(shown).decision()))
                        .thenComparing(each -> revisions.get(each).stage()))
                .orElse(shown);
    }

    private Sheet sheet(Contingency revision) {
        List<Situation> situations = revision.situations();
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < revision.targets().size(); i++) {
            int target = i;
            IntFunction<Contingency.Values> values =
                    row -> situations.get(row).values().get(target);
            fields.add(new Field(
                    revision.title(revision.targets().get(target), wording),
                    true,
                    row -> Numbers.exact(values.apply(row).mean()),
                    row -> values.apply(row).describe()));
        }
        // After the values, which its length would push out of sight.
        fields.add(Field.text(IF, row -> situations.get(row).label()));
        fields.add(Field.probability(row -> situations.get(row).probability()));
        fields.add(
                revision.isSummary()
                        ? Field.amount("nodes", row -> situations.get(row).nodeCount())
                        : Field.text("node", row -> situations.get(row).node()));
        List<String> likeliest = situations.stream()
                .map(situation -> Collections.max(situation.nodes(), Comparator.comparingDouble(tree::pathProbability)))
                .map(tree::name)
                .toList();
        return new Sheet(
                revision.isSummary()
                        ? Spelling.count(revision.nodeCount(), "situation")
                                + ", summarised: the mean, and the range in brackets. Do not commit to a mean:"
                                + " select your node, and see At Node."
                        : "",
                situations.size(),
                fields,
                new Sheet.Link(
                        likeliest::get,
                        name -> nodes.of(name)
                                .filter(node -> tree.stage(node) >= revision.stage())
                                .map(node -> tree.ancestor(node, revision.stage()))
                                .<IntPredicate>map(chooser -> row -> Collections.binarySearch(
                                                situations.get(row).nodes(), chooser)
                                        >= 0)
                                .orElse(row -> false)));
    }
}
