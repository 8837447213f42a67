package org.amsp.domain.mathprog.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.amsp.common.BadInputException;
import org.amsp.common.ModelFile;
import org.amsp.common.Problem;
import org.amsp.domain.ModelFiles;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.Instance;
import org.amsp.mathprog.MathProg;
import org.amsp.mathprog.syntax.Expr;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Source;
import org.amsp.mathprog.syntax.Statement;

/** A study's model, and the way to its data. */
final class ModelText {
    private static final String DATA_ENDING = ".dat";

    private final ModelFiles files;
    private final Model model;

    ModelText(ModelFiles files) {
        this.files = files;
        model = MathProg.parse(source(files.model()));
    }

    /** Opens what {@link #load} will. After a fault it opens all that a corrected model may need. */
    static void openAll(ModelFiles files) {
        ModelText text;
        try {
            text = new ModelText(files);
        } catch (BadInputException fault) {
            if (files.namedData().isEmpty()) {
                files.besideModel(DATA_ENDING);
            }
            throw fault;
        }
        text.dataFiles();
        for (Statement.Table table : text.model.all(Statement.Table.class)) {
            text.open(
                    table.file() instanceof Expr.Text name
                            ? name.value()
                            : text.load()
                                    .evaluator(Inputs.NONE)
                                    .value(table.file())
                                    .text());
        }
    }

    Model model() {
        return model;
    }

    Instance load() {
        return MathProg.load(
                model, dataFiles().stream().map(ModelText::source).toList(), name -> Optional.of(source(open(name))));
    }

    private List<ModelFile> dataFiles() {
        List<ModelFile> named = files.namedData();
        return named.isEmpty() && model.data().isEmpty() && takesData() ? files.besideModel(DATA_ENDING) : named;
    }

    /** A model that computes everything, or reads it from tables, has no use for the files of its neighbours. */
    private boolean takesData() {
        Set<String> filled = new HashSet<>();
        for (Statement.Table table : model.all(Statement.Table.class)) {
            table.set().ifPresent(filled::add);
            table.fields().forEach(field -> filled.add(field.parameter()));
        }
        return model.statements().stream()
                .filter(each -> !filled.contains(each.name()))
                .anyMatch(each -> each instanceof Statement.SetDeclaration set
                                && set.definition().isEmpty()
                        || each instanceof Statement.Parameter parameter
                                && parameter.definition().isEmpty());
    }

    private ModelFile open(String name) {
        try {
            return files.open(name, files.model().location());
        } catch (BadInputException refusal) {
            Problem problem = refusal.problems().get(0);
            throw model.all(Statement.Table.class).stream()
                    .map(Statement.Table::file)
                    .filter(file ->
                            file instanceof Expr.Text text && text.value().equals(name))
                    .findFirst()
                    .map(file -> file.at().error(problem.message(), problem.mend()))
                    .orElse(refusal);
        }
    }

    private static Source source(ModelFile file) {
        return Source.decode(file.location().toString(), file.bytes());
    }
}
