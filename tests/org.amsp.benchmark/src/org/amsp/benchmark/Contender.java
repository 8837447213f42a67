package org.amsp.benchmark;

import java.nio.file.Path;
import java.util.List;

/**
 * A product, and how it is to solve.
 *
 * @param options of amsp solve, without the problem, the threads and the time limit
 */
record Contender(String name, Path launcher, int threads, List<String> options) {
    Contender on(String otherName, int threadCount) {
        return new Contender(otherName, launcher, threadCount, options);
    }
}
