package dev.orecord.runtime.internal.shape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of objects. An empty one stands for the class, so that no reflection is needed to make more. */
public final class ArrayType implements Type {
    private final Object[] empty;
    private final Type item;

    public ArrayType(Object[] empty, Type item) {
        this.empty = empty;
        this.item = item;
    }

    public Type item() {
        return item;
    }

    public Class<?> javaClass() {
        return empty.getClass();
    }

    public @Nullable Object[] newArray(int length) {
        return Arrays.copyOf(empty, length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ArrayType that && javaClass() == that.javaClass() && item.equals(that.item);
    }

    @Override
    public int hashCode() {
        return item.hashCode() + 1;
    }
}
