package dev.orecord.benchmarks.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.benchmarks.model.Flat;
import dev.orecord.benchmarks.model.FlatSerializer;
import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.Varints;
import java.util.Arrays;

/**
 * The least work that V0 allows for {@link Flat}, as a yardstick. It has one thread, one header and short ASCII
 * strings, and no nulls, limits or error messages.
 */
final class BareV0 implements Contender {
    private static final int FIRST_POINTER = 7;
    private static final int ENTRY = 5;
    private static final byte[] HEADER = Arrays.copyOf(FlatSerializer.write(new Flat()), FIRST_POINTER + 8 * ENTRY);
    private static final long START = Bytes.longLE(HEADER, 0);

    private final byte[] buffer = new byte[1024];
    private int position;

    @Override
    public byte[] write(Object value) {
        Flat flat = (Flat) value;
        System.arraycopy(HEADER, 0, buffer, 0, HEADER.length);
        int at = number(point(0, HEADER.length), flat.id);
        at = string(point(1, at), flat.name);
        at = string(point(2, at), flat.email);
        at = string(point(3, at), flat.city);
        at = number(point(4, at), flat.age);
        buffer[point(5, at)] = (byte) (flat.active ? 1 : 0);
        Bytes.putLongBE(buffer, point(6, at + 1), Double.doubleToLongBits(flat.score));
        return Arrays.copyOf(buffer, number(point(7, at + 1 + Double.BYTES), flat.created));
    }

    private int point(int field, int at) {
        Bytes.putIntBE(buffer, FIRST_POINTER + field * ENTRY, at);
        return at;
    }

    private int number(int at, long value) {
        return Varints.append(buffer, at, Varints.zigzag(value));
    }

    private int string(int at, String text) {
        buffer[at] = (byte) (text.length() << 1);
        require(Utf8.putIfAscii(text, buffer, at + 1));
        return at + 1 + text.length();
    }

    @Override
    public Object read(byte[] bytes) {
        require(Bytes.longLE(bytes, 0) == START);
        position = HEADER.length;
        Flat flat = new Flat();
        flat.id = readNumber(bytes, 0);
        flat.name = readString(bytes, 1);
        flat.email = readString(bytes, 2);
        flat.city = readString(bytes, 3);
        flat.age = (int) readNumber(bytes, 4);
        flat.active = bytes[take(bytes, 5, 1)] == 1;
        flat.score = Double.longBitsToDouble(Bytes.longBE(bytes, take(bytes, 6, Double.BYTES)));
        flat.created = readNumber(bytes, 7);
        return flat;
    }

    private int take(byte[] bytes, int field, int size) {
        int at = position;
        require(Bytes.intBE(bytes, FIRST_POINTER + field * ENTRY) == at);
        position = at + size;
        return at;
    }

    private long readNumber(byte[] bytes, int field) {
        long word = Bytes.wordAt(bytes, position);
        take(bytes, field, Varints.sizeIn(word));
        return Varints.unzigzag(Varints.valueIn(word));
    }

    private String readString(byte[] bytes, int field) {
        int length = bytes[position] >> 1;
        return new String(bytes, take(bytes, field, 1 + length) + 1, length, UTF_8);
    }

    private static void require(boolean isExpected) {
        if (!isExpected) {
            throw new IllegalStateException("The record is not of the one kind that this codec knows");
        }
    }
}
