package org.amsp.domain;

import java.util.ArrayList;
import java.util.List;

/** All the data of a domain. Immutable; each method that adds to it returns a new one. */
public final class Declarations {
    /** A table with a row for each member of its key. */
    public record KeyedTable(String name, Index key, List<Parameter> columns) {}

    private final String title;
    private final String help;
    private final List<Parameter> settings;
    private final List<KeyedTable> tables;
    private final List<Parameter> nodeColumns;
    private final List<Parameter> sampleOptions;
    private final List<String> optionalTables;
    private final String studyColumns;

    private Declarations(
            String title,
            String help,
            List<Parameter> settings,
            List<KeyedTable> tables,
            List<Parameter> nodeColumns,
            List<Parameter> sampleOptions,
            List<String> optionalTables,
            String studyColumns) {
        this.title = title;
        this.help = help;
        this.settings = settings;
        this.tables = tables;
        this.nodeColumns = nodeColumns;
        this.sampleOptions = sampleOptions;
        this.optionalTables = optionalTables;
        this.studyColumns = studyColumns;
    }

    /** @param help one sentence on what the domain plans */
    public static Declarations of(String title, String help) {
        return new Declarations(title, help, List.of(), List.of(), List.of(), List.of(), List.of(), "");
    }

    /** Rows of the study table. They take no indices. */
    public Declarations withSettings(Parameter... more) {
        return new Declarations(
                title,
                help,
                plus(settings, List.of(more)),
                tables,
                nodeColumns,
                sampleOptions,
                optionalTables,
                studyColumns);
    }

    /** A table whose first column names the members of the key. Its values are read with a member as first key. */
    public Declarations withTable(String name, Index key, Parameter... columns) {
        KeyedTable table = new KeyedTable(name, key, List.of(columns));
        return new Declarations(
                title,
                help,
                settings,
                plus(tables, List.of(table)),
                nodeColumns,
                sampleOptions,
                optionalTables,
                studyColumns);
    }

    /** A table that a study may lack, or leave empty. Its key then has no members. */
    public Declarations withOptionalTable(String name, Index key, Parameter... columns) {
        return new Declarations(
                        title,
                        help,
                        settings,
                        tables,
                        nodeColumns,
                        sampleOptions,
                        plus(optionalTables, List.of(name)),
                        studyColumns)
                .withTable(name, key, columns);
    }

    /**
     * Says that {@link Domain#forStudy} declares further columns of the nodes, so that files are read for numbers in
     * all of them.
     *
     * @param explanation one sentence on what they hold
     */
    public Declarations withStudyColumns(String explanation) {
        return new Declarations(title, help, settings, tables, nodeColumns, sampleOptions, optionalTables, explanation);
    }

    public Declarations withNodeColumns(Parameter... more) {
        return new Declarations(
                title,
                help,
                settings,
                tables,
                plus(nodeColumns, List.of(more)),
                sampleOptions,
                optionalTables,
                studyColumns);
    }

    /** What {@code amsp generate --set} may change in the sampler. Each needs a default. */
    public Declarations withSampleOptions(Parameter... more) {
        return new Declarations(
                title,
                help,
                settings,
                tables,
                nodeColumns,
                plus(sampleOptions, List.of(more)),
                optionalTables,
                studyColumns);
    }

    private static <T> List<T> plus(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }

    public String title() {
        return title;
    }

    public String help() {
        return help;
    }

    public List<Parameter> settings() {
        return settings;
    }

    public List<KeyedTable> tables() {
        return tables;
    }

    public List<Parameter> nodeColumns() {
        return nodeColumns;
    }

    public List<Parameter> sampleOptions() {
        return sampleOptions;
    }

    public boolean isOptional(KeyedTable table) {
        return optionalTables.contains(table.name());
    }

    /** What {@link #withStudyColumns} was told; empty if the node columns are the same for all studies. */
    public String studyColumns() {
        return studyColumns;
    }
}
