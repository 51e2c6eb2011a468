package dev.orecord.runtime.orient.internal;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.shape.Ancestor;
import dev.orecord.runtime.internal.shape.ArrayType;
import dev.orecord.runtime.internal.shape.CollectionType;
import dev.orecord.runtime.internal.shape.MapType;
import dev.orecord.runtime.internal.shape.OptionalType;
import dev.orecord.runtime.internal.shape.PrimitiveArrayType;
import dev.orecord.runtime.internal.shape.Property;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.internal.shape.Type;
import dev.orecord.runtime.orient.internal.value.TypeId;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists the classes that a codec's records are made of, each after its superclasses. */
final class SchemaCollector {
    private static final Set<FieldType> EMBEDDING =
            EnumSet.of(FieldType.EMBEDDEDLIST, FieldType.EMBEDDEDSET, FieldType.EMBEDDEDMAP);
    private static final Set<FieldType> PLAIN = EnumSet.of(
            FieldType.BOOLEAN,
            FieldType.BYTE,
            FieldType.SHORT,
            FieldType.INTEGER,
            FieldType.LONG,
            FieldType.FLOAT,
            FieldType.DOUBLE,
            FieldType.DECIMAL,
            FieldType.STRING,
            FieldType.DATE,
            FieldType.DATETIME);

    private final OrientBinder binder;
    private final List<Shape<?>> topLevel;
    private final Set<Class<?>> seen = new HashSet<>();
    private final Map<String, SchemaClass> classes = new LinkedHashMap<>();

    private SchemaCollector(OrientBinder binder, List<Shape<?>> topLevel) {
        this.binder = binder;
        this.topLevel = topLevel;
    }

    static List<SchemaClass> collect(Shape<?> root, OrientBinder binder) {
        SchemaCollector collector = new SchemaCollector(binder, root.variants());
        collector.add(root);
        return List.copyOf(collector.classes.values());
    }

    private void add(Shape<?> shape) {
        if (!seen.add(shape.javaClass())) {
            return;
        }
        List<SchemaClass.Member> fields =
                shape.properties().stream().map(this::member).toList();
        if (shape.isAnnotated()) {
            SchemaClass own = new SchemaClass(
                    shape.name(), shape.isAbstract(), add(shape.ancestors(), fields), fields, topLevel.contains(shape));
            classes.put(shape.name(), own);
        }
        shape.subtypes().forEach(this::add);
        for (Property property : shape.properties()) {
            if (binder.field(property.type()).leaf() instanceof RecordCodec held) {
                add(held.variants.shape);
            }
        }
    }

    /** Adds superclasses, and returns their names. */
    private List<String> add(List<Ancestor> ancestors, List<SchemaClass.Member> fields) {
        for (Ancestor ancestor : ancestors) {
            List<String> parents = add(ancestor.parents(), fields);
            classes.putIfAbsent(
                    ancestor.name(),
                    new SchemaClass(
                            ancestor.name(),
                            ancestor.isAbstract(),
                            parents,
                            fields.subList(0, ancestor.properties()),
                            false));
        }
        return ancestors.stream().map(Ancestor::name).toList();
    }

    private SchemaClass.Member member(Property property) {
        FieldType type = TypeId.toFieldType(binder.field(property.type()).declared);
        Type held = property.type() instanceof CollectionType items
                ? items.item()
                : property.type() instanceof ArrayType array
                        ? array.item()
                        : property.type() instanceof MapType map
                                ? map.value()
                                : property.type() instanceof OptionalType optional ? optional.item() : property.type();
        String linked = held instanceof Shape<?> shape && shape.isAnnotated() ? shape.name() : "";
        return new SchemaClass.Member(
                property.name(), property.id(), type, property.aliases(), linked, itemType(type, held));
    }

    private FieldType itemType(FieldType container, Type held) {
        if (!EMBEDDING.contains(container)) {
            return FieldType.DEFAULT;
        }
        Type item = held instanceof PrimitiveArrayType array ? array.item() : held;
        FieldType type = TypeId.toFieldType(binder.field(item).declared);
        return PLAIN.contains(type) ? type : FieldType.DEFAULT;
    }
}
