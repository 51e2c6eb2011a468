package dev.orecord.runtime.internal;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few readers or writers for all threads. Unlike thread-locals, they do not multiply with virtual threads, and a
 * getter that calls a serializer simply takes another. A thread that keeps coming back gets one to itself.
 */
public abstract class Pool<P extends Pooled> {
    private static final int SIZE =
            Integer.highestOneBit(Math.max(Runtime.getRuntime().availableProcessors(), 2)) * 4;
    private static final int USES_TO_OWN = 256;

    /** One thread's object. No other thread ever touches that, even after the owner has ended. */
    private static final class Owned<P> extends WeakReference<Thread> {
        final P pooled;

        Owned(Thread owner, P pooled) {
            super(owner);
            this.pooled = pooled;
        }
    }

    private final AtomicReferenceArray<@Nullable P> shared = new AtomicReferenceArray<>(SIZE);

    /** A race here only costs its loser the place. */
    @SuppressWarnings("unchecked")
    private final @Nullable Owned<P>[] owned = (Owned<P>[]) new Owned<?>[SIZE];

    protected Pool() {}

    protected abstract P create();

    public final P acquire() {
        Thread thread = Thread.currentThread();
        int home = (int) thread.getId();
        Owned<P> own = owned[home & (SIZE - 1)];
        return own != null && own.refersTo(thread) && own.pooled.tryAcquireAsOwner() ? own.pooled : acquireShared(home);
    }

    /** Each thread starts at its own slot, so its object stays in its core's cache. */
    private P acquireShared(int home) {
        for (int i = 0; i < SIZE; i++) {
            int slot = (home + i) & (SIZE - 1);
            P pooled = shared.get(slot);
            if (pooled == null) {
                P created = create();
                shared.compareAndSet(slot, null, created);
                return created;
            }
            if (pooled.tryAcquire()) {
                if (pooled.countUseBy(home) % USES_TO_OWN == 0 && tryToOwn(pooled, home)) {
                    shared.compareAndSet(slot, pooled, null);
                }
                return pooled;
            }
        }
        // All are taken, perhaps by calls that block. Replacing one keeps them from starving the rest for good.
        P created = create();
        shared.set(home & (SIZE - 1), created);
        return created;
    }

    /** It stays busy for good, so a thread that still sees it among the shared ones passes it by. */
    private boolean tryToOwn(P pooled, int home) {
        Owned<P> own = owned[home & (SIZE - 1)];
        Thread owner = own == null ? null : own.get();
        if (owner != null && owner.isAlive()) {
            return false;
        }
        owned[home & (SIZE - 1)] = new Owned<>(Thread.currentThread(), pooled);
        return pooled.tryAcquireAsOwner();
    }
}
