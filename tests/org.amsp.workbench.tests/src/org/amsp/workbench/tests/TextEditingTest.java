package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.fixtures.Folders;
import org.amsp.workbench.internal.state.ProblemText;
import org.amsp.workbench.internal.state.SolveForm;
import org.amsp.workbench.internal.text.ModelTexts;
import org.amsp.workbench.internal.text.Replacement;
import org.amsp.workbench.internal.text.Span;
import org.amsp.workbench.internal.text.StageNotes;
import org.amsp.workbench.internal.text.TextFile;
import org.amsp.workbench.internal.text.TextSearch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model's text as part of its study, without widgets. With one revision, the plant costs 67,500. */
class TextEditingTest extends BenchCase {
    @BeforeEach
    void openModel() {
        path = Folders.copy(Folders.example("plant"), folder.resolve("plant"));
        study = bench.open(path);
    }

    private TextFile model() {
        return new ModelTexts(study).model().orElseThrow();
    }

    private void replace(String old, String with) {
        assertThat(model().text()).contains(old);
        model().write(model().text().replace(old, with));
        bench.settle();
    }

    private void save() {
        bench.studio.documents().save(study);
        bench.settle();
    }

    @Test
    void textAndTablesShareUndoAndStaleRuns() {
        bench.solve(study, "1", "");
        replace("cost: sum", "cost: 7 + sum");
        assertThat(study.runs().all()).singleElement().matches(study.runs()::isStale);
        assertThat(bench.solve(study, "1", "").objective()).isCloseTo(67_507, within(1e-6));
        bench.write(study, "nodes", 0, "demand", "1");
        study.history().stack().undo();
        assertThat(model().text()).contains("7 + sum");
        study.history().stack().undo();
        bench.settle();
        assertThat(study.runs().all().stream().map(study.runs()::isStale)).containsExactly(false, true);
    }

    @Test
    void unsavedTextIsOfferedBackAfterACrash() {
        replace("<= 200", "<= 250");
        bench.close();
        bench = new Bench(folder);
        bench.answers.add("Restore");
        bench.studio.unsavedWork().offer();
        bench.settle();
        study = bench.studio.active().orElseThrow();
        assertThat(path.resolve("plant.mod")).content().contains("<= 200");
        save();
        assertThat(path.resolve("plant.mod")).content().contains("<= 250");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, é, UTF-8",
        "UTF-8, true, ∑, UTF-8",
        "UTF-16LE, true, ∑, UTF-16LE",
        "UTF-16BE, true, ∑, UTF-16BE",
        "windows-1252, false, €, windows-1252",
        "windows-1252, false, ∑, UTF-8"
    })
    void aSavedFileKeepsItsEncodingAndLineEnds(String before, boolean isMarked, String typed, String after)
            throws IOException {
        Path file = path.resolve("plant.mod");
        String text = (isMarked ? "\uFEFF" : "") + "# Größe \r\n" + Files.readString(file);
        Files.writeString(file, text, Charset.forName(before));
        study.disk().reload();
        bench.settle();
        model().write(model().text());
        assertThat(study.isDirty()).isFalse();
        replace("Größe", "Größe" + typed);
        save();
        assertThat(file).hasBinaryContent(text.replace("Größe", "Größe" + typed).getBytes(Charset.forName(after)));
    }

    @Test
    void anErrorIsFoundAtItsWordWhileHoversKeepTheirStages() {
        bench.write(study, "rules", 0, "decision", "*");
        bench.write(study, "rules", 0, "limit", "1");
        StageNotes notes = StageNotes.UNKNOWN.after(study.check());
        SolveForm form = study.solving().form();
        replace("= demand[t]", "= demnd[t]");
        assertThat(study.solving().form()).isEqualTo(form);
        assertThat(study.check().problems()).singleElement().satisfies(problem -> {
            Span span = Span.of(problem.location(), model().text());
            assertThat(model().holds(problem.location())).isTrue();
            assertThat(model().text().substring(span.start(), span.end())).isEqualTo("demnd");
            assertThat(ProblemText.of(problem)).isEqualTo("\"demnd\" is not declared. Did you mean \"demand\"?");
        });
        assertThat(new ModelTexts(study).outline(model()).get().stream().map(notes.after(study.check())::of))
                .startsWith(
                        "Set.",
                        "Random parameter, known in stages 1 to 3, for periods 1 to 3.",
                        "Committed variable in stages 1 to 3, for periods 1 to 3.",
                        "Variable in stages 1 to 3, for periods 1 to 3.")
                .contains("Constraint in stages 1 to 3, for periods 1 to 3.");
    }

    /** Of the helpers that need no study. */
    @Test
    void placesDifferencesAndSearchesHoldAtTheEdges() {
        Location place = Location.of("f");
        assertThat(Span.of(place.atLine(3), "a\r\nb\rcd e\nf")).isEqualTo(new Span(5, 9));
        assertThat(Span.of(place.atLine(9).inColumn("4"), "ab;\n\n")).isEqualTo(new Span(2, 3));
        assertThat(Span.of(place.atLine(1).inColumn("1"), "")).isEqualTo(new Span(0, 0));
        assertThat(Span.wordAround(4, "2*a_b1[t]")).isEqualTo(new Span(2, 6));
        assertThat(Replacement.between("aXa", "aXaXa")).isEqualTo(new Replacement(new Span(3, 3), "Xa"));
        assertThat(Replacement.between("a\r\nb", "a\rc\nb")).isEqualTo(new Replacement(new Span(1, 3), "\rc\n"));

        String text = "x[t] X_1 x $";
        assertThat(new TextSearch("x", false, false, false).matches(text)).hasSize(3);
        assertThat(new TextSearch("x", false, true, false).replace(text, "$1", match -> true))
                .isEqualTo("$1[t] X_1 $1 $");
        assertThat(new TextSearch("x(.)", true, false, true).replace(text, "$1y", match -> match.start() > 0))
                .isEqualTo("x[t] X_1  y$");
        assertThatThrownBy(() -> new TextSearch("x[", true, false, true).matches(text))
                .isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> new TextSearch("(.*a){25}b", true, false, true).matches("a".repeat(60)))
                .hasMessageContaining("takes too long");
    }
}
