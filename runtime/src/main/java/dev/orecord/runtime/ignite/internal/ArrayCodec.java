package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.ArrayType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of objects. Ignite has codes of their own for arrays of enums and of some scalars. */
final class ArrayCodec extends ValueCodec {
    private final ArrayType type;
    private final ValueCodec items;
    private final IgniteBinder binder;
    private volatile @Nullable TypeRef ownComponent;

    ArrayCodec(ArrayType type, ValueCodec items, IgniteBinder binder) {
        super(codeFor(items));
        this.type = type;
        this.items = items;
        this.binder = binder;
    }

    static int codeFor(ValueCodec items) {
        return !(items instanceof ScalarCodec || items instanceof EnumCodec)
                ? Codes.OBJECT_ARRAY
                : switch (items.declared) {
                    case Codes.STRING -> Codes.STRING_ARRAY;
                    case Codes.UUID -> Codes.UUID_ARRAY;
                    case Codes.DATE -> Codes.DATE_ARRAY;
                    case Codes.DECIMAL -> Codes.DECIMAL_ARRAY;
                    case Codes.TIMESTAMP -> Codes.TIMESTAMP_ARRAY;
                    case Codes.TIME -> Codes.TIME_ARRAY;
                    case Codes.ENUM -> Codes.ENUM_ARRAY;
                    default -> Codes.OBJECT_ARRAY;
                };
    }

    @Override
    void write(IgniteWriter out, Object value) {
        write(
                out,
                value,
                declared,
                Codes.isStandardArray(declared) ? null : component(value),
                items,
                Arrays.asList((Object[]) value));
    }

    /** Writes any array of whole values. A standard one has no component. */
    static void write(
            IgniteWriter out, Object array, int code, @Nullable TypeRef component, ValueCodec items, List<?> values) {
        if (code == Codes.OBJECT_ARRAY && !items.adapts() && out.writeHandle(array)) {
            return;
        }
        out.descend();
        out.int8(code);
        if (component != null) {
            out.typeRef(component);
        }
        out.int32LE(values.size());
        for (int i = 0; i < values.size(); i++) {
            try {
                out.value(items, values.get(i));
            } catch (Fault fault) {
                throw fault.inItem(i).inside(array);
            }
        }
        out.ascend();
    }

    /** Ignite names the component of the array itself, which may be narrower than the field's. */
    private TypeRef component(Object array) {
        boolean isOwn = array.getClass() == type.javaClass();
        TypeRef known = isOwn ? ownComponent : null;
        if (known != null) {
            return known;
        }
        Class<?> component = array.getClass().getComponentType();
        Layout<?> layout = items instanceof RecordCodec records ? records.variants.find(component) : null;
        TypeRef found = layout != null
                ? layout.stamp.type()
                : items instanceof EnumCodec constants
                        ? constants.ref
                        : Components.of(items.adapts() ? Object.class : component, binder);
        if (isOwn) {
            ownComponent = found;
        }
        return found;
    }

    @Override
    @Nullable
    Object read(IgniteReader in, byte code) {
        if (code == Codes.FALLBACK) {
            return Transcoder.read(in, this);
        }
        @Nullable Object[] array = type.newArray(Sequences.count(in, code, "array"));
        in.created(array);
        for (int i = 0; i < array.length; i++) {
            array[i] = Sequences.item(in, code, items, i);
        }
        in.ascend();
        return array;
    }

    @Override
    List<ValueCodec> parts() {
        return List.of(items);
    }
}
