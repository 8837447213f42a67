package org.amsp.io.smps.internal.read;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.amsp.common.Location;
import org.amsp.common.Problems;

/** Whether a core file maximises: by OBJSENSE, or else by the comment that PuLP writes in its place. */
final class Sense {
    private record Statement(boolean maximises, Location location) {}

    private static final String WORD = "(MAX|MIN)(IMI[SZ]E)?";
    private static final Pattern COMMENT = Pattern.compile("\\*SENSE:" + WORD);

    private Optional<Statement> section = Optional.empty();
    private Optional<Statement> comment = Optional.empty();

    void readSection(Line line) {
        line.require(line.size() == 1 && line.word(0).matches(WORD), "MAX or MIN");
        section = Optional.of(new Statement(line.word(0).startsWith("MAX"), line.location()));
    }

    void readComment(Line line) {
        Matcher stated = COMMENT.matcher(String.join("", line.fields()).toUpperCase(Locale.ROOT));
        if (comment.isEmpty() && stated.matches()) {
            comment = Optional.of(new Statement(stated.group(1).equals("MAX"), line.location()));
        }
    }

    /** Returns whether the objective is maximised. */
    boolean settle(Problems problems) {
        Optional<Statement> maximum = section.or(() -> comment).filter(Statement::maximises);
        comment.filter(overruled -> overruled.maximises() != maximum.isPresent())
                .ifPresent(overruled -> problems.warning(
                        overruled.location(),
                        "this comment says to " + verb(overruled.maximises()) + ", but OBJSENSE on line "
                                + section.orElseThrow().location().line() + " says to " + verb(maximum.isPresent())
                                + ", and OBJSENSE counts.",
                        "Delete the one that is wrong."));

        return maximum.isPresent();
    }

    private static String verb(boolean maximises) {
        return maximises ? "maximise" : "minimise";
    }
}
