package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.EnumType;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** An enum, stored as its type and its constant's position. */
final class EnumCodec extends ValueCodec {
    final TypeRef ref;
    private final EnumType type;
    private final Settings settings;
    private final int typeId;

    EnumCodec(EnumType type, Settings settings) {
        super(Codes.ENUM);
        this.type = type;
        this.settings = settings;
        this.ref = settings.refTo(type.typeName());
        this.typeId = settings.idOf(type.typeName());
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // That is Ignite's format.
    void write(IgniteWriter out, Object value) {
        int ordinal = ((Enum<?>) value).ordinal();
        out.int8(Codes.ENUM);
        if (ref.id() != 0) {
            out.int64LE(IgniteWriter.pair(ref.id(), ordinal));
        } else {
            out.typeRef(ref);
            out.int32LE(ordinal);
        }
    }

    @Override
    Object read(IgniteReader in, byte code) {
        if (code == Codes.NAMED_ENUM && in.isTranscoded()) {
            return byName(in.stringPayload(), in.stringPayload());
        }
        if (code != Codes.ENUM && code != Codes.BINARY_ENUM) {
            throw Codes.mismatch("enum", code);
        }
        int id = in.int32LE();
        if (id != typeId) {
            checkType(in.typeRef(id));
        }
        int ordinal = in.int32LE();
        List<Enum<?>> constants = type.constants();
        return ordinal >= 0 && ordinal < constants.size() ? constants.get(ordinal) : type.unknown("ordinal " + ordinal);
    }

    private void checkType(TypeRef stored) {
        if (settings.idOf(stored) != typeId && !settings.has(Settings.Option.ANY_CLASS_NAME)) {
            throw Fault.expected("the enum " + type.typeName(), stored.toString())
                    .remedy("If it was renamed or moved, give it its old name with @OTypeName.");
        }
    }

    private Object byName(String className, String name) {
        checkType(TypeRef.unregistered(className));
        for (Enum<?> constant : type.constants()) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        return type.unknown(Fault.quote(name));
    }

    @Override
    void describe(Consumer<TypeDescription> types, Consumer<ValueCodec> codecs) {
        types.accept(describe(type.typeName(), type.constants(), settings));
    }

    static TypeDescription describe(String className, List<? extends Enum<?>> constants, Settings settings) {
        List<String> names = constants.stream().map(Enum::name).toList();
        return new TypeDescription(
                settings.idOf(className), className, settings.mapped(className), Map.of(), null, names);
    }
}
