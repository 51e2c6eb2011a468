package dev.orecord.runtime.internal;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** A reader or writer that is used by one call at a time, and then by the next. */
public abstract class Pooled {
    private static final AtomicIntegerFieldUpdater<Pooled> BUSY =
            AtomicIntegerFieldUpdater.newUpdater(Pooled.class, "busy");

    private volatile int busy = 1;

    protected Pooled() {}

    final boolean tryAcquire() {
        return busy == 0 && BUSY.compareAndSet(this, 0, 1);
    }

    /** Hands this object to the next caller. */
    protected final void free() {
        BUSY.lazySet(this, 0);
    }
}
