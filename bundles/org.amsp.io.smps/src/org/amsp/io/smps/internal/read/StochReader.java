package org.amsp.io.smps.internal.read;

import static org.amsp.common.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.domain.smps.SmpsTables.Effect;

/** Reads the stoch file. It keeps what is written, and multiplies nothing out. */
final class StochReader implements SectionReader<StochReader.Randomness> {
    /** The scenarios and the blocks are independent of each other. */
    record Randomness(List<Scenarios.Branch> nodes, List<Block> blocks, Location file) {}

    private static final double SILENT_ERROR = 1e-9;
    private static final double LARGEST_ROUNDING_ERROR = 0.025;

    private final Periods periods;
    private final Problems problems;
    private final RandomValues values;
    private final Scenarios scenarios;
    private final Omissions omissions;
    /** By name, or by section, elements and period. */
    private final Map<Object, Block> blocks = new LinkedHashMap<>();
    /** Where each element that is replaced has its distribution. */
    private final Map<Element, Location> replacedAt = new HashMap<>();

    private Location section = Location.NOWHERE;
    private Location firstScenario = Location.NOWHERE;
    private Effect effect = Effect.REPLACE;
    private Optional<Consumer<Value>> open = Optional.empty();
    private boolean warnedOfRounding;

    StochReader(Core core, Periods periods, Problems problems) {
        this.periods = periods;
        this.problems = problems;
        values = new RandomValues(core, periods);
        scenarios = new Scenarios(core, periods);
        omissions = new Omissions(core, problems);
    }

    @Override
    public List<String> sections() {
        return List.of("SCENARIOS", "INDEP", "BLOCKS");
    }

    @Override
    public void header(Line line) {
        section = line.location();
        effect = Effect.REPLACE;
        open = Optional.empty();
        for (int field = 1; field < line.size(); field++) {
            String word = line.word(field);
            if (word.matches("REPLACE|ADD|MULTIPLY")) {
                effect = Effect.valueOf(word);
            } else if (!word.equals("DISCRETE") && !line.isNumber(field)) {
                throw line.error(
                        line.word(0) + " " + quote(line.field(field)) + " is not supported: only DISCRETE distributions"
                                + " are, with REPLACE, ADD or MULTIPLY.",
                        "List values with their probabilities, for example from a sample.");
            }
        }
    }

    @Override
    public void data(String name, Line line) {
        String code = name.equals("BLOCKS") ? "BL" : "SC";
        if (name.equals("INDEP")) {
            readIndependent(line);
        } else if (!line.word(0).equals(code) || !values.startsWithCode(line)) {
            line.require(open.isPresent(), "a line that starts with " + code + " before the values");
            values.read(line, effect).forEach(open.orElseThrow());
        } else if (name.equals("BLOCKS")) {
            startRealisation(line);
        } else {
            startScenario(line);
        }
    }

    private void startScenario(Line line) {
        if (scenarios.isEmpty()) {
            firstScenario = line.location();
        }
        scenarios.start(line);
        open = Optional.of(value -> {
            claim(value, firstScenario);
            scenarios.set(value);
        });
    }

    private void startRealisation(Line line) {
        line.require(
                line.size() == 4 || line.size() == 3 && periods.count() == 2,
                "BL, the block's name, its period and a probability");
        int stage = line.size() == 4 ? periods.named(line, 2) : 2;
        String title = "the block " + quote(line.field(1));
        // Some files use one name in every period.
        Block block =
                blocks.computeIfAbsent(List.of(line.field(1), stage), key -> new Block(title, line.location(), stage));
        Block.Realisation realisation = block.add(line);
        open = Optional.of(value -> add(value, realisation, block));
    }

    private void readIndependent(Line line) {
        int width = values.width(line);
        line.require(
                line.size() == width + 1 || line.size() == width + 2,
                "a column or RHS, a row, a value, its period and its probability");
        List<Value> read = values.read(new Line(line.location(), line.fields().subList(0, width)), effect);
        if (read.isEmpty()) {
            return;
        }
        Element element = read.get(0).element();
        int stage = line.size() == width + 2 ? periods.named(line, width) : periods.of(element);
        Block block = blocks.computeIfAbsent(
                List.of(section, element, stage), key -> new Block(element.toString(), line.location(), stage));
        Block.Realisation realisation = block.add(line);
        read.forEach(value -> add(value, realisation, block));
    }

    private void add(Value value, Block.Realisation realisation, Block block) {
        claim(value, block.location);
        realisation.values().put(value.element(), value);
    }

    /** Two distributions may add to one element, but if both replace it, one of them is lost. */
    private void claim(Value value, Location distribution) {
        if (value.effect() == Effect.REPLACE) {
            Location first = replacedAt.computeIfAbsent(value.element(), element -> distribution);
            if (!first.equals(distribution)) {
                throw new BadInputException(
                        value.location(),
                        value.element() + " already has the distribution that starts on line " + first.line() + ".",
                        "Keep one of the two.");
            }
        }
    }

    @Override
    public Randomness finish(Location file) {
        if (section.equals(Location.NOWHERE)) {
            problems.warning(
                    file, "the stoch file has no SCENARIOS, INDEP or BLOCKS.", "The core is the one scenario.");
        }
        if (!scenarios.isEmpty()) {
            checkTotal(scenarios.totalProbability(), "the scenarios", firstScenario);
        }
        omissions.checkBlocks(blocks.values());
        List<Block> all = new ArrayList<>(blocks.values());
        for (Block block : blocks.values()) {
            checkTotal(block.totalProbability(), block.title, block.location);
            // PySP lists the first period's costs in every realisation, though they never differ.
            Block early = block.removeCertain(element -> periods.of(element) < block.branchingStage());
            if (!early.values(0).isEmpty()) {
                all.add(early);
            }
            checkTiming(block);
        }
        blocks.values().stream()
                .filter(block -> block.branchingStage() > block.stage)
                .findFirst()
                .ifPresent(block -> problems.warning(
                        block.location,
                        block.title + " is random in the first period, which must be certain.",
                        "It and any others like it become known in the second."));
        List<Scenarios.Branch> nodes = scenarios.finish();
        omissions.checkScenarios(nodes);
        return new Randomness(nodes, all, file);
    }

    private void checkTotal(double total, String of, Location where) {
        String fact = "the probabilities of " + of + " add up to " + Numbers.brief(total) + ", not 1.";
        if (Math.abs(total - 1) > LARGEST_ROUNDING_ERROR) {
            throw new BadInputException(where, fact, "Make them add up to 1. A scenario's is that of its whole path.");
        }
        if (Math.abs(total - 1) > SILENT_ERROR && !warnedOfRounding) {
            warnedOfRounding = true;
            problems.warning(where, fact, "This is taken as rounding: these and any others like them are normalised.");
        }
    }

    private void checkTiming(Block block) {
        int known = block.branchingStage();
        for (Block.Realisation realisation : block.realisations) {
            for (Value value : realisation.values().values()) {
                int needed = periods.of(value.element());
                if (needed < known && !block.isCertain()) {
                    throw new BadInputException(
                            value.location(),
                            value.element() + " belongs to period " + needed + ", but is random until period " + known
                                    + ". That is not supported.",
                            "Move its row or column to period " + known + " or later in the time file.");
                }
            }
        }
        if (known > periods.count()) {
            throw new BadInputException(
                    block.location, block.title + " is random, but there is one period only.", "Add a period.");
        }
    }
}
