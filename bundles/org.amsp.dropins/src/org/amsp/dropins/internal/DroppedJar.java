package org.amsp.dropins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.amsp.common.Catalog;
import org.amsp.common.PluginXml;
import org.amsp.common.Spelling;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * What a jar says of itself. It is read before the jar is installed, because Equinox passes over these faults in
 * silence, or logs them to standard output.
 *
 * @param points those that its plugin.xml extends
 */
public record DroppedJar(Path file, String name, String version, boolean singleton, Set<String> points) {
    /** A dropped-in bundle's location is this and its file's name. */
    public static final String LOCATION = "dropins:";

    private static final String WORKBENCH = "org.amsp.workbench.";

    /** By name. */
    public static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(DroppedJar::isNamedAsOne).sorted().toList();
        }
    }

    public static boolean isNamedAsOne(Path file) {
        return file.getFileName().toString().matches("(?i)[^.].*\\.jar");
    }

    /**
     * Empty if the jar is no bundle.
     *
     * @throws BundleException if it is meant as a plug-in, and cannot work
     */
    public static Optional<DroppedJar> read(Path file) throws IOException, BundleException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                    .replaceAll("[\\s\"]", "");
            boolean singleton = name.matches(".*;singleton:?=true.*");
            Set<String> points = new TreeSet<>();
            ZipEntry plugin = jar.getEntry("plugin.xml");
            if (plugin != null) {
                if (!singleton) {
                    throw new BundleException(
                            "it has a plugin.xml, and its manifest lacks the line Bundle-SymbolicName: "
                                    + (name.isEmpty() ? "NAME" : name) + ";singleton:=true");
                }
                try (InputStream in = jar.getInputStream(plugin)) {
                    PluginXml.read(in).forEach(extension -> points.add(extension.point()));
                } catch (IOException e) {
                    throw new BundleException("its plugin.xml cannot be read: " + e.getMessage(), e);
                }
            }
            if (!name.isEmpty()) {
                checkHeaders(headers);
            }
            String version = Objects.toString(headers.getValue(Constants.BUNDLE_VERSION), "0.0.0")
                    .strip();
            return name.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new DroppedJar(file, name.split(";", 2)[0], version, singleton, points));
        }
    }

    /** Installing would check them too, but on read-only storage it fails before it does. */
    private static void checkHeaders(Attributes headers) throws BundleException {
        Map<String, String> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((header, value) -> byName.put(header.toString(), value.toString()));
        try {
            OSGiManifestBuilderFactory.createBuilder(byName);
        } catch (BundleException | RuntimeException e) {
            throw new BundleException("its manifest is not valid: " + e.getMessage(), e);
        }
    }

    /** A library may stand beside another version of itself; a plug-in may not. */
    public boolean clashesWith(Bundle other) {
        return name.equals(other.getSymbolicName())
                && (singleton || version.equals(other.getVersion().toString()));
    }

    /** A sentence on each of its extensions that nobody will see. Ask once the bundle is resolved. */
    public List<String> ignoredExtensions() {
        List<String> known = Stream.of(RegistryFactory.getRegistry().getExtensionPoints())
                .map(IExtensionPoint::getUniqueIdentifier)
                .filter(DroppedJar::isOurs)
                .sorted()
                .toList();
        List<String> sentences = new ArrayList<>();
        boolean isHeadless = known.stream().noneMatch(point -> point.startsWith(WORKBENCH));
        for (String point : points) {
            if (isHeadless && point.startsWith(WORKBENCH)) {
                // One jar serves both products.
                continue;
            }
            if (known.contains(point)) {
                sentences.addAll(Catalog.ofExtensionPoint(point, "extension", Object.class)
                        .ignoredFrom(name));
            } else if (isOurs(point) || Spelling.nearest(point, known).isPresent()) {
                sentences.add(
                        "There is no extension point " + Spelling.quote(point) + ". " + Spelling.suggest(point, known));
            }
        }
        return sentences;
    }

    private static boolean isOurs(String point) {
        return point.startsWith("org.amsp.");
    }
}
