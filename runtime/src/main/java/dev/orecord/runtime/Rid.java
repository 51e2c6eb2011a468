package dev.orecord.runtime;

import org.jspecify.annotations.Nullable;

/** The id of an OrientDB record, written {@code #cluster:position}. A field of this type is stored as a LINK. */
public final class Rid implements Comparable<Rid> {
    private final int cluster;
    private final long position;

    private Rid(int cluster, long position) {
        this.cluster = cluster;
        this.position = position;
    }

    /**
     * {@return the id with these parts}
     *
     * @param cluster the cluster id, from 0 to 32767
     * @param position the position in the cluster; negative for a record that is not saved yet
     * @throws IllegalArgumentException if the cluster id is out of range
     */
    public static Rid of(int cluster, long position) {
        if (cluster < 0 || cluster > Short.MAX_VALUE) {
            throw new IllegalArgumentException("A cluster id is from 0 to 32767, not " + cluster);
        }
        return new Rid(cluster, position);
    }

    /**
     * {@return the id that a text names}
     *
     * @param text such as {@code #12:3}; the {@code #} and surrounding white space are optional
     * @throws IllegalArgumentException if the text is not a record id
     */
    public static Rid parse(String text) {
        String id = text.strip();
        int colon = id.indexOf(':');
        try {
            return of(
                    Integer.parseInt(id, id.startsWith("#") ? 1 : 0, colon, 10),
                    Long.parseLong(id, colon + 1, id.length(), 10));
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("Expected a record id such as #12:3, found \"" + text + "\"", e);
        }
    }

    /** {@return the cluster id} */
    public int cluster() {
        return cluster;
    }

    /** {@return the position in the cluster} */
    public long position() {
        return position;
    }

    @Override
    public int compareTo(Rid other) {
        return cluster != other.cluster
                ? Integer.compare(cluster, other.cluster)
                : Long.compare(position, other.position);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rid that && cluster == that.cluster && position == that.position;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(position) + cluster;
    }

    @Override
    public String toString() {
        return "#" + cluster + ":" + position;
    }
}
