package org.amsp.mathprog.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.amsp.fixtures.Folders;
import org.amsp.mathprog.MathProg;
import org.amsp.mathprog.assist.Assistant;
import org.amsp.mathprog.assist.Completion;
import org.amsp.mathprog.assist.Declaration;
import org.amsp.mathprog.assist.ScannedText;
import org.amsp.mathprog.assist.Token.Role;
import org.amsp.mathprog.syntax.Source;
import org.amsp.mathprog.syntax.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an editor is told of a text. A bar in a text marks the caret. */
class AssistTest {
    private static final String MODEL = """
            set MONTH;  set ARC within MONTH cross MONTH;
            param demand{MONTH} >= 0;  # in tons
            var make{MONTH} >= 0;  var remake{MONTH};  /* var hidden; */
            minimize cost: sum{t in MONTH} abs(demand[t]) * make[t];
            subject to meet{t in MONTH}: make[t] >= demand[t];
            cap 'a; b' {(i, j) in ARC}: make[i] <= 1.5e+2;
            """;

    private static ScannedText scan(String text, boolean isData) {
        return new ScannedText(new Source(isData ? "d.dat" : "m.mod", text.replace("|", "")), isData);
    }

    private static Assistant inModel(String text) {
        ScannedText model = scan(text, false);
        return new Assistant(model, model);
    }

    private static Assistant inData(String text) {
        return new Assistant(scan(text, true), scan(MODEL, false));
    }

    private static List<String> outline(ScannedText text) {
        return text.outline().stream()
                .map(each -> each.role() + " " + each.name())
                .toList();
    }

    private static String roles(Assistant assistant, int from) {
        String text = assistant.file().source().text();
        return assistant.tokens(from, text.length()).stream()
                .filter(token -> token.role() != Role.MARK)
                .map(token -> text.substring(token.start(), token.end()) + "=" + token.role())
                .collect(Collectors.joining(" "));
    }

    private static List<String> offers(Assistant assistant, String text) {
        return assistant.completions(text.indexOf('|')).stream()
                .map(Completion::word)
                .toList();
    }

    @Test
    void theOutlineHasEveryFormOfDeclaration() {
        assertThat(outline(scan(MODEL, false)))
                .containsExactly(
                        "SET MONTH",
                        "SET ARC",
                        "PARAMETER demand",
                        "VARIABLE make",
                        "VARIABLE remake",
                        "OBJECTIVE cost",
                        "CONSTRAINT meet",
                        "CONSTRAINT cap");
        assertThat(outline(scan("data; set A := a; param default 0 : B : p, q := b 1 2; param r : x := a 1;", true)))
                .containsExactly("SET A", "SET B", "PARAMETER p", "PARAMETER q", "PARAMETER r");
    }

    @Test
    void aStatementThatIsBeingTypedHidesNoOther() {
        assertThat(outline(scan("param a{1..\n  var x >= 'open\ns.t. c: x <=", false)))
                .containsExactly("PARAMETER a", "VARIABLE x", "CONSTRAINT c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"couriers/couriers", "festival/festival", "heating/heating", "plant/plant", "kiln/kiln"})
    void theOutlineAgreesWithTheParser(String example) throws IOException {
        Source source = Source.decode("m.mod", Files.readAllBytes(Folders.example(example + ".mod")));
        assertThat(new ScannedText(source, false)
                        .outline().stream().filter(each -> !each.isData()).map(Declaration::at))
                .isNotEmpty()
                .containsExactlyElementsOf(MathProg.parse(source).statements().stream()
                        .filter(each -> !(each instanceof Statement.Check))
                        .map(Statement::at)
                        .toList());
    }

    @Test
    void wordsAreColouredByWhatTheyAre() {
        assertThat(roles(
                        inModel(MODEL + "s.t. c{t in 1..3}: ceil(demand[t]) <= 2e-1 * make['a#'] # end"),
                        MODEL.length()))
                .isEqualTo("s.t.=KEYWORD c=CONSTRAINT t=WORD in=KEYWORD 1=NUMBER 3=NUMBER ceil=FUNCTION"
                        + " demand=PARAMETER t=WORD 2e-1=NUMBER make=VARIABLE 'a#'=TEXT # end=COMMENT");
        assertThat(roles(inModel(MODEL + "data; set MONTH := in 1st -2.5 . make; /* open"), MODEL.length()))
                .isEqualTo("data=KEYWORD set=KEYWORD MONTH=SET in=WORD 1st=WORD -2.5=NUMBER make=WORD /* open=COMMENT");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            s.t. c: dema|nd[1] > 0;                                 ~ param demand{MONTH} >= 0;  # in tons
            s.t. c: make|[1] > 0;                                   ~ var make{MONTH} >= 0;
            s.t. c: sum{k in ARC} 1 + sum{k in 1..card(ARC)} |k;    ~ k in 1..card(ARC)
            s.t. c{m in MONTH, (p, q) in ARC: p < m}: make[q|] > 0; ~ (p, q) in ARC
            s.t. c: make[t|] > 0;                                   ~ nothing
            s.t. c: hid|den > 0;                                    ~ nothing
            s.t. c: 1 > 0; # dem|and                                ~ nothing
            """)
    void aNameLeadsToItsDeclaration(String line, String summary) {
        String text = MODEL + line;
        assertThat(inModel(text)
                        .declarationAt(text.indexOf('|'))
                        .map(Declaration::summary)
                        .orElse("nothing"))
                .isEqualTo(summary);
    }

    @Test
    void aNameInDataLeadsToTheModel() {
        assertThat(inData("param demand := 1 5;")
                        .declarationAt(8)
                        .orElseThrow()
                        .at()
                        .location())
                .hasToString("m.mod, line 2, column 7");
    }

    @Test
    void completionOffersNamesThatStartAlikeFirst() {
        String text = MODEL + "s.t. c{mark in MONTH}: MA|k";
        assertThat(offers(inModel(text), text)).containsExactly("mark", "make", "max", "maximize", "demand", "remake");
        Completion first = inModel(text).completions(text.indexOf('|')).get(0);
        assertThat(text.replace("|", "").substring(first.start(), first.end())).isEqualTo("MAk");
    }

    @Test
    void completionInDataOffersWhatTheStatementTakes() {
        assertThat(offers(inData("set M|"), "set M|")).containsExactly("MONTH");
        assertThat(offers(inData("param de|"), "param de|")).containsExactly("demand", "default");
        assertThat(offers(inData("pa|"), "pa|")).containsExactly("param");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# ma|", "/* ma| */", "param p := 'ma|';"})
    void nothingIsOfferedInCommentsAndQuotes(String line) {
        assertThat(offers(inModel(MODEL + line), MODEL + line)).isEmpty();
    }

    @Test
    void everyStartOfATextIsAnsweredAtEveryPlace() {
        String whole = MODEL + "data; param : MONTH : demand := 1 2;";
        for (int length = 0; length <= whole.length(); length++) {
            Assistant assistant = inModel(whole.substring(0, length));
            for (int caret = Math.max(0, length - 12); caret <= length; caret++) {
                int at = caret;
                assistant.declarationAt(at).ifPresent(Declaration::summary);
                assertThat(assistant.completions(at)).allMatch(offer -> offer.start() <= at && at <= offer.end());
            }
            assertThat(assistant.tokens(0, length).stream()
                            .map(token -> whole.substring(token.start(), token.end()))
                            .collect(Collectors.joining())
                            .replaceAll("\\s", ""))
                    .isEqualTo(whole.substring(0, length).replaceAll("\\s", ""));
        }
    }
}
