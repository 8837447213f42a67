package org.amsp.workbench.internal.wizard;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.Location;
import org.amsp.domain.Domain;
import org.amsp.workbench.internal.draft.Sources;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** What the study starts from. Its files are read as soon as they are named. */
final class StartPage extends StepPage {
    private static final String OWN_MODEL = "a model file";
    private static final String BETWEEN_FILES = ";";

    private enum Start {
        MODEL("A model file in Math&Prog"),
        SMPS("SMPS f&iles"),
        PATHS("Sample paths or &history"),
        SAMPLE("Sampled data of a d&omain, to replace with your own");

        private final String label;

        Start(String label) {
            this.label = label;
        }
    }

    private Start start = Start.MODEL;
    private Optional<Sources> sources = Optional.empty();

    StartPage(Studio studio) {
        super(studio, "What to start from", "The files are copied into the study, and stay as they are.");
    }

    @Override
    void fill(Composite page) {
        Composite starts = Widgets.panel(page, 1, 1);
        Fields fields = new Fields(page);
        for (Start each : Start.values()) {
            Button radio = new Button(starts, SWT.RADIO);
            radio.setText(each.label);
            radio.setSelection(each == start);
            radio.addListener(SWT.Selection, event -> {
                if (start != each) {
                    start = each;
                    fields.changed();
                }
            });
        }
        fields.showThoseNeeded();
        // Now, and not once the dialog is open, or it would take the focus from a field that is being typed in.
        fields.model.setFocus();
    }

    boolean wantsSample() {
        return start == Start.SAMPLE;
    }

    /** Present while the page is complete, unless a sample is wanted. */
    Optional<Sources> sources() {
        return sources;
    }

    /** The page's fields, of which each start shows some. */
    private final class Fields {
        private final Composite panel;
        private final Map<Control, BooleanSupplier> shownIf = new LinkedHashMap<>();
        private final Combo domain;
        private final Text model;
        private final Text data;
        private final Text smps;
        private final Text paths;

        Fields(Composite page) {
            panel = Widgets.panel(page, 3, 6);
            panel.setLayoutData(Widgets.fill());
            List<String> domains = new ArrayList<>(List.of(OWN_MODEL));
            domains.addAll(Sources.domainsForPaths(studio.engine().domains()));
            domain = Widgets.choice(panel, "Plan &with", domains, OWN_MODEL);
            new Label(panel, SWT.NONE);
            domain.addModifyListener(event -> changed());
            showAddedIf(() -> start == Start.PATHS);
            model = file("&Model", "Such as plant.mod", false);
            data = file("&Data files", "Empty for the model's data section, or the .dat files beside it", true);
            showAddedIf(this::hasModel);
            smps = file("&SMPS file", "The core, time or stoch file, or their folder", false);
            showAddedIf(() -> start == Start.SMPS);
            paths = file("&Sample paths", "", false);
            Widgets.note(
                    panel,
                    "Paths are a CSV file with a row for each path and stage, or with a row for each path and a column"
                            + " for each stage.",
                    100);
            showAddedIf(() -> start == Start.MODEL || start == Start.PATHS);
        }

        private boolean hasModel() {
            return start == Start.MODEL || start == Start.PATHS && domain.getSelectionIndex() == 0;
        }

        private void showAddedIf(BooleanSupplier condition) {
            for (Control control : panel.getChildren()) {
                if (control.getLayoutData() == null) {
                    GridDataFactory.swtDefaults().applyTo(control);
                }
                shownIf.putIfAbsent(control, condition);
            }
        }

        private Text file(String label, String hint, boolean takesSeveral) {
            Text field = Widgets.field(panel, label, "");
            field.setMessage(hint);
            field.addModifyListener(event -> changed());
            Widgets.button(
                            panel,
                            takesSeveral ? "Add…" : "Browse…",
                            () -> studio.prompts()
                                    .fileToOpen(label.replace("&", ""))
                                    .ifPresent(file -> field.setText(
                                            (takesSeveral && !field.getText().isBlank()
                                                            ? field.getText() + BETWEEN_FILES + " "
                                                            : "")
                                                    + file)))
                    .setLayoutData(GridDataFactory.fillDefaults().create());
            return field;
        }

        void showThoseNeeded() {
            shownIf.forEach((control, condition) -> Widgets.showIf(control, condition.getAsBoolean()));
            paths.setMessage(start == Start.MODEL ? "Empty to type the scenarios into the study's table" : "");
            panel.layout();
        }

        void changed() {
            showThoseNeeded();
            sources = Optional.empty();
            boolean lacksFile = hasModel() && model.getText().isBlank()
                    || start == Start.PATHS && paths.getText().isBlank()
                    || start == Start.SMPS && smps.getText().isBlank();
            if (lacksFile || wantsSample()) {
                conclude(wantsSample(), List.of());
                return;
            }
            work(reader(), read -> {
                sources = Optional.of(read);
                conclude(true, read.warnings());
            });
        }

        /** With the fields as they are now, for another thread. */
        private Supplier<Sources> reader() {
            Catalog<Domain> domains = studio.engine().domains();
            String main = (start == Start.SMPS ? smps : model).getText();
            String dataNames = data.getText();
            String pathsName = paths.getText();
            String id = domain.getText();
            if (start == Start.SMPS) {
                return () -> Sources.ofSmps(domains, pathOf(main));
            }
            if (!hasModel()) {
                return () -> Sources.ofPaths(id, pathOf(pathsName));
            }
            return () -> Sources.ofModel(
                    domains,
                    pathOf(main),
                    Stream.of(dataNames.split(BETWEEN_FILES))
                            .filter(name -> !name.isBlank())
                            .map(StartPage::pathOf)
                            .toList(),
                    Optional.of(pathsName).filter(name -> !name.isBlank()).map(StartPage::pathOf));
        }
    }

    private static Path pathOf(String typed) {
        File file = new File(typed.strip());
        if (!file.exists()) {
            throw new BadInputException(Location.NOWHERE, "there is no file " + typed.strip() + ".", "");
        }
        return file.toPath().toAbsolutePath();
    }
}
