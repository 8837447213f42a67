package org.amsp.launcher.internal;

/** Eclipse's own launcher, for Windows, with Equinox's log kept off standard output. */
public final class UncachedStarter {
    private UncachedStarter() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        System.setOut(System.err);
        Class.forName("org.eclipse.equinox.launcher.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }
}
