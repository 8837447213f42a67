package org.amsp.cli.internal;

import java.io.FileDescriptor;
import java.lang.reflect.Field;

/**
 * Where results go. The start script points standard output at standard error, so that not even native code can print
 * into a result, and names the user's standard output in the system property {@code amsp.output}.
 */
final class ResultStream {
    private ResultStream() {}

    /** Opening /dev/fd/N instead would fail for a socket, and lose the position in a file. */
    static FileDescriptor descriptor() {
        Integer number = Integer.getInteger("amsp.output");
        if (number == null) {
            return FileDescriptor.out;
        }
        try {
            FileDescriptor descriptor = new FileDescriptor();
            Field field = FileDescriptor.class.getDeclaredField("fd");
            field.setAccessible(true);
            field.setInt(descriptor, number);
            return descriptor;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This Java gives no access to the descriptor " + number + ".", e);
        }
    }
}
