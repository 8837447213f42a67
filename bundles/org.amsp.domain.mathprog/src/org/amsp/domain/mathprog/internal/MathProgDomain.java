package org.amsp.domain.mathprog.internal;

import java.util.List;
import java.util.Optional;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.domain.Choices;
import org.amsp.domain.Declarations;
import org.amsp.domain.Domain;
import org.amsp.domain.ModelFiles;
import org.amsp.domain.Node;
import org.amsp.domain.NodeModel;
import org.amsp.domain.Outline;
import org.amsp.domain.Proposal;
import org.amsp.domain.Sample;

/** A deterministic model in GNU MathProg, put on a scenario tree by the study's tables. */
public final class MathProgDomain implements Domain {
    @Override
    public Declarations declarations() {
        return MathProgTables.DECLARATIONS;
    }

    @Override
    public String modelEnding() {
        return ".mod";
    }

    @Override
    public void openFiles(ModelFiles files) {
        // First, so that the data travel with a model that does not parse, too.
        files.model();
        files.namedData();
        ModelText.openAll(files);
    }

    @Override
    public Domain forStudy(Outline study) {
        ModelText text = new ModelText(study.files());
        return new StudyDomain(text, RandomColumn.of(study, text.model()), study.problems());
    }

    @Override
    public Proposal propose(ModelFiles files, String periods) {
        return new StartingTables(new ModelText(files)).propose(periods);
    }

    @Override
    public Optional<Choices> choices(ModelFiles files, Optional<String> periods, List<String> stages) {
        return Optional.of(new ModelChoices(new ModelText(files)).of(periods, stages));
    }

    @Override
    public void formulate(Node node, NodeModel model) {
        throw new IllegalStateException("Only the domain from forStudy knows the model.");
    }

    @Override
    public void sample(Sample sample) {
        throw new BadInputException(
                Location.NOWHERE,
                "a mathprog study starts from your own model, so there is none to sample.",
                "Run amsp init MODEL.mod --out STUDY.");
    }
}
