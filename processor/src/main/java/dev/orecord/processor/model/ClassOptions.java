package dev.orecord.processor.model;

import java.util.List;

/**
 * What only some formats need to know about a class.
 *
 * @param names the schema-driven format's name table
 * @param reachable every class that its records can hold, at any depth, if it has that format
 * @param checksum what Ignite's fallback format stores in place of its field names
 * @param hashesByContent whether it has a {@code hashCode} other than {@code Object}'s
 */
public record ClassOptions(
        int version,
        List<String> names,
        List<Variant> reachable,
        boolean hasTypeName,
        int checksum,
        boolean hashesByContent) {}
