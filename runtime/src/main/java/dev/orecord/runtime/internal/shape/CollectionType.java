package dev.orecord.runtime.internal.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A list, queue or set. */
public record CollectionType(CollectionKind kind, Type item) implements Type {
    /** An empty collection to add items to, and then to {@link #complete}. */
    public Collection<@Nullable Object> create(int size) {
        return switch (kind) {
            case COLLECTION, LIST, ARRAY_LIST, COPY_ON_WRITE_LIST -> new ArrayList<>(size);
            case SET, HASH_SET, LINKED_HASH_SET -> new LinkedHashSet<>(MapType.capacity(size));
            default -> createRare(size);
        };
    }

    @SuppressWarnings({"JdkObsolete", "unchecked"}) // The user's field has this class, and holds these items.
    private Collection<@Nullable Object> createRare(int size) {
        return switch (kind) {
            case LINKED_LIST, QUEUE -> new LinkedList<>();
            case ARRAY_DEQUE -> new ArrayDeque<>(size);
            case VECTOR -> new Vector<>(size);
            case SORTED_SET -> new TreeSet<>();
            case CONCURRENT_SORTED_SET -> new ConcurrentSkipListSet<>();
            default -> (Collection<Object>) noneOf(((EnumType) item).javaClass());
        };
    }

    @SuppressWarnings("unchecked") // An EnumType's class is an enum.
    private static <E extends Enum<E>> Collection<?> noneOf(Class<?> enumClass) {
        return EnumSet.noneOf((Class<E>) enumClass);
    }

    /** Adding to a copy-on-write list one by one would take quadratic time. */
    public Collection<@Nullable Object> complete(Collection<@Nullable Object> items) {
        return kind == CollectionKind.COPY_ON_WRITE_LIST ? new CopyOnWriteArrayList<>(items) : items;
    }

    /** Refuses a value that would be read back in another order. */
    public void checkOrder(Collection<?> value) {
        if (kind == CollectionKind.SORTED_SET || kind == CollectionKind.CONCURRENT_SORTED_SET) {
            MapType.requireNaturalOrder(((SortedSet<?>) value).comparator());
        }
    }
}
