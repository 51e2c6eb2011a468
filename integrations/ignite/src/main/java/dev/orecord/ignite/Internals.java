package dev.orecord.ignite;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.Codec;
import dev.orecord.runtime.ignite.internal.Codes;
import dev.orecord.runtime.ignite.internal.Hashes;
import dev.orecord.runtime.ignite.internal.TypeDescription;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.ignite.Ignite;
import org.apache.ignite.binary.BinaryType;
import org.apache.ignite.client.IgniteClient;
import org.apache.ignite.internal.IgniteEx;
import org.apache.ignite.internal.MarshallerPlatformIds;
import org.apache.ignite.internal.binary.BinaryContext;
import org.apache.ignite.internal.binary.BinaryFieldMetadata;
import org.apache.ignite.internal.binary.BinaryMetadata;
import org.apache.ignite.internal.binary.BinaryObjectEx;
import org.apache.ignite.internal.binary.BinaryTypeImpl;
import org.apache.ignite.internal.binary.BinaryUtils;
import org.apache.ignite.internal.binary.GridBinaryMarshaller;
import org.apache.ignite.internal.client.thin.ClientBinary;
import org.apache.ignite.internal.util.typedef.T2;
import org.jspecify.annotations.Nullable;

/**
 * Every use of Ignite's internal API, which has no public way to give or get an object's bytes. Tested with 2.18.0.
 *
 * @param context gives the current context, which a thin client replaces when it reconnects
 * @param hasAllMetadata whether this is a server node, which never has to ask another for a schema
 */
record Internals(Supplier<BinaryContext> context, boolean isThin, boolean hasAllMetadata) {
    static Internals of(Ignite node) {
        IgniteEx internal = (IgniteEx) node;
        return new Internals(
                internal.context().cacheObjects()::binaryContext,
                false,
                !internal.context().clientNode());
    }

    static Internals of(IgniteClient client) {
        return new Internals(((ClientBinary) client.binary())::binaryContext, true, false);
    }

    static boolean sortsFields() {
        return BinaryUtils.FIELDS_SORTED_ORDER;
    }

    static boolean hasStringsV2() {
        return BinaryUtils.USE_STR_SERIALIZATION_VER_2;
    }

    boolean isCompactFooter() {
        return context.get().isCompactFooter();
    }

    String typeName(String className) {
        return context.get().userTypeName(className);
    }

    int typeId(String className) {
        return context.get().typeId(className);
    }

    Object toCache(byte[] bytes) {
        return bytes[0] == Codes.OBJECT
                ? BinaryUtils.binariesFactory.binaryObject(context.get(), bytes, 0)
                : requireNonNull(new GridBinaryMarshaller(context.get()).unmarshal(bytes, null));
    }

    <T> T fromCache(Object stored, Codec<T> codec) {
        return stored instanceof BinaryObjectEx object && object.hasBytes()
                ? codec.read(object.bytes(), object.start(), object.size())
                : codec.read(new GridBinaryMarshaller(context.get()).marshal(stored, false));
    }

    /**
     * Publishes a type's class name, fields and schema.
     *
     * @param isUntyped whether a field that is described as an object may keep any type that it is known with
     */
    void register(TypeDescription type, boolean isUntyped) {
        BinaryContext current = context.get();
        current.registerUserClassName(type.typeId(), type.className(), false, false, MarshallerPlatformIds.JAVA_ID);
        if (type.isNameOnly()) {
            return;
        }
        BinaryMetadata known = metadata(current.metadata(type.typeId()));
        Map<String, BinaryFieldMetadata> fields = new LinkedHashMap<>();
        type.fields().forEach((name, code) -> {
            BinaryFieldMetadata earlier = known != null && isUntyped && code == Codes.OBJECT
                    ? known.fieldsMap().get(name)
                    : null;
            fields.put(name, earlier != null ? earlier : new BinaryFieldMetadata(code, Hashes.ofName(name)));
        });
        List<Integer> ids =
                fields.values().stream().map(BinaryFieldMetadata::fieldId).toList();
        int schemaId = Hashes.ofSchema(ids.stream().mapToInt(Integer::intValue).toArray());
        Map<String, Integer> ordinals = new LinkedHashMap<>();
        Objects.requireNonNullElse(type.constants(), List.<String>of())
                .forEach(name -> ordinals.put(name, ordinals.size()));
        boolean isEnum = type.constants() != null;

        current.updateMetadata(
                type.typeId(),
                BinaryUtils.binaryMetadata(
                        type.typeId(),
                        type.typeName(),
                        fields,
                        type.affinityKey() != null ? type.affinityKey() : current.affinityKeyFieldName(type.typeId()),
                        isEnum ? null : List.of(new T2<>(schemaId, ids)),
                        isEnum,
                        isEnum ? ordinals : null),
                false);
    }

    Optional<List<String>> fieldNames(int typeId, int schemaId) {
        // Asked for a schema that it lacks, a server node would wait half a minute.
        BinaryMetadata known = metadata(
                hasAllMetadata ? context.get().metadata(typeId) : context.get().metadata(typeId, schemaId));
        if (known == null) {
            return Optional.empty();
        }
        Map<Integer, String> names = new HashMap<>();
        known.fieldsMap().forEach((name, field) -> names.putIfAbsent(field.fieldId(), name));
        return BinaryUtils.schemasAndFieldsIds(known).stream()
                .filter(schema ->
                        schema.get1() == schemaId && IntStream.of(schema.get2()).allMatch(names::containsKey))
                .map(schema -> IntStream.of(schema.get2()).mapToObj(names::get).toList())
                .findFirst();
    }

    private static @Nullable BinaryMetadata metadata(@Nullable BinaryType type) {
        return type == null ? null : ((BinaryTypeImpl) type).metadata();
    }
}
