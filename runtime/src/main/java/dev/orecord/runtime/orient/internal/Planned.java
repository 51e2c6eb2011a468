package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.orient.internal.value.ValueCodec;
import org.jspecify.annotations.Nullable;

/** One field of a record that is put together at run time: a value to encode, or stored bytes to copy. */
final class Planned {
    final EntryKey key;
    final ValueCodec codec;
    final @Nullable Object value;
    final @Nullable StoredBytes stored;

    /** The offset to try first in a record whose values cannot all move. */
    int preferredOffset = Integer.MAX_VALUE;

    /** Whether it must be the header's last entry; see {@link Header#lastTagUncertain}. */
    boolean staysLast;

    Planned(EntryKey key, ValueCodec codec, @Nullable Object value) {
        this.key = key;
        this.codec = codec;
        this.value = value;
        this.stored = null;
    }

    private Planned(StoredBytes stored, EntryKey key, ValueCodec codec) {
        this.key = key;
        this.codec = codec;
        this.value = null;
        this.stored = stored;
        this.preferredOffset = stored.offset();
    }

    boolean isPinned() {
        return stored != null && stored.isPinned;
    }

    static Planned copy(EntryKey key, StoredBytes stored, OrientBinder binder) {
        return new Planned(stored, key, binder.anyField());
    }
}
