package dev.orecord.runtime.internal.shape;

import java.util.Arrays;
import java.util.List;

/** A sealed type that is not annotated itself. */
final class OneOf extends Shape<Object> {
    private final List<Shape<?>> subtypes;

    OneOf(Class<?> javaClass, Shape<?>[] subtypes) {
        super(
                Contract.REVISION,
                javaClass,
                javaClass.getSimpleName(),
                Arrays.copyOf(subtypes, subtypes.length, Type[].class));
        this.subtypes = List.of(subtypes);
    }

    @Override
    public List<Shape<?>> subtypes() {
        return subtypes;
    }

    @Override
    public boolean isAbstract() {
        return true;
    }
}
