package org.amsp.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.amsp.common.internal.Contribution;

/**
 * The extensions of one point, by id. Each is created when first asked for. Whatever a third party's extension throws
 * arrives as an {@link ExtensionException} that names it, but for the exceptions that its interface provides for.
 * Immutable and thread-safe.
 */
public final class Catalog<T> {
    private record Entry<T>(Supplier<T> extension, Optional<String> thirdParty, Map<String, String> attributes) {}

    private final String noun;
    private final Map<String, Entry<T>> entries;
    private final Map<String, List<String>> ignoredByBundle;

    private Catalog(String noun, Map<String, Entry<T>> entries, Map<String, List<String>> ignoredByBundle) {
        this.noun = noun;
        this.entries = entries;
        this.ignoredByBundle = ignoredByBundle;
    }

    /**
     * Finds what is installed: in Equinox through the extension registry, and on a plain JVM in the
     * {@code plugin.xml} files on the class path. Of two extensions with one id, a built-in one wins, and otherwise
     * the first.
     *
     * @param noun what messages call one extension, such as "solver"
     */
    public static <T> Catalog<T> ofExtensionPoint(String point, String noun, Class<T> type) {
        Map<String, Contribution> winners = new LinkedHashMap<>();
        Map<String, List<String>> ignored = new TreeMap<>();
        for (Contribution one : Contribution.to(point)) {
            if (one.id().isBlank() || winners.containsKey(one.id())) {
                String sentence = one.id().isBlank()
                        ? "An extension of " + point + " in " + one.bundle() + " is ignored, because it has no id."
                        : "The " + noun + " " + Spelling.quote(one.id()) + " of " + one.bundle()
                                + " is ignored, because "
                                + winners.get(one.id()).bundle() + " has that id already.";
                ignored.computeIfAbsent(one.bundle(), bundle -> new ArrayList<>())
                        .add(sentence);
            } else {
                winners.put(one.id(), one);
            }
        }
        Map<String, Entry<T>> entries = new LinkedHashMap<>();
        winners.forEach((id, one) -> entries.put(
                id,
                new Entry<>(
                        () -> one.instance(noun, type),
                        one.isBuiltIn() ? Optional.empty() : Optional.of(one.bundle()),
                        one.attributes())));
        return new Catalog<>(noun, entries, ignored);
    }

    /** A catalog with one more entry, which replaces any of the same id. */
    public Catalog<T> with(String id, T extension) {
        Map<String, Entry<T>> more = new LinkedHashMap<>(entries);
        more.put(id, new Entry<>(() -> extension, Optional.empty(), Map.of("id", id)));
        return new Catalog<>(noun, more, ignoredByBundle);
    }

    /** In alphabetical order. */
    public List<String> ids() {
        return entries.keySet().stream().sorted().toList();
    }

    /** The attributes of each extension's element, in the order of declaration, with the built-in ones first. */
    public List<Map<String, String>> declarations() {
        return entries.values().stream().map(Entry::attributes).toList();
    }

    /** The bundle that an extension comes from; empty if it is built in, was added by {@link #with}, or is unknown. */
    public Optional<String> thirdPartyBundle(String id) {
        return entries.containsKey(id) ? entries.get(id).thirdParty() : Optional.empty();
    }

    /** A sentence on each extension that was left out, because its id is missing or repeated. */
    public List<String> ignored() {
        return ignoredByBundle.values().stream().flatMap(List::stream).toList();
    }

    /** Those of {@link #ignored} that concern one bundle. */
    public List<String> ignoredFrom(String bundle) {
        return List.copyOf(ignoredByBundle.getOrDefault(bundle, List.of()));
    }

    public T get(String id) {
        return get(id, Location.NOWHERE);
    }

    /**
     * @param namedAt where the user named the id
     * @throws BadInputException if there is no such extension
     * @throws ExtensionException if it cannot be created
     */
    public T get(String id, Location namedAt) {
        if (!entries.containsKey(id)) {
            throw new BadInputException(
                    namedAt, "there is no " + noun + " " + Spelling.quote(id) + ".", Spelling.suggest(id, ids()));
        }
        return entries.get(id).extension().get();
    }
}
