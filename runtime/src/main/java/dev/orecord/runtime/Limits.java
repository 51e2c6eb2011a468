package dev.orecord.runtime;

import org.jspecify.annotations.Nullable;

/** How deep and how large a record may be, on writing and on reading, and how much work its keys may ask for. */
public final class Limits {
    /** 256 levels of nesting, 256 MiB and 2<sup>24</sup> comparisons a record. */
    public static final Limits DEFAULT = new Limits(256, 256 << 20, 1 << 24);

    private final int maxDepth;
    private final int maxBytes;
    private final long maxComparisons;

    private Limits(int maxDepth, int maxBytes, long maxComparisons) {
        if (maxDepth < 1 || maxBytes < 1 || maxComparisons < 1) {
            throw new IllegalArgumentException("Limits must be positive, but are " + maxDepth + " levels, " + maxBytes
                    + " bytes and " + maxComparisons + " comparisons");
        }
        this.maxDepth = maxDepth;
        this.maxBytes = maxBytes;
        this.maxComparisons = maxComparisons;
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
     * {@return the most steps that reading one record may spend on hashing and comparing keys, besides 64 for each of
     * its bytes} Only keys with equal hash codes, and those that share large values in the Ignite format, come near it.
     */
    public long maxComparisons() {
        return maxComparisons;
    }

    /**
     * {@return these limits with another depth}
     *
     * @param maxDepth the most levels of nesting, at least 1
     */
    public Limits withMaxDepth(int maxDepth) {
        return new Limits(maxDepth, maxBytes, maxComparisons);
    }

    /**
     * {@return these limits with another size}
     *
     * @param maxBytes the most bytes in one record, at least 1
     */
    public Limits withMaxBytes(int maxBytes) {
        return new Limits(maxDepth, maxBytes, maxComparisons);
    }

    /**
     * {@return these limits with another amount of work on keys}
     *
     * @param maxComparisons the most steps, at least 1
     */
    public Limits withMaxComparisons(long maxComparisons) {
        return new Limits(maxDepth, maxBytes, maxComparisons);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits that
                && maxDepth == that.maxDepth
                && maxBytes == that.maxBytes
                && maxComparisons == that.maxComparisons;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * maxDepth + maxBytes) + Long.hashCode(maxComparisons);
    }

    @Override
    public String toString() {
        return "Limits[maxDepth=" + maxDepth + ", maxBytes=" + maxBytes + ", maxComparisons=" + maxComparisons + "]";
    }
}
