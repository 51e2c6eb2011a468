package dev.orecord.processor.model;

import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/** How a field's value is read from an instance. */
public sealed interface Getter {
    /** The field itself, through a cast to its class if a subclass hides it. */
    record Direct(String name, @Nullable TypeName through) implements Getter {}

    /** A method, which may wrap the value in an {@code Optional}. */
    record Method(String name, boolean isOptional) implements Getter {}
}
