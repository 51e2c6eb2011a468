package dev.orecord.runtime.internal;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.internal.shape.PrimitiveArrayType;
import dev.orecord.runtime.internal.shape.Scalar;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values with no declared type: how their class decides their stored type, and when two are the same. */
public final class AnyValues {
    private AnyValues() {}

    /**
     * The stored type of a value.
     *
     * @param isField false for an item, where OrientDB stores a collection of links as an ordinary one
     */
    public static FieldType typeOf(Object value, boolean isField) {
        Scalar scalar = Scalar.of(value);
        if (scalar != null) {
            return scalar.stored();
        }
        if (value instanceof Enum<?>) {
            return FieldType.STRING;
        }
        if (value instanceof Optional<?> optional) {
            return optional.isEmpty() ? FieldType.ANY : typeOf(optional.get(), isField);
        }
        if (value instanceof Map<?, ?> map) {
            return holdsLinks(map, map.values(), isField) ? FieldType.LINKMAP : FieldType.EMBEDDEDMAP;
        }
        if (value instanceof Collection<?> items) {
            FieldType before = value instanceof StoredAs read ? read.storedAs() : null;
            boolean isSet = value instanceof Set<?> || before == FieldType.EMBEDDEDSET || before == FieldType.LINKSET;
            if (holdsLinks(items, items, isField)) {
                return isSet ? FieldType.LINKSET : FieldType.LINKLIST;
            }
            return isSet ? FieldType.EMBEDDEDSET : FieldType.EMBEDDEDLIST;
        }
        if (value instanceof Object[] array) {
            return typeOf(Arrays.asList(array), isField);
        }
        if (PrimitiveArrayType.of(value) != null) {
            return FieldType.EMBEDDEDLIST;
        }
        throw unsupported(value);
    }

    public static Fault unsupported(Object value) {
        return Fault.expected(
                        "a value whose class has a stored type",
                        value.getClass().getName())
                .remedy("Declare the field with that class or a sealed type, or convert the value first.");
    }

    private static boolean holdsLinks(Object container, Collection<?> items, boolean isField) {
        boolean wereLinks = container instanceof StoredAs read && isLinks(read.storedAs());
        if (!wereLinks && (container instanceof StoredAs || !isField)) {
            return false;
        }
        boolean anyLink = false;
        for (Object item : items) {
            if (item != null && !(item instanceof Rid)) {
                return false;
            }
            anyLink |= item != null;
        }
        return wereLinks || anyLink;
    }

    public static boolean isLinks(FieldType type) {
        return type == FieldType.LINKLIST || type == FieldType.LINKSET || type == FieldType.LINKMAP;
    }

    /** Equality that looks into arrays at any depth, and minds the order of sets and maps, as stored bytes do. */
    static boolean deepEquals(@Nullable Object a, @Nullable Object b) {
        if (a instanceof Map<?, ?> left && b instanceof Map<?, ?> right) {
            return deepEquals(left.keySet(), right.keySet()) && deepEquals(left.values(), right.values());
        }
        if (!(a instanceof Collection<?> left && b instanceof Collection<?> right)) {
            return Objects.deepEquals(a, b);
        }
        Iterator<?> others = right.iterator();
        for (Object item : left) {
            if (!others.hasNext() || !isSameItem(item, others.next())) {
                return false;
            }
        }
        return !others.hasNext();
    }

    /** An item has no entry to tell a set from a list. */
    private static boolean isSameItem(@Nullable Object a, @Nullable Object b) {
        return (a instanceof Set<?>) == (b instanceof Set<?>) && deepEquals(a, b);
    }

    static int deepHashCode(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return 31 * deepHashCode(map.keySet()) + deepHashCode(map.values());
        }
        if (!(value instanceof Collection<?> items)) {
            return Arrays.deepHashCode(new Object[] {value});
        }
        int hash = 1;
        for (Object item : items) {
            hash = 31 * hash + deepHashCode(item);
        }
        return hash;
    }
}
