package org.amsp.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.amsp.model.tree.Tree;
import org.amsp.workbench.internal.grid.ShortNames;
import org.junit.jupiter.api.Test;

class ShortNamesTest extends BenchCase {
    @Test
    void aNameKeepsItsEndsAndASentenceItsStart() {
        assertThat(ShortNames.cut("delivery_of_fuel[gas]", 12)).isEqualTo("deliver…[gas]");
        assertThat(ShortNames.cut("2032-summer", 6)).isEqualTo("203…mer");
        assertThat(ShortNames.cut("demand is low in May", 12)).isEqualTo("demand is lo…");
    }

    @Test
    void namesThatDifferOnlyInTheMiddleStayApart() {
        List<String> names = List.of(
                "ship[coal,from_the_northern_harbour]", "ship[gas,from_the_northern_harbour]", "store", "store");
        List<String> shown = ShortNames.apart(names, String::length, 12);
        assertThat(shown).allMatch(name -> name.length() <= 12).endsWith("store", "store");
        assertThat(shown.get(0)).contains("coal");
        assertThat(shown.get(1)).contains("gas");
    }

    @Test
    void revisionsGetTheirNamesFirstAndNoTwoNamesTouch() {
        assertThat(ShortNames.named(12, 3, stage -> stage == 5 || stage == 6).stream())
                .containsExactly(1, 5, 8, 11);
        assertThat(ShortNames.named(3, 1, stage -> stage == 2).stream()).containsExactly(1, 2, 3);
    }

    @Test
    void aNodeShowsWhatItAddsToItsParent() {
        bench.write(study, "nodes", 1, "node", "dry");
        bench.write(study, "nodes", 3, "node", "dry-wet");
        Tree tree = study.check().tree().orElseThrow();
        study.selection().goTo("dry-wet");
        int node = study.selection().node();
        assertThat(ShortNames.belowParent(tree, node)).isEqualTo("…wet");
        assertThat(ShortNames.belowParent(tree, tree.parent(node))).isEqualTo("dry");
    }
}
