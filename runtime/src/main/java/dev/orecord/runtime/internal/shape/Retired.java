package dev.orecord.runtime.internal.shape;

import dev.orecord.annotations.FieldType;

/**
 * A field that an earlier version of a class stored.
 *
 * @param id the id that it had, or -1
 * @param name its name, or the empty string
 * @param type its stored type, or DEFAULT if that was not given
 */
public record Retired(int id, String name, FieldType type) {}
