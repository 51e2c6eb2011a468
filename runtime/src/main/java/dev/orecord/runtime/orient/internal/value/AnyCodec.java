package dev.orecord.runtime.orient.internal.value;

import dev.orecord.annotations.FieldType;
import dev.orecord.runtime.internal.AnyValues;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Filling;
import dev.orecord.runtime.internal.StoredAs;
import dev.orecord.runtime.internal.shape.AnyType;
import dev.orecord.runtime.internal.shape.MapKind;
import dev.orecord.runtime.internal.shape.MapType;
import dev.orecord.runtime.internal.shape.PrimitiveArrayType;
import dev.orecord.runtime.internal.shape.Scalar;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value with no declared type: written by its class, and read by its stored type. */
public final class AnyCodec extends ValueCodec {
    private static final KeyCodec ANY_KEY = new KeyCodec(AnyType.OBJECT);
    private static final MapType ANY_MAP = new MapType(MapKind.MAP, Scalar.STRING, AnyType.OBJECT);

    private final ValueBinder binder;
    private final AnyType type;
    private final boolean isField;

    AnyCodec(ValueBinder binder, AnyType type, boolean isField) {
        super(TypeId.ANY);
        this.binder = binder;
        this.type = type;
        this.isField = isField;
    }

    /** A codec for the same values that always stores them as one type. */
    public ValueCodec as(FieldType stored) {
        return stored == FieldType.ANY
                ? this
                : new ValueCodec(TypeId.of(stored)) {
                    @Override
                    public int write(ValueWriter out, Object value) {
                        int written = writeAs(out, value, stored);
                        if (written != TypeId.NULL) {
                            require(written);
                        }
                        return written;
                    }

                    @Override
                    public @Nullable Object read(ValueReader in, int storedType) {
                        return AnyCodec.this.read(in, storedType);
                    }
                };
    }

    @Override
    public int write(ValueWriter out, Object value) {
        return writeAs(out, value, AnyValues.typeOf(value, isField));
    }

    /** Writes a value as the wanted type if it can, and returns the type that it wrote. */
    private int writeAs(ValueWriter out, Object value, FieldType wanted) {
        int stored = TypeId.of(wanted);
        Scalar scalar = Scalar.of(value);
        if (scalar != null) {
            return binder.scalar(scalar, wanted).write(out, value);
        } else if (value instanceof Enum<?> constant) {
            return ScalarCodecs.STRING.write(out, constant.name());
        } else if (value instanceof Optional<?> optional) {
            return optional.isEmpty() ? TypeId.NULL : writeAs(out, optional.get(), wanted);
        } else if (value instanceof Object[] array) {
            return writeAs(out, Arrays.asList(array), wanted);
        } else if (value instanceof Map<?, ?> map && (stored == TypeId.EMBEDDEDMAP || stored == TypeId.LINKMAP)) {
            MapEntries.write(out, stored, ANY_KEY, binder.anyItem(), map);
            return stored;
        } else if (value instanceof Collection<?> items && TypeId.isCollection(stored)) {
            Items.write(out, stored, binder.anyItem(), items);
            return stored;
        }
        PrimitiveArrayType array = PrimitiveArrayType.of(value);
        if (array == null) {
            throw TypeId.mismatch(stored, TypeId.of(AnyValues.typeOf(value, isField)));
        }
        return binder.field(array).write(out, value);
    }

    @Override
    public @Nullable Object read(ValueReader in, int stored) {
        Object value = switch (stored) {
            case TypeId.EMBEDDEDLIST, TypeId.LINKLIST -> readItems(in, stored);
            case TypeId.EMBEDDEDSET, TypeId.LINKSET -> toSet(in, readItems(in, stored));
            case TypeId.EMBEDDEDMAP, TypeId.LINKMAP ->
                new MapCodec(stored, ANY_MAP, binder.anyItem()).read(in, stored, true);
            default -> binder.scalar(scalarOf(stored), FieldType.DEFAULT).read(in, stored);
        };
        return value == null ? null : type.check(value);
    }

    @Override
    boolean rounds() {
        return true;
    }

    /** The Java type that a stored one is read as, where no field says. */
    static Scalar scalarOf(int stored) {
        return switch (stored) {
            case TypeId.BOOLEAN -> Scalar.BOOLEAN;
            case TypeId.BYTE -> Scalar.BYTE;
            case TypeId.SHORT -> Scalar.SHORT;
            case TypeId.INTEGER -> Scalar.INTEGER;
            case TypeId.LONG -> Scalar.LONG;
            case TypeId.FLOAT -> Scalar.FLOAT;
            case TypeId.DOUBLE -> Scalar.DOUBLE;
            case TypeId.DECIMAL -> Scalar.BIG_DECIMAL;
            case TypeId.STRING -> Scalar.STRING;
            case TypeId.BINARY -> Scalar.BYTES;
            case TypeId.DATETIME -> Scalar.INSTANT;
            case TypeId.DATE -> Scalar.LOCAL_DATE;
            case TypeId.LINK -> Scalar.RID;
            case TypeId.LINKBAG -> Scalar.RID_BAG;
            case TypeId.CUSTOM -> Scalar.CUSTOM;
            case TypeId.EMBEDDED -> Scalar.DOCUMENT;
            default ->
                throw Fault.expected(
                        "the type of a value", TypeId.toFieldType(stored).name());
        };
    }

    private StoredAs.ListOf readItems(ValueReader in, int stored) {
        int count = Items.count(in, stored, stored);
        StoredAs.ListOf items = new StoredAs.ListOf(TypeId.toFieldType(stored), count);
        Items.read(in, stored, count, binder.anyItem(), Filling.forItems(), items);
        return items;
    }

    /** OrientDB's sets can hold documents that are equal. Such a set stays a list, so that none is dropped. */
    private static Object toSet(ValueReader in, StoredAs.ListOf items) {
        Set<@Nullable Object> set = new StoredAs.SetOf(items.storedAs(), items.size());
        Filling filling = Filling.forKeys(AnyType.OBJECT, items.size());
        for (Object item : items) {
            if (!filling.tryAdd(in, set, item)) {
                return items;
            }
        }
        return set;
    }

    @Override
    public ValueCodec leaf() {
        return binder.document();
    }
}
