package dev.orecord.runtime.internal.shape;

import dev.orecord.annotations.FieldType;

/** A type with the stored type that {@code @OProperty} asked for. */
public record Retyped(Type type, FieldType stored) implements Type {}
