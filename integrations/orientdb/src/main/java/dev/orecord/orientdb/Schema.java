package dev.orecord.orientdb;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.metadata.schema.OClass;
import com.orientechnologies.orient.core.metadata.schema.OProperty;
import com.orientechnologies.orient.core.metadata.schema.OSchema;
import com.orientechnologies.orient.core.metadata.schema.OType;
import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.orient.internal.OrientRecords;
import dev.orecord.runtime.orient.internal.SchemaClass;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that a codec needs, beside those that a database has. */
final class Schema {
    private final ODatabaseSession db;
    private final Map<String, SchemaClass> classes = new LinkedHashMap<>();

    Schema(ODatabaseSession db, OrientCodec<?> codec) {
        db.activateOnCurrentThread();
        this.db = db;
        ((OrientRecords<?>) codec).schema().forEach(each -> classes.put(each.name(), each));
        if (classes.isEmpty()) {
            throw new IllegalArgumentException("Expected the codec of an annotated class, found one of documents");
        }
    }

    private OSchema stored() {
        return db.getMetadata().getSchema();
    }

    Collection<SchemaClass> classes() {
        return classes.values();
    }

    List<String> topLevelNames() {
        return classes().stream()
                .filter(SchemaClass::isTopLevel)
                .map(SchemaClass::name)
                .toList();
    }

    List<String> aliases(String className, String field) {
        return Stream.ofNullable(classes.get(className))
                .flatMap(each -> each.fields().stream())
                .filter(each -> each.name().equals(field))
                .flatMap(each -> each.aliases().stream())
                .toList();
    }

    /** The codec's class that a stored one is, or else is nearest below. */
    Optional<String> nearestKnown(String storedName) {
        Deque<OClass> waiting = new ArrayDeque<>(List.of(stored().getClass(storedName)));
        while (!waiting.isEmpty()) {
            OClass next = waiting.remove();
            Optional<String> known = topLevelNames().stream()
                    .filter(next.getName()::equalsIgnoreCase)
                    .findFirst();
            if (known.isPresent()) {
                return known;
            }
            waiting.addAll(next.getSuperClasses());
        }
        return Optional.empty();
    }

    /** The stored classes that hold all the codec's records, none of them below another. */
    List<OClass> roots() {
        List<OClass> all = topLevelNames().stream().map(stored()::getClass).toList();
        return all.stream()
                .filter(each -> all.stream().noneMatch(other -> !other.equals(each) && each.isSubClassOf(other)))
                .toList();
    }

    Optional<OProperty> property(SchemaClass owner, SchemaClass.Member field) {
        return Optional.ofNullable(stored().getClass(owner.name())).map(found -> found.getProperty(field.name()));
    }

    static OType typeOf(SchemaClass.Member field) {
        return OType.valueOf(field.type().name());
    }

    void requireUsable() {
        List<String> missing = classes().stream()
                .filter(each -> !each.isAbstract())
                .map(SchemaClass::name)
                .filter(name -> !stored().existsClass(name))
                .toList();
        if (!missing.isEmpty()) {
            throw new IllegalStateException("The database has no class " + String.join(", ", missing)
                    + ". Call OrientStore.createSchema first.");
        }
        requireSameTypes();
    }

    private void requireSameTypes() {
        Set<String> conflicts = new LinkedHashSet<>();
        for (SchemaClass owner : classes()) {
            for (SchemaClass.Member field : owner.fields()) {
                property(owner, field).flatMap(found -> conflict(found, field)).ifPresent(conflicts::add);
            }
        }
        if (!conflicts.isEmpty()) {
            throw new IllegalStateException(String.join("; ", conflicts)
                    + ". Change the field or its @OProperty(type), or alter the property.");
        }
    }

    /** OrientDB converts a value to its property's type, and an item to the linked type, whatever that loses. */
    private static Optional<String> conflict(OProperty found, SchemaClass.Member field) {
        return conflict(found.getFullName() + " is ", found.getType(), field.type())
                .or(() -> conflict(
                        found.getFullName() + " has the linked type ", found.getLinkedType(), field.itemType()));
    }

    private static Optional<String> conflict(String subject, @Nullable OType stored, FieldType wanted) {
        boolean takesAny =
                stored == null || stored == OType.ANY || wanted == FieldType.ANY || wanted == FieldType.DEFAULT;
        return takesAny || stored == OType.valueOf(wanted.name())
                ? Optional.empty()
                : Optional.of(subject + stored + " in the database and " + wanted + " in the class");
    }

    /** Classes come first, since creating one makes OrientDB forget an id that was forced and is not saved yet. */
    void create(boolean withAnnotatedIds) {
        requireSameTypes();
        classes().forEach(this::createClass);
        requireSameTypes();
        if (withAnnotatedIds) {
            // These go before the rest, whose ids OrientDB chooses.
            forEachUndeclared((owner, field) -> {
                if (field.id() >= 0
                        && PropertyIds.of(db)
                                .find(field.id())
                                .map(taken -> taken.name().equals(field.name()) && taken.type() == field.type())
                                .orElse(true)) {
                    stored().createGlobalProperty(field.name(), typeOf(field), field.id());
                    createProperty(owner, field);
                }
            });
        }
        forEachUndeclared(this::createProperty);
    }

    private void createClass(SchemaClass wanted) {
        OClass[] parents = wanted.parents().stream().map(stored()::getClass).toArray(OClass[]::new);
        OClass found = stored().getClass(wanted.name());
        if (found != null) {
            Stream.of(parents).filter(parent -> !found.isSubClassOf(parent)).forEach(found::addSuperClass);
        } else if (wanted.isAbstract()) {
            stored().createAbstractClass(wanted.name(), parents);
        } else {
            stored().createClass(wanted.name(), parents);
        }
    }

    /** A field that a superclass has is that class's to declare. */
    private void forEachUndeclared(BiConsumer<SchemaClass, SchemaClass.Member> action) {
        for (SchemaClass owner : classes()) {
            for (SchemaClass.Member field : owner.fields()) {
                if (property(owner, field).isEmpty()) {
                    action.accept(owner, field);
                }
            }
        }
    }

    /** Unless told to be "unsafe", OrientDB stores a null in every record, which would hide aliases and initial values. */
    private void createProperty(SchemaClass owner, SchemaClass.Member field) {
        OClass stored = stored().getClass(owner.name());
        if (field.itemType() != FieldType.DEFAULT) {
            // An index needs it.
            stored.createProperty(
                    field.name(), typeOf(field), OType.valueOf(field.itemType().name()), true);
            return;
        }
        OClass linked = field.linkedClass().isEmpty() ? null : stored().getClass(field.linkedClass());
        stored.createProperty(field.name(), typeOf(field), linked, true);
    }
}
