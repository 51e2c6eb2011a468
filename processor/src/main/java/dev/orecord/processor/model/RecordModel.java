package dev.orecord.processor.model;

import dev.orecord.annotations.Format;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One class that gets a serializer.
 *
 * @param self what each format knows the class by
 * @param properties the stored fields, superclass first
 * @param extras the {@code @OExtra} field
 * @param creator how instances are made; null for an abstract class
 * @param variants this class and its subtypes at any depth, where they have instances
 */
public record RecordModel(
        Site site,
        JavaClass javaClass,
        Variant self,
        ClassOptions options,
        List<Format> formats,
        List<PropertyModel> properties,
        @Nullable Member extras,
        List<RetiredModel> retired,
        List<Ancestor> ancestors,
        List<ValueType> subtypes,
        List<Variant> variants,
        @Nullable Creator creator) {

    public boolean isAbstract() {
        return creator == null;
    }

    public boolean has(Family family) {
        return Family.of(formats).contains(family);
    }

    /** The field that a stored name is read into. */
    public Optional<PropertyModel> answeringTo(String storedName) {
        return properties.stream()
                .filter(property -> property.names().contains(storedName))
                .findFirst();
    }

    /** Every type in the fields and subtypes, at any depth. */
    public Stream<ValueType> allTypes() {
        return Stream.concat(properties.stream().map(PropertyModel::type), subtypes.stream())
                .flatMap(ValueType::walk);
    }

    /** The class's own fields first, then each superclass's, then the raw ones. */
    public List<PropertyModel> inIgniteOrder() {
        return properties.stream()
                .sorted(Comparator.comparingInt(property ->
                        property.options().isRaw() ? 1 : -property.options().level()))
                .toList();
    }
}
