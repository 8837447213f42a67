package org.amsp.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.amsp.dropins.Dropins;
import org.amsp.engine.Engine;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** The headless product's entry point. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext application) {
        String[] arguments =
                (String[]) Objects.requireNonNull(application).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<String> faultyJars = Dropins.install();
        String priming = System.getProperty("amsp.prime", "no");
        if (!priming.equals("no")) {
            if (priming.equals("classes")) {
                Priming.exerciseCommonPaths();
                // A framework that has stopped lets go of its bundles' classes, and Java would not archive them.
                Runtime.getRuntime().halt(ExitStatus.OK);
            }
            // Returning lets the framework save its caches.
            return ExitStatus.OK;
        }
        PrintWriter out = writer(ResultStream.descriptor());
        PrintWriter err = writer(FileDescriptor.err);
        faultyJars.forEach(line -> err.println("warning: " + line));
        Context context = new Context(new Engine(), out, err, Boolean.getBoolean("amsp.terminal"));
        CompletableFuture<Integer> status = new CompletableFuture<>();
        // Ctrl-C starts the JVM's shutdown. Holding that up lets a solve end properly, with its own exit status.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (context.interrupt()) {
                Runtime.getRuntime().halt(status.join());
            }
        }));
        int code = ExitStatus.FAILURE;
        try {
            code = Commands.run(context, arguments);
        } finally {
            status.complete(code);
        }
        // The framework has nothing to save, and an abandoned solver thread must not keep the user waiting.
        Runtime.getRuntime().halt(code);
        return code;
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8), true);
    }

    @Override
    public void stop() {
        // A command runs to its end.
    }
}
