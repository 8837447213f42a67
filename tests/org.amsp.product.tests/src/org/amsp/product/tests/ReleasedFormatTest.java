package org.amsp.product.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.amsp.engine.Engine;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.amsp.model.AmspPackage;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.table.StudyTables;
import org.amsp.testkit.BruteForce;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

/** A file saved in format 1 opens whole. The file is never written again. */
class ReleasedFormatTest {
    private final Study study = new StudyFiles().read(Folders.root().resolve("tests/released/every-feature-1.amsp"));

    @Test
    void theFileUsesEveryFeature() {
        List<EObject> objects = new ArrayList<>(List.of(study));
        study.eAllContents().forEachRemaining(objects::add);

        assertThat(AmspPackage.eINSTANCE.getEClassifiers().stream()
                        .filter(EClass.class::isInstance)
                        .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream()))
                .isNotEmpty()
                .allMatch(feature -> feature.isTransient()
                        || objects.stream()
                                .anyMatch(object ->
                                        feature.getEContainingClass().isInstance(object) && object.eIsSet(feature)));
    }

    @Test
    void itsTablesAreThoseItWasSavedFrom() {
        assertThat(StudyTables.rowsWithHeader(study.getTree()))
                .isEqualTo(StudyTables.rowsWithHeader(new StudyFiles()
                        .read(Folders.knownCase("lot-2-sources"))
                        .getTree()));
        assertThat(StudyTables.rowsWithHeader(study.getSettings())).contains(List.of("domain", "lot-sizing"));
        assertThat(StudyTables.rowsWithHeader(study.getTables().get(0)))
                .containsExactly(List.of("note", "by"), List.of("=1+1", "two\nlines"));
        assertThat(StudyTables.rowsWithHeader(DecisionRows.toTable(study.getDecisions())))
                .containsExactly(
                        List.of(
                                "decision",
                                "variables",
                                "limit",
                                "fixed",
                                "required",
                                "forbidden",
                                "spacing",
                                "revision_cost",
                                "shared_schedule",
                                "why"),
                        List.of("first", "setup[A]", "2", "", "4", "2", "2", "2.5", "contract", "Köln | \"A\" \\ <b>"),
                        List.of("setup[B]", "", "", "none", "", "", "", "", "", "never moves"));
    }

    @Test
    void itsRunIsWholeAndStillCurrent() {
        Run run = study.getRuns().get(0);
        Engine engine = new Engine();
        double cost =
                new BruteForce(engine.compile(study).program(), engine.solvers().get("highs"))
                                .cost(List.of(List.of(4), List.of()))
                        + 2.5;

        assertThat(run.getInputHash()).isEqualTo(StudyTables.hash(study));
        assertThat(run.getArguments()).containsExactly("--gap", "0.0000001", "--threads", "1");
        assertThat(run.getResult().getObjective()).isCloseTo(cost, within(1e-4));
        assertThat(run.getResult().getSchedule())
                .extracting(revisions -> revisions.getDecision() + revisions.getStages())
                .containsExactly("first[4]", "setup[B][]");
        assertThat(run.getResult().getVams().getTwoStage()).isCloseTo(1488.743856, within(1e-5));
        assertThat(StudyTables.rowsWithHeader(run.getResult().getPolicy())).hasSize(32);
        assertThat(engine.solve(engine.compile(study).under(List.of())).objective())
                .isCloseTo(cost, within(1e-3 * cost));
    }
}
