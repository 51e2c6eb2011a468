package dev.orecord.runtime.orient.internal;

import dev.orecord.annotations.FieldType;
import java.util.List;

/**
 * A class as a database's schema must have it.
 *
 * @param parents the names of its direct superclasses
 * @param fields its fields, inherited ones too
 * @param isTopLevel whether the codec reads and writes it as a whole record
 */
public record SchemaClass(
        String name, boolean isAbstract, List<String> parents, List<SchemaClass.Member> fields, boolean isTopLevel) {
    /**
     * One field.
     *
     * @param id the annotated id, or -1
     * @param linkedClass the class of the records that it holds directly, or the empty string
     * @param itemType the type of a collection's items or a map's values if they are plain ones, or DEFAULT
     */
    public record Member(
            String name, int id, FieldType type, List<String> aliases, String linkedClass, FieldType itemType) {}
}
