package org.amsp.workbench.internal.help;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.amsp.common.Product;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The manual in a window beside the work: its pages, a search, and the way back. */
final class HelpWindow {
    private record Place(Page page, int line) {}

    private final List<Page> pages;
    private final Shell shell;
    private final Text search;
    private final Button back;
    private final org.eclipse.swt.widgets.List contents;
    private final PageText text;
    private final Deque<Place> visited = new ArrayDeque<>();
    private final Runnable refit = this::refit;
    private List<Page> listed;
    private Optional<Page> shown = Optional.empty();
    private int shownWidth;

    HelpWindow(Shell parent, List<Page> pages) {
        this.pages = pages;
        listed = pages;
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setData(this);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(shell);
        Composite side = new Composite(shell, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(side);
        GridDataFactory.fillDefaults().hint(250, SWT.DEFAULT).applyTo(side);
        back = Widgets.button(side, "&Back", this::goBack);
        search = new Text(side, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search");
        search.setLayoutData(Widgets.fillRow());
        contents = new org.eclipse.swt.widgets.List(side, SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(contents);
        Widgets.steadyScrollBars(contents);
        text = new PageText(shell, this::follow);

        search.addListener(SWT.Modify, event -> list());
        search.addListener(SWT.DefaultSelection, event -> findNext());
        contents.addListener(SWT.Selection, event -> {
            if (contents.getSelectionIndex() >= 0) {
                go(listed.get(contents.getSelectionIndex()), "");
                findOnPage();
            }
        });
        text.control().addListener(SWT.Resize, event -> shell.getDisplay().timerExec(150, refit));
        shell.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                shell.close();
            }
        });
        Rectangle room = parent.getBounds();
        int width = Math.min(1080, room.width);
        shell.setBounds(room.x + room.width - width, room.y + 30, width, Math.max(300, room.height - 60));
        list();
    }

    /** @param link a file with perhaps a # and a heading, relative to the folder */
    void open(Path folder, String link) {
        shell.open();
        if (!follow(folder, link) && shown.isEmpty()) {
            go(pages.get(0), "");
        }
        text.control().setFocus();
    }

    private void follow(String link) {
        Path here = shown.orElseThrow().file();
        Path folder = here.getParent();
        if (!follow(folder, link.startsWith("#") ? here.getFileName() + link : link)) {
            Program.launch(
                    link.matches("https?:.*")
                            ? link
                            : folder.resolve(link.split("#")[0]).normalize().toString());
        }
    }

    private boolean follow(Path folder, String link) {
        String[] parts = (link + "#").split("#", -1);
        Optional<Page> target = pages.stream()
                .filter(page -> !link.contains(":")
                        && page.file().equals(folder.resolve(parts[0]).normalize()))
                .findFirst();
        target.ifPresent(page -> go(page, parts[1]));
        return target.isPresent();
    }

    private void go(Page page, String anchor) {
        shown.ifPresent(left -> visited.push(new Place(left, text.control().getTopIndex())));
        show(page);
        text.scrollTo(anchor);
    }

    private void goBack() {
        Place place = visited.pop();
        show(place.page());
        text.control().setTopIndex(place.line());
    }

    private void show(Page page) {
        shown = Optional.of(page);
        shownWidth = text.control().getSize().x;
        text.show(page);
        shell.setText(page.title() + " - " + Product.NAME + " Manual");
        back.setEnabled(!visited.isEmpty());
        contents.setSelection(listed.indexOf(page));
    }

    /** Tables and pictures are set for one width. */
    private void refit() {
        StyledText control = text.control();
        if (!control.isDisposed() && control.getSize().x != shownWidth) {
            double share = (double) control.getTopIndex() / control.getLineCount();
            shown.ifPresent(this::show);
            control.setTopIndex((int) Math.round(share * control.getLineCount()));
        }
    }

    private Matcher matcher(String content) {
        return Pattern.compile(search.getText().strip(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                .matcher(content);
    }

    private void list() {
        listed = pages.stream()
                .filter(page -> matcher(page.source().replaceAll("\\s+", " ")).find())
                .toList();
        int top = pages.stream()
                .mapToInt(page -> page.file().getNameCount())
                .min()
                .orElseThrow();
        contents.setItems(listed.stream()
                .map(page ->
                        (page.file().getNameCount() > top && !page.file().endsWith(ReadingOrder.INDEX) ? "    " : "")
                                + page.title())
                .toArray(String[]::new));
        shown.ifPresent(page -> contents.setSelection(listed.indexOf(page)));
    }

    /** On this page, or else on the next that is listed. */
    private void findNext() {
        if (!search.getText().isBlank() && !findOnPage() && !listed.isEmpty()) {
            go(listed.get((shown.map(listed::indexOf).orElse(-1) + 1) % listed.size()), "");
            findOnPage();
        }
    }

    private boolean findOnPage() {
        StyledText control = text.control();
        Matcher match = matcher(control.getText());
        boolean found = !search.getText().isBlank() && match.find(control.getSelection().y);
        if (found) {
            control.setSelection(match.start(), match.end());
        }
        return found;
    }
}
