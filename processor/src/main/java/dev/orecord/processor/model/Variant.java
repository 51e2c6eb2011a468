package dev.orecord.processor.model;

import java.util.Locale;

/**
 * A class with instances, and what each format knows it by.
 *
 * @param javaName its qualified name
 * @param name its name in OrientDB
 * @param classId its id in the schema-driven format
 * @param typeName its name in Ignite
 */
public record Variant(String javaName, String name, int classId, String typeName) {
    /** What a family compares to tell classes apart. */
    public Object identity(Family family) {
        return switch (family) {
            case ORIENT -> name.toLowerCase(Locale.ENGLISH);
            case SCHEMA_DRIVEN -> classId;
            case IGNITE -> IgniteIds.of(typeName);
        };
    }

    /** That identity as the user wrote it. */
    public String label(Family family) {
        return switch (family) {
            case ORIENT -> "'" + name + "'";
            case SCHEMA_DRIVEN -> "class id " + classId;
            case IGNITE -> "'" + typeName + "'";
        };
    }

    /** The annotation that gives a class this identity. */
    public String annotation(Family family) {
        return switch (family) {
            case ORIENT -> "@ORecord(name = \"" + name + "\")";
            case SCHEMA_DRIVEN -> "@ORecord(classId = " + classId + ")";
            case IGNITE -> "@OTypeName(\"" + typeName + "\")";
        };
    }
}
