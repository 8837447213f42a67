package org.amsp.dropins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.amsp.common.FileErrors;
import org.amsp.common.Spelling;
import org.amsp.dropins.internal.DroppedJar;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** The bundles in the folder that the system property {@code amsp.dropins} names. */
public final class Dropins {
    private final BundleContext framework;
    private final Map<Bundle, DroppedJar> installed = new LinkedHashMap<>();
    private final Map<Path, String> faults = new TreeMap<>();

    private Dropins(BundleContext framework) {
        this.framework = framework;
    }

    /**
     * Installs and starts them. Call it at every start, before any extension is looked up. It writes to the
     * framework's storage only for a jar whose name is new to it, so that storage may be read-only after a first run,
     * and must be made again when a jar changes or goes. Jars that are no plug-ins are left alone.
     *
     * @return one line for each faulty jar, with its path and the cause
     */
    public static List<String> install() {
        String name = System.getProperty("amsp.dropins", "");
        if (name.isEmpty() || !Files.isDirectory(Path.of(name))) {
            return List.of();
        }
        List<Path> jars;
        try {
            jars = DroppedJar.filesIn(Path.of(name));
        } catch (IOException e) {
            return List.of(name + ": this folder cannot be read: " + FileErrors.describe(e) + ".");
        }
        return jars.isEmpty() ? List.of() : new Dropins(systemContext()).install(jars);
    }

    /** A bundle has a context only while it is active. */
    private static BundleContext systemContext() {
        Bundle own = FrameworkUtil.getBundle(Dropins.class);
        try {
            own.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new IllegalStateException("The bundle " + own + " cannot be started.", e);
        }
        return own.getBundleContext()
                .getBundle(Constants.SYSTEM_BUNDLE_LOCATION)
                .getBundleContext();
    }

    private List<String> install(List<Path> jars) {
        jars.forEach(this::install);
        // The registry sees a bundle only once it is resolved.
        framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(installed.keySet());
        installed.forEach(this::start);
        return faults.entrySet().stream()
                .map(fault -> Spelling.printable(fault.getKey() + ": "
                        + fault.getValue().replaceAll("\\s+", " ").strip()))
                .toList();
    }

    private void install(Path file) {
        try {
            Optional<DroppedJar> jar = DroppedJar.read(file);
            if (jar.isPresent()) {
                installed.put(bundleOf(jar.get()), jar.get());
            }
        } catch (IOException e) {
            faults.put(file, "left out, because it cannot be read as a jar: " + FileErrors.describe(e) + ".");
        } catch (BundleException e) {
            faults.put(file, "left out, because " + e.getMessage());
        }
    }

    private Bundle bundleOf(DroppedJar jar) throws IOException, BundleException {
        String location = DroppedJar.LOCATION + jar.file().getFileName();
        Bundle known = framework.getBundle(location);
        if (known != null) {
            return known;
        }
        for (Bundle other : framework.getBundles()) {
            if (jar.clashesWith(other)) {
                throw new BundleException("the bundle " + other.getSymbolicName() + " is installed already, from "
                        + (installed.containsKey(other)
                                ? installed.get(other).file().getFileName()
                                : "the product") + ".");
            }
        }
        try (InputStream content = Files.newInputStream(jar.file())) {
            return framework.installBundle(location, content);
        } catch (BundleException | RuntimeException e) {
            throw new BundleException("it cannot be installed: " + withCause(e), e);
        }
    }

    private void start(Bundle bundle, DroppedJar jar) {
        boolean fragment = bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
        try {
            if (!fragment) {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            } else if (bundle.getState() == Bundle.INSTALLED) {
                throw new BundleException("its host, or something that it needs, is missing.");
            }
        } catch (BundleException e) {
            faults.put(
                    jar.file(),
                    (bundle.getState() == Bundle.INSTALLED ? "it does not resolve: " : "it failed to start: ")
                            + withCause(e));
            return;
        }
        List<String> ignored = jar.ignoredExtensions();
        if (!ignored.isEmpty()) {
            faults.put(jar.file(), String.join(" ", ignored));
        }
    }

    private static String withCause(Exception failure) {
        return failure.getMessage() + (failure.getCause() == null ? "" : " " + failure.getCause());
    }
}
