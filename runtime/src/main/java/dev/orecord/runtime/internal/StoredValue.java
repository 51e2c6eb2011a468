package dev.orecord.runtime.internal;

import dev.orecord.runtime.DecodeException;
import org.jspecify.annotations.Nullable;

/** The bytes of a document's field that has not been asked for yet. */
public interface StoredValue {
    /** Decodes the value, or throws {@link DecodeException}. */
    @Nullable
    Object decode();
}
