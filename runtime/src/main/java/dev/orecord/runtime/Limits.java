package dev.orecord.runtime;

import org.jspecify.annotations.Nullable;

/** How deep and how large a record may be, on writing and on reading. */
public final class Limits {
    /** 256 levels of nesting and 256 MiB a record. */
    public static final Limits DEFAULT = new Limits(256, 256 << 20);

    private final int maxDepth;
    private final int maxBytes;

    private Limits(int maxDepth, int maxBytes) {
        if (maxDepth < 1 || maxBytes < 1) {
            throw new IllegalArgumentException(
                    "Limits must be positive, but are " + maxDepth + " levels and " + maxBytes + " bytes");
        }
        this.maxDepth = maxDepth;
        this.maxBytes = maxBytes;
    }

    /** {@return the most levels of nesting; each record, collection, array of objects and map is one level} */
    public int maxDepth() {
        return maxDepth;
    }

    /** {@return the most bytes in one record, counting compressed values at their plain size} */
    public int maxBytes() {
        return maxBytes;
    }

    /**
     * {@return these limits with another depth}
     *
     * @param maxDepth the most levels of nesting, at least 1
     */
    public Limits withMaxDepth(int maxDepth) {
        return new Limits(maxDepth, maxBytes);
    }

    /**
     * {@return these limits with another size}
     *
     * @param maxBytes the most bytes in one record, at least 1
     */
    public Limits withMaxBytes(int maxBytes) {
        return new Limits(maxDepth, maxBytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits that && maxDepth == that.maxDepth && maxBytes == that.maxBytes;
    }

    @Override
    public int hashCode() {
        return 31 * maxDepth + maxBytes;
    }

    @Override
    public String toString() {
        return "Limits[maxDepth=" + maxDepth + ", maxBytes=" + maxBytes + "]";
    }
}
