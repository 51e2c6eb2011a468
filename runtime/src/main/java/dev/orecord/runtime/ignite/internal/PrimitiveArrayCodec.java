package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.Primitive;
import dev.orecord.runtime.internal.shape.PrimitiveArrayType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** An array of primitives, copied in bulk. Unlike a single value, an item keeps the bits of its NaN. */
@SuppressWarnings("ByteBufferBackingArray")
final class PrimitiveArrayCodec extends ValueCodec {
    private final PrimitiveArrayType type;
    private final ScalarCodec items;

    PrimitiveArrayCodec(Primitive item) {
        super(ScalarCodec.of(item.boxed()).code + Codes.TO_ARRAY);
        this.type = new PrimitiveArrayType(item);
        this.items = ScalarCodec.of(item.boxed());
    }

    /** The codec of an array's code. */
    static PrimitiveArrayCodec ofCode(int code) {
        for (Primitive item : Primitive.values()) {
            if (ScalarCodec.of(item.boxed()).code + Codes.TO_ARRAY == code) {
                return new PrimitiveArrayCodec(item);
            }
        }
        throw Codes.mismatch("an array of primitives", code);
    }

    @Override
    void write(IgniteWriter out, Object array) {
        int length = type.length(array);
        int size = Codes.primitiveSize(items.code);
        out.int8(declared);
        out.int32LE(length);
        out.ensure(length, size);
        int at = out.reserve(length * size);
        byte[] bytes = out.buffer();
        if (array instanceof byte[] values) {
            System.arraycopy(values, 0, bytes, at, length);
        } else if (array instanceof int[] values) {
            view(bytes, at, length * size).asIntBuffer().put(values);
        } else if (array instanceof long[] values) {
            view(bytes, at, length * size).asLongBuffer().put(values);
        } else if (array instanceof double[] values) {
            view(bytes, at, length * size).asDoubleBuffer().put(values);
        } else if (array instanceof float[] values) {
            view(bytes, at, length * size).asFloatBuffer().put(values);
        } else if (array instanceof short[] values) {
            view(bytes, at, length * size).asShortBuffer().put(values);
        } else if (array instanceof char[] values) {
            view(bytes, at, length * size).asCharBuffer().put(values);
        } else {
            for (boolean value : (boolean[]) array) {
                bytes[at++] = (byte) (value ? 1 : 0);
            }
        }
    }

    private static ByteBuffer view(byte[] bytes, int at, int length) {
        return ByteBuffer.wrap(bytes, at, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    Object read(IgniteReader in, byte code) {
        if (code != declared) {
            return convert(in, code);
        }
        int length = in.int32LE();
        int size = in.checkLength((long) length * Codes.primitiveSize(items.code));
        int at = in.take(size);
        byte[] bytes = in.bytes();
        Object array = type.newArray(length);
        if (array instanceof byte[] values) {
            System.arraycopy(bytes, at, values, 0, length);
        } else if (array instanceof int[] values) {
            view(bytes, at, size).asIntBuffer().get(values);
        } else if (array instanceof long[] values) {
            view(bytes, at, size).asLongBuffer().get(values);
        } else if (array instanceof double[] values) {
            view(bytes, at, size).asDoubleBuffer().get(values);
        } else if (array instanceof float[] values) {
            view(bytes, at, size).asFloatBuffer().get(values);
        } else if (array instanceof short[] values) {
            view(bytes, at, size).asShortBuffer().get(values);
        } else if (array instanceof char[] values) {
            view(bytes, at, size).asCharBuffer().get(values);
        } else {
            for (int i = 0; i < length; i++) {
                ((boolean[]) array)[i] = bytes[at + i] == 1;
            }
        }
        return array;
    }

    /** Reads another kind of array, or a collection, item by item. */
    private Object convert(IgniteReader in, byte code) {
        int length = Sequences.count(in, code, Codes.name(declared));
        Object array = type.newArray(length);
        for (int i = 0; i < length; i++) {
            Object item = Sequences.item(in, code, items, i);
            if (item == null) {
                throw Fault.expected("a value for a primitive array", "null").inItem(i);
            }
            type.set(array, i, item);
        }
        in.ascend();
        return array;
    }
}
