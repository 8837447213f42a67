package org.amsp.workbench.internal.state;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.amsp.common.BadInputException;
import org.amsp.engine.Answer;
import org.amsp.engine.CommittedStudy;
import org.amsp.engine.Monitor;
import org.amsp.engine.Settings;
import org.amsp.formulation.method.Bracket;
import org.amsp.formulation.schedule.Stages;
import org.amsp.model.options.RunOptions;
import org.amsp.model.rules.Rule;
import org.amsp.model.rules.RuleKind;
import org.amsp.view.ScheduleGrid;

/** A schedule that the user tries in place of a run's. Each change is priced at once, and replaces the one before. */
public final class WhatIf {
    private final Studio studio;
    private final OpenStudy study;
    private final Outcome best;
    private final CommittedStudy committed;
    private final Set<String> pinned = new LinkedHashSet<>();
    private ScheduleGrid draft;
    private Optional<Monitor> running = Optional.empty();
    private Optional<Outcome> outcome = Optional.empty();
    private String refusal = "";

    WhatIf(Studio studio, OpenStudy study, Outcome best) {
        this.studio = studio;
        this.study = study;
        this.best = best;
        committed = best.study().orElseThrow();
        draft = original();
    }

    /** The run's own schedule. */
    public ScheduleGrid original() {
        return gridOf(best.answer());
    }

    private ScheduleGrid gridOf(Answer answer) {
        return new ScheduleGrid(answer.schedule(), committed.program().tree().stageCount());
    }

    public ScheduleGrid draft() {
        return draft;
    }

    public Optional<Outcome> outcome() {
        return outcome;
    }

    public boolean isRunning() {
        return running.isPresent();
    }

    public boolean isPinned(String decision) {
        return pinned.contains(decision);
    }

    public boolean isUntouched() {
        return pinned.isEmpty() && outcome.isEmpty() && !isRunning() && draft.equals(original());
    }

    public void toggle(String decision, int stage) {
        change(decision, draft.toggled(decision, stage));
    }

    public void move(String decision, int from, int to) {
        change(decision, draft.moved(decision, from, to));
    }

    /** A decision that the user changes is pinned too. */
    private void change(String decision, ScheduleGrid changed) {
        if (changed.equals(draft) || study.solving().isRunning()) {
            return;
        }
        for (String member : sharing(decision)) {
            draft = draft.with(member, Stages.of(changed.revisions(decision)));
            pinned.add(member);
        }
        if (draft.equals(original())) {
            cancel();
            studio.tell(Change.RESULT);
        } else {
            price(draft.decisions());
        }
    }

    private List<String> sharing(String decision) {
        return committed.decisionNames().stream()
                .filter(other -> committed.scheduleIndex(other) == committed.scheduleIndex(decision))
                .toList();
    }

    public void togglePin(String decision) {
        if (!pinned.removeAll(sharing(decision))) {
            pinned.addAll(sharing(decision));
        }
        studio.tell(Change.RESULT);
    }

    /** Keeps the pinned decisions as they are drafted, and finds the best revisions for the others. */
    public void optimiseTheRest() {
        price(List.copyOf(pinned));
    }

    public void reset() {
        cancel();
        pinned.clear();
        draft = original();
        studio.tell(Change.RESULT);
    }

    /** Makes a run of the outcome. */
    public void keep() {
        outcome.map(Outcome::run).ifPresent(run -> {
            run.setData(best.run().getData());
            study.runs().add(List.of(run), run);
        });
    }

    private void price(List<String> fixed) {
        cancel();
        try {
            CommittedStudy tried = committed.and(rules(fixed));
            Settings settings =
                    Settings.of(RunOptions.of(best.run())).withVams(false).withInformation(false);
            Monitor monitor = new Monitor();
            running = Optional.of(monitor);
            String hash = best.run().getInputHash();
            studio.tasks()
                    .then(
                            study.solving()
                                    .submit(
                                            "The what-if failed",
                                            () -> Outcome.of(
                                                    studio.engine().solve(tried, settings, monitor),
                                                    tried,
                                                    settings,
                                                    hash)),
                            done -> {
                                if (running.equals(Optional.of(monitor))) {
                                    running = Optional.empty();
                                    outcome = done;
                                    refusal = done.isEmpty() ? "This schedule could not be solved." : "";
                                    done.filter(Outcome::hasCost).ifPresent(found -> draft = gridOf(found.answer()));
                                    studio.tell(Change.RESULT);
                                }
                            });
        } catch (BadInputException broken) {
            refusal = "This schedule breaks a rule: " + broken.problems().get(0).message();
        }
        studio.tell(Change.RESULT);
    }

    /** The user may ask for more revisions than the limit allows: that is how to see what one more is worth. */
    private List<Rule> rules(List<String> fixed) {
        List<Rule> rules = new ArrayList<>();
        for (String decision : fixed) {
            List<Integer> stages = draft.revisions(decision);
            if (stages.size()
                    > committed.rules().get(committed.scheduleIndex(decision)).limit()) {
                rules.add(Rule.of(RuleKind.LIMIT, decision, Integer.toString(stages.size())));
            }
            rules.add(Rule.fix(decision, stages));
        }
        return rules;
    }

    /** What the draft costs against the run, in a sentence. Empty while they are the same. */
    public String verdict() {
        if (isRunning()) {
            return "Pricing this schedule …";
        }
        return outcome.map(tried -> tried.hasCost() ? comparison(tried.answer()) : tried.verdict())
                .orElse(refusal);
    }

    private String comparison(Answer tried) {
        Answer run = best.answer();
        double more = tried.modelObjective() - run.modelObjective();
        String costs = "This schedule "
                + (tried.risk().isNeutral()
                        ? tried.sense().choose("costs ", "has a profit of ")
                        : "has a risk-adjusted " + tried.sense().noun() + " of ")
                + run.wording().cost(tried.modelObjective());
        if (Math.abs(more) <= Bracket.noDifference(run.objective())) {
            return costs + ", the same as the run's.";
        }
        String share = run.objective() == 0
                ? ""
                : String.format(Locale.ROOT, " (%+.2f%%)", 100 * more / Math.abs(run.objective()));
        boolean proven =
                tried.objective() > run.objective() ? tried.bound() > run.objective() : run.bound() > tried.objective();
        return costs + ": " + run.wording().difference(Math.abs(more), run.objective()) + (more > 0 ? " more" : " less")
                + " than the run's" + share + (proven ? "." : ", which lies within the gap.");
    }

    /** Ends the pricing with the best policy so far. */
    void stop() {
        running.ifPresent(Monitor::cancel);
    }

    /** Ends the pricing, and drops its outcome. */
    void cancel() {
        stop();
        running = Optional.empty();
        outcome = Optional.empty();
        refusal = "";
    }
}
