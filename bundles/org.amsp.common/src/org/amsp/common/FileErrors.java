package org.amsp.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Words for failures of the file system, whose exceptions often hold no more than a path. */
public final class FileErrors {
    private FileErrors() {}

    public static String describe(Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        if (cause instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or folder";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + ": a file is in the way";
        }
        return Objects.toString(cause.getMessage(), cause.getClass().getSimpleName());
    }

    /** A full disk names no file, and other failures name the draft, which the user does not know. */
    static IOException naming(Path target, Path draft, IOException failure) {
        String reason = describe(failure);
        if (failure instanceof FileSystemException named) {
            if (!draft.toString().equals(named.getFile())) {
                return failure;
            }
            reason = Objects.toString(named.getReason(), reason.replace(draft + ": ", ""));
        }
        IOException renamed = new FileSystemException(target.toString(), null, reason);
        renamed.initCause(failure);
        return renamed;
    }
}
