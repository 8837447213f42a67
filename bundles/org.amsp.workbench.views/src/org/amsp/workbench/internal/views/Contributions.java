package org.amsp.workbench.internal.views;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.amsp.common.ExtensionException;
import org.amsp.workbench.Command;
import org.amsp.workbench.LineChart;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.internal.state.Failures;

/** The views, charts and commands that are installed, and what has gone wrong with those of third parties. */
public final class Contributions {
    private final List<Declared<ViewFactory>> views = Declared.allOf("view", ViewFactory.class);
    private final List<Declared<LineChart>> charts = Declared.allOf("chart", LineChart.class);
    private final List<Declared<Command>> commands = Declared.allOf("command", Command.class);
    private final Map<String, Set<String>> problems = new LinkedHashMap<>();

    public List<Declared<ViewFactory>> views() {
        return views;
    }

    public List<Declared<LineChart>> charts() {
        return charts;
    }

    public List<Declared<Command>> commands() {
        return commands;
    }

    public List<String> problemsOf(String bundle) {
        return List.copyOf(problems.getOrDefault(bundle, Set.of()));
    }

    /** @return whether this is news */
    public boolean note(Declared<?> faulty, String problem) {
        String bundle = faulty.thirdParty().orElseThrow(() -> new IllegalStateException(problem));
        return problems.computeIfAbsent(bundle, first -> new LinkedHashSet<>()).add(problem);
    }

    /** Runs an extension's code. What a third party's throws goes no further than a sentence for the user. */
    public void guard(Declared<?> owner, Runnable work, Consumer<String> failed) {
        try {
            work.run();
        } catch (Exception | Error e) {
            if (owner.thirdParty().isEmpty()) {
                throw e;
            }
            failed.accept(blame(owner, e));
        }
    }

    String blame(Declared<?> owner, Throwable failure) {
        String sentence = failure instanceof ExtensionException
                ? Failures.describe(failure)
                : owner.name() + ", of the bundle " + owner.thirdParty().orElseThrow() + ", failed: "
                        + Failures.describe(failure);
        if (note(owner, sentence)) {
            failure.printStackTrace();
        }
        return sentence;
    }
}
