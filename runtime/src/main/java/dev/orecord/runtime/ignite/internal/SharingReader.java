package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Filling;
import dev.orecord.runtime.internal.Input;
import org.jspecify.annotations.Nullable;

/**
 * The part of a reader that deals with handles. Most records have none, so at first nothing is remembered for them. At
 * the first handle the codec starts again, with {@link SharedValues}.
 */
abstract class SharingReader extends Input {
    @Nullable
    SharedValues shared;

    /** Whether reading gave up, and must be done again with the next {@link Pass}. */
    boolean needsNextPass;

    /** Passes on that a reader of a value inside this record gave up. */
    void giveUpWith(SharingReader inner) {
        needsNextPass = inner.needsNextPass;
    }

    boolean timesHashing() {
        return shared != null && shared.timesHashing;
    }

    /** Call it when the outermost value has been read. */
    void end() {
        if (shared != null) {
            shared.cycles.close();
        }
    }

    /** Watches a set or map that is about to be filled, unless no cycle can disturb it. */
    Cycles.@Nullable Table watch(Object table, ValueCodec keys, Filling filling) {
        return shared != null && keys instanceof RecordCodec ? shared.cycles.watch(table, filling) : null;
    }

    /** Whether a field may lead back to the object that it is in. */
    public boolean hasHandles() {
        return shared != null;
    }

    /** Notes a new instance before its fields or items are read, so that they can lead back to it. */
    public <V> V created(V value) {
        if (shared != null && value != null) {
            shared.created(value);
        }
        return value;
    }

    boolean isShared() {
        return shared != null && shared.isCurrentShared();
    }

    /** A measure to give to {@link #chargeHashing} once a key has been read. */
    long weight() {
        return shared == null ? 0 : shared.weight();
    }

    void chargeHashing(long weightBefore) {
        if (shared != null) {
            charge(shared.weight() - weightBefore);
        }
    }

    void charge(long estimate) {
        needsNextPass = estimate > comparisonsLeft() && !timesHashing();
        spendComparisons(estimate);
    }

    void addWeight(long weight) {
        if (shared != null) {
            shared.add(weight);
        }
    }

    void hashesByIdentity(long weightBefore) {
        if (shared != null) {
            shared.hashesByIdentity(weightBefore);
        }
    }
}
