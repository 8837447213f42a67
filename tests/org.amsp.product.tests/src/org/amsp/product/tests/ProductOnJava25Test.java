package org.amsp.product.tests;

import java.nio.file.Path;
import org.amsp.fixtures.Folders;

/** Newer Javas limit XML, and warn of native code. */
class ProductOnJava25Test extends ProductTest {
    @Override
    Path javaHome() {
        return Folders.java25();
    }
}
