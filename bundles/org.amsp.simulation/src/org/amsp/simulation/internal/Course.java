package org.amsp.simulation.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.amsp.common.BadInputException;
import org.amsp.common.ExtensionException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problem;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.domain.program.Studies;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.CompiledStudy;
import org.amsp.engine.Engine;
import org.amsp.model.Study;
import org.amsp.model.tree.Tree;
import org.amsp.scenarios.SamplePaths;

/**
 * The study as a path finds it in each stage. Its domain states it anew from the tables each time, with the path's
 * values up to that stage and no others. So no later value can reach a coefficient or a bound, whatever a domain works
 * out from a node's descendants. Thread-safe.
 */
public final class Course {
    /** Each states the model once. */
    private static final int MOST_TRIALS = 8;

    private final Engine engine;
    private final CommittedStudy study;
    private final Tree tree;
    private final StudyCopy tables;
    private final SamplePaths paths;
    private final Location source;
    private final List<String> headers;
    private final Guide guide;

    /** By node, whether the branches that it has left behind may be left out. */
    private final Map<Integer, Boolean> standsAlone = new ConcurrentHashMap<>();

    /** @throws BadInputException if the paths' values cannot be given to the study's nodes */
    public Course(
            Engine engine, Study stated, CommittedStudy study, SamplePaths paths, Location source, Problems problems) {
        this.engine = engine;
        this.study = study;
        this.paths = paths;
        this.source = source;
        tree = study.program().tree();
        tables = new StudyCopy(stated);
        String domain = study.compiled().domain();
        PathsCheck check = new PathsCheck(study.program(), tables.dataColumns(), paths, source, problems);
        check.shapeAndValues(
                domain, Studies.declarations(engine.domains(), domain).nodeColumns());
        headers = check.headers();
        guide = new Guide(study.program(), tables.nodes(), paths, headers, problems);
        problems.throwIfErrors();
        Problems remarks = new Problems();
        StochasticProgram trial = atItsEnd(0, remarks);
        check.columns(trial, remarks.all());
        check.timing(trial, guide);
        extremePaths().forEach(path -> atItsEnd(path, new Problems()));
    }

    private StochasticProgram atItsEnd(int path, Problems remarks) {
        int leaf = 0;
        while (tree.childCount(leaf) > 0) {
            leaf = nearestChild(leaf, path);
        }
        return program(leaf, path, remarks);
    }

    /** Those with a column's least or greatest value. If the model refuses one, it should say so before a long run. */
    private IntStream extremePaths() {
        return IntStream.range(0, headers.size())
                .flatMap(column -> IntStream.of(-1, 1).map(sign -> furthest(column, sign)))
                .filter(path -> path > 0)
                .distinct()
                .limit(MOST_TRIALS)
                .sorted();
    }

    private int furthest(int column, int sign) {
        int furthest = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int path = 0; path < paths.pathCount(); path++) {
            for (int stage = 2; stage <= paths.stageCount(); stage++) {
                if (sign * paths.value(path, stage, column) > most) {
                    most = sign * paths.value(path, stage, column);
                    furthest = path;
                }
            }
        }
        return furthest;
    }

    /** With the tree's own values. */
    public CommittedStudy study() {
        return study;
    }

    public SamplePaths paths() {
        return paths;
    }

    int nearestChild(int node, int path) {
        return guide.nearestChild(node, path);
    }

    /** Once a path has reached a node. */
    CommittedStudy at(int node, int path) {
        CompiledStudy own = study.compiled();
        return new CompiledStudy(
                        own.name(), own.domain(), own.domainBundle(), program(node, path, new Problems()), own.rules())
                .under(study.addedRules());
    }

    private StochasticProgram program(int node, int path, Problems remarks) {
        Map<Integer, Map<String, String>> given = new HashMap<>();
        for (int passed = node; passed > 0; passed = tree.parent(passed)) {
            given.put(tree.row(passed), cells(path, tree.stage(passed)));
        }
        Tree shape = standsAlone.computeIfAbsent(node, this::isAlikeAlone) ? tree.from(node) : tree;
        try {
            return Studies.compile(tables.with(shape, given), engine.domains(), remarks);
        } catch (BadInputException refusal) {
            throw new BadInputException(refusal.problems().stream()
                    .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                    .map(problem -> blamed(problem, path, tree.stage(node)))
                    .toList());
        }
    }

    private Problem blamed(Problem problem, int path, int stage) {
        return new Problem(
                problem.severity(),
                source,
                "the study cannot take the values of path " + Spelling.quote(paths.name(path)) + " up to stage " + stage
                        + ". With them, in " + problem.location() + ": " + problem.message(),
                problem.mend());
    }

    private Map<String, String> cells(int path, int stage) {
        Map<String, String> cells = new HashMap<>();
        for (int column = 0; column < headers.size(); column++) {
            double value = paths.value(path, stage, column);
            if (!Double.isNaN(value)) {
                cells.put(headers.get(column), Numbers.exact(value));
            }
        }
        return cells;
    }

    /** Stating only what is left is far quicker, but a domain may read the other branches too. */
    private boolean isAlikeAlone(int node) {
        Tree left = tree.from(node);
        try {
            StochasticProgram part = Studies.compile(tables.with(left, Map.of()), engine.domains(), new Problems());
            return new Likeness(study.program(), part, tree.nodesFrom(node)).holdsFrom(left.present());
        } catch (BadInputException | ExtensionException needsTheWholeTree) {
            return false;
        }
    }
}
