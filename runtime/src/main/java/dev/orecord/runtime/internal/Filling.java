package dev.orecord.runtime.internal;

import dev.orecord.runtime.internal.shape.EnumType;
import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.internal.shape.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Adds what was read to collections and maps, so that no item is dropped and no input makes hashing quadratic. */
public final class Filling {
    /** Below this size even the worst hash codes cost little. */
    private static final int WATCHED_SIZE = 64;

    private static final Filling UNWATCHED = new Filling(null, null);

    /** How many keys so far had each hash code. */
    private final @Nullable Map<Integer, Integer> hashes;

    /** An enum constant that several stored ones may be read as. */
    private final @Nullable Enum<?> fallback;

    private Filling(@Nullable Map<Integer, Integer> hashes, @Nullable Enum<?> fallback) {
        this.hashes = hashes;
        this.fallback = fallback;
    }

    /** For a set or map with so many keys of a type. */
    public static Filling forKeys(Type key, int count) {
        if (key instanceof EnumType constants && constants.fallback() != null) {
            return new Filling(null, constants.fallback());
        }
        return count <= WATCHED_SIZE || sortsItself(key) ? UNWATCHED : new Filling(new HashMap<>(), null);
    }

    /** For a collection that does not hash. */
    public static Filling forItems() {
        return UNWATCHED;
    }

    /** For the same set or map, once it has been emptied. */
    public Filling again() {
        return hashes == null ? this : new Filling(new HashMap<>(), fallback);
    }

    /** A hash table keeps colliding keys of these types in a balanced tree. */
    private static boolean sortsItself(Type key) {
        return key instanceof EnumType
                || key == Scalar.STRING
                || key == Scalar.INTEGER
                || key == Scalar.LONG
                || key == Scalar.DOUBLE
                || key == Scalar.UUID
                || key == Scalar.RID;
    }

    public void add(Input in, Collection<@Nullable Object> collection, @Nullable Object item) {
        if (!tryAdd(in, collection, item) && (fallback == null || !fallback.equals(item))) {
            throw Fault.expected("distinct items for a set", "one twice").remedy("Read it into a List to keep both.");
        }
    }

    /** Returns false if the collection is a set that has the item already. */
    public boolean tryAdd(Input in, Collection<@Nullable Object> collection, @Nullable Object item) {
        try {
            watch(in, collection, item);
            return collection.add(item);
        } catch (RuntimeException e) {
            throw refused(collection, item == null, e);
        }
    }

    public void put(
            Input in, Map<@Nullable Object, @Nullable Object> map, @Nullable Object key, @Nullable Object value) {
        int size = map.size();
        try {
            watch(in, map, key);
            map.put(key, value);
        } catch (RuntimeException e) {
            throw refused(map, key == null || value == null, e);
        }
        if (map.size() == size) {
            throw Fault.expected("distinct keys", "one twice");
        }
    }

    private void watch(Input in, Object container, @Nullable Object key) {
        if (hashes != null && isHashed(container)) {
            in.spendComparisons(hashes.merge(Objects.hashCode(key), 1, Integer::sum) - 1L);
        }
    }

    private static boolean isHashed(Object container) {
        return !(container instanceof SortedSet<?> || container instanceof SortedMap<?, ?>);
    }

    private static Fault refused(Object container, boolean wasNull, RuntimeException e) {
        String name = container.getClass().getSimpleName();
        return wasNull && e instanceof NullPointerException
                ? Fault.expected("a value that " + name + " can hold", "null")
                : Fault.thrownBy("adding to " + name, e);
    }

    /** Gives a final field's own collection the items that were read. */
    public static <E> void replace(Collection<E> target, @Nullable Collection<? extends E> items) {
        target.clear();
        if (items != null) {
            target.addAll(items);
            requireAll(items.size(), target.size());
        }
    }

    /** Gives a final field's own map the entries that were read. */
    public static <K, V> void replace(Map<K, V> target, @Nullable Map<? extends K, ? extends V> entries) {
        target.clear();
        if (entries != null) {
            target.putAll(entries);
            requireAll(entries.size(), target.size());
        }
    }

    private static void requireAll(int read, int kept) {
        if (kept != read) {
            throw Fault.expected("the field's own collection to take all " + read + " items", "that it kept " + kept);
        }
    }

    /** Refuses a collection or map that was changed by another thread while it was being written. */
    public static void requireCount(int announced, int written) {
        if (written != announced) {
            throw Fault.expected(announced + " items", written + ", as it changed while it was being written");
        }
    }

    /** Refuses keys of which two strings become one, as those with lone surrogates can. */
    public static void requireDistinctText(Collection<?> keys) {
        Set<String> seen = new HashSet<>();
        for (Object key : keys) {
            if (key instanceof String text && !seen.add(Utf8.asStored(text))) {
                throw Fault.expected(
                        "keys that stay distinct when stored", "two like " + Fault.quote(Utf8.asStored(text)));
            }
        }
    }
}
