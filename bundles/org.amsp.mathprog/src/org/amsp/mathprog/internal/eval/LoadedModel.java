package org.amsp.mathprog.internal.eval;

import java.util.List;
import org.amsp.common.Spelling;
import org.amsp.mathprog.Evaluator;
import org.amsp.mathprog.Inputs;
import org.amsp.mathprog.Instance;
import org.amsp.mathprog.TableFiles;
import org.amsp.mathprog.internal.data.Data;
import org.amsp.mathprog.internal.data.DataReader;
import org.amsp.mathprog.internal.data.TableReader;
import org.amsp.mathprog.internal.parse.ModelReader;
import org.amsp.mathprog.syntax.Model;
import org.amsp.mathprog.syntax.Position;
import org.amsp.mathprog.syntax.Source;
import org.amsp.mathprog.syntax.Statement.Table;

/** A model with its data sections read, and then its tables, whose file names may come from the data. */
public final class LoadedModel implements Instance {
    private final Data data;

    public LoadedModel(Model model, List<Source> sections, TableFiles files) {
        data = new Data(model);
        if (sections.isEmpty()) {
            model.data().ifPresent(section -> DataReader.read(section, data));
        }
        for (Source section : sections) {
            DataReader.read(new Position(section, 0, section.text().length()), data);
        }
        model.all(Table.class).forEach(table -> read(table, files));
    }

    private void read(Table table, TableFiles files) {
        Evaluator sofar = evaluator(Inputs.NONE);
        ModelReader.requireCsv(
                sofar.value(table.driver()).text(), table.driver().at());
        String name = sofar.value(table.file()).text();
        Source file = files.find(name)
                .orElseThrow(() -> table.file()
                        .at()
                        .error(
                                "the study's folder has no file " + Spelling.quote(name) + ".",
                                "Put it there: a model reads no file elsewhere."));
        TableReader.read(table, file, data);
    }

    @Override
    public Model model() {
        return data.model();
    }

    @Override
    public Evaluator evaluator(Inputs inputs) {
        return new ModelEvaluator(data, inputs);
    }
}
