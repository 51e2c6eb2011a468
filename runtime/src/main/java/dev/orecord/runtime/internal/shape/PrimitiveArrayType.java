package dev.orecord.runtime.internal.shape;

import org.jspecify.annotations.Nullable;

/** An array of any primitive but {@code byte}, whose arrays are {@link Scalar#BYTES}. */
public record PrimitiveArrayType(Primitive item) implements Type {
    public Object newArray(int length) {
        return switch (item) {
            case BOOLEAN -> new boolean[length];
            case BYTE -> new byte[length];
            case SHORT -> new short[length];
            case CHAR -> new char[length];
            case INT -> new int[length];
            case LONG -> new long[length];
            case FLOAT -> new float[length];
            case DOUBLE -> new double[length];
        };
    }

    public int length(Object array) {
        return switch (item) {
            case BOOLEAN -> ((boolean[]) array).length;
            case BYTE -> ((byte[]) array).length;
            case SHORT -> ((short[]) array).length;
            case CHAR -> ((char[]) array).length;
            case INT -> ((int[]) array).length;
            case LONG -> ((long[]) array).length;
            case FLOAT -> ((float[]) array).length;
            case DOUBLE -> ((double[]) array).length;
        };
    }

    /** Stores a boxed item. */
    public void set(Object array, int index, Object value) {
        switch (item) {
            case BOOLEAN -> ((boolean[]) array)[index] = (Boolean) value;
            case BYTE -> ((byte[]) array)[index] = (Byte) value;
            case SHORT -> ((short[]) array)[index] = (Short) value;
            case CHAR -> ((char[]) array)[index] = (Character) value;
            case INT -> ((int[]) array)[index] = (Integer) value;
            case LONG -> ((long[]) array)[index] = (Long) value;
            case FLOAT -> ((float[]) array)[index] = (Float) value;
            case DOUBLE -> ((double[]) array)[index] = (Double) value;
        }
    }

    /** The type of a value that is such an array, or else null. */
    public static @Nullable PrimitiveArrayType of(Object value) {
        Primitive item = value instanceof int[]
                ? Primitive.INT
                : value instanceof long[]
                        ? Primitive.LONG
                        : value instanceof double[]
                                ? Primitive.DOUBLE
                                : value instanceof float[]
                                        ? Primitive.FLOAT
                                        : value instanceof short[]
                                                ? Primitive.SHORT
                                                : value instanceof char[]
                                                        ? Primitive.CHAR
                                                        : value instanceof boolean[] ? Primitive.BOOLEAN : null;
        return item == null ? null : new PrimitiveArrayType(item);
    }
}
