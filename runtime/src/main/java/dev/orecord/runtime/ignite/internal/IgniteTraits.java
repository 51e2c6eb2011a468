package dev.orecord.runtime.ignite.internal;

/** What only Ignite's format needs to know about a class. Positions are those of the shape's properties. */
public final class IgniteTraits {
    final String typeName;
    final int checksum;
    int[] levels = {};
    int[] raw = {};
    int affinityKey = -1;
    boolean hashesByContent;

    /**
     * Starts with what every class has.
     *
     * @param checksum what Ignite's fallback format stores in place of the class's field names
     */
    public IgniteTraits(String typeName, int checksum) {
        this.typeName = typeName;
        this.checksum = checksum;
    }

    /** How many properties each class in the hierarchy declares, the topmost first, if there are several. */
    public IgniteTraits levels(int... sizes) {
        levels = sizes.clone();
        return this;
    }

    public IgniteTraits raw(int... positions) {
        raw = positions.clone();
        return this;
    }

    public IgniteTraits affinityKey(int position) {
        affinityKey = position;
        return this;
    }

    /** Says that the class has a {@code hashCode} of its own, which may go through all that it holds. */
    public IgniteTraits hashesByContent() {
        hashesByContent = true;
        return this;
    }
}
