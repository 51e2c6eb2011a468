package dev.orecord.ignite;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes a value with its classes and its shared references, so that two can be compared. */
final class Graph {
    private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();

    private Graph() {}

    static String of(Object value) {
        return new Graph().describe(value);
    }

    @SuppressWarnings("JavaUtilDate")
    private String describe(Object value) {
        if (value == null) {
            return "null";
        }
        Class<?> type = value.getClass();
        boolean isOurs = type.getName().startsWith("dev.") && !(value instanceof Enum);
        if ((isOurs || value instanceof List) && seen.putIfAbsent(value, seen.size()) != null) {
            return "@" + seen.get(value);
        }
        Stream<?> parts = isOurs
                ? fields(value)
                : value instanceof Optional<?> optional
                        ? optional.stream()
                        : value instanceof Collection<?> items
                                ? inOrder(items, type == HashSet.class)
                                : value instanceof Map<?, ?> map
                                        ? inOrder(map.keySet(), type == HashMap.class)
                                                .flatMap(key -> Stream.of(key, map.get(key)))
                                        : type.isArray()
                                                ? IntStream.range(0, Array.getLength(value))
                                                        .mapToObj(i -> Array.get(value, i))
                                                : null;
        return type.getSimpleName()
                + (parts != null
                        ? parts.map(this::describe).collect(joining(", ", "(", ")"))
                        : ":" + value + (value instanceof Date date ? date.getTime() : ""));
    }

    /** A hash table's order depends on its capacity. */
    private static Stream<?> inOrder(Collection<?> items, boolean isHashed) {
        return isHashed ? items.stream().sorted(Comparator.comparing(String::valueOf)) : items.stream();
    }

    private static Stream<Object> fields(Object value) {
        return Stream.<Class<?>>iterate(value.getClass(), type -> type != Object.class, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .map(field -> {
                    try {
                        field.setAccessible(true);
                        return field.get(value);
                    } catch (IllegalAccessException e) {
                        throw new LinkageError(field.toString(), e);
                    }
                });
    }
}
