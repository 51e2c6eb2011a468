package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Fault;
import org.jspecify.annotations.Nullable;

/** Reads any array or collection item by item, so that each can be read into any of the others. */
final class Sequences {
    private Sequences() {}

    static boolean isSequence(byte code) {
        return code == Codes.COLLECTION
                || code == Codes.OBJECT_ARRAY
                || code == Codes.ENUM_ARRAY
                || Codes.isStandardArray(code)
                || Codes.isPrimitiveArray(code);
    }

    /** Reads up to the first item, and goes one level down. A collection's hint is then the byte before the cursor. */
    static int count(IgniteReader in, byte code, String expected) {
        if (!isSequence(code)) {
            throw Codes.mismatch(expected, code);
        }
        in.descend();
        if (code == Codes.OBJECT_ARRAY || code == Codes.ENUM_ARRAY) {
            in.typeRef(in.int32LE());
        }
        int count = in.claim(in.int32LE());
        if (code == Codes.COLLECTION) {
            int hint = in.int8();
            if (hint < Hints.OTHER_SET || hint > Hints.SINGLETON_LIST || (hint == Hints.SINGLETON_LIST && count != 1)) {
                throw Fault.expected("the hint of a collection of " + count, Integer.toString(hint))
                        .at(in.position() - 1);
            }
        }
        return count;
    }

    static @Nullable Object item(IgniteReader in, byte code, ValueCodec items, int index) {
        try {
            return Codes.isPrimitiveArray(code) ? items.read(in, (byte) (code - Codes.TO_ARRAY)) : items.readValue(in);
        } catch (Fault fault) {
            throw fault.inItem(index);
        }
    }
}
