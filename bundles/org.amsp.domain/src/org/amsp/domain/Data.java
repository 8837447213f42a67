package org.amsp.domain;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;

/**
 * A study's validated values. The keys of a table's column start with the member of the row; then follows one for
 * each index of the parameter.
 */
public interface Data {
    /** In the order of their table's rows, or of the header. */
    List<String> members(Index index);

    /** A number that is required or has a default. */
    double value(Parameter parameter, String... keys);

    /** A number that may be absent. */
    OptionalDouble find(Parameter parameter, String... keys);

    /** A text, choice or member; empty where it is absent. */
    String text(Parameter parameter, String... keys);

    /**
     * Something worked out once for the whole study, such as a look-up table. Keep the function in a constant: its
     * result is remembered by the instance. It is given the root.
     */
    <T> T derived(Function<Node, T> derivation);

    /**
     * Where a value stands in the user's files, for a {@link BadInputException} on data that only the domain can judge.
     */
    Location location(Parameter parameter, String... keys);

    /** The files that {@link Domain#openFiles} opened. */
    default ModelFiles files() {
        throw new UnsupportedOperationException("Only a study has files.");
    }
}
