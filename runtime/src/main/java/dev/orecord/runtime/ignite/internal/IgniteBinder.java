package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.ignite.SchemaSource;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.AdaptedType;
import dev.orecord.runtime.internal.shape.AnyType;
import dev.orecord.runtime.internal.shape.ArrayType;
import dev.orecord.runtime.internal.shape.CollectionType;
import dev.orecord.runtime.internal.shape.EnumType;
import dev.orecord.runtime.internal.shape.MapType;
import dev.orecord.runtime.internal.shape.OptionalType;
import dev.orecord.runtime.internal.shape.Primitive;
import dev.orecord.runtime.internal.shape.PrimitiveArrayType;
import dev.orecord.runtime.internal.shape.Retyped;
import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.internal.shape.Shape;
import dev.orecord.runtime.internal.shape.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One codec's settings, and the value codecs and layouts made for them. */
final class IgniteBinder {
    final Settings settings;
    final boolean stringsV2;
    final boolean namesClasses;
    final boolean isCompact;

    private final Map<Type, ValueCodec> codecs = new ConcurrentHashMap<>();
    private final Map<Shape<?>, Layout<?>> layouts = new ConcurrentHashMap<>();
    private final Map<Long, Schema> schemas = new ConcurrentHashMap<>();

    IgniteBinder(Settings settings) {
        this.settings = settings;
        this.stringsV2 = settings.has(Settings.Option.STRINGS_V2);
        this.namesClasses = settings.has(Settings.Option.CLASS_NAMES);
        this.isCompact = !settings.has(Settings.Option.FULL_FOOTER);
    }

    /** Equal types share one codec, which lets a handle give the very same collection to two fields. */
    ValueCodec codec(Type type) {
        if (type instanceof Primitive primitive) {
            return ScalarCodec.of(primitive.boxed());
        } else if (type instanceof Scalar scalar && scalar != Scalar.BYTES) {
            return ScalarCodec.of(scalar);
        } else if (type instanceof Retyped retyped) {
            return codec(retyped.type());
        }
        ValueCodec known = codecs.get(type);
        if (known != null) {
            return known;
        }
        ValueCodec created = create(type);
        known = codecs.putIfAbsent(type, created);
        return known == null ? created : known;
    }

    private ValueCodec create(Type type) {
        if (type instanceof Shape<?> shape) {
            return new RecordCodec(shape, this);
        } else if (type instanceof EnumType constants) {
            return new EnumCodec(constants, settings);
        } else if (type instanceof CollectionType collection) {
            return new CollectionCodec(collection, codec(collection.item()), this);
        } else if (type instanceof MapType map) {
            return new MapCodec(map, codec(map.key()), codec(map.value()), this);
        } else if (type instanceof ArrayType array) {
            return new ArrayCodec(array, codec(array.item()), this);
        } else if (type instanceof OptionalType optional) {
            return new OptionalCodec(codec(optional.item()), this);
        } else if (type instanceof AdaptedType adapted) {
            return new AdaptedCodec(adapted, codec(adapted.stored()));
        } else if (type instanceof AnyType any) {
            return new AnyCodec(any, this);
        }
        return new PrimitiveArrayCodec(type instanceof PrimitiveArrayType array ? array.item() : Primitive.BYTE);
    }

    ValueCodec any() {
        return codec(AnyType.OBJECT);
    }

    Layout<?> layout(Shape<?> shape) {
        Layout<?> created = new Layout<>(shape, this);
        Layout<?> known = layouts.putIfAbsent(shape, created);
        return known == null ? created : known;
    }

    /** A schema from the user's source, or null. */
    @Nullable
    Schema schema(int typeId, int schemaId) {
        long key = ((long) typeId << Integer.SIZE) | Integer.toUnsignedLong(schemaId);
        Schema known = schemas.get(key);
        SchemaSource source = settings.schemas();
        if (known != null || source == null) {
            return known;
        }
        Optional<List<String>> names;
        try {
            names = source.fieldNames(typeId, schemaId);
        } catch (RuntimeException e) {
            throw Fault.thrownBy("the SchemaSource", e);
        }
        if (names.isEmpty()) {
            return null;
        }
        Schema found = Schema.of(names.get());
        if (found.id() != schemaId) {
            throw Fault.expected(
                    "names for schema id " + schemaId + " from the SchemaSource", "those of " + found.id());
        }
        schemas.put(key, found);
        return found;
    }

    /** Tells the listener, if there is one, of a schema that no class has. */
    void announce(Supplier<TypeDescription> description) {
        Consumer<TypeDescription> listener = settings.listener();
        if (listener != null) {
            listener.accept(description.get());
        }
    }

    /** The types that a codec can write. */
    List<TypeDescription> describe(ValueCodec root) {
        Map<Integer, TypeDescription> found = new LinkedHashMap<>();
        Set<ValueCodec> seen = new HashSet<>();
        Deque<ValueCodec> waiting = new ArrayDeque<>(List.of(root));
        // A generic class can hold ever larger instances of itself, so the search has to stop somewhere.
        while (!waiting.isEmpty() && seen.size() < 100_000) {
            ValueCodec codec = waiting.remove();
            if (seen.add(codec)) {
                codec.describe(type -> found.putIfAbsent(type.typeId(), type), waiting::add);
            }
        }
        return List.copyOf(found.values());
    }
}
