package dev.orecord.orientdb;

import com.orientechnologies.orient.core.db.ODatabaseDocumentInternal;
import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.metadata.schema.OProperty;
import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.orient.internal.SchemaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A database's property ids, for those who move record bytes themselves. An {@link OrientStore} needs none of this. A
 * wrong id is read silently as another field, and ids change on export and import.
 */
public final class PropertyIds {
    /**
     * A field whose annotated id is not the database's.
     *
     * @param className the stored name of its class
     * @param field its stored name
     * @param annotatedId the id that it is annotated with, or -1 if it has none
     * @param problem what the database has in its place, as a sentence
     */
    public record Mismatch(String className, String field, int annotatedId, String problem) {}

    private PropertyIds() {}

    /**
     * {@return a database's ids as they are now}
     *
     * @param db a session
     */
    public static GlobalProperties of(ODatabaseSession db) {
        db.activateOnCurrentThread();
        return GlobalProperties.of(db.getMetadata().getSchema().getGlobalProperties().stream()
                .filter(Objects::nonNull)
                .map(each -> new GlobalProperties.Property(
                        each.getId(),
                        each.getName(),
                        FieldType.valueOf(each.getType().name())))
                .toList());
    }

    /**
     * {@return the fields whose annotated ids the database would misread or does not write} If there are none, the
     * generated codecs and the database read each other's bytes as they are.
     *
     * @param db a session
     * @param codec the codec of a class, which stands for its superclasses, subtypes and embedded classes too
     */
    public static List<Mismatch> check(ODatabaseSession db, OrientCodec<?> codec) {
        Schema schema = new Schema(db, codec);
        GlobalProperties ids = of(db);
        List<Mismatch> mismatches = new ArrayList<>();
        for (SchemaClass owner : schema.classes()) {
            for (SchemaClass.Member field : owner.fields()) {
                problem(field, schema.property(owner, field), ids)
                        .ifPresent(problem ->
                                mismatches.add(new Mismatch(owner.name(), field.name(), field.id(), problem)));
            }
        }
        return List.copyOf(mismatches);
    }

    private static Optional<String> problem(
            SchemaClass.Member field, Optional<OProperty> declared, GlobalProperties ids) {
        if (field.id() < 0) {
            return declared.map(
                    found -> "The field has no id, and the database stores it under id " + found.getId() + ".");
        }
        GlobalProperties.Property holder = ids.find(field.id()).orElse(null);
        if (holder != null && !holder.equals(new GlobalProperties.Property(field.id(), field.name(), field.type()))) {
            return Optional.of("Id " + field.id() + " stands for '" + holder.name() + "' of type " + holder.type()
                    + " in the database.");
        }
        return declared.filter(found -> found.getId() != field.id())
                .map(found -> "The database stores the field under id " + found.getId() + ".")
                .or(() ->
                        holder == null ? Optional.of("The database has no id " + field.id() + ".") : Optional.empty());
    }

    /**
     * Does what {@link OrientStore#createSchema} does, and gives each new property its annotated id where that is
     * free. A property that exists keeps its id, since stored records have it.
     *
     * @param db an embedded session with no open transaction
     * @param codec the codec of a class
     * @return what {@link #check} finds afterwards
     * @throws UnsupportedOperationException if the session is remote
     */
    public static List<Mismatch> install(ODatabaseSession db, OrientCodec<?> codec) {
        if (((ODatabaseDocumentInternal) db).isRemote()) {
            throw new UnsupportedOperationException(
                    "A server ignores the ids that a client chooses. Open the database embedded to install them, or use OrientStore, which needs none.");
        }
        new Schema(db, codec).create(true);
        return check(db, codec);
    }
}
