package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.shape.ArrayType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of objects, stored as a list. */
final class ArrayCodec extends ValueCodec {
    private final ArrayType type;
    private final ValueCodec items;

    ArrayCodec(int stored, ArrayType type, ValueCodec items) {
        super(stored);
        this.type = type;
        this.items = items;
    }

    @Override
    public int write(ValueWriter out, Object value) {
        Items.write(out, declared, items, Arrays.asList((Object[]) value));
        return declared;
    }

    @Override
    public Object read(ValueReader in, int stored) {
        @Nullable Object[] array = type.newArray(Items.count(in, declared, stored));
        in.descend();
        int common = in.commonType(stored);
        int index = 0;
        try {
            for (; index < array.length; index++) {
                array[index] = in.value(items, in.nextItem(common));
            }
        } catch (Fault fault) {
            throw fault.inItem(index);
        }
        in.ascend();
        return array;
    }

    @Override
    public ValueCodec leaf() {
        return items.leaf();
    }
}
