package dev.orecord.runtime.internal.shape;

import dev.orecord.runtime.internal.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An enum, with the constant to read in place of an unknown one if it names one. */
public record EnumType(
        Class<?> javaClass,
        List<Enum<?>> constants,
        @Nullable Enum<?> fallback,
        String typeName) implements Type {
    public static <E extends Enum<E>> EnumType of(Class<E> javaClass, E[] constants) {
        return new EnumType(javaClass, List.<Enum<?>>of(constants), null, javaClass.getName());
    }

    public EnumType orElse(Enum<?> constant) {
        return new EnumType(javaClass, constants, constant, typeName);
    }

    /** Gives it another name than its class's, for formats that store the type of an enum. */
    public EnumType named(String name) {
        return new EnumType(javaClass, constants, fallback, name);
    }

    /** The constant to read for one that the enum lacks. */
    public Enum<?> unknown(String found) {
        if (fallback == null) {
            throw Fault.expected("a constant of " + javaClass.getSimpleName(), found)
                    .remedy("Add the constant, or mark one with @OFallback.");
        }
        return fallback;
    }
}
