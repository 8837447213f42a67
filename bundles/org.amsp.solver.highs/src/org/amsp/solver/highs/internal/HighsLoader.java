package org.amsp.solver.highs.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.List;
import org.amsp.solver.embedded.internal.EmbeddedLibrary;
import org.eclipse.jdt.annotation.Nullable;

/** Loads the HiGHS library once. */
final class HighsLoader {
    private static @Nullable HighsApi api;

    private HighsLoader() {}

    static synchronized HighsApi api() {
        HighsApi loaded = api;
        if (loaded == null) {
            loaded = load();
            api = loaded;
        }
        return loaded;
    }

    private static HighsApi load() {
        String file = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        HighsApi loaded = new EmbeddedLibrary("HiGHS", HighsLoader.class, List.of(file))
                .load(path -> Native.load(path, HighsApi.class));
        silenceStandardOutput();
        return loaded;
    }

    /**
     * HiGHS prints a debugging line whatever its options say. This points C's stdout at the null device; Java writes
     * to the descriptor itself and is not affected. For Windows, the build blanks the line in the library.
     */
    private static void silenceStandardOutput() {
        if (!Platform.isWindows()) {
            NativeLibrary process = NativeLibrary.getProcess();
            Pointer nullDevice = process.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
            if (nullDevice != null) {
                process.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout")
                        .setPointer(0, nullDevice);
            }
        }
    }
}
