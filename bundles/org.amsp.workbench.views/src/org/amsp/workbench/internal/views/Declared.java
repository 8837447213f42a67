package org.amsp.workbench.internal.views;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.common.Catalog;

/** A view, chart or command as its plugin.xml declares it. Its class is loaded only when it is asked for. */
public record Declared<T>(Catalog<T> catalog, Map<String, String> attributes) {
    static <T> List<Declared<T>> allOf(String noun, Class<T> type) {
        Catalog<T> catalog = Catalog.ofExtensionPoint("org.amsp.workbench." + noun + "s", noun, type);
        return catalog.declarations().stream()
                .map(attributes -> new Declared<>(catalog, attributes))
                .toList();
    }

    public Optional<String> attribute(String name) {
        return Optional.ofNullable(attributes.get(name)).filter(value -> !value.isBlank());
    }

    public String id() {
        return attribute("id").orElseThrow();
    }

    public String name() {
        return attribute("name").orElse(id());
    }

    /** Its bundle, unless it is built in. */
    public Optional<String> thirdParty() {
        return catalog.thirdPartyBundle(id());
    }

    public Optional<String> iconUri() {
        return attribute("icon")
                .map(icon -> thirdParty()
                        .filter(bundle -> !icon.startsWith("platform:"))
                        .map(bundle -> "platform:/plugin/" + bundle + "/" + icon)
                        .orElse(icon));
    }

    public T get() {
        return catalog.get(id());
    }
}
