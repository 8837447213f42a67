package org.amsp.solver.embedded.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.amsp.solver.SolverUnavailableException;
import org.apache.commons.io.FileUtils;
import org.eclipse.jdt.annotation.Nullable;

/** Loads a solver's library. Its files are class-path resources, so the same code serves Equinox and a plain JVM. */
public final class EmbeddedLibrary {
    private static final int M_TRIM_THRESHOLD = -1;
    private static final int M_MMAP_THRESHOLD = -3;

    /** Held so that JNA does not unload them. */
    private static final List<NativeLibrary> SYSTEM_LIBRARIES = new ArrayList<>();

    private final String solverName;
    private final Map<String, URL> sourceByName = new LinkedHashMap<>();
    private final String mainFile;

    /**
     * @param adapter a class of the bundle whose fragments hold the files
     * @param files this platform's library, and then those that it looks for beside itself
     */
    public EmbeddedLibrary(String solverName, Class<?> adapter, List<String> files) {
        this.solverName = solverName;
        mainFile = files.get(0);
        for (String name : files) {
            URL source = adapter.getResource("/native/" + Platform.RESOURCE_PREFIX + "/" + name);
            if (source == null) {
                throw new SolverUnavailableException("This installation has no " + solverName + " library for "
                        + Platform.RESOURCE_PREFIX + ". " + solverName
                        + " is built in for Linux and Windows on x86-64, and for macOS on Apple silicon.");
            }
            sourceByName.put(name, source);
        }
    }

    /** @param link opens the library at a path, with JNA */
    public <T> T load(Function<String, T> link) {
        Throwable failure = new IOException("there is no folder to unpack it into");
        for (Path place : places()) {
            try {
                prepareProcess();
                return loadFrom(place, link);
            } catch (IOException e) {
                failure = new IOException(place + ": " + e.getMessage(), e);
            } catch (LinkageError e) {
                // JNA unpacks a library of its own. Once that has failed, only the cause says why.
                failure = Objects.requireNonNullElse(e.getCause(), e);
            }
        }
        String needs =
                Platform.isWindows() ? "the Microsoft Visual C++ Redistributable" : "the C++ runtime (libstdc++)";
        throw new SolverUnavailableException(
                solverName + " could not be loaded: " + failure.getMessage() + "\nIt needs " + needs
                        + ", and a folder with room that it may run from:"
                        + " name one with AMSP_JAVA_OPTS=-Djna.tmpdir=FOLDER.",
                failure);
    }

    private <T> T loadFrom(Path place, Function<String, T> link) throws IOException {
        URL main = sourceByName.values().iterator().next();
        if (main.getProtocol().equals("file")) {
            return link.apply(FileUtils.toFile(main).getAbsolutePath());
        }
        LibraryFiles files = new LibraryFiles(sourceByName);
        // Windows cannot delete a library that is loaded, so there all runs share one copy.
        if (Platform.isWindows()) {
            return link.apply(files.keptUnder(place).resolve(mainFile).toString());
        }
        Path folder = Files.createTempDirectory(Files.createDirectories(place), "amsp-library-");
        try {
            files.copyInto(folder);
            return link.apply(folder.resolve(mainFile).toString());
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
        }
    }

    /** The user's own cache comes first, since clusters often forbid running from the temporary folder. */
    private static List<Path> places() {
        String chosen = System.getProperty("jna.tmpdir");
        if (chosen != null) {
            return List.of(Path.of(chosen).toAbsolutePath());
        }
        Path home = Path.of(System.getProperty("user.home"));
        Path cache = Platform.isWindows()
                ? orElse(System.getenv("LOCALAPPDATA"), home.resolve("AppData/Local"))
                : orElse(System.getenv("XDG_CACHE_HOME"), home.resolve(Platform.isMac() ? "Library/Caches" : ".cache"));
        Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        // A user without an account has the home "?".
        return cache.isAbsolute() ? List.of(cache.resolve("amsp/native"), temporary) : List.of(temporary);
    }

    private static Path orElse(@Nullable String named, Path usual) {
        return named == null || named.isBlank() ? usual : Path.of(named);
    }

    private static synchronized void prepareProcess() {
        if (Platform.isLinux() && SYSTEM_LIBRARIES.isEmpty()) {
            // HiGHS's RUNPATH has empty entries, which would find these in the working directory.
            SYSTEM_LIBRARIES.addAll(List.of("libpthread.so.0", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6").stream()
                    .map(NativeLibrary::getInstance)
                    .toList());
            keepFreedMemory();
        }
    }

    /**
     * Each solve frees and allocates its work arrays, and glibc would get every page again from the kernel. Very large
     * arrays still go back at once: their solves are long anyway, and their holes would add up to gigabytes.
     */
    private static void keepFreedMemory() {
        com.sun.jna.Function mallopt = NativeLibrary.getProcess().getFunction("mallopt");
        mallopt.invokeInt(new Object[] {M_MMAP_THRESHOLD, 2 << 20});
        mallopt.invokeInt(new Object[] {M_TRIM_THRESHOLD, 256 << 20});
    }
}
