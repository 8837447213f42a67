package org.amsp.batch;

import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Spelling;

/**
 * What is passed on to sbatch. An empty text leaves the choice to the cluster.
 *
 * @param time for each task, as sbatch writes it; if empty, it follows from the run's time limit
 * @param jobs the most tasks that run at a time; 0 for no limit
 * @param arraySize the most tasks in one array, if the cluster allows as many; 0 for no limit but the cluster's
 */
public record SlurmOptions(String partition, String account, String time, int jobs, int arraySize) {
    public SlurmOptions {
        require("--partition", partition, "\\P{Cc}*", "Write the name on one line.");
        require("--account", account, "\\P{Cc}*", "Write the name on one line.");
        require(
                "--time",
                time,
                "(?i)|(\\d+-)?\\d+(:\\d+){0,2}|unlimited|infinite",
                "Write minutes, hours:minutes:seconds or days-hours, as in 30, 2:00:00 or 1-12.");
    }

    private static void require(String option, String value, String form, String mend) {
        if (!value.matches(form)) {
            throw new BadInputException(Location.of(option), Spelling.quote(value) + " is not valid here.", mend);
        }
    }
}
