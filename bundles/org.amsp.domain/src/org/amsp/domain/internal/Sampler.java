package org.amsp.domain.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Problems;
import org.amsp.common.Spelling;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.Index;
import org.amsp.domain.Parameter;
import org.amsp.domain.Sample;
import org.amsp.domain.program.Legend;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.tree.Tree;

/** Lays out a tree, and lets a domain fill it. */
public final class Sampler implements Sample {
    private final String domainId;
    private final Domain domain;
    private final Declarations declared;
    private final Map<String, String> options;
    /** The one generator whose algorithms the Java specification fixes. */
    private final Random random;

    private final SampledTable settings;
    private final SampledTable nodeTable;
    private final Map<Index, SampledTable> tables = new LinkedHashMap<>();
    private final Map<List<Object>, Values> memberRows = new HashMap<>();
    private final List<NodeValues> nodes = new ArrayList<>();

    public Sampler(String domainId, Domain domain, SampleShape shape, long seed, Map<String, String> options) {
        this.domainId = domainId;
        this.domain = domain;
        this.options = options;
        declared = DomainCalls.declarations(domainId, domain);
        checkArguments(shape);
        random = new Random(scrambled(seed));
        settings = new SampledTable(StudyTables.STUDY, declared.settings());
        nodeTable = new SampledTable(StudyTables.NODES, declared.nodeColumns());
        declared.tables().forEach(table -> tables.put(table.key(), new SampledTable(table.name(), table.columns())));
        addNode(-1, 1, 1);
        int[] children = shape.childCounts();
        for (int parent = 0; parent < children.length; parent++) {
            for (int branch = 0; branch < children[parent]; branch++) {
                addNode(parent, nodes.get(parent).stage() + 1, 1.0 / children[parent]);
            }
        }
    }

    /** Random's first draws are nearly the same for neighbouring seeds. */
    private static long scrambled(long seed) {
        long spread = (seed + 1) * 0x9E3779B97F4A7C15L;
        spread = (spread ^ spread >>> 32) * 0x9E3779B97F4A7C15L;
        return spread ^ spread >>> 32;
    }

    private void checkArguments(SampleShape shape) {
        Problems problems = new Problems();
        int stages = shape.stages();
        if (stages < 1 || stages > Limits.STAGES) {
            problems.error(
                    Location.of("--stages"), stages + " is out of range.", "Choose from 1 to " + Limits.STAGES + ".");
        } else {
            shape.check(problems);
        }
        Map<String, Parameter> settable = new LinkedHashMap<>();
        Stream.concat(declared.sampleOptions().stream(), Legend.allSettings(declared).stream())
                .forEach(option -> settable.put(option.name(), option));
        options.forEach((name, value) -> {
            Location where = Location.of("--set " + Spelling.printable(name));
            if (settable.containsKey(name)) {
                ValueCheck.check(settable.get(name), value, List.of(value), () -> where, problems);
                if (settable.get(name) == Legend.STAGE_NAMES) {
                    LegendReader.stageNames(value, stages, where, problems);
                }
            } else {
                problems.error(
                        where,
                        domainId + " has no option " + Spelling.quote(name) + ".",
                        Spelling.suggest(name, settable.keySet()));
            }
        });
        problems.throwIfErrors();
    }

    private void addNode(int parent, int stage, double probability) {
        int row = nodeTable.addRow();
        nodeTable.put(row, Tree.NODE, "n" + (row + 1));
        nodeTable.put(row, Tree.PARENT, parent < 0 ? "" : "n" + (parent + 1));
        nodeTable.put(row, Tree.PROBABILITY, Numbers.brief(probability));
        nodes.add(new SampledNode(row, parent, stage));
    }

    public Study study() {
        return DomainCalls.get(domainId, "in its sampler", () -> {
            domain.sample(this);
            List<Table> built = new ArrayList<>(List.of(settingsTable(), nodeTable.build()));
            declared.tables().stream()
                    .filter(table -> !declared.isOptional(table)
                            || memberRows.keySet().stream().anyMatch(row -> row.contains(table.key())))
                    .forEach(table -> built.add(tables.get(table.key()).build()));
            return StudyTables.studyOf(built);
        });
    }

    private Table settingsTable() {
        TableBuilder table = new TableBuilder(StudyTables.STUDY, List.of(StudyTables.SETTING, StudyTables.VALUE));
        table.addRow(List.of(StudyTables.DOMAIN, domainId));
        for (Parameter setting : declared.settings()) {
            String value = options.getOrDefault(setting.name(), settings.get(0, setting.name()));
            table.addRow(List.of(
                    setting.name(), value.isEmpty() ? setting.defaultValue().orElse("") : value));
        }
        Legend.settingsBeside(declared).stream()
                .map(Parameter::name)
                .filter(options::containsKey)
                .forEach(name -> table.addRow(List.of(name, options.getOrDefault(name, ""))));
        return table.build();
    }

    @Override
    public double option(Parameter option) {
        return Numbers.parse(textOption(option));
    }

    @Override
    public String textOption(Parameter option) {
        if (!declared.sampleOptions().contains(option) || option.defaultValue().isEmpty()) {
            throw new IllegalArgumentException(option + " is not declared as a sample option with a default.");
        }
        String set = options.getOrDefault(option.name(), "");
        return set.isEmpty() ? option.defaultValue().get() : set;
    }

    @Override
    public Values settings() {
        return new SampledTable.RowValues(settings, 0);
    }

    @Override
    public Values row(Index key, String member) {
        if (!tables.containsKey(key)) {
            throw new IllegalArgumentException("No table is declared with the key " + key.name() + ".");
        }
        return memberRows.computeIfAbsent(List.of(key, member), added -> {
            SampledTable table = tables.get(key);
            int row = table.addRow();
            table.put(row, key.name(), member);
            return new SampledTable.RowValues(table, row);
        });
    }

    @Override
    public List<NodeValues> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    @Override
    public double uniform(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    @Override
    public double normal(double mean, double deviation) {
        return mean + deviation * random.nextGaussian();
    }

    /** A row of the nodes table that knows its parent. */
    private final class SampledNode extends SampledTable.RowValues implements NodeValues {
        private final int parent;
        private final int stage;

        SampledNode(int row, int parent, int stage) {
            super(nodeTable, row);
            this.parent = parent;
            this.stage = stage;
        }

        @Override
        public int stage() {
            return stage;
        }

        @Override
        public NodeValues parent() {
            if (parent < 0) {
                throw new IllegalStateException("The root has no parent.");
            }
            return nodes.get(parent);
        }
    }
}
