package org.amsp.common.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;

/** Reads the running framework's extension registry. */
final class EquinoxRegistry {
    private EquinoxRegistry() {}

    /** In the order in which their bundles were installed, so drop-ins come last. */
    static List<Contribution> contributions(String point) {
        return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
                .sorted(Comparator.comparingLong(EquinoxRegistry::bundleNumber))
                .map(element -> new Contribution(
                        Stream.of(element.getAttributeNames())
                                .collect(Collectors.toUnmodifiableMap(name -> name, element::getAttribute)),
                        element.getContributor().getName(),
                        () -> element.createExecutableExtension("class")))
                .toList();
    }

    private static long bundleNumber(IConfigurationElement element) {
        return Long.parseLong(((RegistryContributor) element.getContributor()).getActualId());
    }
}
