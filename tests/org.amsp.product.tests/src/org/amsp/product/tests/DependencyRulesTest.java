package org.amsp.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules in docs/architecture.md. OSGi lets a bundle see only what its manifest names, so manifests tell all. */
class DependencyRulesTest {
    /** A bundle may depend on those before it. */
    private static final List<String> ORDER = List.of(
            "common",
            "dropins",
            "launcher",
            "model",
            "solver",
            "solver.embedded",
            "solver.highs",
            "solver.scip",
            "solver.gurobi",
            "mathprog",
            "domain",
            "domain.lotsizing",
            "domain.generation",
            "domain.smps",
            "domain.mathprog",
            "formulation",
            "decomposition",
            "search",
            "engine",
            "analysis",
            "io",
            "io.csv",
            "io.xlsx",
            "io.smps",
            "io.program",
            "io.result",
            "scenarios",
            "simulation",
            "view",
            "report",
            "batch",
            "testkit",
            "cli",
            "workbench",
            "workbench.state",
            "workbench.widgets",
            "workbench.editor",
            "workbench.views",
            "workbench.help",
            "workbench.app");

    private static final List<String> PLUG_INS = List.of(
            "solver.highs",
            "solver.scip",
            "solver.gurobi",
            "domain.lotsizing",
            "domain.generation",
            "domain.mathprog",
            "decomposition",
            "search",
            "io.xlsx",
            "io.smps");

    static List<BundleFolder> bundles() throws IOException {
        return BundleFolder.all().stream()
                .filter(bundle -> bundle.names("Fragment-Host").isEmpty())
                .toList();
    }

    private static List<String> dependencies(BundleFolder bundle) throws IOException {
        return bundles().stream()
                .filter(other -> !other.name().equals(bundle.name()))
                .filter(other -> bundle.needs().contains("org.amsp." + other.name())
                        || other.names("Export-Package").stream().anyMatch(bundle.needs()::contains))
                .map(BundleFolder::name)
                .toList();
    }

    /** The other rules hold for a bundle that needs and exports nothing, so the manifests must be seen to be read. */
    @Test
    void whatABundleNeedsAndExportsIsSeen() throws IOException {
        BundleFolder engine = bundles().stream()
                .filter(bundle -> bundle.name().equals("engine"))
                .findFirst()
                .orElseThrow();
        assertThat(dependencies(engine)).contains("common", "model", "solver", "formulation");
        assertThat(engine.names("Export-Package")).contains("org.amsp.engine");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void dependsOnlyOnWhatComesBefore(BundleFolder bundle) throws IOException {
        assertThat(ORDER).contains(bundle.name());
        assertThat(dependencies(bundle))
                .as(bundle.name())
                .isSubsetOf(ORDER.subList(0, Math.max(1, ORDER.indexOf(bundle.name()))))
                .noneMatch(PLUG_INS::contains);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void seesNothingThatItShouldNot(BundleFolder bundle) throws IOException {
        String name = bundle.name();
        if (!name.startsWith("workbench") || name.equals("workbench.state")) {
            assertThat(bundle.needs()).as(name).noneMatch(need -> need.matches("org\\.eclipse\\.(swt|jface|e4).*"));
        }
        if (name.startsWith("solver")) {
            assertThat(dependencies(bundle)).as(name).isSubsetOf("common", "solver", "solver.embedded");
        } else {
            assertThat(dependencies(bundle)).as(name).doesNotContain("solver.embedded");
        }
        if (name.startsWith("domain.")) {
            assertThat(bundle.needs())
                    .as(name)
                    .allMatch(need -> need.equals("org.amsp.domain")
                            || need.equals("org.amsp.common")
                            || name.equals("domain.mathprog") && need.startsWith("org.amsp.mathprog")
                            || !need.startsWith("org."));
        }
        if (List.of("formulation", "decomposition", "search").contains(name)) {
            assertThat(bundle.needs())
                    .as(name + " solves, and so touches no EObject")
                    .noneMatch(need -> need.equals("org.amsp.model") || need.startsWith("org.eclipse.emf"));
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void exportsOnlyVersionedApi(BundleFolder bundle) {
        assertThat(bundle.entries("Export-Package"))
                .allMatch(entry ->
                        entry.contains("x-friends") || entry.contains(";version=") && !entry.contains(".internal"));
    }
}
