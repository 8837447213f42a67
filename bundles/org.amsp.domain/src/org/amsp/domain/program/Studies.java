package org.amsp.domain.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.ExtensionException;
import org.amsp.common.Location;
import org.amsp.common.Problems;
import org.amsp.domain.Choices;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.ModelFiles;
import org.amsp.domain.Proposal;
import org.amsp.domain.internal.DecisionForming;
import org.amsp.domain.internal.DomainBundle;
import org.amsp.domain.internal.DomainCalls;
import org.amsp.domain.internal.ProgramCompiler;
import org.amsp.domain.internal.SampleShape;
import org.amsp.domain.internal.Sampler;
import org.amsp.domain.internal.Series;
import org.amsp.domain.internal.StudyData;
import org.amsp.domain.internal.StudyModelFiles;
import org.amsp.domain.internal.StudyReader;
import org.amsp.model.ScenarioTree;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.file.FileSource;
import org.amsp.model.rules.DecisionRows;
import org.amsp.model.rules.Rule;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableBuilder;
import org.amsp.model.table.TableView;

/** The two ways between a study and its domain: compiling one, and sampling one. */
public final class Studies {
    private Studies() {}

    /**
     * Validates a study and has its domain state every node. Warnings are added to the problems.
     *
     * @throws BadInputException with every error found
     * @throws ExtensionException if the domain is faulty
     */
    public static StochasticProgram compile(Study study, Catalog<Domain> domains, Problems problems) {
        Optional<StudyData> data = new StudyReader(study, domains, problems).read();
        problems.throwIfErrors();
        return ProgramCompiler.compile(data.orElseThrow());
    }

    /** Adds every error and warning in a study's tables to the problems, without compiling it. */
    public static void validate(Study study, Catalog<Domain> domains, Problems problems) {
        new StudyReader(study, domains, problems).read();
    }

    /**
     * A study on an even tree, the same for the same arguments on every machine.
     *
     * @param options sample options and settings, by name
     * @throws BadInputException if the shape or an option is not valid
     */
    public static Study sample(
            Catalog<Domain> domains, String domain, int stages, int branches, long seed, Map<String, String> options) {
        SampleShape shape = new SampleShape.Even(stages, branches);
        return toSave(new Sampler(domain, domains.get(domain), shape, seed, options).study(), domains);
    }

    /**
     * The same on a tree of so many nodes, whose branching is spread over all stages.
     *
     * @throws BadInputException if the shape or an option is not valid
     */
    public static Study sampleWithin(
            Catalog<Domain> domains, String domain, int stages, int nodes, long seed, Map<String, String> options) {
        SampleShape shape = new SampleShape.Budget(stages, nodes);
        return toSave(new Sampler(domain, domains.get(domain), shape, seed, options).study(), domains);
    }

    /**
     * The study as it should be saved: if its domain is a third party's, with the setting that names the bundle. The
     * given study stays as it is, and both have the same hash.
     */
    public static Study toSave(Study study, Catalog<Domain> domains) {
        return DomainBundle.notedIn(study, domains);
    }

    /** A model's files as its domain sees them, taken from a source such as the study's folder. */
    public static ModelFiles files(Study study, Domain domain, FileSource source) {
        return new StudyModelFiles(study, domain.modelEnding(), source);
    }

    /**
     * Gives a model that was read alone the tables that its domain proposes, and returns the remarks on them.
     *
     * @throws BadInputException if the study is more than a model, or the model is faulty
     */
    public static List<String> propose(Study alone, Catalog<Domain> domains, String periods) {
        Domain domain = domainOfModel(alone, domains);
        Proposal proposal = domain.propose(StudyModelFiles.of(alone, domain.modelEnding()), periods);
        apply(proposal, alone);
        return proposal.remarks();
    }

    /**
     * The {@link Domain#choices} for a model that was read alone.
     *
     * @throws BadInputException if the study is more than a model, or the model is faulty
     */
    public static Optional<Choices> choices(
            Study alone, Catalog<Domain> domains, Optional<String> periods, List<String> stages) {
        Domain domain = domainOfModel(alone, domains);
        return domain.choices(StudyModelFiles.of(alone, domain.modelEnding()), periods, stages);
    }

    private static Domain domainOfModel(Study alone, Catalog<Domain> domains) {
        String id = StudyTables.domain(alone).orElse("");
        if (!domains.ids().contains(id)
                || domains.get(id).modelEnding().isEmpty()
                || alone.getTree() == null
                || new TableView(alone.getTree()).rowCount() > 1) {
            throw new BadInputException(
                    Location.of(alone.getSource()),
                    "this study has its tables already.",
                    "Name a model's file, such as plant.mod.");
        }
        return domains.get(id);
    }

    /** Puts the settings and the nodes in place of the study's own, and adds the other tables and the rules. */
    public static void apply(Proposal proposal, Study study) {
        proposal.settings().forEach((name, value) -> StudyTables.putSetting(study, name, value));
        proposal.tables().forEach((name, rows) -> {
            TableBuilder builder = new TableBuilder(name, rows.get(0));
            rows.stream().skip(1).forEach(builder::addRow);
            Table table = builder.build();
            if (table instanceof ScenarioTree tree) {
                study.setTree(tree);
            } else if (name.equals(DecisionRows.TABLE)) {
                study.getDecisions().addAll(DecisionRows.fromTable(new TableView(table), new Problems()));
            } else {
                study.getTables().add(table);
            }
        });
    }

    /** @throws ExtensionException if the domain is faulty */
    public static Declarations declarations(Catalog<Domain> domains, String domain) {
        return DomainCalls.declarations(domain, domains.get(domain));
    }

    /**
     * The decisions that the domain and the patterns among the rules form. What is wrong with a pattern is added to
     * the problems.
     *
     * @param added rules that prevail over the study's own
     */
    public static List<CommittedDecision> decisions(
            StochasticProgram program, List<Rule> own, List<Rule> added, Problems problems) {
        return new DecisionForming(program, problems).decisions(own, added);
    }

    /**
     * For each variable, the name that it has across stages: order3 for order3.1, where last numbers count the stages.
     * A helper has that of the variable whose cost it carries.
     */
    public static Map<String, String> series(StochasticProgram program) {
        return Series.of(program);
    }

    /** The same for those rows whose last numbers count the stages. Others are absent. */
    public static Map<String, String> rowSeries(StochasticProgram program) {
        return Series.numbered(program, program.rows());
    }
}
