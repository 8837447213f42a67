package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.amsp.domain.program.Legend;
import org.amsp.engine.Engine;
import org.amsp.engine.Wording;
import org.amsp.io.StudyFiles;
import org.amsp.model.AmspPackage;
import org.amsp.model.Study;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.StageNames;
import org.amsp.workbench.internal.edit.DataTable;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.edit.History;
import org.amsp.workbench.internal.edit.Renames;
import org.amsp.workbench.internal.edit.RulesTable;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A study that is open: its model and history, its latest check, and the parts that work on it. */
public final class OpenStudy {
    private final Studio studio;
    private final Study model;
    private final History history;
    /** One for all, since an editor keeps its tabs only while the tables are equal. */
    private final Supplier<StageNames> stageNames = this::stageNames;

    private final Renames renames;
    private final Solves solving;
    private final StudyFindings findings;
    private final DiskWatch disk;
    private final BranchEdits branches;
    private final StudyRuns runs;
    private final NodeSelection selection;
    private final String id = UUID.randomUUID().toString();
    private final AtomicInteger edits = new AtomicInteger();
    private Optional<Home> home;
    private Object savedVersion;
    private int checkedEdits = -1;
    private Check check = Check.PENDING;

    OpenStudy(Studio studio, Study model, Optional<Home> home, boolean saved) {
        this.studio = studio;
        this.model = model;
        this.home = home;
        forgetOrigins(model);
        history = new History(this::edited);
        runs = new StudyRuns(studio, this);
        selection = new NodeSelection(studio, this);
        renames = new Renames(
                model,
                studio.engine(),
                history,
                studio::say,
                warning -> studio.prompts().choose("Check the rules", warning, "OK"));
        solving = new Solves(studio, this);
        findings = new StudyFindings(studio, this);
        disk = new DiskWatch(studio, this);
        branches = new BranchEdits(studio, this);
        savedVersion = saved ? version() : new Object();
    }

    /** From here on, a problem's place is a table's name and line, which is how the editor numbers its rows. */
    private static void forgetOrigins(Study read) {
        read.setSource("");
        StudyTables.all(read).forEach(table -> table.setOrigin(null));
        read.getDecisions().forEach(decision -> decision.setLocation(null));
    }

    public String name() {
        return model.getName();
    }

    String id() {
        return id;
    }

    Engine engine() {
        return studio.engine();
    }

    public Study model() {
        return model;
    }

    public History history() {
        return history;
    }

    public Solves solving() {
        return solving;
    }

    public StudyFindings findings() {
        return findings;
    }

    /** On the run or the what-if that is shown. */
    public Optional<Trials> trials() {
        return findings.current().map(Findings::trials);
    }

    public DiskWatch disk() {
        return disk;
    }

    public Optional<Home> home() {
        return home;
    }

    /** A copy that later edits do not reach. It shares the immutable cells, so it is cheap. */
    Study snapshot() {
        return EcoreUtil.copy(model);
    }

    Object version() {
        return List.of(history.position(), runs.additions());
    }

    public boolean isDirty() {
        return !version().equals(savedVersion) || disk.isLost();
    }

    /** @param version empty if the file does not hold all of the study, which then stays unsaved */
    void saved(Home place, Optional<Object> version) {
        moveTo(place);
        savedVersion = version.orElseGet(Object::new);
    }

    void moveTo(Home place) {
        home = Optional.of(place);
        disk.reset();
        model.setName(StudyFiles.nameOf(place.path()));
    }

    /** Takes over the tables and rules of a study that was read, and its runs beside those that are here. */
    void replaceWith(Study read, Home place) {
        forgetOrigins(read);
        boolean holdsAllRuns = runs.areAllAmong(read.getRuns());
        List<Command> commands = new ArrayList<>();
        for (EReference part : AmspPackage.Literals.STUDY.getEAllContainments()) {
            if (part != AmspPackage.Literals.STUDY__RUNS) {
                Object value = read.eGet(part);
                commands.add(
                        value == null
                                ? history.unset(model, part)
                                : history.set(model, part, value instanceof List<?> all ? List.copyOf(all) : value));
            }
        }
        commands.addAll(runs.merging(read.getRuns()));
        history.execute("Reload", commands);
        saved(place, Optional.of(version()).filter(whole -> holdsAllRuns));
    }

    private StageNames stageNames() {
        return check.declarations()
                .map(declared -> Legend.stagesOf(model, declared))
                .orElse(StageNames.NUMBERS);
    }

    /** Plain while the tables have errors. */
    public Wording wording() {
        return check.compiled().map(compiled -> Wording.of(compiled.program())).orElse(Wording.PLAIN);
    }

    public List<EditableTable> tables() {
        List<EditableTable> tables = new ArrayList<>();
        StudyTables.all(model).stream()
                .filter(table -> !CarriedFiles.isFile(table))
                .forEach(table -> tables.add(new DataTable(table, history, renames)));
        tables.add(new RulesTable(model, history, stageNames));
        return tables;
    }

    DataTable nodes() {
        return new DataTable(model.getTree(), history, renames);
    }

    public BranchEdits branches() {
        return branches;
    }

    private void edited() {
        recheck();
        studio.unsavedWork().keepSafe(this);
        studio.tell(Change.DATA, Change.STUDIES);
        runs.edited();
    }

    void recheck() {
        int edit = edits.incrementAndGet();
        Study snapshot = snapshot();
        studio.tasks()
                .then(
                        studio.analyse(
                                "The study cannot be checked",
                                () -> edit == edits.get() ? Check.of(snapshot, studio.engine()) : Check.PENDING),
                        done -> done.filter(each -> edit == edits.get()).ifPresent(this::checked));
    }

    private void checked(Check done) {
        Check before = check;
        check = done;
        checkedEdits = edits.get();
        selection.checked();
        runs.checked(!done.hash().equals(before.hash()));
        studio.tell(Change.CHECK, Change.RESULT);
        if (before.fault().isEmpty()) {
            done.fault().ifPresent(fault -> studio.prompts().failure("The domain failed on " + name(), fault));
        }
    }

    public Check check() {
        return check;
    }

    public boolean isChecked() {
        return checkedEdits == edits.get();
    }

    public StudyRuns runs() {
        return runs;
    }

    public NodeSelection selection() {
        return selection;
    }

    void close() {
        edits.incrementAndGet();
        solving.close();
        findings.close();
    }
}
