package dev.orecord.runtime.internal.shape;

/** An {@code Optional}. */
public record OptionalType(Type item) implements Type {}
