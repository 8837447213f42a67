package org.amsp.common.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.amsp.common.ExtensionException;
import org.amsp.common.Spelling;
import org.eclipse.jdt.annotation.Nullable;

/** One extension, not yet created. */
public final class Contribution {
    private final Map<String, String> attributes;
    private final String bundle;
    private final Callable<Object> factory;
    private @Nullable Object created;

    Contribution(Map<String, String> attributes, String bundle, Callable<Object> factory) {
        this.attributes = attributes;
        this.bundle = bundle;
        this.factory = factory;
    }

    /** The built-in ones come first. */
    public static List<Contribution> to(String point) {
        ClassLoader loader = Contribution.class.getClassLoader();
        List<Contribution> all = isBundleLoader(loader)
                ? EquinoxRegistry.contributions(point)
                : ClassPathRegistry.contributions(point, loader);
        return all.stream()
                .sorted(Comparator.comparing(one -> !one.isBuiltIn()))
                .toList();
    }

    /** Asks by name, because a plain JVM has no OSGi classes. */
    private static boolean isBundleLoader(ClassLoader loader) {
        return loader.getClass().getName().startsWith("org.eclipse.osgi.");
    }

    public String id() {
        return attributes.getOrDefault("id", "");
    }

    public Map<String, String> attributes() {
        return attributes;
    }

    public String bundle() {
        return bundle;
    }

    public boolean isBuiltIn() {
        return bundle.startsWith("org.amsp.");
    }

    public synchronized <T> T instance(String noun, Class<T> type) {
        String subject = "The " + noun + " " + Spelling.quote(id()) + " of the bundle " + bundle;
        try {
            if (created == null) {
                Object made = factory.call();
                if (!type.isInstance(made)) {
                    throw new ClassCastException(made.getClass().getName() + " is no " + type.getName());
                }
                created = isBuiltIn() || !type.isInterface() ? made : Guard.around(made, type, subject);
            }
            return type.cast(created);
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            throw new ExtensionException(subject + " could not be created: " + rootCause(e), e);
        }
    }

    private static Throwable rootCause(Throwable failure) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = failure; link != null && !chain.contains(link); link = link.getCause()) {
            chain.add(link);
        }
        return chain.get(chain.size() - 1);
    }
}
