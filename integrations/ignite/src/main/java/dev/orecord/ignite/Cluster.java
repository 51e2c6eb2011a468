package dev.orecord.ignite;

import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.ignite.SchemaSource;
import dev.orecord.runtime.ignite.internal.IgniteRecords;
import dev.orecord.runtime.ignite.internal.Settings.Option;
import dev.orecord.runtime.ignite.internal.TypeDescription;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Fits codecs to a cluster: they take its settings and schemas, and it learns their types. */
final class Cluster {
    private static final String PROBE = "a.Probe$Name";

    private final Internals ignite;

    /** The schemas that were made up while writing, such as those of extra fields, and are registered. */
    private final Set<List<Object>> announced = ConcurrentHashMap.newKeySet();

    Cluster(Internals ignite) {
        this.ignite = ignite;
    }

    <T> Converter<T> bind(IgniteCodec<T> given) {
        IgniteRecords<T> own = (IgniteRecords<T>) given;
        SchemaSource ownSchemas = own.settings().schemas();
        IgniteRecords<T> codec = own.forCluster(
                options(own.settings().options()),
                (typeId, schemaId) -> ignite.fieldNames(typeId, schemaId)
                        .or(() -> ownSchemas == null ? Optional.empty() : ownSchemas.fieldNames(typeId, schemaId)),
                this::announce);
        List<TypeDescription> types = codec.describe();
        types.forEach(this::requireSameId);
        types.forEach(type -> ignite.register(type, false));
        announce(TypeDescription.JAVA_TIME);
        return new Converter<>(value -> ignite.toCache(codec.write(value)), stored -> ignite.fromCache(stored, codec));
    }

    /** A thin client cannot learn the two settings that are system properties of the nodes, so a codec may add those. */
    private Set<Option> options(Set<Option> own) {
        Set<Option> options = EnumSet.noneOf(Option.class);
        own.stream()
                .filter(option -> option == Option.ANY_CLASS_NAME
                        || (ignite.isThin() && (option == Option.SORTED_FIELDS || option == Option.STRINGS_V2)))
                .forEach(options::add);
        Map.of(
                        Option.FULL_FOOTER, !ignite.isCompactFooter(),
                        Option.SIMPLE_NAMES, ignite.typeName(PROBE).equals("Name"),
                        Option.SORTED_FIELDS, Internals.sortsFields(),
                        Option.STRINGS_V2, Internals.hasStringsV2())
                .forEach((option, isOn) -> {
                    if (isOn) {
                        options.add(option);
                    }
                });
        return options;
    }

    private void requireSameId(TypeDescription type) {
        int id = ignite.typeId(type.className());
        // Asked by name, Ignite gives a built-in id for any class with the simple name of a built-in type.
        boolean isBuiltIn = id == ignite.typeId("another." + type.className()) && Math.abs(id) < 1000;
        if (!ignite.typeName(type.className()).equals(type.typeName()) || (id != type.typeId() && !isBuiltIn)) {
            throw new IllegalStateException(
                    "The cluster knows " + type.className() + " as " + ignite.typeName(type.className())
                            + " with id " + id + ", and ORecord as " + type.typeName() + " with id " + type.typeId()
                            + ". Only Ignite's basic name and id mappers are supported.");
        }
    }

    private void announce(TypeDescription type) {
        List<Object> schema = List.of(
                type.typeId(), type.isNameOnly(), List.copyOf(type.fields().keySet()));
        if (!announced.contains(schema)) {
            ignite.register(type, true);
            announced.add(schema);
        }
    }
}
