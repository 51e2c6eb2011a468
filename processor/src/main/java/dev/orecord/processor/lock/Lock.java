package dev.orecord.processor.lock;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.StoredTypes;
import dev.orecord.processor.model.ValueType;
import dev.orecord.processor.model.Variant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The stored shape of one class, as its lock file has it.
 *
 * @param self the annotated class
 * @param order the named fields as Ignite has them, on which keys and compact footers depend; empty for other formats
 * @param affinityKey the name of Ignite's affinity key, or the empty string
 * @param former the ids, names and types that fields had in earlier files, and that OrientDB's values may still have
 * @param variants the Java names of the class and its subtypes, where they have instances
 * @param held every class that the fields and subtypes name, by Java name
 * @param enums every enum that the fields name, by Java name
 */
public record Lock(
        Variant self,
        List<Format> formats,
        int version,
        List<String> names,
        List<String> order,
        String affinityKey,
        List<Stored> fields,
        List<Gone> retired,
        List<Stored> former,
        List<String> variants,
        Map<String, Variant> held,
        Map<String, Constants> enums) {

    /**
     * A current field.
     *
     * @param id its property id, or -1
     */
    public record Stored(
            String name, int id, FieldType stored, Signature type, List<String> aliases, int since, boolean isRaw) {
        boolean answersTo(String storedName) {
            return name.equals(storedName) || aliases.contains(storedName);
        }
    }

    /**
     * A retired field.
     *
     * @param id the id that it had, or -1
     */
    public record Gone(String name, int id, FieldType stored, int since, int until) {}

    /**
     * An enum.
     *
     * @param fallback the constant that stands in for unknown ones, or the empty string
     * @param former the constants that it had in earlier files
     */
    public record Constants(String typeName, List<String> names, String fallback, List<String> former) {
        Stream<String> everStored() {
            return Stream.concat(names.stream(), former.stream());
        }
    }

    /** The fields are in the order of their names, so that moving one about in the source changes only Ignite's order. */
    public static Lock of(RecordModel model) {
        Map<String, Variant> held = new TreeMap<>();
        Map<String, Constants> enums = new TreeMap<>();
        model.variants().forEach(variant -> held.put(variant.javaName(), variant));
        model.allTypes().forEach(type -> {
            type.variants().forEach(variant -> held.put(variant.javaName(), variant));
            if (type instanceof ValueType.Constants constants) {
                enums.put(
                        constants.javaClass().canonicalName(),
                        new Constants(
                                constants.typeName(),
                                constants.names(),
                                Objects.requireNonNullElse(constants.fallback(), ""),
                                List.of()));
            }
        });
        return new Lock(
                model.self(),
                model.formats().stream().sorted().toList(),
                model.options().version(),
                model.options().names(),
                model.formats().contains(Format.IGNITE)
                        ? model.inIgniteOrder().stream()
                                .filter(field -> !field.options().isRaw())
                                .map(PropertyModel::name)
                                .toList()
                        : List.of(),
                model.properties().stream()
                        .filter(field -> field.options().isAffinityKey())
                        .map(PropertyModel::name)
                        .findFirst()
                        .orElse(""),
                model.properties().stream()
                        .map(Lock::stored)
                        .sorted(Comparator.comparing(Stored::isRaw)
                                .thenComparing(field -> field.isRaw() ? "" : field.name()))
                        .toList(),
                model.retired().stream()
                        .map(old -> new Gone(
                                old.name(),
                                old.id().orElse(-1),
                                old.type(),
                                old.since(),
                                old.until().orElse(0)))
                        .sorted(Comparator.comparingInt(Gone::id).thenComparing(Gone::name))
                        .toList(),
                List.of(),
                model.variants().stream().map(Variant::javaName).toList(),
                held,
                enums);
    }

    private static Stored stored(PropertyModel field) {
        return new Stored(
                field.name(),
                field.id().orElse(-1),
                StoredTypes.of(field.type()),
                Signature.of(field.type()),
                field.aliases(),
                field.options().since(),
                field.options().isRaw());
    }

    /** This shape, with what an earlier one and its own forerunners may have left in stored records. */
    Lock after(Lock old) {
        if (!old.has(Family.ORIENT) && !old.has(Family.SCHEMA_DRIVEN)) {
            return this;
        }
        List<Stored> current = fields.stream().map(this::asFormer).toList();
        List<Stored> earlier = Stream.concat(old.former.stream(), old.fields.stream())
                .map(this::asFormer)
                .filter(field -> !current.contains(field))
                .distinct()
                .toList();
        Map<String, Variant> allHeld = new TreeMap<>(held);
        Map<String, Constants> allEnums = new TreeMap<>(enums);
        earlier.stream()
                .flatMap(field -> field.type.walk())
                .forEach(type -> type.names().forEach(name -> {
                    if (type.is(Signature.ENUM)) {
                        allEnums.putIfAbsent(name, requireNonNull(old.enums.get(name)));
                    } else {
                        allHeld.putIfAbsent(name, requireNonNull(old.held.get(name)));
                    }
                }));
        allEnums.replaceAll((name, now) -> new Constants(
                now.typeName,
                now.names,
                now.fallback,
                old.enums
                        .getOrDefault(name, now)
                        .everStored()
                        .filter(each -> !now.names.contains(each))
                        .toList()));
        return new Lock(
                self,
                formats,
                version,
                names,
                order,
                affinityKey,
                fields,
                retired,
                earlier,
                variants,
                allHeld,
                allEnums);
    }

    /** What a stored value shows of a field. One with an id goes by its latest name. */
    private Stored asFormer(Stored field) {
        String name = withId(field.id).orElse(field).name;
        return new Stored(name, field.id, field.stored, field.type, List.of(), 1, false);
    }

    /** The field that reads what was stored for one of an earlier shape. */
    Optional<Stored> readerOf(Stored earlier) {
        return earlier.id < 0
                ? answeringTo(earlier.name)
                : withId(earlier.id).or(() -> retiredAs(earlier.id, "").flatMap(gone -> answeringTo(gone.name)));
    }

    public boolean has(Family family) {
        return Family.of(formats).contains(family);
    }

    Optional<Stored> answeringTo(String name) {
        return fields.stream().filter(field -> field.answersTo(name)).findFirst();
    }

    Optional<Stored> withId(int id) {
        return fields.stream().filter(field -> id >= 0 && field.id() == id).findFirst();
    }

    /** The retired field of an id, or of a name if there is no id. */
    Optional<Gone> retiredAs(int id, String name) {
        return retired.stream()
                .filter(old -> id >= 0 ? old.id() == id : old.name().equals(name))
                .findFirst();
    }

    /** The declared fields of one version in the schema-driven format, by ascending id. */
    public List<Gone> layout(int number) {
        return Stream.concat(
                        fields.stream()
                                .map(field -> new Gone(
                                        field.name(), field.id(), field.stored(), field.since(), Integer.MAX_VALUE)),
                        retired.stream())
                .filter(field -> field.id() >= 0 && field.since() <= number && number <= field.until())
                .sorted(Comparator.comparingInt(Gone::id))
                .toList();
    }
}
