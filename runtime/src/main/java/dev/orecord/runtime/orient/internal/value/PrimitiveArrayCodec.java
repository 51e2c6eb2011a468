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
        out.descend();
        out.varint(type.length(array));
        out.int8(TypeId.ANY);
        if (array instanceof int[] ints) {
            for (int item : ints) {
                out.numberItem(TypeId.INTEGER, item);
            }
        } else if (array instanceof long[] longs) {
            for (long item : longs) {
                out.numberItem(TypeId.LONG, item);
            }
        } else if (array instanceof double[] doubles) {
            for (double item : doubles) {
                out.doubleItem(item);
            }
        } else {
            writeOthers(out, array);
        }
        out.ascend();
        return declared;
    }

    private void writeOthers(ValueWriter out, Object array) {
        int length = type.length(array);
        for (int i = 0; i < length; i++) {
            out.int8(items.declared);
            if (array instanceof float[] floats) {
                out.float32(floats[i]);
            } else if (array instanceof short[] shorts) {
                out.varint(shorts[i]);
            } else if (array instanceof boolean[] booleans) {
                out.int8(booleans[i] ? 1 : 0);
            } else {
                out.character(((char[]) array)[i]);
            }
        }
    }

    @Override
    public Object read(ValueReader in, int stored) {
        int length = Items.count(in, declared, stored);
        Object array = type.newArray(length);
        in.descend();
        int common = in.commonType(stored);
        int index = common == TypeId.ANY ? readRun(in, array) : 0;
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

    /** Reads items while they are sound and of the array's own type, and returns how many. */
    private static int readRun(ValueReader in, Object array) {
        if (array instanceof int[] ints) {
            return NumberRuns.read(in, ints);
        } else if (array instanceof long[] longs) {
            return NumberRuns.read(in, longs);
        }
        return array instanceof double[] doubles ? NumberRuns.read(in, doubles) : 0;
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
