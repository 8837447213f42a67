package org.amsp.workbench.internal.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Catalog;
import org.amsp.common.ExtensionException;
import org.amsp.common.FileErrors;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.dropins.Dropins;
import org.amsp.dropins.internal.DroppedJar;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The plug-ins of the running product, and its dropins folder. Its methods read files, and run third parties' code. */
final class Installation {
    /** A jar that may be installed, and those that it would replace. */
    record Offer(DroppedJar jar, List<Path> replaces) {}

    private final Path folder = Path.of(System.getProperty("amsp.dropins", "dropins"));
    private final Set<Path> addedSinceStart = ConcurrentHashMap.newKeySet();
    /** Those that Equinox cannot try, since it still runs what they replace. */
    private final Set<Path> untried = ConcurrentHashMap.newKeySet();

    Path folder() {
        return folder;
    }

    boolean needsRestart(Plugin plugin) {
        return plugin.jar().filter(addedSinceStart::contains).isPresent();
    }

    /** Whether its code is what runs now, and not that of a jar which it has replaced. */
    boolean isTried(Plugin plugin) {
        return plugin.jar().filter(untried::contains).isEmpty();
    }

    private List<Path> jars() throws IOException {
        return Files.isDirectory(folder) ? DroppedJar.filesIn(folder) : List.of();
    }

    private static List<Bundle> bundles() {
        return List.of(FrameworkUtil.getBundle(IConfigurationElement.class)
                .getBundleContext()
                .getBundles());
    }

    private static boolean isDroppedIn(Bundle bundle) {
        return bundle.getLocation().startsWith(DroppedJar.LOCATION);
    }

    private static List<IConfigurationElement> extensions() {
        return Stream.of(RegistryFactory.getRegistry().getExtensionPoints())
                .filter(point -> point.getUniqueIdentifier().startsWith("org.amsp."))
                .flatMap(point -> Stream.of(point.getConfigurationElements()))
                .toList();
    }

    private static Stream<IConfigurationElement> extensionsOf(String bundle) {
        return extensions().stream()
                .filter(element -> element.getContributor().getName().equals(bundle));
    }

    private static List<String> additionsOf(String bundle) {
        return extensionsOf(bundle)
                .map(element -> element.getName() + " " + element.getAttribute("id"))
                .toList();
    }

    /** The dropped-in ones come first. New jars are resolved now, so that their faults show before a restart. */
    List<Plugin> list() throws IOException {
        List<String> faults = Dropins.install();
        List<Plugin> plugins = new ArrayList<>();
        for (Path file : jars()) {
            plugins.add(describe(file, faults));
        }
        bundles().stream()
                .filter(bundle -> isDroppedIn(bundle) && !Files.exists(jarOf(bundle)))
                .filter(bundle -> bundle.getState() != Bundle.INSTALLED)
                .map(bundle -> describe(bundle, Optional.of(jarOf(bundle))))
                .filter(gone -> plugins.stream().noneMatch(kept -> kept.name().equals(gone.name())))
                .toList()
                .forEach(plugins::add);
        Set<String> adding = new TreeSet<>();
        extensions().forEach(element -> adding.add(element.getContributor().getName()));
        for (String name : adding) {
            bundles().stream()
                    .filter(bundle -> name.equals(bundle.getSymbolicName()) && !isDroppedIn(bundle))
                    .forEach(bundle -> plugins.add(describe(bundle, Optional.empty())));
        }
        return plugins;
    }

    private Path jarOf(Bundle droppedIn) {
        return folder.resolve(droppedIn.getLocation().substring(DroppedJar.LOCATION.length()));
    }

    /** One that is part of the product, or else one that runs on although its jar is gone. */
    private static Plugin describe(Bundle bundle, Optional<Path> goneJar) {
        String name = String.valueOf(bundle.getSymbolicName());
        return new Plugin(
                name,
                bundle.getVersion().toString().replaceFirst("^((\\d+\\.){2}\\d+)\\..*", "$1"),
                goneJar,
                goneJar.isPresent(),
                additionsOf(name),
                List.of());
    }

    private Plugin describe(Path file, List<String> faults) {
        String start = Spelling.printable(file + ": ");
        Optional<DroppedJar> jar = readable(file);
        List<String> adds = List.of();
        List<String> problems = new ArrayList<>();
        if (!untried.contains(file)) {
            faults.stream()
                    .filter(fault -> fault.startsWith(start))
                    .map(fault -> fault.substring(start.length()))
                    .forEach(fault -> problems.add(Character.toUpperCase(fault.charAt(0)) + fault.substring(1)));
            if (jar.isPresent()
                    && bundles().stream()
                            .anyMatch(
                                    bundle -> bundle.getLocation().equals(DroppedJar.LOCATION + file.getFileName()))) {
                adds = additionsOf(jar.get().name());
                extensionsOf(jar.get().name())
                        .forEach(element -> whyUnusable(element).ifPresent(problems::add));
            }
        }
        return new Plugin(
                jar.map(DroppedJar::name).orElse(file.getFileName().toString()),
                jar.map(DroppedJar::version).orElse(""),
                Optional.of(file),
                false,
                adds,
                problems);
    }

    /** Why it is not is among the faults. */
    private static Optional<DroppedJar> readable(Path file) {
        try {
            return DroppedJar.read(file);
        } catch (IOException | BundleException faulty) {
            return Optional.empty();
        }
    }

    private static Optional<String> whyUnusable(IConfigurationElement element) {
        String point = element.getDeclaringExtension().getExtensionPointUniqueIdentifier();
        Catalog<Object> catalog = Catalog.ofExtensionPoint(point, element.getName(), Object.class);
        String id = String.valueOf(element.getAttribute("id"));
        try {
            if (catalog.thirdPartyBundle(id)
                    .equals(Optional.of(element.getContributor().getName()))) {
                catalog.get(id);
            }
            return Optional.empty();
        } catch (ExtensionException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** @throws BadInputException if the file cannot be a plug-in */
    Offer consider(Path file) throws IOException {
        DroppedJar jar;
        try {
            jar = DroppedJar.read(file)
                    .orElseThrow(() -> refusal(file, "its manifest has no Bundle-SymbolicName, so it is no plug-in."));
        } catch (IOException e) {
            throw refusal(file, "it cannot be read as a jar: " + FileErrors.describe(e) + ".");
        } catch (BundleException e) {
            throw refusal(file, String.valueOf(e.getMessage()));
        }
        if (bundles().stream().anyMatch(bundle -> !isDroppedIn(bundle) && jar.clashesWith(bundle))) {
            throw refusal(file, "the bundle " + jar.name() + " is part of the product.");
        }
        return new Offer(
                jar,
                jars().stream()
                        .filter(old -> old.equals(targetOf(jar))
                                || readable(old)
                                        .filter(other -> other.name().equals(jar.name())
                                                && (jar.singleton()
                                                        || other.version().equals(jar.version())))
                                        .isPresent())
                        .toList());
    }

    private static BadInputException refusal(Path file, String why) {
        return new BadInputException(
                Location.of(file.toString()), why, "Choose another jar, or ask its author to fix it.");
    }

    private Path targetOf(DroppedJar jar) {
        return folder.resolve(
                DroppedJar.isNamedAsOne(jar.file()) ? jar.file().getFileName().toString() : jar.name() + ".jar");
    }

    Path install(Offer offer) throws IOException {
        Path target = targetOf(offer.jar());
        try {
            AtomicFiles.write(target, out -> Files.copy(offer.jar().file(), out));
        } catch (IOException e) {
            throw new BadInputException(
                    Location.of(folder.toString()),
                    "the jar cannot be copied here: " + FileErrors.describe(e) + ".",
                    "Set AMSP_DROPINS to a folder that you may write to, and start again.");
        }
        for (Path old : offer.replaces()) {
            if (Files.exists(old) && !Files.isSameFile(old, target)) {
                Files.delete(old);
            }
        }
        if (bundles().stream()
                .anyMatch(bundle -> offer.jar().clashesWith(bundle)
                        || bundle.getLocation().equals(DroppedJar.LOCATION + target.getFileName()))) {
            untried.add(target);
        }
        addedSinceStart.add(target);
        return target;
    }
}
