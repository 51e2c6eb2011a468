package dev.orecord.runtime.orient.internal.value;

import dev.orecord.runtime.internal.Texts;
import dev.orecord.runtime.internal.Utf8;
import dev.orecord.runtime.internal.shape.Scalar;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A UUID, stored as its text. It goes straight to and from bytes, since many records have one. */
final class UuidCodec extends ValueCodec {
    static final int LENGTH = 36;

    /** A bit for each index that has a dash. */
    private static final long DASHES = 1 << 8 | 1 << 13 | 1 << 18 | 1 << 23;

    private static final int LOW_HALF_AT = 19;

    UuidCodec() {
        super(TypeId.STRING);
    }

    private static boolean isDash(int index) {
        return (DASHES >>> index & 1) != 0;
    }

    static void format(UUID value, byte[] into) {
        long bits = value.getMostSignificantBits();
        for (int i = 0; i < LENGTH; i++) {
            bits = i == LOW_HALF_AT ? value.getLeastSignificantBits() : bits;
            into[i] = (byte) (isDash(i) ? '-' : Character.forDigit((int) (bits >>> 60), 16));
            bits <<= isDash(i) ? 0 : 4;
        }
    }

    @Override
    public int write(ValueWriter out, Object value) {
        out.uuid((UUID) value);
        return TypeId.STRING;
    }

    @Override
    public Object read(ValueReader in, int type) {
        require(type);
        int length = in.length();
        int at = in.take(length);
        UUID value = length == LENGTH ? parse(in.bytes(), at) : null;
        return value != null ? value : Texts.parse(Scalar.UUID, Utf8.decode(in.bytes(), at, length));
    }

    private static @Nullable UUID parse(byte[] bytes, int at) {
        long high = 0;
        long low = 0;
        for (int i = 0; i < LENGTH; i++) {
            int next = bytes[at + i];
            if (isDash(i) ? next != '-' : !HexFormat.isHexDigit(next)) {
                return null;
            } else if (!isDash(i)) {
                high = high << 4 | low >>> 60;
                low = low << 4 | HexFormat.fromHexDigit(next);
            }
        }
        return new UUID(high, low);
    }
}
