package dev.orecord.runtime.ignite.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Input;
import dev.orecord.runtime.internal.Output;

/** Ignite's second string encoding, which its fallback format uses too: each UTF-16 unit alone, and NUL in two bytes. */
final class ModifiedUtf8 {
    private ModifiedUtf8() {}

    /** Writes the byte count, then the bytes. */
    static void write(Output out, String text) {
        int lengthAt = out.reserve(Integer.BYTES);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != 0 && c < 0x80) {
                out.int8(c);
                continue;
            }
            if (c < 0x800) {
                out.int8(0xc0 | (c >> 6));
            } else {
                out.int8(0xe0 | (c >> 12));
                out.int8(0x80 | ((c >> 6) & 0x3f));
            }
            out.int8(0x80 | (c & 0x3f));
        }
        Bytes.putIntLE(out.buffer(), lengthAt, out.position() - lengthAt - Integer.BYTES);
    }

    static String read(Input in) {
        return read(in, in.checkLength(in.int32LE()));
    }

    static String read(Input in, int length) {
        byte[] bytes = in.bytes();
        int at = in.take(length);
        int end = at + length;
        StringBuilder text = new StringBuilder(length);
        while (at < end) {
            int first = bytes[at] & 0xff;
            int size = first < 0x80 ? 1 : first >> 5 == 0b110 ? 2 : first >> 4 == 0b1110 ? 3 : 0;
            int unit = size == 1 ? first : first & (0xff >> (size + 1));
            boolean isWhole = size > 0 && size <= end - at;
            for (int i = 1; isWhole && i < size; i++) {
                isWhole = (bytes[at + i] & 0xc0) == 0x80;
                unit = (unit << 6) | (bytes[at + i] & 0x3f);
            }
            if (!isWhole || (size == 2 && unit != 0 && unit < 0x80) || (size == 3 && unit < 0x800)) {
                throw Fault.expected("text in Ignite's second encoding", "the malformed byte " + Bytes.hex(first))
                        .at(at);
            }
            text.append((char) unit);
            at += size;
        }
        return text.toString();
    }
}
