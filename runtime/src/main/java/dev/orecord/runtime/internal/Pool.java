package dev.orecord.runtime.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few readers or writers for all threads. Unlike thread-locals, they do not multiply with virtual threads, and a
 * getter that calls a serializer simply takes another.
 */
public abstract class Pool<P extends Pooled> {
    private static final int SIZE =
            Integer.highestOneBit(Math.max(Runtime.getRuntime().availableProcessors(), 2)) * 4;

    private final AtomicReferenceArray<@Nullable P> slots = new AtomicReferenceArray<>(SIZE);

    protected Pool() {}

    protected abstract P create();

    public final P acquire() {
        // Each thread starts at its own slot, so its object stays in its core's cache.
        int home = (int) Thread.currentThread().getId();
        P pooled = slots.get(home & (SIZE - 1));
        return pooled != null && pooled.tryAcquire() ? pooled : acquireAny(home);
    }

    private P acquireAny(int home) {
        for (int i = 0; i < SIZE; i++) {
            int slot = (home + i) & (SIZE - 1);
            P pooled = slots.get(slot);
            if (pooled == null) {
                P created = create();
                slots.compareAndSet(slot, null, created);
                return created;
            }
            if (pooled.tryAcquire()) {
                return pooled;
            }
        }
        // All are taken, perhaps by calls that block. Replacing one keeps them from starving the rest for good.
        P created = create();
        slots.set(home & (SIZE - 1), created);
        return created;
    }
}
