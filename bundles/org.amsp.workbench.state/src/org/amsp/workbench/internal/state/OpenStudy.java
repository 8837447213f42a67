package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.amsp.domain.program.Legend;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.engine.Policy;
import org.amsp.engine.Wording;
import org.amsp.io.StudyFiles;
import org.amsp.model.AmspPackage;
import org.amsp.model.Run;
import org.amsp.model.Study;
import org.amsp.model.file.CarriedFiles;
import org.amsp.model.table.StudyTables;
import org.amsp.model.tree.StageNames;
import org.amsp.model.tree.Tree;
import org.amsp.workbench.internal.edit.Branches;
import org.amsp.workbench.internal.edit.DataTable;
import org.amsp.workbench.internal.edit.EditableTable;
import org.amsp.workbench.internal.edit.History;
import org.amsp.workbench.internal.edit.Renames;
import org.amsp.workbench.internal.edit.RulesTable;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A study that is open: its model and history, its latest check, and what the views show of it. */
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
    private final RunNumbers numbers = new RunNumbers();
    private final String id = UUID.randomUUID().toString();
    private final AtomicInteger edits = new AtomicInteger();
    private Optional<Home> home;
    private Object savedVersion;
    private int runsAdded;
    private List<List<String>> runsListed;
    private int checkedEdits = -1;
    private Check check = Check.PENDING;
    private Optional<Outcome> shown = Optional.empty();
    private Optional<WhatIf> whatIf = Optional.empty();
    private List<Run> compared = List.of();
    private String selectedName = "";
    private int selectedNode;

    OpenStudy(Studio studio, Study model, Optional<Home> home, boolean saved) {
        this.studio = studio;
        this.model = model;
        this.home = home;
        forgetOrigins(model);
        numbers.add(model.getRuns());
        runsListed = runLabels();
        history = new History(this::edited);
        renames = new Renames(
                model,
                studio.engine(),
                history,
                studio::say,
                warning -> studio.prompts().choose("Check the rules", warning, "OK"));
        solving = new Solves(studio, this);
        findings = new StudyFindings(studio, this);
        disk = new DiskWatch(studio, this);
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
        return List.of(history.position(), runsAdded);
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
        boolean holdsAllRuns = runs().stream()
                .allMatch(run -> read.getRuns().stream().anyMatch(other -> RunNumbers.isSame(run, other)));
        List<Run> added = read.getRuns().stream()
                .filter(run -> runs().stream().noneMatch(other -> RunNumbers.isSame(run, other)))
                .toList();
        numbers.add(added);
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
        for (Run run : runs()) {
            read.getRuns().stream()
                    .filter(other -> RunNumbers.isSame(run, other))
                    .findFirst()
                    .ifPresent(other -> commands.addAll(description(run, other.getName(), other.getNotes())));
        }
        if (!added.isEmpty()) {
            commands.add(history.add(model, AmspPackage.Literals.STUDY__RUNS, added, runs().size()));
        }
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

    /** Empty while the nodes form no tree, or the tree is not yet that of the latest edit. */
    public Optional<Branches> branches() {
        return check.tree()
                .filter(tree -> isChecked())
                .map(tree -> new Branches(new DataTable(model.getTree(), history, renames), tree));
    }

    private void edited() {
        recheck();
        studio.documents().keepSafe(this);
        studio.tell(Change.DATA, Change.STUDIES);
        // Results are slow to draw, and wait for the check unless runs were deleted, brought back or named.
        if (!runsListed.equals(runLabels())) {
            runsListed = runLabels();
            studio.tell(Change.RESULT);
        }
    }

    private List<List<String>> runLabels() {
        return runs().stream()
                .map(run -> List.of(RunTables.title(run), run.getNotes()))
                .toList();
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
        select(selectedName);
        Optional<Run> run = shown.map(Outcome::run)
                .filter(runs()::contains)
                .or(() -> runs().stream().reduce((one, later) -> later));
        if (!done.hash().equals(before.hash()) || !run.equals(shown.map(Outcome::run))) {
            show(run);
        }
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

    public List<Run> runs() {
        return List.copyOf(model.getRuns());
    }

    /** It stays when other runs are deleted. */
    public int numberOf(Run run) {
        return run.getNumber();
    }

    boolean knows(Run read) {
        return numbers.knows(read);
    }

    public boolean isStale(Run run) {
        return check != Check.PENDING && !run.getInputHash().equals(check.hash());
    }

    /** Runs are no step of undo: undoing after a solve takes back the last edit, and the run goes stale. */
    void addRuns(List<Run> added, Run toShow) {
        numbers.add(added);
        model.getRuns().addAll(added);
        runsAdded++;
        runsListed = runLabels();
        show(Optional.of(toShow));
        studio.documents().keepSafe(this);
        studio.tell(Change.STUDIES);
    }

    /** One step of undo, unless nothing changes. */
    public void describe(Run run, String name, String notes) {
        history.execute(
                "Name and Notes",
                description(run, name.strip(), notes.replace("\r\n", "\n").strip()));
    }

    private List<Command> description(Run run, String name, String notes) {
        return run.getName().equals(name) && run.getNotes().equals(notes)
                ? List.of()
                : List.of(
                        history.set(run, AmspPackage.Literals.RUN__NAME, name),
                        history.set(run, AmspPackage.Literals.RUN__NOTES, notes));
    }

    public void removeRuns(List<Run> gone) {
        history.execute("Delete Runs", List.of(history.remove(model, AmspPackage.Literals.STUDY__RUNS, gone)));
    }

    /** Shows the run's figures at once, and its policy when that has been read. */
    private void show(Optional<Run> run) {
        whatIf.ifPresent(WhatIf::cancel);
        whatIf = Optional.empty();
        Optional<Outcome> summary = run.map(Outcome::summary);
        shown = summary;
        studio.tell(Change.RESULT);
        // A sweep's infeasible limit may contradict the rules, and has no policy to read.
        if (summary.filter(Outcome::hasCost).isPresent()
                && !isStale(run.get())
                && check.compiled().isPresent()) {
            CompiledStudy compiled = check.compiled().get();
            studio.tasks()
                    .then(studio.analyse("The run cannot be read", () -> Outcome.read(run.get(), compiled)), read -> {
                        if (shown == summary && read.isPresent()) {
                            shown = read;
                            whatIf = read.filter(Outcome::hasCost).map(best -> new WhatIf(studio, this, best));
                            studio.tell(Change.RESULT);
                        }
                    });
        }
    }

    /** Shows one of these runs, and compares them if they are several. */
    public void choose(List<Run> chosen) {
        compared = chosen;
        if (chosen.isEmpty() || shown.map(Outcome::run).filter(chosen::contains).isPresent()) {
            studio.tell(Change.RESULT);
        } else {
            show(Optional.of(chosen.get(0)));
        }
    }

    /** The runs that are compared, or else the one that is shown. */
    public List<Run> chosenRuns() {
        List<Run> run = shown.map(Outcome::run).stream().toList();
        return runs().stream()
                .filter((compared.containsAll(run) ? compared : run)::contains)
                .toList();
    }

    /** The run that is chosen. */
    public Optional<Outcome> shown() {
        return shown;
    }

    /** Empty unless the chosen run has a policy for the data as it is. */
    public Optional<WhatIf> whatIf() {
        return whatIf;
    }

    /** What is drawn and exported: the what-if where it has a policy, or else the chosen run. */
    public Optional<Outcome> current() {
        return whatIf.flatMap(WhatIf::outcome).filter(Outcome::hasCost).or(this::shown);
    }

    public Optional<Policy> policy() {
        return current().flatMap(outcome -> outcome.answer().policy());
    }

    /** In the tree of the latest check. */
    public int selectedNode() {
        return selectedNode;
    }

    public void select(int node) {
        selectedNode = node;
        selectedName = check.tree().orElseThrow().name(node);
        studio.tell(Change.NODE);
    }

    /** The root stands in until a node has this name. */
    public void select(String name) {
        selectedName = name;
        selectedNode = nodeNamed(name).orElse(0);
    }

    /** Selects a node of a run's tree, if the study still has it. */
    public void goTo(String name) {
        nodeNamed(name).ifPresent(this::select);
    }

    private OptionalInt nodeNamed(String name) {
        Optional<Tree> tree = check.tree();
        return IntStream.range(0, tree.map(Tree::nodeCount).orElse(0))
                .filter(node -> tree.get().name(node).equals(name))
                .findFirst();
    }

    public String selectedName() {
        return check.tree().map(tree -> tree.name(selectedNode)).orElse(selectedName);
    }

    void close() {
        edits.incrementAndGet();
        solving.close();
        findings.close();
    }
}
