package org.amsp.workbench.internal.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.amsp.model.tree.Tree;

/**
 * What is uncertain.
 *
 * @param feeds by the name of each target that is ticked
 */
public record Ticks(Groundwork ground, List<Target> targets, Map<String, Feed> feeds) {
    /** With what the paths name. */
    public static Ticks of(Groundwork ground) {
        Ticks ticks = new Ticks(ground, Target.all(ground), Map.of());
        for (Target target : ticks.targets) {
            if (ticks.namesake(target).isPresent()) {
                ticks = ticks.with(target);
            }
        }
        return ticks;
    }

    /** The same ticks for other periods or stages, as far as they apply. */
    public Ticks on(Groundwork other) {
        Ticks ticks = new Ticks(other, Target.all(other), Map.of());
        for (Target target : ticks.targets) {
            Feed feed = feeds.get(target.name());
            if (feed != null) {
                ticks = ticks.with(target, feed.knownIn(Math.min(feed.stage(), other.stageCount())));
            }
        }
        return ticks;
    }

    private Optional<String> namesake(Target target) {
        return ground.pathColumns().stream()
                .filter(column ->
                        (ground.isModel() ? Target.withoutFactor(column) : column).equalsIgnoreCase(target.name()))
                .findFirst();
    }

    public Optional<Feed> feed(Target target) {
        return Optional.ofNullable(feeds.get(target.name()));
    }

    /** Fed by the column of its name, or by the paths' only one while that is free. */
    public Ticks with(Target target) {
        List<String> unused = without(target).unusedColumns();
        String column =
                namesake(target).orElse(ground.pathColumns().size() == 1 && !unused.isEmpty() ? unused.get(0) : "");
        boolean isFactor =
                !Target.withoutFactor(column).equals(column) || !column.isEmpty() && takesOnlyFactors(target);
        return with(target, new Feed(column, isFactor && ground.isModel(), firstThatVaries(column)));
    }

    private static boolean takesOnlyFactors(Target target) {
        return Tree.COLUMNS.stream().anyMatch(target.name()::equalsIgnoreCase);
    }

    private int firstThatVaries(String column) {
        int at = ground.pathColumns().indexOf(column);
        return ground.sources().paths().filter(paths -> at >= 0).stream()
                .flatMapToInt(paths -> IntStream.rangeClosed(1, paths.stageCount())
                        .filter(stage -> IntStream.range(1, paths.pathCount())
                                .anyMatch(path ->
                                        Double.compare(paths.value(path, stage, at), paths.value(0, stage, at)) != 0)))
                .findFirst()
                .orElse(Math.min(2, ground.stageCount()));
    }

    /** In place of the ticks that overlap it. */
    public Ticks with(Target target, Feed feed) {
        Map<String, Feed> more = new HashMap<>(without(target).feeds);
        more.put(target.name(), feed);
        return new Ticks(ground, targets, more);
    }

    public Ticks without(Target target) {
        Map<String, Feed> fewer = new HashMap<>(feeds);
        targets.stream().filter(target::overlaps).map(Target::name).forEach(fewer::remove);
        return new Ticks(ground, targets, fewer);
    }

    /** What a ticked target could be fed by. */
    public List<Feed> alternatives(Target target) {
        int stage = feed(target).orElseThrow().stage();
        List<Feed> all = new ArrayList<>(List.of(new Feed("", false, stage)));
        for (String column : ground.pathColumns()) {
            if (!takesOnlyFactors(target)) {
                all.add(new Feed(column, false, stage));
            }
            if (ground.isModel()) {
                all.add(new Feed(column, true, stage));
            }
        }
        return all;
    }

    public List<String> unusedColumns() {
        return ground.pathColumns().stream()
                .filter(column ->
                        feeds.values().stream().noneMatch(feed -> feed.column().equals(column)))
                .toList();
    }

    /** Whether a target is ticked, and has values in a stage. */
    boolean reaches(Target target, int stage) {
        return feed(target)
                .filter(feed -> !ground.isModel()
                        || (target.parameter().hasPeriod() ? target.stages().contains(stage) : stage == feed.stage()))
                .isPresent();
    }

    /** Whether the tree takes a column of the paths in a stage. No other value may sway how they are split. */
    boolean uses(int stage, String column) {
        return targets.stream()
                .anyMatch(
                        target -> feed(target).map(Feed::column).equals(Optional.of(column)) && reaches(target, stage));
    }
}
