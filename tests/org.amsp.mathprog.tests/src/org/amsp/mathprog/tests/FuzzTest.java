package org.amsp.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.amsp.common.BadInputException;
import org.amsp.mathprog.MathProg;
import org.amsp.mathprog.syntax.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Damaged models, data and tables are read or refused with a place. Set amsp.fuzz for more rounds. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("amsp.fuzz", 1_200);
    private static final Pattern TOKEN = Pattern.compile("(?s)\\s*(s\\.t\\.|\\w+|'[^']*'|[:<>]=|\\.\\.|.)");
    private static final List<String> ODD = List.of(
            " Infinity",
            " 1e308",
            " 1e999",
            " -1",
            " 0",
            " 0.5",
            " {}",
            " ''",
            "'",
            "\"",
            "/*",
            "#",
            "\0",
            "\uD83D",
            "\r",
            "\n",
            " end;",
            " data;",
            " solve;",
            " (tr)",
            " *",
            " .",
            " x",
            " (1,2)",
            " 1..1e12",
            ",",
            " default");
    private static final String TABLE_MODEL = "set K dimen 2; param p{K} default 0; param s{K} symbolic default '';"
            + " table t IN 'CSV' 't.csv': K <- [a, b], p, s; var x; s.t. r{(i, j) in K, {s[i,j]}}: x >= p[i,j];";
    private static final String TABLE = "a,b,p,s\r\n1,\"x, \"\"y\"\"\",2.5,t\n2,z,,\"two\nlines\"\n";

    @Test
    void modelsAndData() {
        fuzz(Samples.ALL, false);
    }

    @Test
    void tables() {
        fuzz(List.of(TABLE, TABLE_MODEL), true);
    }

    private static void fuzz(List<String> samples, boolean withTable) {
        Random random = new Random(1);
        List<List<String>> tokens = samples.stream()
                .map(text ->
                        TOKEN.matcher(text).results().map(MatchResult::group).toList())
                .toList();
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int sample = round % samples.size();
            String text = damaged(tokens.get(sample), tokens.get(random.nextInt(samples.size())), random);
            boolean isTable = withTable && sample == 0;
            try {
                Program.of(MathProg.load(
                        MathProg.parse(new Source("m", isTable ? TABLE_MODEL : text)),
                        List.of(),
                        name -> Optional.of(new Source("t", isTable ? text : TABLE))));
            } catch (BadInputException e) {
                assertThat(e.getMessage()).as(text).matches("(?s)[mt], line \\d+, column \\d+: .+\n +\\^\n.+");
                refused++;
            } catch (RuntimeException | StackOverflowError e) {
                fail("Round " + round + " read:\n" + text, e);
            }
        }
        assertThat(refused).as("some damage is harmless, and most is not").isBetween(ROUNDS / 2, ROUNDS * 49 / 50);
    }

    private static String damaged(List<String> sample, List<String> other, Random random) {
        List<String> tokens = new ArrayList<>(sample);
        for (int edits = 1 + random.nextInt(2); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            switch (random.nextInt(7)) {
                case 0 -> tokens.remove(at);
                case 1 -> tokens.add(at, other.get(random.nextInt(other.size())));
                case 2 -> tokens.add(at, ODD.get(random.nextInt(ODD.size())));
                case 3 -> tokens.subList(at, tokens.size()).clear();
                case 4 -> tokens.set(at, ODD.get(random.nextInt(ODD.size())));
                default -> tokens.set(at, alike(tokens.get(at), sample, random));
            }
        }
        return String.join("", tokens);
    }

    /** A word for a word gets past the parser most often. */
    private static String alike(String token, List<String> sample, Random random) {
        boolean word = Character.isLetterOrDigit(token.charAt(token.length() - 1));
        List<String> choices = sample.stream()
                .filter(each -> Character.isLetterOrDigit(each.charAt(each.length() - 1)) == word)
                .toList();
        return choices.get(random.nextInt(choices.size()));
    }
}
