package dev.orecord.runtime.internal;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** A reader or writer that is used by one call at a time, and then by the next. */
public abstract class Pooled {
    private static final AtomicIntegerFieldUpdater<Pooled> BUSY =
            AtomicIntegerFieldUpdater.newUpdater(Pooled.class, "busy");

    /** For one that threads share. */
    private volatile int busy = 1;

    /** For one that a thread has to itself, which then needs no atomic instruction. */
    private boolean isInUseByOwner;

    private int lastThread;
    private int streak;

    protected Pooled() {}

    final boolean tryAcquire() {
        return busy == 0 && BUSY.compareAndSet(this, 0, 1);
    }

    final boolean tryAcquireAsOwner() {
        boolean isFree = !isInUseByOwner;
        isInUseByOwner = true;
        return isFree;
    }

    /** Counts a use, and returns how many in a row that thread has made. */
    final int countUseBy(int thread) {
        streak = thread == lastThread ? streak + 1 : 1;
        lastThread = thread;
        return streak;
    }

    /** Hands this object to the next caller. */
    protected final void free() {
        if (isInUseByOwner) {
            isInUseByOwner = false;
        } else {
            BUSY.lazySet(this, 0);
        }
    }
}
