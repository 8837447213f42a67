package org.amsp.product.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.amsp.analysis.Information;
import org.amsp.common.BadInputException;
import org.amsp.engine.Answer;
import org.amsp.engine.Engine;
import org.amsp.engine.Risk;
import org.amsp.engine.SavedRuns;
import org.amsp.engine.Settings;
import org.amsp.fixtures.Folders;
import org.amsp.io.StudyFiles;
import org.amsp.model.AmspPackage;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.file.AmspFiles;
import org.amsp.model.file.RunData;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.run.Options;
import org.amsp.model.table.StudyTables;
import org.amsp.testkit.BruteForce;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files that releases saved open whole. They are never written again. */
class ReleasedFormatTest {
    private final Study study = read("every-feature-1");

    private static Study read(String name) {
        return new StudyFiles().read(Folders.root().resolve("tests/released/" + name + ".amsp"));
    }

    @Test
    void theNewestFileUsesEveryFeature() {
        Study newest = read("every-feature-" + AmspFiles.FORMAT_VERSION);
        List<EObject> objects = new ArrayList<>(List.of(newest));
        newest.eAllContents().forEachRemaining(objects::add);

        assertThat(Stream.concat(Stream.of(AmspPackage.eINSTANCE), AmspPackage.eINSTANCE.getESubpackages().stream())
                        .flatMap(each -> each.getEClassifiers().stream())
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

    /** Compiled programs hold these numbers, and the namespace. */
    @Test
    void theIdsOfTheFirstReleaseStay() {
        assertThat(AmspPackage.eINSTANCE.getNsURI()).isEqualTo("urn:amsp:model:1");
        List<String> released = List.of(
                "Study formatVersion name source settings tree tables decisions runs",
                "Table name columns origin",
                "ScenarioTree name columns origin",
                "Column name cells",
                "Decision name variables limit fixed required forbidden spacing cost sharedSchedule notes location",
                "Note column text",
                "Run finished arguments inputHash result",
                "Result status method objective bound seconds schedule vams policy",
                "Revisions decision stages",
                "VamsRange value low high twoStage multistage",
                "Cells",
                "Origin",
                "Location");
        for (int id = 0; id < released.size(); id++) {
            String[] names = released.get(id).split(" ");
            EClassifier type = AmspPackage.eINSTANCE.getEClassifier(names[0]);
            assertThat(type.getClassifierID()).as(names[0]).isEqualTo(id);
            for (int feature = 1; feature < names.length; feature++) {
                assertThat(((EClass) type).getEStructuralFeature(feature - 1).getName())
                        .isEqualTo(names[feature]);
            }
        }
    }

    @Test
    void theFirstReleasesWordsBecomeTypedOptions() {
        Run run = read("options-1").getRuns().get(0);
        Options options = run.getOptions();
        assertThat(options.getRules())
                .extracting(rule -> rule.getKind() + " " + rule.getDecision() + " " + rule.getValue())
                .containsExactly("LIMIT * 2", "REQUIRED setup[A] 2 4", "FORBIDDEN * 3", "COST * 1.5");
        assertThat(List.of(options.getMethod(), options.getTimeLimit(), options.getThreads(), options.isVams()))
                .isEqualTo(List.of("decomposition", 60.0, 1, false));
        assertThat(options.isRelaxedBoundTest()).isTrue();
        assertThat(options.getAsWritten()).isEmpty();
        assertThat(String.join(" ", run.getArguments()))
                .isEqualTo("--revisions 2 --require setup[A]=2,4 --forbid 3 --revision-cost 1.5 --method decomposition"
                        + " --gap 0 --time-limit 60 --threads 1 --relaxed-bound-test=true --no-vams");
    }

    @Test
    void remarksAndNumbersMoveToTheirOwnFeaturesAndStayThroughASave(@TempDir Path folder) throws IOException {
        Study migrated = read("remarks-1");
        AmspFiles.write(migrated, folder.resolve("x.amsp"));
        assertThat(folder.resolve("x.amsp"))
                .content()
                .contains("formatVersion=\"2\"")
                .doesNotContain("(warnings)");
        for (Study each : List.of(migrated, AmspFiles.read(folder.resolve("x.amsp")))) {
            List<Run> runs = each.getRuns();
            assertThat(runs).extracting(Run::getNumber).containsExactly(2, 3, 6);
            assertThat(runs).extracting(Run::getFinished).containsOnly("2026-12-24T15:42:46Z");
            assertThat(runs.get(0).getInputHash()).isEqualTo(StudyTables.hash(each));
            assertThat(Settings.of(RunOptions.of(runs.get(0))).tuning().values())
                    .isEqualTo(Map.of("my-cuts", "a b=c", "at", "root", "trunk-stages", "0"));
            assertThat(runs.get(2).getArguments()).containsExactly("--revisions=0", "odd word", "_x0041_");
            assertThat(StudyTables.rowsWithHeader(runs.get(0).getResult().getPolicy()))
                    .containsExactly(
                            List.of("node", "sell"), List.of("now", "4"), List.of("low", "2"), List.of("high", "8"));
            assertThat(runs.get(1).getResult().getPolicy()).isNull();

            Answer whole = SavedRuns.answer(
                    runs.get(0),
                    new Engine().compile(each).under(RunOptions.of(runs.get(0)).rules()));
            assertThat(whole.policy()).isPresent();
            assertThat(whole.modelObjective()).isEqualTo(90 - 2.5);
            assertThat(whole.warnings()).containsExactly("One | two.", "Köln <b>");
            assertThat(whole.confirmedBy()).contains("scip");
            Answer none = SavedRuns.summary(runs.get(1));
            assertThat(none.whyUnproven()).isEqualTo("Lower the penalty.");
            assertThat(none.wording().currency()).isEqualTo("EUR");
            assertThat(none.wording().stageNames().names()).containsExactly("Mon", "Tue");
            assertThat(SavedRuns.summary(runs.get(2)).modelObjective()).isEqualTo(60);
            assertThat(SavedRuns.summary(runs.get(2)).whyNoVams()).isEqualTo("the ends are equal");
        }
    }

    @Test
    void format2KeepsNamesNotesRiskAndEarlierData() {
        Study second = read("every-feature-2");
        Run run = second.getRuns().get(3);
        assertThat(run.getName()).isEqualTo("Cautious");
        assertThat(run.getNotes()).isEqualTo("For the board.\nSecond line: \"Köln\" <b>");
        assertThat(SavedRuns.summary(run).risk()).isEqualTo(new Risk(0.5, 0.5));
        // The two scenarios make 60 and 120.
        assertThat(run.getResult().getRisk().getMean()).isCloseTo(-90, within(1e-6));
        assertThat(run.getResult().getRisk().getCvar()).isCloseTo(-60, within(1e-6));
        // Committing to the mean demand, 5, is infeasible where it is 2.
        assertThat(Information.of(run).orElseThrow().meanForecastInfeasible()).isEqualTo(0.5);
        assertThat(Information.of(run).orElseThrow().waitAndSee()).isCloseTo(-75, within(1e-6));
        assertThat(run.getData().changesTo(RunData.of(second)).get(0).cells())
                .containsExactly(new RunData.CellChange("demand at low", "2", "3"));
    }

    @Test
    void aDamagedValueInARunIsRefusedByNameOrDoesNoHarm(@TempDir Path folder) throws IOException {
        String whole = Files.readString(Folders.root().resolve("tests/released/every-feature-2.amsp"));
        Path file = folder.resolve("x.amsp");
        Set<String> tried = new HashSet<>();
        List<String> refusals = new ArrayList<>();
        Matcher attribute =
                Pattern.compile(" (\\w+)=\"([^\"]*)\"").matcher(whole).region(whole.indexOf("<runs"), whole.length());
        while (attribute.find()) {
            for (String junk : tried.add(attribute.group(1)) ? List.of("", "-7", "NaN") : List.<String>of()) {
                Files.writeString(
                        file, whole.substring(0, attribute.start(2)) + junk + whole.substring(attribute.end(2)));
                try {
                    Study read = AmspFiles.read(file);
                    for (Run run : read.getRuns()) {
                        SavedRuns.summary(run);
                        Optional.ofNullable(run.getData()).ifPresent(data -> data.changesTo(RunData.of(read)));
                    }
                } catch (BadInputException refused) {
                    refusals.add(refused.getMessage());
                }
            }
        }
        assertThat(tried).contains("gap", "kind", "weight", "removed", "number");
        assertThat(refusals)
                .isNotEmpty()
                .allMatch(message -> message.contains("x.amsp") && message.contains("damaged"));
    }
}
