package org.amsp.mathprog.internal.parse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.mathprog.syntax.Position;

/** What AMPL has and MathProg lacks, with what to write in its place. */
final class Ampl {
    private static final Map<String, String> STATEMENTS = new HashMap<>();
    private static final Map<String, String> WORDS = new HashMap<>();

    static {
        put(STATEMENTS, "let read update", "Give the value in the data, or define the parameter with :=.");
        put(STATEMENTS, "fix unfix", "Fix a variable with a constraint, or with equal bounds.");
        put(STATEMENTS, "drop restore objective problem", "Leave out what should not count: the first objective does.");
        put(STATEMENTS, "node arc", "Write the network with var and s.t.");
        put(STATEMENTS, "model include commands", "Put the whole model in one file.");
        put(STATEMENTS, "data", "Write \"data;\" before a data section, or name the file with --data.");
        put(
                STATEMENTS,
                "option reset repeat if break continue print expand show write close shell quit exit suffix function"
                        + " environ redeclare delete purge load unload solution call cd",
                "Remove it: a model only declares sets, parameters, variables, constraints and objectives.");
        put(
                WORDS,
                "ordered circular first last next nextw prev prevw ord ord0 member",
                "Number the members, as in 1..T, and write t-1 for the one before.");
        put(WORDS, "complements ==> <==>", "Write the condition with a binary variable.");
        put(WORDS, "<<", "Write a piecewise-linear term with a variable for each piece.");
        put(
                WORDS,
                "union{ inter{",
                "Write setof{i in I, j in S[i]} j for a union, and use forall for an intersection.");
        put(WORDS, "count numberof atleast atmost exactly alldiff", "Write it with sum, or with binary variables.");
    }

    private Ampl() {}

    private static void put(Map<String, String> fixes, String words, String fix) {
        for (String word : words.split(" ")) {
            fixes.put(word, fix);
        }
    }

    static Optional<BadInputException> statement(String word, Position at) {
        return Optional.ofNullable(STATEMENTS.get(word))
                .map(fix -> at.error("this \"" + word + "\" statement is AMPL-only: MathProg does not have it.", fix));
    }

    static Optional<BadInputException> word(String word, Position at) {
        return Optional.ofNullable(WORDS.get(word)).map(fix -> only('"' + word + '"', at, fix));
    }

    static BadInputException only(String feature, Position at, String fix) {
        return at.error(feature + " is AMPL-only: MathProg does not have it.", fix);
    }
}
