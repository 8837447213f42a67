package org.amsp.workbench.internal.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.amsp.common.Location;
import org.amsp.mathprog.assist.Declaration;
import org.amsp.mathprog.assist.Token.Role;
import org.amsp.workbench.internal.state.Errands;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Studio;
import org.amsp.workbench.internal.text.ModelTexts;
import org.amsp.workbench.internal.text.TextFile;
import org.amsp.workbench.internal.widgets.Paragraph;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Lists what a study's files declare, in the order written. Choosing a name leads to it. */
public final class OutlineList {
    /** A declaration, or the heading of a file. */
    private record Entry(TextFile file, Optional<Declaration> declaration) {
        String text() {
            return declaration
                    .map(found -> KEYWORDS.get(found.role()) + " " + found.name())
                    .orElse(file.name());
        }
    }

    private static final int WORDS_IN_A_LINE = 10;
    private static final String SCAN = "The outline cannot be made";
    private static final Map<Role, String> KEYWORDS = Map.of(
            Role.SET, "set",
            Role.PARAMETER, "param",
            Role.VARIABLE, "var",
            Role.CONSTRAINT, "s.t.",
            Role.OBJECTIVE, "objective",
            Role.TABLE, "table");

    private final Composite control;
    private final Text filter;
    private final Table table;
    private final Paragraph empty;
    private final Errands scans;
    private Optional<ModelTexts> texts = Optional.empty();
    private List<Object> scanned = List.of();
    private Map<TextFile, List<Declaration>> declared = Map.of();
    private List<Entry> entries = List.of();
    private List<String> shown = List.of();

    public OutlineList(Composite parent, Studio studio, Consumer<Location> goTo) {
        scans = new Errands(studio);
        control = Widgets.panel(parent, 1, 3);
        empty = Widgets.muted(Widgets.wrapped(control, "The names of a MathProg model are listed here.", 100));
        filter = new Text(control, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter");
        GridDataFactory.createFrom(Widgets.fillRow()).hint(40, SWT.DEFAULT).applyTo(filter);
        table = new Table(control, SWT.SINGLE | SWT.VIRTUAL | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(table);
        Font bold = Widgets.bold(table, 0);
        Widgets.onData(table, (item, index) -> {
            Optional<Declaration> declaration = entries.get(index).declaration();
            item.setText(shown.get(index));
            item.setFont(declaration.isEmpty() ? bold : null);
            item.setForeground(Colouring.of(declaration.map(Declaration::role).orElse(Role.WORD)));
        });
        filter.addModifyListener(event -> list());
        Listener open = event -> place().ifPresent(goTo);
        table.addListener(SWT.MouseUp, open);
        table.addListener(SWT.DefaultSelection, open);
        filter.addListener(SWT.DefaultSelection, event -> {
            scans.finish();
            if (event.detail != SWT.ICON_CANCEL && !entries.isEmpty()) {
                table.setSelection(Math.min(1, entries.size() - 1));
                open.handleEvent(event);
            }
        });
    }

    public Control control() {
        return control;
    }

    /** Long files are scanned on another thread. */
    public void show(Optional<OpenStudy> active) {
        texts = active.map(ModelTexts::new);
        Optional<TextFile> model = texts.flatMap(ModelTexts::model);
        List<TextFile> files =
                active.filter(study -> model.isPresent()).map(TextFile::all).orElse(List.of());
        List<Object> versions =
                List.of(model, files, files.stream().map(TextFile::version).toList());
        if (versions.equals(scanned)) {
            return;
        }
        scanned = versions;
        if (table.getVisible() != model.isPresent() || empty.getVisible() == model.isPresent()) {
            Widgets.showIf(empty, model.isEmpty());
            Widgets.showIf(filter, model.isPresent());
            Widgets.showIf(table, model.isPresent());
            control.layout();
        }
        Map<TextFile, Supplier<List<Declaration>>> outlines = new LinkedHashMap<>();
        files.forEach(file -> outlines.put(file, texts.orElseThrow().outline(file)));
        long lines = files.stream().mapToLong(file -> file.version().size()).sum();
        scans.supersede(SCAN);
        scans.start(SCAN, lines * WORDS_IN_A_LINE, () -> {
            Map<TextFile, List<Declaration>> found = new LinkedHashMap<>();
            outlines.forEach((file, outline) -> found.put(file, outline.get()));
            return () -> {
                declared = found;
                if (!control.isDisposed()) {
                    list();
                }
            };
        });
    }

    private void list() {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<Entry> found = new ArrayList<>();
        declared.forEach((file, declarations) -> {
            List<Entry> own = declarations.stream()
                    .map(declaration -> new Entry(file, Optional.of(declaration)))
                    .filter(entry -> entry.text().toLowerCase(Locale.ROOT).contains(wanted))
                    .toList();
            if (!own.isEmpty()) {
                found.add(new Entry(file, Optional.empty()));
                found.addAll(own);
            }
        });
        List<String> labels = found.stream().map(Entry::text).toList();
        boolean isSame = labels.equals(shown);
        table.setItemCount(Math.min(labels.size(), shown.size()));
        entries = found;
        shown = labels;
        if (!isSame) {
            table.setItemCount(labels.size());
            table.clearAll();
        }
    }

    private Optional<Location> place() {
        scans.finish();
        return Optional.of(table.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(entries::get)
                .map(entry -> entry.declaration()
                        .map(texts.orElseThrow()::placeOf)
                        .orElse(entry.file().place()));
    }
}
