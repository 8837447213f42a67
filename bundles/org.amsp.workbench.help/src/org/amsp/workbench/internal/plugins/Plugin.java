package org.amsp.workbench.internal.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A bundle that adds something, or a jar in the dropins folder.
 *
 * @param jar empty if it is part of the product
 * @param isRemoved whether its jar is gone, while its code runs until the workbench ends
 * @param adds such as "domain lot-sizing"
 */
record Plugin(
        String name, String version, Optional<Path> jar, boolean isRemoved, List<String> adds, List<String> problems) {}
