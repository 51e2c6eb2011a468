package dev.orecord.examples.quickstart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/** Writes one object, explains its bytes and reads it back. */
public final class Quickstart {
    private Quickstart() {}

    public static void main(String[] args) {
        Person han = new Person("Han", "Solo");

        byte[] bytes = PersonSerializer.write(han);
        System.out.println(han + " is " + HexFormat.of().formatHex(bytes));
        explain(ByteBuffer.wrap(bytes));

        System.out.println("Read back: " + PersonSerializer.read(bytes));
        System.out.println("One field: " + PersonSerializer.get(bytes, PersonSerializer.Fields.surname));
        System.out.println("One field changed: "
                + PersonSerializer.read(PersonSerializer.set(bytes, PersonSerializer.Fields.name, "Ben")));
        System.out.println("In V1: " + HexFormat.of().formatHex(PersonSerializer.ORIENT_V1.write(han)));
    }

    /** Walks a V0 record of short strings, in which every varint is one byte. */
    private static void explain(ByteBuffer record) {
        show(record, 0, "format version " + record.get());
        show(record, record.position(), "class name " + string(record));
        while (record.get(record.position()) != 0) {
            show(record, record.position(), "property id " + (-varint(record) - 1) + ", value at " + record.getInt());
        }
        show(record, record.position(), "end of the header, " + record.get());
        while (record.hasRemaining()) {
            show(record, record.position(), "string " + string(record));
        }
    }

    private static int varint(ByteBuffer record) {
        int zigzag = record.get();
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }

    private static String string(ByteBuffer record) {
        byte[] text = new byte[varint(record)];
        record.get(text);
        return '"' + new String(text, UTF_8) + '"';
    }

    private static void show(ByteBuffer record, int start, String meaning) {
        byte[] part = new byte[record.position() - start];
        record.get(start, part);
        System.out.printf("  %2d  %-21s %s%n", start, HexFormat.ofDelimiter(" ").formatHex(part), meaning);
    }
}
