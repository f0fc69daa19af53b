package overhaul.base;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed on first use. A cancelled computation leaves it to be tried again. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        // Two threads may both compute it; a lock would make a waiting thread deaf to cancellation.
        T known = value;
        if (known == null) {
            known = source.get();
            value = known;
        }
        return known;
    }
}
