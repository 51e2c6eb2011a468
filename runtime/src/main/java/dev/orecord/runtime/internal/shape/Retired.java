package dev.orecord.runtime.internal.shape;

import dev.orecord.annotations.FieldType;

/**
 * A field that the versions of a class from {@code since} to {@code until} stored.
 *
 * @param id the id that it had, or -1
 * @param name its name, or the empty string
 * @param type its stored type, or DEFAULT if that was not given
 */
public record Retired(int id, String name, FieldType type, int since, int until) {}
