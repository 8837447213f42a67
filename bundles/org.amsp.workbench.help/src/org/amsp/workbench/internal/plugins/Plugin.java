package org.amsp.workbench.internal.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A bundle that adds something, or a jar in the dropins folder.
 *
 * @param jar empty if it is part of the product
 * @param adds such as "domain lot-sizing"
 */
record Plugin(String name, String version, Optional<Path> jar, List<String> adds, List<String> problems) {}
