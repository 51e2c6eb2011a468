package dev.orecord.runtime.internal.shape;

import dev.orecord.runtime.internal.Fault;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** A map. */
public record MapType(MapKind kind, Type key, Type value) implements Type {
    @SuppressWarnings("unchecked") // An EnumMap is only ever given this map's keys.
    public Map<@Nullable Object, @Nullable Object> create(int size) {
        return switch (kind) {
            case MAP, HASH_MAP, LINKED_HASH_MAP -> new LinkedHashMap<>(capacity(size));
            case CONCURRENT_MAP -> new ConcurrentHashMap<>(size);
            case SORTED_MAP -> new TreeMap<>();
            case CONCURRENT_SORTED_MAP -> new ConcurrentSkipListMap<>();
            case ENUM_MAP -> (Map<Object, Object>) enumMap(((EnumType) key).javaClass());
        };
    }

    @SuppressWarnings("unchecked") // An EnumType's class is an enum.
    private static <E extends Enum<E>> Map<?, Object> enumMap(Class<?> enumClass) {
        return new EnumMap<E, Object>((Class<E>) enumClass);
    }

    /** Refuses a value that would be read back in another order. */
    public void checkOrder(Map<?, ?> map) {
        if (kind == MapKind.SORTED_MAP || kind == MapKind.CONCURRENT_SORTED_MAP) {
            requireNaturalOrder(((SortedMap<?, ?>) map).comparator());
        }
    }

    public static void requireNaturalOrder(@Nullable Comparator<?> comparator) {
        if (comparator != null && !comparator.equals(Comparator.naturalOrder())) {
            throw Fault.expected("natural order", "a comparator, which cannot be stored")
                    .remedy("Declare the field as a Set or a Map, which keeps the order, or use an adapter.");
        }
    }

    /** The capacity at which a hash table takes this many entries without growing. */
    public static int capacity(int size) {
        return size + size / 3 + 1;
    }
}
