package org.amsp.workbench.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a window with all views, and a robot to work it. */
abstract class RobotCase {
    @TempDir
    Path folder;

    Robot robot;

    @BeforeEach
    void start() throws IOException {
        Screen.useInThisProcess();
        robot = new Robot(folder);
    }

    @AfterEach
    void stop() {
        // There is none where the test was skipped for want of a screen.
        if (robot != null) {
            robot.close();
        }
    }

    void open(Path study) {
        robot.desk.studio().documents().open(study);
        robot.settle();
    }
}
