package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.ignite.IgniteArray;
import dev.orecord.runtime.ignite.IgniteEnum;
import dev.orecord.runtime.ignite.IgniteOpaque;
import dev.orecord.runtime.internal.AnyValues;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Instants;
import dev.orecord.runtime.internal.shape.AnyType;
import dev.orecord.runtime.internal.shape.ArrayType;
import dev.orecord.runtime.internal.shape.CollectionKind;
import dev.orecord.runtime.internal.shape.MapKind;
import dev.orecord.runtime.internal.shape.OptionalType;
import dev.orecord.runtime.internal.shape.PrimitiveArrayType;
import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.internal.shape.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A value with no declared type: written by its class, and read by its code. */
final class AnyCodec extends ValueCodec {
    private static final Type COLLECTION = CollectionKind.COLLECTION.of(AnyType.OBJECT);
    private static final Type MAP = MapKind.MAP.of(AnyType.OBJECT, AnyType.OBJECT);
    private static final Type OPTIONAL = new OptionalType(AnyType.OBJECT);
    private static final Type OBJECTS = new ArrayType(new Object[0], AnyType.OBJECT);

    private final AnyType type;
    private final IgniteBinder binder;

    AnyCodec(AnyType type, IgniteBinder binder) {
        super(Codes.OBJECT);
        this.type = type;
        this.binder = binder;
    }

    @Override
    void write(IgniteWriter out, Object value) {
        Scalar scalar = Scalar.of(value);
        if (scalar != null) {
            binder.codec(scalar).write(out, value);
        } else if (value instanceof Collection<?>) {
            binder.codec(COLLECTION).write(out, value);
        } else if (value instanceof Map<?, ?>) {
            binder.codec(MAP).write(out, value);
        } else if (value instanceof ClasslessObject object) {
            ClasslessObjects.write(out, object, binder);
        } else if (value instanceof Object[] array) {
            writeArray(out, array);
        } else if (value instanceof Optional<?>) {
            OptionalCodec optional = (OptionalCodec) binder.codec(OPTIONAL);
            binder.announce(optional::description);
            optional.write(out, value);
        } else {
            writeRare(out, value);
        }
    }

    private void writeArray(IgniteWriter out, Object[] array) {
        Class<?> component = array.getClass().getComponentType();
        Scalar scalar = Scalar.ofClass(component);
        int code = scalar != null
                ? ArrayCodec.codeFor(binder.codec(scalar))
                : component.isEnum() ? Codes.ENUM_ARRAY : Codes.OBJECT_ARRAY;
        if (scalar != null && Codes.isStandardArray(code)) {
            ArrayCodec.write(out, array, code, null, binder.codec(scalar), Arrays.asList(array));
        } else {
            ArrayCodec.write(out, array, code, Components.of(component, binder), binder.any(), Arrays.asList(array));
        }
    }

    @SuppressWarnings("EnumOrdinal") // That is Ignite's format.
    private void writeRare(IgniteWriter out, Object value) {
        PrimitiveArrayType primitives = PrimitiveArrayType.of(value);
        if (primitives != null) {
            binder.codec(primitives).write(out, value);
        } else if (value instanceof Enum<?> constant) {
            String name = constant.getDeclaringClass().getName();
            binder.announce(() -> EnumCodec.describe(
                    name, List.of(constant.getDeclaringClass().getEnumConstants()), binder.settings));
            out.int8(Codes.ENUM);
            out.typeRef(binder.settings.refTo(name));
            out.int32LE(constant.ordinal());
        } else if (value instanceof IgniteEnum constant) {
            out.int8(constant.binary() ? Codes.BINARY_ENUM : Codes.ENUM);
            out.typeRef(new TypeRef(constant.typeId(), constant.className()));
            out.int32LE(constant.ordinal());
        } else if (value instanceof IgniteArray array) {
            int code = array.ofEnums() ? Codes.ENUM_ARRAY : Codes.OBJECT_ARRAY;
            ArrayCodec.write(
                    out, array, code, new TypeRef(array.typeId(), array.className()), binder.any(), array.items());
        } else if (value instanceof IgniteOpaque opaque) {
            out.raw(opaque.bytes());
        } else {
            throw AnyValues.unsupported(value);
        }
    }

    @Override
    @Nullable
    Object read(IgniteReader in, byte code) {
        // Nesting passes through here, so what does not nest is kept out of this method's stack frame.
        Object value = code == Codes.COLLECTION
                ? binder.codec(COLLECTION).read(in, code)
                : code == Codes.MAP
                        ? binder.codec(MAP).read(in, code)
                        : code == Codes.OBJECT ? readObject(in) : readOther(in, code);
        return value == null ? null : type.check(value);
    }

    private @Nullable Object readOther(IgniteReader in, byte code) {
        Scalar scalar = ScalarCodec.scalarOf(code);
        if (scalar != null) {
            return ScalarCodec.of(scalar).readPayload(in);
        } else if (Codes.isPrimitiveArray(code)) {
            return PrimitiveArrayCodec.ofCode(code).read(in, code);
        } else if (Codes.isStandardArray(code)) {
            return binder.codec(standardArray(code)).read(in, code);
        }
        return switch (code) {
            case Codes.OBJECT_ARRAY, Codes.ENUM_ARRAY -> readArray(in, code);
            case Codes.ENUM, Codes.BINARY_ENUM -> {
                TypeRef ref = in.typeRef(in.int32LE());
                yield new IgniteEnum(ref.id(), ref.className(), in.int32LE(), code == Codes.BINARY_ENUM);
            }
            case Codes.FALLBACK -> readFallback(in);
            case Codes.CLASS, Codes.PROXY -> opaque(in);
            default ->
                throw code == Codes.NAMED_ENUM && in.isTranscoded()
                        ? Fault.expected("a declared enum type for an enum inside a fallback value", "none")
                        : Codes.mismatch("a value", code);
        };
    }

    private static Type standardArray(byte code) {
        return switch (code) {
            case Codes.STRING_ARRAY -> new ArrayType(new String[0], Scalar.STRING);
            case Codes.UUID_ARRAY -> new ArrayType(new UUID[0], Scalar.UUID);
            case Codes.DATE_ARRAY -> new ArrayType(new Date[0], Scalar.DATE);
            case Codes.DECIMAL_ARRAY -> new ArrayType(new BigDecimal[0], Scalar.BIG_DECIMAL);
            case Codes.TIMESTAMP_ARRAY -> new ArrayType(Instants.emptyArray(Scalar.TIMESTAMP), Scalar.TIMESTAMP);
            default -> new ArrayType(Instants.emptyArray(Scalar.SQL_TIME), Scalar.SQL_TIME);
        };
    }

    private @Nullable Object readObject(IgniteReader in) {
        int afterCode = in.position();
        Frame frame = in.frame();
        Settings settings = binder.settings;
        Type known = OptionalCodec.isOptional(frame, settings)
                ? OPTIONAL
                : JdkObjects.isNaturalTree(in, frame, JdkObjects.TREE_MAP, settings)
                        ? MAP
                        : JdkObjects.isNaturalTree(in, frame, JdkObjects.TREE_SET, settings) ? COLLECTION : null;
        if (known == null) {
            return ClasslessObjects.read(in, frame, binder);
        }
        in.window(afterCode, in.limit());
        return binder.codec(known).read(in, Codes.OBJECT);
    }

    private @Nullable Object readArray(IgniteReader in, byte code) {
        int afterCode = in.position();
        TypeRef component = in.typeRef(in.int32LE());
        in.window(afterCode, in.limit());
        if (code == Codes.OBJECT_ARRAY && component.id() == -1) {
            return binder.codec(OBJECTS).read(in, code);
        }
        IgniteArray array =
                in.created(IgniteArray.create(component.id(), component.className(), code == Codes.ENUM_ARRAY));
        int count = Sequences.count(in, code, "array");
        for (int i = 0; i < count; i++) {
            array.items().add(Sequences.item(in, code, binder.any(), i));
        }
        in.ascend();
        return array;
    }

    private @Nullable Object readFallback(IgniteReader in) {
        Object scalar = FallbackScalars.readIfScalar(in);
        if (scalar != null) {
            return scalar;
        }
        return binder.settings.classless() ? opaque(in) : Transcoder.read(in, this);
    }

    /** Keeps the value whose code was just read as bytes, unless a handle in it depends on where it stands. */
    private static IgniteOpaque opaque(IgniteReader in) {
        int start = in.position() - 1;
        in.window(start, in.limit());
        Walker walker = new Walker(in, true);
        walker.value();
        if (walker.hasHandleBefore(start)) {
            throw Fault.of("a proxy that refers to a value outside itself cannot be kept");
        }
        return IgniteOpaque.of(Arrays.copyOfRange(in.bytes(), start, in.position()));
    }

    @Override
    boolean canShare(ValueCodec other, Object value) {
        return type.bound().isInstance(value);
    }
}
