package dev.bestiary.internal.util;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An immutable value that is made when it is first asked for. Threads that race may each make it. */
public final class Lazy<T> {
    private final Supplier<T> maker;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    public T get() {
        T made = value;
        if (made == null) {
            made = maker.get();
            value = made;
        }
        return made;
    }
}
