package dev.orecord.processor.model;

import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/** How a value that was read gets into an instance. */
public sealed interface Setter {
    /** By assignment, through a cast to the field's class if a subclass hides it. */
    record Direct(String name, @Nullable TypeName through) implements Setter {}

    /** By filling the collection or map that a final field already holds. */
    record Fill(String name, @Nullable TypeName through) implements Setter {}

    /**
     * By a method of the instance. {@code exactType} picks an overload. One that returns an instance may return a copy,
     * which needs a {@code cast} if it is declared as a supertype.
     */
    record Method(
            String name,
            @Nullable TypeName exactType,
            boolean returnsInstance,
            @Nullable TypeName cast) implements Setter {}

    /** By a method of the builder, which may return the builder to go on with. */
    record OfBuilder(String name, @Nullable TypeName exactType, boolean returnsBuilder) implements Setter {}

    /** As an argument of the constructor or factory. */
    record Argument(int position, TypeName type) implements Setter {}

    /** Not at all: the class is abstract. */
    record None() implements Setter {}
}
