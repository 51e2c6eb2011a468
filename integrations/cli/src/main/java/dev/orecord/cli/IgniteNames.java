package dev.orecord.cli;

import dev.orecord.processor.lock.Lock;
import dev.orecord.processor.model.Family;
import dev.orecord.runtime.ignite.SchemaSource;
import dev.orecord.runtime.ignite.internal.Hashes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names behind Ignite's hashes. */
final class IgniteNames {
    static final String TREE_MAP = "org.apache.ignite.internal.binary.BinaryTreeMap";
    static final String TREE_SET = "org.apache.ignite.internal.binary.BinaryTreeSet";
    private static final String OPTIONAL = "java.util.Optional";

    private final Map<Integer, String> typeNames = new HashMap<>();
    private final Map<Integer, Lock> classes = new HashMap<>();
    private final Map<Integer, List<String>> enums = new HashMap<>();
    private final Map<Integer, String> givenFields = new HashMap<>();
    private final SchemaSource givenOrders;
    private final Map<List<Integer>, Optional<List<String>>> foundOrders = new HashMap<>();
    private final FieldOrders search = new FieldOrders();

    IgniteNames(Names names) {
        Stream.of(TREE_MAP, TREE_SET, OPTIONAL).forEach(this::register);
        for (Lock lock : names.locksOf(Family.IGNITE)) {
            lock.held().values().forEach(held -> register(held.typeName()));
            register(lock.self().typeName()).forEach(id -> classes.put(id, lock));
            lock.enums().values().forEach(type -> register(type.typeName()).forEach(id -> enums.put(id, type.names())));
        }
        List<List<String>> orders = new ArrayList<>(names.fieldOrders());
        // The one field of an Optional.
        orders.add(List.of("value"));
        orders.forEach(order -> order.forEach(name -> givenFields.put(Hashes.ofName(name), name)));
        givenOrders = SchemaSource.of(orders);
    }

    /** Returns the ids of a type: that of its name, and the one it has in a cluster that maps to simple names. */
    private List<Integer> register(String typeName) {
        String simple = typeName.substring(Math.max(typeName.lastIndexOf('.'), typeName.lastIndexOf('$')) + 1);
        List<Integer> ids = Stream.of(typeName, simple)
                .map(Hashes::ofName)
                .filter(id -> id != 0)
                .toList();
        ids.forEach(id -> typeNames.put(id, typeName));
        return ids;
    }

    Optional<String> typeName(int typeId) {
        return Optional.ofNullable(typeNames.get(typeId));
    }

    Optional<String> constant(int typeId, int ordinal) {
        List<String> constants = enums.getOrDefault(typeId, List.of());
        return ordinal >= 0 && ordinal < constants.size() ? Optional.of(constants.get(ordinal)) : Optional.empty();
    }

    Optional<String> fieldName(int typeId, int fieldId) {
        return Optional.ofNullable(classes.get(typeId)).stream()
                .flatMap(lock -> Stream.concat(
                        lock.fields().stream()
                                .flatMap(field -> Stream.concat(Stream.of(field.name()), field.aliases().stream())),
                        lock.retired().stream().map(Lock.Gone::name)))
                .filter(name -> Hashes.ofName(name) == fieldId)
                .findFirst()
                .or(() -> Optional.ofNullable(givenFields.get(fieldId)));
    }

    /** The fields in the raw data of a type, in written order. */
    List<Lock.Stored> rawFields(int typeId) {
        return Optional.ofNullable(classes.get(typeId)).stream()
                .flatMap(lock -> lock.fields().stream())
                .filter(Lock.Stored::isRaw)
                .toList();
    }

    /** The names of the fields behind a compact footer, whose values have these codes. */
    Optional<List<String>> fieldOrder(int typeId, int schemaId, List<Byte> codes) {
        Lock lock = classes.get(typeId);
        return givenOrders
                .fieldNames(typeId, schemaId)
                .or(() -> lock == null
                        ? Optional.empty()
                        : foundOrders.computeIfAbsent(
                                List.of(typeId, schemaId), key -> search.find(lock, schemaId, codes)))
                .filter(order -> order.size() == codes.size());
    }
}
