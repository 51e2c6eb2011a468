package dev.orecord.runtime.schemadriven.internal;

import java.util.List;

/**
 * What only the schema-driven format needs to know about a class.
 *
 * @param names the name table, whose ids count from 1
 */
public record SchemaDrivenTraits(int classId, int version, List<String> names) {}
