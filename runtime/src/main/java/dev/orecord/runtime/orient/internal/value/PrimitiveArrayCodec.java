package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.PrimitiveArrayType;

/** An array of primitives, stored as a list. Items of the expected type are never boxed. */
final class PrimitiveArrayCodec extends ValueCodec {
    private final PrimitiveArrayType type;
    private final ValueCodec items;

    PrimitiveArrayCodec(PrimitiveArrayType type, ValueCodec items) {
        super(TypeId.EMBEDDEDLIST);
        this.type = type;
        this.items = items;
    }

    @Override
    public int write(ValueWriter out, Object array) {
        int length = type.length(array);
        int itemType = items.declared;
        out.descend();
        out.varint(length);
        out.int8(TypeId.ANY);
        for (int i = 0; i < length; i++) {
            out.int8(itemType);
            if (array instanceof int[] ints) {
                out.varint(ints[i]);
            } else if (array instanceof long[] longs) {
                out.varint(longs[i]);
            } else if (array instanceof double[] doubles) {
                out.float64(doubles[i]);
            } else if (array instanceof float[] floats) {
                out.float32(floats[i]);
            } else if (array instanceof short[] shorts) {
                out.varint(shorts[i]);
            } else if (array instanceof boolean[] booleans) {
                out.int8(booleans[i] ? 1 : 0);
            } else {
                out.sizedString(String.valueOf(((char[]) array)[i]));
            }
        }
        out.ascend();
        return declared;
    }

    @Override
    public Object read(ValueReader in, int stored) {
        int length = Items.count(in, declared, stored);
        Object array = type.newArray(length);
        in.descend();
        int common = in.commonType(stored);
        int index = 0;
        try {
            for (; index < length; index++) {
                readItem(in, in.nextItem(common), array, index);
            }
        } catch (Fault fault) {
            throw fault.inItem(index);
        }
        in.ascend();
        return array;
    }

    private void readItem(ValueReader in, int itemType, Object array, int index) {
        if (itemType == TypeId.INTEGER && array instanceof int[] ints) {
            ints[index] = (int) in.number(TypeId.INTEGER);
        } else if (itemType == TypeId.LONG && array instanceof long[] longs) {
            longs[index] = in.varint();
        } else if (itemType == TypeId.DOUBLE && array instanceof double[] doubles) {
            doubles[index] = in.float64();
        } else if (itemType == TypeId.FLOAT && array instanceof float[] floats) {
            floats[index] = in.float32();
        } else if (itemType == TypeId.SHORT && array instanceof short[] shorts) {
            shorts[index] = (short) in.number(TypeId.SHORT);
        } else {
            Object item = in.value(items, itemType);
            if (item == null) {
                throw Fault.expected("a value for a primitive array", "null");
            }
            type.set(array, index, item);
        }
    }
}
