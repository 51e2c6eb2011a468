package dev.orecord.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How an instance is made. */
public sealed interface Creator {
    /** A constructor. For a record's canonical one, the types of all components, stored or not. */
    record Constructor(List<TypeName> components) implements Creator {}

    /** A static method that returns an instance. */
    record Factory(ClassName owner, String method) implements Creator {}

    /**
     * A builder.
     *
     * @param start the static method that returns one, or null to call its constructor
     */
    record Builder(TypeName type, @Nullable Factory start, String build) implements Creator {}
}
