package dev.orecord.processor.model;

/**
 * What only some formats need to know about a field.
 *
 * @param level the position of its class in the hierarchy, from 0 for the topmost
 * @param isInherited whether a superclass declares it, whose other subclasses may have other formats
 */
public record FieldOptions(
        int since, boolean isCompressed, boolean isRaw, boolean isAffinityKey, int level, boolean isInherited) {}
