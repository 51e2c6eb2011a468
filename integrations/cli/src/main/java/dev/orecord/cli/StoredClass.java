package dev.orecord.cli;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.metadata.schema.OClass;
import com.orientechnologies.orient.core.metadata.schema.OProperty;
import com.orientechnologies.orient.core.metadata.schema.OType;
import dev.orecord.annotations.FieldType;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class in a database's schema.
 *
 * @param parents the names of its direct superclasses
 * @param properties those that it declares itself, by ascending id
 */
record StoredClass(String name, boolean isAbstract, List<String> parents, List<Property> properties) {
    /**
     * A declared property.
     *
     * @param linkedType the type of its items, if the schema says
     * @param linkedClass the class of the records that it holds or links to, if the schema says
     */
    record Property(
            int id,
            String name,
            FieldType type,
            @Nullable FieldType linkedType,
            @Nullable String linkedClass) {}

    static List<StoredClass> allOf(ODatabaseSession db) {
        return db.getMetadata().getSchema().getClasses().stream()
                .map(StoredClass::of)
                .sorted(Comparator.comparing(StoredClass::name))
                .toList();
    }

    private static StoredClass of(OClass type) {
        return new StoredClass(
                type.getName(),
                type.isAbstract(),
                List.copyOf(type.getSuperClassesNames()),
                type.declaredProperties().stream()
                        .map(StoredClass::property)
                        .sorted(Comparator.comparingInt(Property::id))
                        .toList());
    }

    private static Property property(OProperty property) {
        OType linkedType = property.getLinkedType();
        OClass linkedClass = property.getLinkedClass();
        return new Property(
                property.getId(),
                property.getName(),
                FieldType.valueOf(property.getType().name()),
                linkedType == null ? null : FieldType.valueOf(linkedType.name()),
                linkedClass == null ? null : linkedClass.getName());
    }
}
