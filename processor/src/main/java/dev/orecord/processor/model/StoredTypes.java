package dev.orecord.processor.model;

import dev.orecord.annotations.FieldType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which OrientDB type a field is stored as, and which others it could be. */
public final class StoredTypes {
    private static final List<Set<FieldType>> CONVERTIBLE = List.of(
            Set.of(
                    FieldType.BYTE,
                    FieldType.SHORT,
                    FieldType.INTEGER,
                    FieldType.LONG,
                    FieldType.FLOAT,
                    FieldType.DOUBLE,
                    FieldType.DECIMAL),
            Set.of(FieldType.DATE, FieldType.DATETIME),
            Set.of(FieldType.EMBEDDEDLIST, FieldType.EMBEDDEDSET, FieldType.LINKLIST, FieldType.LINKSET),
            Set.of(FieldType.LINKBAG, FieldType.LINKLIST),
            Set.of(FieldType.EMBEDDEDMAP, FieldType.LINKMAP));

    private StoredTypes() {}

    /** The stored type of a field. That of a type variable is ANY. */
    public static FieldType of(ValueType type) {
        return type instanceof ValueType.Retyped retyped
                ? retyped.stored()
                : choices(type).get(0);
    }

    /** The types that a field can be stored as, the default first. ANY fits every field besides. */
    public static List<FieldType> choices(ValueType type) {
        if (type instanceof ValueType.Simple simple) {
            return simple.scalar().storedTypes();
        } else if (type instanceof ValueType.Constants) {
            return List.of(FieldType.STRING);
        } else if (type instanceof ValueType.Embedded || type instanceof ValueType.OneOf) {
            return List.of(FieldType.EMBEDDED);
        } else if (type instanceof ValueType.OptionalOf || type instanceof ValueType.Adapted) {
            return choices(type.parts().get(0));
        } else if (type instanceof ValueType.Entries entries) {
            return withLinks(entries.value(), List.of(FieldType.LINKMAP), List.of(FieldType.EMBEDDEDMAP));
        } else if (type instanceof ValueType.Items items && items.container().isSet()) {
            return withLinks(
                    items.item(),
                    List.of(FieldType.LINKSET, FieldType.LINKLIST),
                    List.of(FieldType.EMBEDDEDSET, FieldType.EMBEDDEDLIST));
        } else if (type instanceof ValueType.Items || type instanceof ValueType.ArrayOf) {
            return withLinks(type.parts().get(0), List.of(FieldType.LINKLIST), List.of(FieldType.EMBEDDEDLIST));
        }
        return List.of(FieldType.ANY);
    }

    private static List<FieldType> withLinks(ValueType item, List<FieldType> links, List<FieldType> embedded) {
        return of(item) == FieldType.LINK
                ? Stream.concat(links.stream(), embedded.stream()).toList()
                : embedded;
    }

    /** A field's type, stored as {@code @OProperty(type)} asks, or empty if that does not fit. */
    public static Optional<ValueType> retype(ValueType type, FieldType wanted) {
        if (wanted == FieldType.DEFAULT || wanted == of(type)) {
            // A property has one type, so a field of a generic class must not take that of each type argument.
            boolean varies =
                    of(type) != FieldType.EMBEDDED && type.walk().anyMatch(ValueType.Variable.class::isInstance);
            return Optional.of(varies ? new ValueType.Retyped(type, of(type)) : type);
        }
        if (wanted == FieldType.ANY || choices(type).contains(wanted)) {
            return Optional.of(new ValueType.Retyped(type, wanted));
        }
        return retypeItems(type, wanted);
    }

    /** A type that the field itself cannot have is meant for its items, if it changes how they are stored. */
    private static Optional<ValueType> retypeItems(ValueType type, FieldType wanted) {
        if (type instanceof ValueType.Items items) {
            return retypeItem(items.item(), wanted).map(item -> new ValueType.Items(items.container(), item));
        } else if (type instanceof ValueType.Entries map) {
            return retypeItem(map.value(), wanted)
                    .map(value -> new ValueType.Entries(map.container(), map.key(), value));
        } else if (type instanceof ValueType.ArrayOf array && !array.component().isPrimitive()) {
            return retypeItem(array.item(), wanted).map(item -> new ValueType.ArrayOf(array.component(), item));
        } else if (type instanceof ValueType.OptionalOf optional) {
            return retypeItem(optional.item(), wanted).map(ValueType.OptionalOf::new);
        }
        return Optional.empty();
    }

    private static Optional<ValueType> retypeItem(ValueType item, FieldType wanted) {
        return item instanceof ValueType.Simple simple
                        && simple.scalar().storedTypes().indexOf(wanted) > 0
                ? Optional.of(new ValueType.Retyped(item, wanted))
                : retypeItems(item, wanted);
    }

    /** Whether one numeric type holds every value of another. */
    public static boolean widens(FieldType from, FieldType to) {
        return switch (from) {
            case BYTE -> to == FieldType.SHORT || widens(FieldType.SHORT, to);
            case SHORT -> to == FieldType.INTEGER || to == FieldType.FLOAT || widens(FieldType.INTEGER, to);
            case INTEGER -> to == FieldType.LONG || to == FieldType.DOUBLE || to == FieldType.DECIMAL;
            case LONG -> to == FieldType.DECIMAL;
            case FLOAT -> to == FieldType.DOUBLE;
            default -> false;
        };
    }

    /** Whether a field reads at least some values of a stored type. Each is still checked when it is read. */
    public static boolean mayConvert(FieldType from, ValueType to) {
        ValueType plain = to instanceof ValueType.Retyped retyped ? retyped.type() : to;
        List<FieldType> choices = choices(plain);
        return from == FieldType.ANY
                || choices.contains(FieldType.ANY)
                || choices.contains(from)
                || CONVERTIBLE.stream()
                        .anyMatch(group ->
                                group.contains(from) && choices.stream().anyMatch(group::contains));
    }
}
