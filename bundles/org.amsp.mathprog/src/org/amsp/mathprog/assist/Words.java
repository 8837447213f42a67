package org.amsp.mathprog.assist;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.amsp.mathprog.assist.Token.Role;
import org.amsp.mathprog.internal.grammar.MathProgLexer;
import org.amsp.mathprog.syntax.Operator;

/** The language's own words. */
final class Words {
    static final Set<String> KEYWORDS = Stream.concat(
                    IntStream.rangeClosed(1, MathProgLexer.VOCABULARY.getMaxTokenType())
                            .mapToObj(type -> String.valueOf(MathProgLexer.VOCABULARY.getLiteralName(type)))
                            .filter(literal -> literal.matches("'\\p{Alpha}.*'"))
                            .map(literal -> literal.substring(1, literal.length() - 1)),
                    Stream.of("data", "end"))
            .collect(Collectors.toUnmodifiableSet());

    static final Set<String> FUNCTIONS = Stream.of(Operator.values())
            .filter(Operator::isFunction)
            .map(Operator::spelling)
            .collect(Collectors.toUnmodifiableSet());

    static final Set<String> OF_DATA = Set.of("data", "end", "set", "param", "default", "tr");

    /** Those that a declared name follows. */
    static final Map<String, Role> DECLARING = Map.of(
            "set", Role.SET,
            "param", Role.PARAMETER,
            "var", Role.VARIABLE,
            "s.t.", Role.CONSTRAINT,
            "subject", Role.CONSTRAINT,
            "subj", Role.CONSTRAINT,
            "minimize", Role.OBJECTIVE,
            "maximize", Role.OBJECTIVE,
            "table", Role.TABLE);

    private Words() {}
}
