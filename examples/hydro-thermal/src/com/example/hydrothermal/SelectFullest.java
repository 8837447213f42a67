package com.example.hydrothermal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.amsp.workbench.Command;
import org.amsp.workbench.Workbench;

/** Selects the node at which the reservoirs hold the most. */
public final class SelectFullest implements Command {
    @Override
    public boolean isEnabled(Workbench workbench) {
        return Levels.of(workbench).isPresent();
    }

    @Override
    public void run(Workbench workbench) {
        Levels levels = Levels.of(workbench).orElseThrow();
        int fullest = IntStream.range(0, levels.tree().nodeCount())
                .boxed()
                .max(Comparator.comparingDouble(levels::total))
                .orElseThrow();
        workbench.select(fullest);
        workbench.say("The reservoirs hold the most at " + levels.tree().name(fullest) + ".");
    }
}
