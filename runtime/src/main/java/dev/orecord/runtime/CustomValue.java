package dev.orecord.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** OrientDB's CUSTOM type: the name of a Java class and its bytes. ORecord never loads that class. */
public final class CustomValue {
    private final String className;
    private final byte[] bytes;

    private CustomValue(String className, byte[] bytes) {
        this.className = className;
        this.bytes = bytes;
    }

    /**
     * {@return a value with these parts}
     *
     * @param className the class that OrientDB instantiates when it reads the value
     * @param bytes what that class wrote, which is copied
     */
    public static CustomValue of(String className, byte[] bytes) {
        return new CustomValue(requireNonNull(className), bytes.clone());
    }

    /** {@return the stored class name} */
    public String className() {
        return className;
    }

    /** {@return a copy of the stored bytes} */
    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CustomValue that
                && className.equals(that.className)
                && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return 31 * className.hashCode() + Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return "CustomValue[" + className + ", " + bytes.length + " bytes]";
    }
}
