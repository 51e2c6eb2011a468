package dev.orecord.testing;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Field;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reaches the codecs of any serializer by format. */
public final class Codecs {
    private Codecs() {}

    @SuppressWarnings("unchecked")
    public static <T> Codec<T> of(Class<?> serializer, Format format) {
        try {
            java.lang.reflect.Field constant = serializer.getField(format.name());
            constant.setAccessible(true);
            return (Codec<T>) constant.get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(serializer + " has no " + format, e);
        }
    }

    /** The codec of a class, which is not nested in another package's. */
    public static <T> Codec<T> forClass(Class<T> type, Format format) {
        try {
            return of(
                    Class.forName(type.getName().replace('$', '_') + "Serializer", true, type.getClassLoader()),
                    format);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(type + " has no serializer", e);
        }
    }

    /** The constants of a serializer's {@code Fields} class. */
    @SuppressWarnings("unchecked")
    public static <T> List<Field<T, Object>> fields(Class<?> fields) {
        List<Field<T, Object>> constants = new ArrayList<>();
        for (java.lang.reflect.Field constant : fields.getFields()) {
            try {
                constant.setAccessible(true);
                constants.add((Field<T, Object>) constant.get(null));
            } catch (IllegalAccessException e) {
                throw new LinkageError(constant.toString(), e);
            }
        }
        return constants;
    }

    public static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
    }

    public static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }
}
