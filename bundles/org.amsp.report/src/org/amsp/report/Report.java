package org.amsp.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.amsp.analysis.Results;
import org.amsp.common.AtomicFiles;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Sweep;
import org.amsp.report.internal.Fields;
import org.amsp.report.internal.SimulationPage;
import org.amsp.report.internal.StudyPage;
import org.amsp.report.internal.Templates;
import org.amsp.simulation.SimulationResults;

/** One HTML file that loads nothing from elsewhere. It touches no EMF object, so any thread may write it. */
public final class Report implements AtomicFiles.Content {
    /** Its name in a folder of results. */
    public static final String FILE = "report.html";

    private final String template;
    private final Supplier<Fields> page;

    private Report(Supplier<Fields> page) {
        this("study", page);
    }

    private Report(String template, Supplier<Fields> page) {
        this.template = template;
        this.page = page;
    }

    /** An answer without a policy gives a short report that says why. */
    public static Report ofSolve(CommittedStudy study, Answer answer, Recipe recipe) {
        return of(Results.of(study, answer), recipe);
    }

    /** With whatever else has been worked out from the answer. */
    public static Report of(Results results, Recipe recipe) {
        return new Report(() -> new StudyPage(results, recipe).ofSolve());
    }

    /** It shows all limits, and in full the fewest revisions that keep most of the value. */
    public static Report ofSweep(CommittedStudy study, Sweep sweep, Recipe recipe) {
        return ofSweep(study, sweep, sweep.advised(), recipe);
    }

    /** It shows all limits, and this one in full. */
    public static Report ofSweep(CommittedStudy study, Sweep sweep, int limit, Recipe recipe) {
        return ofSweep(Results.of(study, sweep.answers().get(limit)), sweep, limit, recipe);
    }

    /** @param shown the results of that limit */
    public static Report ofSweep(Results shown, Sweep sweep, int limit, Recipe recipe) {
        return new Report(() -> new StudyPage(shown, recipe).ofSweep(sweep, limit));
    }

    /** @param recipe its arguments start with the file of the paths */
    public static Report ofSimulation(SimulationResults results, Recipe recipe) {
        return new Report("simulation", () -> new SimulationPage(results).fields(recipe));
    }

    /** Writes atomically. */
    public void write(Path file) throws IOException {
        AtomicFiles.write(file, this);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Templates.render(template, page.get(), out);
    }
}
