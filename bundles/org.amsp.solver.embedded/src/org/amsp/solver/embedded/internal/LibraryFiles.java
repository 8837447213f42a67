package org.amsp.solver.embedded.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.amsp.common.AtomicFiles;
import org.apache.commons.io.IOUtils;

/** Unpacks the files of a native library side by side, under their own names, as the system's loader needs them. */
public record LibraryFiles(Map<String, URL> sourceByName) {
    /** Into a folder that no other run knows. */
    public void copyInto(Path folder) throws IOException {
        for (Map.Entry<String, URL> file : sourceByName.entrySet()) {
            try (InputStream in = file.getValue().openStream()) {
                Files.copy(in, folder.resolve(file.getKey()));
            }
        }
    }

    /**
     * Returns a folder that holds exact copies, and that all runs with this library share. A file that is missing or
     * damaged is replaced in one step, so any number of runs may call this at once.
     */
    public Path keptUnder(Path place) throws IOException {
        CRC32 checksum = new CRC32();
        for (URL source : sourceByName.values()) {
            copy(source, new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
        }
        Path folder = place.resolve("amsp-library-" + Long.toHexString(checksum.getValue()));
        for (Map.Entry<String, URL> file : sourceByName.entrySet()) {
            keep(file.getValue(), folder.resolve(file.getKey()));
        }
        return folder;
    }

    private static void keep(URL source, Path target) throws IOException {
        if (isCopy(source, target)) {
            return;
        }
        try {
            AtomicFiles.write(target, out -> copy(source, out));
        } catch (IOException e) {
            // Another run may have put it there and loaded it meanwhile, which locks it on Windows.
            if (!isCopy(source, target)) {
                throw e;
            }
        }
    }

    private static boolean isCopy(URL source, Path target) {
        try (InputStream copy = Files.newInputStream(target);
                InputStream original = source.openStream()) {
            return IOUtils.contentEquals(original, copy);
        } catch (IOException missingOrUnreadable) {
            return false;
        }
    }

    private static void copy(URL source, OutputStream out) throws IOException {
        try (InputStream in = source.openStream()) {
            in.transferTo(out);
        }
    }
}
