package org.amsp.workbench.internal.views;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.amsp.common.Product;
import org.amsp.workbench.internal.dialogs.RunDialog;
import org.amsp.workbench.internal.dialogs.SmallDialogs;
import org.amsp.workbench.internal.drawing.TreePicture;
import org.amsp.workbench.internal.editor.TextTab;
import org.amsp.workbench.internal.grid.GridEdits;
import org.amsp.workbench.internal.state.Documents;
import org.amsp.workbench.internal.state.Exports;
import org.amsp.workbench.internal.state.OpenStudy;
import org.amsp.workbench.internal.state.Solves;
import org.amsp.workbench.internal.state.Trials;
import org.amsp.workbench.internal.state.WhatIf;
import org.amsp.workbench.internal.widgets.SystemClipboard;
import org.amsp.workbench.internal.widgets.grid.Grid;
import org.amsp.workbench.internal.wizard.NewStudyWizard;

/** Everything in the menus: what it is called, its keys and icon, when it is possible, and what it does. */
public enum Action {
    NEW(
            "&New Study…",
            "M1+N",
            "new",
            Action::always,
            desk -> NewStudyWizard.open(desk.frame().shell(), desk.studio())),
    OPEN(
            "&Open…",
            "M1+O",
            "open",
            Action::always,
            desk -> desk.studio().prompts().fileToOpen("Open a Study").ifPresent(documents(desk)::open)),
    OPEN_FOLDER(
            "Open &Folder…",
            "M1+M2+O",
            "",
            Action::always,
            desk -> desk.studio().prompts().folder("Open a Study's Folder").ifPresent(documents(desk)::open)),
    CLOSE("&Close", "M1+W", "", Action::hasStudy, desk -> documents(desk).close(desk.study())),
    RELOAD(
            "&Reload",
            "M1+M2+R",
            "",
            desk -> desk.has(study -> study.home().isPresent()),
            desk -> desk.study().disk().reload()),
    SAVE("&Save", "M1+S", "save", Action::hasStudy, desk -> documents(desk).save(desk.study())),
    SAVE_AS(
            "Save &As…",
            "M1+M2+S",
            "",
            Action::hasStudy,
            desk -> documents(desk).saveAs(desk.study())),
    SAVE_AS_FOLDER(
            "Save as CSV &Tables…",
            "",
            "",
            Action::hasStudy,
            desk -> documents(desk).saveAsFolder(desk.study())),
    EXPORT_RESULTS("&Results…", "", "", Action::hasPolicy, desk -> exports(desk).results()),
    EXPORT_REPORT(
            "R&eport…", "M1+M2+E", "", Action::hasPolicy, desk -> exports(desk).report()),
    EXPORT_PROGRAM(
            "&Program…",
            "",
            "",
            Action::hasStudy,
            desk -> dialogs(desk).formulation().ifPresent(exports(desk)::program)),
    EXPORT_TREE(
            "&Tree as Image…",
            "",
            "image",
            Action::showsTree,
            desk -> desk.tree().ifPresent(desk::exportImage)),
    EXPORT_SCHEDULE("&Schedule as Image…", "", "", Action::hasRun, desk -> desk.exportImage("schedule", "schedule")),
    EXPORT_VALUE("&Value Bar as Image…", "", "", Action::hasVams, desk -> desk.exportImage("schedule", "value")),
    EXPORT_CHART("&Chart as Image…", "", "image", Action::hasStudy, desk -> desk.exportImage("charts", "chart")),
    EXPORT_PROGRESS("Pro&gress as Image…", "", "", Action::hasStudy, desk -> desk.exportImage("progress", "progress")),
    QUIT("&Quit", "M1+Q", "", Action::always, desk -> desk.frame().quit()),

    UNDO(
            "&Undo",
            "M1+Z",
            "undo",
            desk -> desk.has(study -> study.history().stack().canUndo())
                    || desk.text().filter(TextTab::isTyped).isPresent(),
            desk -> desk.study().history().stack().undo()),
    REDO(
            "&Redo",
            "M1+Y M1+M2+Z",
            "redo",
            desk -> desk.has(study -> study.history().stack().canRedo()),
            desk -> desk.study().history().stack().redo()),
    CUT("Cu&t", "M1+X", "", Action::always, ClipboardCommand.CUT::run),
    COPY("&Copy", "M1+C", "", Action::always, ClipboardCommand.COPY::run),
    PASTE("&Paste", "M1+V", "", Action::always, ClipboardCommand.PASTE::run),
    FIND("Find", "M1+F", "", Action::always, Action::find),
    COMPLETE("Co&mplete Name", "CTRL+SPACE", "", Action::showsText, onText(TextTab::complete)),
    DECLARATION("&Go to Declaration", "F3", "", Action::showsText, onText(TextTab::goToDeclaration)),
    INSERT_ROW("&Insert Row", "M1+I", "row-add", Action::showsGrid, onCells(GridEdits::insertRow)),
    FILL_DOWN("Fill Do&wn", "M1+D", "", Action::showsGrid, onCells(GridEdits::fillDown)),
    DELETE_ROWS("&Delete Rows", "M1+M2+K", "row-remove", Action::showsGrid, onCells(GridEdits::deleteRows)),
    INSERT_COLUMN("Insert Co&lumn…", "", "", Action::showsData, onGrid(TableEditorTab::insertColumn)),
    RENAME_COLUMN("Re&name Column…", "", "", Action::showsData, onGrid(TableEditorTab::renameColumn)),
    DELETE_COLUMN("D&elete Columns", "", "", Action::showsData, onCells(GridEdits::deleteColumns)),
    PREFERENCES(
            "Pre&ferences…", "M1+,", "", Action::always, desk -> dialogs(desk).preferences()),

    ADD_BRANCH(
            "&Add Branch",
            "M1+B",
            "",
            Action::canBranch,
            desk -> desk.study().branches().add()),
    REMOVE_BRANCH(
            "&Remove Branch",
            "M1+M2+B",
            "",
            Action::canBranch,
            desk -> desk.study().branches().remove()),
    REPLAN(
            "Replan from &Here",
            "M1+R",
            "",
            desk -> desk.has(study -> study.trials().filter(Trials::canReplan).isPresent()),
            Action::replan),
    FOLD("&Fold or Unfold Node", "", "", Action::showsTree, onTree(TreePicture::toggleFold)),
    FOLD_STAGE("Fold &Stage", "", "", Action::showsTree, onTree(TreePicture::foldStage)),
    UNFOLD_ALL("&Unfold All", "", "", Action::showsTree, onTree(TreePicture::unfoldAll)),
    ZOOM_IN("Zoom &In", "M1+=", "zoom-in", Action::showsTree, onTree(tree -> tree.zoom(TreePicture.ZOOM_STEP))),
    ZOOM_OUT("Zoom &Out", "M1+-", "zoom-out", Action::showsTree, onTree(tree -> tree.zoom(1 / TreePicture.ZOOM_STEP))),
    ZOOM_FIT("Zoom to Fi&t", "M1+0", "fit", Action::showsTree, onTree(TreePicture::fit)),

    SOLVE("&Solve", "F5", "solve", Action::isIdle, desk -> start(desk, Solves::solve)),
    SWEEP("S&weep", "F6", "sweep", Action::isIdle, desk -> start(desk, Solves::sweep)),
    STOP(
            "S&top",
            "M2+F5",
            "stop",
            Action::isBusy,
            desk -> desk.study().solving().stop()),
    OPTIMISE_REST(
            "&Optimise the Rest", "F7", "", whatIf(tried -> !tried.isUntouched()), onWhatIf(WhatIf::optimiseTheRest)),
    KEEP_WHAT_IF("&Keep What-If as Run", "", "", whatIf(tried -> tried.outcome().isPresent()), onWhatIf(WhatIf::keep)),
    RESET_WHAT_IF("&Reset What-If", "", "", whatIf(tried -> !tried.isUntouched()), onWhatIf(WhatIf::reset)),
    NAME_RUN(
            "&Name and Notes…",
            "",
            "",
            Action::hasRun,
            desk -> RunDialog.open(desk.frame().shell(), desk.study())),
    REUSE_OPTIONS(
            "&Use Its Options",
            "",
            "",
            Action::hasRun,
            desk -> desk.study().solving().reuseOptions()),
    COPY_COMMAND("&Copy as Command", "M1+M2+C", "command", Action::hasRun, Action::copyCommand),
    DELETE_RUNS(
            "&Delete Runs",
            "",
            "",
            Action::hasRun,
            desk -> desk.study().runs().remove(desk.study().runs().chosen())),

    EDITOR("&Editor", "F12", "", Action::hasStudy, desk -> desk.frame().showEditor(desk.study())),
    NEXT_TAB("Next &Table", "M1+T", "", Action::hasStudy, desk -> desk.editor().ifPresent(StudyEditor::nextTab)),
    NEXT_STUDY("Next Stud&y", "M1+E", "", desk -> desk.studio().studies().size() > 1, Action::nextStudy),
    MAXIMISE(
            "&Maximise or Restore",
            "M1+M",
            "",
            Action::always,
            desk -> desk.frame().toggleMaximised()),
    RESET_LAYOUT("Reset &Layout", "", "", Action::always, desk -> desk.frame().resetLayout()),
    ABOUT(
            "&About " + Product.NAME,
            "",
            "",
            Action::always,
            desk -> dialogs(desk).about());

    private final String label;
    private final String keys;
    private final String icon;
    private final Predicate<Desk> enabled;
    private final Consumer<Desk> work;

    Action(String label, String keys, String icon, Predicate<Desk> enabled, Consumer<Desk> work) {
        this.label = label;
        this.keys = keys;
        this.icon = icon;
        this.enabled = enabled;
        this.work = work;
    }

    /** With its mnemonic. */
    public String label() {
        return label;
    }

    public String title() {
        return (name().startsWith("EXPORT") ? "Export " : "") + label.replaceAll("[&…]", "");
    }

    /** In Eclipse's notation, where M1 is Ctrl or Cmd and M2 is Shift. */
    public List<String> keys() {
        return keys.isEmpty() ? List.of() : List.of(keys.split(" "));
    }

    /** Empty if it has none. */
    public String icon() {
        return icon;
    }

    public boolean isEnabled(Desk desk) {
        return enabled.test(desk);
    }

    void run(Desk desk) {
        work.accept(desk);
    }

    private static boolean always(Desk desk) {
        return true;
    }

    private static boolean hasStudy(Desk desk) {
        return desk.studio().active().isPresent();
    }

    private static boolean hasRun(Desk desk) {
        return desk.has(study -> study.runs().shown().isPresent());
    }

    private static boolean hasVams(Desk desk) {
        return desk.has(study ->
                study.runs().shown().flatMap(run -> run.answer().vams()).isPresent());
    }

    private static boolean hasPolicy(Desk desk) {
        return desk.has(study -> study.runs().policy().isPresent());
    }

    private static boolean isIdle(Desk desk) {
        return desk.has(study -> !study.solving().isRunning());
    }

    private static void replan(Desk desk) {
        desk.frame().show("evidence", false);
        desk.study().trials().orElseThrow().replan(false, true);
    }

    private static boolean isBusy(Desk desk) {
        return desk.has(study -> study.solving().isRunning()
                || study.findings().isRunning()
                || study.runs().whatIf().filter(WhatIf::isRunning).isPresent());
    }

    private static boolean showsGrid(Desk desk) {
        return desk.grid().isPresent();
    }

    private static void find(Desk desk) {
        desk.focusedGrid().ifPresentOrElse(Grid::startFinding, () -> desk.text().ifPresent(TextTab::find));
    }

    private static boolean showsText(Desk desk) {
        return desk.text().isPresent();
    }

    private static Consumer<Desk> onText(Consumer<TextTab> work) {
        return desk -> desk.text().ifPresent(work);
    }

    private static boolean showsData(Desk desk) {
        return desk.grid().filter(tab -> tab.edits().hasOwnColumns()).isPresent();
    }

    private static boolean showsTree(Desk desk) {
        return desk.tree().isPresent();
    }

    private static boolean canBranch(Desk desk) {
        return showsTree(desk) && desk.has(study -> study.branches().arePossible());
    }

    private static Predicate<Desk> whatIf(Predicate<WhatIf> test) {
        return desk -> isIdle(desk) && desk.study().runs().whatIf().filter(test).isPresent();
    }

    private static Consumer<Desk> onWhatIf(Consumer<WhatIf> work) {
        return desk -> desk.study().runs().whatIf().ifPresent(work);
    }

    private static Consumer<Desk> onGrid(Consumer<TableEditorTab> work) {
        return desk -> desk.grid().ifPresent(work);
    }

    private static Consumer<Desk> onCells(Consumer<GridEdits> work) {
        return onGrid(tab -> work.accept(tab.edits()));
    }

    private static Consumer<Desk> onTree(Consumer<TreePicture> work) {
        return desk -> desk.tree().ifPresent(work);
    }

    private static Documents documents(Desk desk) {
        return desk.studio().documents();
    }

    private static Exports exports(Desk desk) {
        return new Exports(desk.studio(), desk.study());
    }

    private static SmallDialogs dialogs(Desk desk) {
        return new SmallDialogs(desk.frame().shell(), desk.studio());
    }

    private static void start(Desk desk, Consumer<Solves> kind) {
        kind.accept(desk.study().solving());
        desk.frame().show("progress", false);
    }

    private static void copyCommand(Desk desk) {
        String command = exports(desk).command();
        SystemClipboard.put(desk.frame().shell().getDisplay(), command);
        desk.studio().say("Copied: " + command);
    }

    private static void nextStudy(Desk desk) {
        List<OpenStudy> studies = desk.studio().studies();
        desk.frame().showEditor(studies.get((studies.indexOf(desk.study()) + 1) % studies.size()));
    }
}
