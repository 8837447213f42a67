package org.amsp.model.internal;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;

/** One view for each object, for as long as anyone holds that view. Thread-safe. */
final class WeakViews<K, V> {
    private final Map<K, WeakReference<V>> views = new WeakHashMap<>();
    private final Function<K, V> maker;

    WeakViews(Function<K, V> maker) {
        this.maker = maker;
    }

    synchronized V of(K owner) {
        return Optional.ofNullable(views.get(owner)).map(WeakReference::get).orElseGet(() -> {
            V view = maker.apply(owner);
            views.put(owner, new WeakReference<>(view));
            return view;
        });
    }
}
