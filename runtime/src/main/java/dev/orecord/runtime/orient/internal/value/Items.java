package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Filling;
import java.util.ArrayList;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The wire form of lists and sets, for every Java type that is stored as one. */
final class Items {
    private Items() {}

    static void write(ValueWriter out, int type, ValueCodec codec, Collection<?> items) {
        boolean links = type == TypeId.LINKLIST || type == TypeId.LINKSET;
        int count = items.size();
        out.descend();
        out.varint(count);
        if (!links) {
            out.int8(TypeId.ANY);
        }
        int index = 0;
        try {
            if (items instanceof ArrayList<?> list) {
                for (; index < count; index++) {
                    writeOne(out, links, codec, list.get(index));
                }
            } else {
                for (Object item : items) {
                    writeOne(out, links, codec, item);
                    index++;
                }
            }
        } catch (Fault fault) {
            throw fault.inItem(index).inside(items);
        }
        Filling.requireCount(count, index);
        out.ascend();
    }

    private static void writeOne(ValueWriter out, boolean links, ValueCodec codec, @Nullable Object item) {
        if (links) {
            out.linkItem(codec, item);
        } else {
            out.item(codec, item, TypeId.ANY);
        }
    }

    /** Reads the count that a list or set begins with. */
    static int count(ValueReader in, int expected, int type) {
        if (!TypeId.isCollection(type)) {
            throw TypeId.mismatch(expected, type);
        }
        return in.claim(in.varint());
    }

    /** Reads the rest of a list or set. */
    static void read(
            ValueReader in, int type, int count, ValueCodec codec, Filling filling, Collection<@Nullable Object> into) {
        in.descend();
        int common = in.commonType(type);
        int index = 0;
        try {
            for (; index < count; index++) {
                filling.add(in, into, in.value(codec, in.nextItem(common)));
            }
        } catch (Fault fault) {
            throw fault.inItem(index);
        }
        in.ascend();
    }
}
