package dev.orecord.cli;

import dev.orecord.annotations.FieldType;
import dev.orecord.processor.lock.Lock;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.Variant;
import dev.orecord.runtime.orient.GlobalProperties;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known about records besides their bytes. */
final class Names {
    private final GlobalProperties globals;
    private final List<Lock> locks;
    private final String rootClass;
    private final List<List<String>> fieldOrders;

    /** By the stored name of a class, in lower case as OrientDB compares it. */
    private final Map<String, Map<Integer, GlobalProperties.Property>> idsByClass = new HashMap<>();

    private final Map<Integer, Set<GlobalProperties.Property>> idsOfAnyClass = new HashMap<>();
    private final Map<Integer, Lock> byClassId = new HashMap<>();
    private final Set<Integer> sharedClassIds = new HashSet<>();

    /**
     * Indexes the names.
     *
     * @param rootClass the class of a top-level V1 record, which does not name it
     * @param fieldOrders the field names of some Ignite types, in written order
     */
    Names(GlobalProperties globals, List<Lock> locks, @Nullable String rootClass, List<List<String>> fieldOrders) {
        this.globals = globals;
        this.locks = locks;
        this.fieldOrders = fieldOrders;
        locksOf(Family.ORIENT).forEach(this::indexIds);
        locksOf(Family.SCHEMA_DRIVEN).forEach(this::indexClassId);
        this.rootClass = rootClass == null ? "" : storedName(rootClass);
    }

    private void indexIds(Lock lock) {
        Map<Integer, GlobalProperties.Property> ids =
                idsByClass.computeIfAbsent(fold(lock.self().name()), name -> new HashMap<>());
        Stream.concat(
                        lock.fields().stream()
                                .map(field -> new Lock.Gone(field.name(), field.id(), field.stored(), 0, 0)),
                        lock.retired().stream())
                .filter(field -> field.id() >= 0 && field.stored() != FieldType.DEFAULT)
                .map(field -> new GlobalProperties.Property(
                        field.id(), field.name().isEmpty() ? "retired" : field.name(), field.stored()))
                .forEach(property -> {
                    ids.put(property.id(), property);
                    idsOfAnyClass
                            .computeIfAbsent(property.id(), id -> new HashSet<>())
                            .add(property);
                });
    }

    private void indexClassId(Lock lock) {
        int classId = lock.self().classId();
        Lock other = classId == 0 ? null : byClassId.put(classId, lock);
        if (other != null && !other.equals(lock)) {
            // Unrelated classes may share an id, so this matters only to a record that has it.
            sharedClassIds.add(classId);
        }
    }

    private String storedName(String className) {
        return locksOf(Family.ORIENT).stream()
                .map(Lock::self)
                .filter(self ->
                        fold(self.name()).equals(fold(className)) || ("." + self.javaName()).endsWith("." + className))
                .map(Variant::name)
                .findFirst()
                .orElseThrow(() -> Failure.input("No lock file is for an OrientDB class " + Text.name(className)
                        + ". Give its file with --lock."));
    }

    private static String fold(String className) {
        return className.toLowerCase(Locale.ROOT);
    }

    List<Lock> locksOf(Family family) {
        return locks.stream().filter(lock -> lock.has(family)).toList();
    }

    String rootClass() {
        return rootClass;
    }

    List<List<String>> fieldOrders() {
        return fieldOrders;
    }

    /** The database's word counts first, then that of the record's class, then one that all the classes agree on. */
    IntFunction<Optional<GlobalProperties.Property>> propertiesOf(String className) {
        Map<Integer, GlobalProperties.Property> own = idsByClass.get(fold(className));
        return id -> globals.find(id).or(() -> own != null ? Optional.ofNullable(own.get(id)) : agreed(id));
    }

    private Optional<GlobalProperties.Property> agreed(int id) {
        Set<GlobalProperties.Property> meanings = idsOfAnyClass.getOrDefault(id, Set.of());
        return meanings.size() == 1 ? meanings.stream().findFirst() : Optional.empty();
    }

    String adviceOn(int unknownId) {
        return idsOfAnyClass.getOrDefault(unknownId, Set.of()).size() > 1
                ? "The lock files disagree about some property ids. Name the record's class with --class."
                : "Some property ids are not known. Give their names and types with --lock, --globals or --database.";
    }

    Optional<Lock> withClassId(int classId) {
        if (sharedClassIds.contains(classId)) {
            throw Failure.input(
                    "Several lock files have class id " + classId + ". Give --lock only the one for this record.");
        }
        return Optional.ofNullable(byClassId.get(classId));
    }
}
