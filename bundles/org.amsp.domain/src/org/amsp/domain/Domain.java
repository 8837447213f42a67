package org.amsp.domain;

import java.util.List;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.Location;

/**
 * A kind of planning problem: what an extension of {@code org.amsp.domain.domains} implements. One instance serves
 * all studies, on any thread, so it keeps no state.
 */
public interface Domain {
    /** The installed domains. */
    static Catalog<Domain> installed() {
        return Catalog.ofExtensionPoint("org.amsp.domain.domains", "domain", Domain.class);
    }

    /** The data that a study of this domain holds. Validation, help and forms all follow from it. */
    Declarations declarations();

    /** Fills a new study. To give the same study for the same seed, draw only from the sample. */
    void sample(Sample sample);

    /** States one node's variables and rows. It is called once for each node, parents first, with valid data. */
    void formulate(Node node, NodeModel model);

    /**
     * Optionally states valid inequalities that a fractional solution breaks, which lets the search prove its answer
     * sooner. Each must hold for every policy that keeps the rows of {@link #formulate}, or bounds will be wrong.
     */
    default void tighten(Node node, Cuts cuts) {}

    /**
     * Whether the objective is minimised or maximised. For a maximum, all that {@link #formulate} states as a cost is
     * a profit, in the model's own sign.
     */
    default Sense sense(Node root) {
        return Sense.MINIMISE;
    }

    /**
     * For a domain whose models are text: the ending of a model's file, such as ".mod". Such a file alone is a study
     * of one node. Empty for other domains.
     */
    default String modelEnding() {
        return "";
    }

    /**
     * Opens every file that the model needs, when a study is read from a folder. Those that are opened travel with the
     * study, and are what {@link Data#files} has. It is called only if there is a {@link #modelEnding}.
     */
    default void openFiles(ModelFiles files) {
        files.model();
        files.namedData();
    }

    /**
     * Whether a last number in a variable's name may count the stages, as in order.1 and order.2. A pattern with no
     * name then makes one decision of them.
     */
    default boolean hasNumberedNames() {
        return false;
    }

    /**
     * Whether a node's bounds, rows or costs rest on the values of later nodes, so that perfect foresight must state
     * each scenario anew. It is asked after the last node is stated.
     */
    default boolean looksAhead() {
        return false;
    }

    /**
     * The domain for one study, where the declarations depend on it: on a setting, on the header of the nodes or on a
     * model's files. The study is then validated by, and stated by, what this returns. That serves one compilation,
     * so it may keep state.
     */
    default Domain forStudy(Outline study) {
        return this;
    }

    /** Asked after the last node, of a domain that works out by itself which stage each part of a model is in. */
    default List<Placement> placements() {
        return List.of();
    }

    /** Where a model in {@link #modelEnding text} states a variable or a row, by its name in results. */
    default Location locate(String name) {
        return Location.NOWHERE;
    }

    /**
     * The tables to start from, for a model in {@link #modelEnding text} that has none.
     *
     * @param periods as the user names them; empty if they are to be proposed too
     */
    default Proposal propose(ModelFiles files, String periods) {
        throw new BadInputException(
                Location.NOWHERE, "this model's domain proposes no tables.", "Run amsp domains to see which it takes.");
    }

    /**
     * What the workbench lets a user tick, for a model in {@link #modelEnding text} that has no tables. Without
     * choices, it starts from what is {@link #propose proposed}.
     *
     * @param periods as the user names them, or "" for none; absent if they are to be proposed
     * @param stages their names or numbers; empty if they are to be proposed
     */
    default Optional<Choices> choices(ModelFiles files, Optional<String> periods, List<String> stages) {
        return Optional.empty();
    }
}
