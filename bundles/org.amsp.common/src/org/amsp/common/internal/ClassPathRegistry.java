package org.amsp.common.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.jar.Manifest;
import org.amsp.common.ExtensionException;
import org.amsp.common.PluginXml;

/** Reads the plugin.xml files on a class path, so that a plain JVM sees the extensions that Equinox would. */
final class ClassPathRegistry {
    private static final System.Logger LOG = System.getLogger("org.amsp");

    private record Declared(PluginXml.Extension extension, String bundle) {}

    /** Opening every jar again takes longer than a small solve. */
    private static final Map<ClassLoader, List<Declared>> READ = Collections.synchronizedMap(new WeakHashMap<>());

    private ClassPathRegistry() {}

    /** In the order of the class path. */
    static List<Contribution> contributions(String point, ClassLoader loader) {
        return READ.computeIfAbsent(loader, ClassPathRegistry::read).stream()
                .filter(each -> each.extension().point().equals(point))
                .map(each -> new Contribution(
                        each.extension().attributes(),
                        each.bundle(),
                        () -> Objects.requireNonNull(
                                loader.loadClass(each.extension().className())
                                        .getConstructor()
                                        .newInstance())))
                .toList();
    }

    private static List<Declared> read(ClassLoader loader) {
        List<Declared> found = new ArrayList<>();
        for (URL file : pluginFiles(loader)) {
            try (InputStream in = open(file)) {
                String bundle = bundleName(file);
                PluginXml.read(in).forEach(extension -> found.add(new Declared(extension, bundle)));
            } catch (IOException e) {
                LOG.log(System.Logger.Level.WARNING, file + " is ignored: " + e.getMessage());
            }
        }
        return found;
    }

    private static List<URL> pluginFiles(ClassLoader loader) {
        try {
            return Collections.list(loader.getResources("plugin.xml"));
        } catch (IOException e) {
            throw new ExtensionException("The class path cannot be searched for plugin.xml: " + e.getMessage(), e);
        }
    }

    /** Past the JVM's cache, which would keep each jar open for good. */
    private static InputStream open(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
    }

    /** From the manifest beside the file. A plain jar or folder goes by its last name. */
    private static String bundleName(URL file) {
        String[] path = file.getPath().replaceFirst("!?/plugin\\.xml$", "").split("/");
        String plain = path[path.length - 1];
        try (InputStream in = open(new URL(file, "META-INF/MANIFEST.MF"))) {
            return Objects.toString(new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"), plain)
                    .split(";", 2)[0]
                    .strip();
        } catch (IOException noManifest) {
            return plain;
        }
    }
}
