package org.amsp.domain.mathprog.internal;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.domain.Names;
import org.amsp.domain.Outline;
import org.amsp.domain.Parameter;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Statement;

/**
 * A column of the nodes table that names a parameter of the model.
 *
 * @param cells declares the column, under its header
 * @param keys as they are written, without the period; empty for a bare name
 * @param isFactor whether it multiplies the model's values, where others replace them
 */
record RandomColumn(
        Parameter cells, Location location, Statement.Parameter parameter, List<String> keys, boolean isFactor) {
    static final String ANY = "*";
    private static final Pattern HEADER =
            Pattern.compile("\\s*(factor\\s*:)?([^\\[]*)(.*)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** Those of a study. What is wrong with its other columns is added to its problems. */
    static List<RandomColumn> of(Outline study, Model model) {
        Lookup<Statement.Parameter> parameters = Lookup.of(model.all(Statement.Parameter.class));
        List<RandomColumn> found = new ArrayList<>();
        for (String header : study.nodeColumns()) {
            Matcher parts = HEADER.matcher(header);
            if (parts.matches()) {
                String name = parts.group(2).strip();
                boolean isFactor = parts.start(1) >= 0;
                parameters
                        .find(name)
                        .ifPresentOrElse(
                                parameter -> read(
                                                study,
                                                header,
                                                parameter,
                                                parts.group(3).strip(),
                                                isFactor)
                                        .ifPresent(found::add),
                                () -> reportUnknown(study, model, header, name, parameters));
            }
        }
        return found;
    }

    private static Optional<RandomColumn> read(
            Outline study, String header, Statement.Parameter parameter, String brackets, boolean isFactor) {
        Location where = study.nodesHeader().inColumn(header);
        boolean isSymbolic = parameter.kind() == Statement.Kind.SYMBOLIC;
        List<String> keys = Names.keys("", brackets);
        if (parameter.definition().isPresent()) {
            study.problems()
                    .error(
                            where,
                            "the parameter " + quote(parameter.name()) + " is computed, with := at "
                                    + parameter.at().location() + ", so it cannot be random itself.",
                            "Name a parameter that it is computed from, or write default in place of :=.");
        } else if (keys.isEmpty() && !brackets.isEmpty()) {
            study.problems()
                    .error(
                            where,
                            "the column " + quote(header) + " does not end with its last bracket.",
                            "Write each subscript in brackets of its own, as in flow[a][b].");
        } else if (isSymbolic && isFactor) {
            study.problems()
                    .error(
                            where,
                            "the parameter " + quote(parameter.name()) + " is symbolic, so nothing can multiply it.",
                            "Leave out factor:, and write its values.");
        } else {
            Parameter cells = (isSymbolic ? Parameter.text(header) : Parameter.number(header))
                    .optional()
                    .help("An empty cell keeps the model's value.");
            return Optional.of(new RandomColumn(cells, where, parameter, keys, isFactor));
        }
        return Optional.empty();
    }

    /** A column of text is the user's notes. One of numbers that is passed over would change the answer unseen. */
    private static void reportUnknown(
            Outline study, Model model, String header, String name, Lookup<Statement.Parameter> parameters) {
        if (!study.hasNumbers(header)) {
            return;
        }
        Location where = study.nodesHeader().inColumn(header);
        boolean isMeant = !name.equals(header.strip())
                || model.named(name)
                        .filter(Statement.Variable.class::isInstance)
                        .isPresent()
                || Spelling.nearest(name, parameters.names()).isPresent();
        if (isMeant) {
            study.problems().error(where, "the model has no parameter " + quote(name) + ".", parameters.suggest(name));
        } else {
            study.problems()
                    .warning(
                            where,
                            "the column " + quote(header) + " names no parameter of the model, and is ignored.",
                            parameters.suggest(name));
        }
    }

    String header() {
        return cells.name();
    }
}
