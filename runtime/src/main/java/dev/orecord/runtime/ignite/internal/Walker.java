package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.IntList;
import java.util.BitSet;

/** Passes over values, checking their structure and building nothing. It can note where handles and objects are. */
final class Walker {
    private final IgniteReader in;
    private final boolean notes;

    /** The index of each value that a handle may point to. Any index in raw data may be one. */
    final BitSet targets = new BitSet();

    /** The index of each handle. */
    final IntList handles = new IntList();

    /** For each object, innermost first: its start, and the start and end of what its hash covers. */
    final IntList objects = new IntList();

    /** The start and end of each piece of raw data that could not be looked into. */
    final IntList raws = new IntList();

    Walker(IgniteReader in, boolean notes) {
        this.in = in;
        this.notes = notes;
    }

    void value() {
        int start = in.position();
        byte code = in.int8();
        if (notes && (Codes.isShared(code) || in.isTranscoded())) {
            targets.set(start - in.base());
        }
        if (code >= Codes.BYTE && code <= Codes.BOOLEAN) {
            in.take(Codes.primitiveSize(code));
        } else if (Codes.isPrimitiveArray(code)) {
            in.take(in.checkLength((long) in.int32LE() * Codes.primitiveSize(code - Codes.TO_ARRAY)));
        } else if (Codes.isStandardArray(code)) {
            values(in.int32LE());
        } else {
            payload(code, start);
        }
    }

    private void payload(byte code, int start) {
        switch (code) {
            case Codes.NULL -> {}
            case Codes.STRING, Codes.FALLBACK -> sized();
            case Codes.DATE, Codes.TIME -> in.take(Long.BYTES);
            case Codes.TIMESTAMP -> in.take(Long.BYTES + Integer.BYTES);
            case Codes.UUID -> in.take(2 * Long.BYTES);
            case Codes.DECIMAL -> {
                in.take(Integer.BYTES);
                sized();
            }
            case Codes.CLASS -> typeRef();
            case Codes.ENUM, Codes.BINARY_ENUM -> {
                typeRef();
                in.take(Integer.BYTES);
            }
            case Codes.OBJECT_ARRAY, Codes.ENUM_ARRAY -> {
                typeRef();
                values(in.int32LE());
            }
            case Codes.COLLECTION, Codes.MAP -> {
                long count = in.int32LE();
                in.take(1);
                values(code == Codes.MAP ? 2 * count : count);
            }
            case Codes.PROXY -> {
                for (int left = in.checkLength(in.int32LE()); left > 0; left--) {
                    typeRef();
                }
                values(1);
            }
            case Codes.HANDLE -> handle(start);
            case Codes.WRAPPED -> wrapped();
            case Codes.OBJECT -> object();
            default -> {
                if (code != Codes.NAMED_ENUM || !in.isTranscoded()) {
                    throw Fault.expected("a value", "the unknown code " + code).at(start);
                }
                sized();
                sized();
            }
        }
    }

    private void sized() {
        in.take(in.checkLength(in.int32LE()));
    }

    private void typeRef() {
        in.typeRef(in.int32LE());
    }

    private void values(long count) {
        in.descend();
        for (int left = in.checkLength(count); left > 0; left--) {
            value();
        }
        in.ascend();
    }

    private void valuesToLimit() {
        in.descend();
        while (in.remaining() > 0) {
            value();
        }
        in.ascend();
    }

    private void handle(int start) {
        int distance = in.int32LE();
        if (distance <= 0 || distance > start - in.base()) {
            throw Fault.expected("a handle to an earlier value", "a distance of " + distance)
                    .at(start);
        }
        if (notes) {
            handles.add(start);
        }
    }

    /** The index that the handle at an index points to. */
    int targetOf(int handle) {
        return handle - Bytes.intLE(in.bytes(), handle + 1);
    }

    boolean hasHandleBefore(int index) {
        for (int i = 0; i < handles.size(); i++) {
            if (targetOf(handles.get(i)) < index) {
                return true;
            }
        }
        return false;
    }

    private void wrapped() {
        int limit = in.limit();
        int length = in.checkLength(in.int32LE());
        int end = in.position() + length;
        in.window(in.position(), end);
        valuesToLimit();
        in.window(end, limit);
        in.take(Integer.BYTES);
    }

    private void object() {
        int limit = in.limit();
        Frame frame = in.frame().copy();
        in.window(frame.dataStart, frame.fieldsEnd);
        valuesToLimit();
        in.window(frame.fieldsEnd, frame.dataEnd);
        if (isTree(frame)) {
            values(1);
            in.take(Integer.BYTES);
            valuesToLimit();
        } else if (notes && frame.fieldsEnd < frame.dataEnd) {
            targets.set(frame.fieldsEnd - in.base(), frame.dataEnd - in.base());
            raws.add(frame.fieldsEnd);
            raws.add(frame.dataEnd);
        }
        if (notes) {
            objects.add(frame.start);
            objects.add(frame.dataStart);
            objects.add(frame.dataEnd);
        }
        in.window(frame.end, limit);
    }

    private boolean isTree(Frame frame) {
        Settings settings = in.binder().settings;
        return frame.fieldsEnd < frame.dataEnd
                && (JdkObjects.is(frame, JdkObjects.TREE_MAP, settings)
                        || JdkObjects.is(frame, JdkObjects.TREE_SET, settings));
    }
}
