package org.amsp.workbench.internal.wizard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.amsp.domain.Declarations;
import org.amsp.domain.Parameter;
import org.amsp.workbench.internal.edit.CellHelp;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for each of a domain's settings, and for each option of its sampler. */
final class OptionsPage extends DeclaredPage {
    private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();

    OptionsPage() {
        super("Settings", "Where a field is left empty, the domain chooses its value.");
    }

    @Override
    void fill(Composite page, Declarations declared) {
        fields.clear();
        section(page, "Settings of the study", declared.settings());
        section(page, "How the data is sampled", declared.sampleOptions());
        if (fields.isEmpty()) {
            Widgets.note(page, "This domain has no settings.", 300);
        }
    }

    private void section(Composite page, String title, List<Parameter> parameters) {
        if (!parameters.isEmpty()) {
            GridDataFactory.fillDefaults().span(2, 1).applyTo(Widgets.heading(page, title, 0));
        }
        for (Parameter parameter : parameters) {
            String label = Widgets.literal(CellHelp.withUnit(parameter));
            String preset = parameter.defaultValue().orElse("");
            if (parameter.type() == Parameter.Type.CHOICE) {
                fields.put(parameter.name(), Widgets.choice(page, label, parameter.choices(), preset)::getText);
            } else {
                Text field = Widgets.field(page, label, "");
                field.setMessage(preset);
                fields.put(parameter.name(), field::getText);
            }
            new Label(page, SWT.NONE);
            Widgets.muted(Widgets.wrapped(page, CellHelp.describe(parameter), 300));
        }
    }

    /** Of the fields that are filled. */
    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        fields.forEach((name, field) -> values.put(name, field.get().strip()));
        values.values().removeIf(String::isEmpty);
        return values;
    }
}
