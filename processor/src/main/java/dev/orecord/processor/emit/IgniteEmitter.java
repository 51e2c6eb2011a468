package dev.orecord.processor.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.ValueType;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ignite's binary objects. */
final class IgniteEmitter implements FormatEmitter {
    @Override
    public String prefix() {
        return "Ignite";
    }

    @Override
    public List<PropertyModel> order(RecordModel model) {
        return model.inIgniteOrder();
    }

    /** A cycle can lead back to an object, and hash it, as soon as a field that holds records is read. Those go last. */
    @Override
    public Optional<List<PropertyModel>> orderWithHandles(RecordModel model) {
        Predicate<PropertyModel> isArgument = property -> property.member().precedesInstance();
        Predicate<PropertyModel> leadsBack = isArgument.negate().and(property -> holdsRecords(property.type()));
        boolean mayBeCompared =
                model.options().hashesByContent() || model.allTypes().anyMatch(IgniteEmitter::hasRecordKeys);
        Predicate<PropertyModel> isNeeded = mayBeCompared ? leadsBack.negate() : isArgument;
        List<PropertyModel> stored = order(model);
        if (stored.stream().dropWhile(leadsBack.negate()).noneMatch(isNeeded)) {
            return Optional.empty();
        }
        return Optional.of(
                stored.stream().sorted(Comparator.comparing(leadsBack::test)).toList());
    }

    private static boolean hasRecordKeys(ValueType type) {
        return type instanceof ValueType.Items items
                ? items.container().isSet() && holdsRecords(items.item())
                : type instanceof ValueType.Entries entries && holdsRecords(entries.key());
    }

    private static boolean holdsRecords(ValueType type) {
        return type.walk()
                .anyMatch(part -> part instanceof ValueType.Embedded
                        || part instanceof ValueType.Any
                        || part instanceof ValueType.Variable);
    }

    /** Ignite has one way to store each Java type, whatever {@code @OProperty(type)} asks of the other formats. */
    @Override
    public String suffix(PropertyModel property) {
        ValueType type = property.type() instanceof ValueType.Retyped retyped ? retyped.type() : property.type();
        return property.options().isRaw() ? "" : FormatEmitter.suffixOf(type);
    }

    @Override
    public List<FlatEmitter.Key> flatKeys(RecordModel model) {
        return IntStream.range(0, model.properties().size())
                .mapToObj(place -> new FlatEmitter.Key(Integer.toString(place), Integer.toString(place)))
                .toList();
    }

    @Override
    public CodeBlock created(CodeBlock instance) {
        return CodeBlock.of("in.created($L)", instance);
    }

    @Override
    public Optional<CodeBlock> traits(RecordModel model) {
        List<PropertyModel> properties = model.properties();
        CodeBlock.Builder traits = CodeBlock.builder()
                .add(
                        "new $T($S, $L)",
                        internal("Traits"),
                        model.self().typeName(),
                        model.options().checksum());
        Collection<Long> levels = properties.stream()
                .collect(Collectors.groupingBy(
                        property -> property.options().level(), TreeMap::new, Collectors.counting()))
                .values();
        if (levels.size() > 1) {
            traits.add(".levels($L)", numbers(levels.stream()));
        }
        if (properties.stream().anyMatch(property -> property.options().isRaw())) {
            traits.add(
                    ".raw($L)",
                    numbers(properties.stream()
                            .filter(property -> property.options().isRaw())
                            .map(PropertyModel::index)));
        }
        properties.stream()
                .filter(property -> property.options().isAffinityKey())
                .forEach(key -> traits.add(".affinityKey($L)", key.index()));
        return Optional.of((model.options().hashesByContent() ? traits.add(".hashesByContent()") : traits).build());
    }

    private static String numbers(Stream<? extends Number> numbers) {
        return numbers.map(Object::toString).collect(joining(", "));
    }
}
