package org.amsp.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.scenarios.SamplePaths.Sample;

/** Gives all nodes of a stage the same number of children, as far as their paths allow. */
final class EvenBranching implements Branching {
    private final Moments paths;
    private final List<Integer> branches;
    private final Random random;

    EvenBranching(Moments paths, List<Integer> branches, long seed) {
        this.paths = paths;
        this.branches = forEachStage(branches, paths.stageCount());
        random = new Random(seed);
    }

    private static List<Integer> forEachStage(List<Integer> branches, int stages) {
        Location where = Location.of("--branches");
        for (int count : branches) {
            if (count < 1) {
                throw new BadInputException(where, count + " is out of range.", "A node has at least 1 branch.");
            }
        }
        if (branches.size() != 1 && branches.size() != stages - 1) {
            throw new BadInputException(
                    where,
                    "it has " + Spelling.count(branches.size(), "number") + ", and the paths have "
                            + Spelling.count(stages, "stage") + ".",
                    "Stage 1 is the root. Give one number for each later stage, " + (stages - 1)
                            + " in all, or one for all of them.");
        }
        return branches.size() == 1 ? Collections.nCopies(stages - 1, branches.get(0)) : List.copyOf(branches);
    }

    @Override
    public List<List<List<Sample>>> children(List<List<Sample>> parents, int stage) {
        List<List<List<Sample>>> children = new ArrayList<>();
        parents.forEach(parent -> children.add(split(parent, stage)));
        return children;
    }

    @Override
    public int asked(int stage) {
        return branches.get(stage - 1);
    }

    /** Paths with the same values in the stage stay together: nothing that is known by then tells them apart. */
    private List<List<Sample>> split(List<Sample> members, int stage) {
        int width = paths.width();
        double[] centre = paths.means(members, stage);
        Map<double[], List<Sample>> alike = new TreeMap<>(Arrays::compare);
        for (Sample path : members) {
            double[] scaled = new double[width];
            Arrays.setAll(
                    scaled,
                    column -> paths.variance(stage, column) > 0
                            ? (path.values()[stage * width + column] - centre[column])
                                    / Math.sqrt(paths.variance(stage, column))
                            : 0);
            alike.computeIfAbsent(scaled, point -> new ArrayList<>()).add(path);
        }
        List<List<Sample>> groups = List.copyOf(alike.values());
        int count = asked(stage);
        if (groups.size() <= count) {
            return groups;
        }
        double total = Moments.weightOf(members);
        List<Clustering.Point> points = alike.entrySet().stream()
                .map(group -> new Clustering.Point(
                        group.getKey(),
                        Moments.weightOf(group.getValue()) / total,
                        group.getValue().size()))
                .toList();
        int[] clusterOf = Clustering.best(points, count, pathsForLaterBranches(members.size() / count, stage), random);
        Map<Integer, List<Sample>> parts = new TreeMap<>();
        for (int i = 0; i < clusterOf.length; i++) {
            parts.computeIfAbsent(clusterOf[i], cluster -> new ArrayList<>()).addAll(groups.get(i));
        }
        return paths.byMean(parts.values(), stage);
    }

    /** What a child needs to branch in full, for as many further stages as its fair share of the paths allows. */
    private int pathsForLaterBranches(int share, int stage) {
        int needed = 1;
        for (int later = stage; later < branches.size() && (long) needed * branches.get(later) <= share; later++) {
            needed *= branches.get(later);
        }
        return needed;
    }
}
