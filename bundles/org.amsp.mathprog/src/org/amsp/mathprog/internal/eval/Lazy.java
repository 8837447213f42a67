package org.amsp.mathprog.internal.eval;

import java.util.Optional;
import java.util.function.Supplier;

/** Made on first use. A declaration is compiled so, since it may refer to itself. */
final class Lazy<T> {
    private final Supplier<T> maker;
    private Optional<T> made = Optional.empty();

    Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    T get() {
        if (made.isEmpty()) {
            made = Optional.of(maker.get());
        }
        return made.get();
    }
}
