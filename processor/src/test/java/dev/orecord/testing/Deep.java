package dev.orecord.testing;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.sql.Timestamp;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Describes a value completely, so that two can be compared whether or not their classes have {@code equals}. */
public final class Deep {
    private Deep() {}

    public static String describe(Object value) {
        if (value == null) {
            return "null";
        } else if (value instanceof Optional<?> optional) {
            return "Optional(" + describe(optional.orElse(null)) + ")";
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> describe(entry.getKey()) + "=" + describe(entry.getValue()))
                    .collect(joining(", ", "{", "}"));
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Deep::describe).collect(joining(", ", value instanceof Set ? "set[" : "[", "]"));
        } else if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> describe(Array.get(value, i)))
                    .collect(joining(", ", value.getClass().getSimpleName() + "{", "}"));
        } else if (value instanceof Date date) {
            return value.getClass().getName() + ":" + millis(date);
        }
        String name = value.getClass().getName();
        boolean isPlain = value instanceof Enum
                || (name.startsWith("java.") && !name.startsWith("java.awt"))
                || name.startsWith("dev.orecord.runtime.");
        return isPlain ? value.getClass().getSimpleName() + ":" + value : fields(value);
    }

    @SuppressWarnings("JavaUtilDate")
    private static String millis(Date date) {
        return date instanceof Timestamp ? date.toInstant().toString() : Long.toString(date.getTime());
    }

    private static String fields(Object value) {
        StringJoiner text = new StringJoiner(", ", value.getClass().getName() + "(", ")");
        for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
            for (java.lang.reflect.Field field : type.getDeclaredFields()) {
                if (!java.lang.reflect.Modifier.isStatic(field.getModifiers())) {
                    try {
                        field.setAccessible(true);
                        text.add(field.getName() + "=" + describe(field.get(value)));
                    } catch (IllegalAccessException e) {
                        throw new LinkageError(field.toString(), e);
                    }
                }
            }
        }
        return text.toString();
    }
}
