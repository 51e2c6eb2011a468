package dev.orecord.runtime.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** Strict decoding of text: malformed bytes are refused, never replaced. */
public final class Utf8 {
    private static final char REPLACEMENT = 0xfffd;

    private Utf8() {}

    public static String decode(byte[] bytes, int at, int length) {
        String text = new String(bytes, at, length, UTF_8);
        // This search is free for Latin-1 text, and the slow decoder runs only if the character is there.
        if (text.indexOf(REPLACEMENT) >= 0) {
            requireWellFormed(bytes, at, length);
        }
        return text;
    }

    private static void requireWellFormed(byte[] bytes, int at, int length) {
        ByteBuffer source = ByteBuffer.wrap(bytes, at, length);
        try {
            UTF_8.newDecoder().decode(source);
        } catch (CharacterCodingException e) {
            throw Fault.expected("UTF-8", "the malformed byte " + Bytes.hex(bytes[source.position()]))
                    .at(source.position());
        }
    }

    /** The text that reading gives back for this one. */
    public static String asStored(String text) {
        return new String(text.getBytes(UTF_8), UTF_8);
    }

    /** Copies text, and returns whether that is its UTF-8. It needs room for a byte a character, and eight more. */
    @SuppressWarnings("deprecation") // It is the one bulk copy that allocates nothing, and is exact for Latin-1.
    public static boolean putIfAscii(String text, byte[] bytes, int at) {
        if (!isLatin1(text)) {
            return false;
        }
        int end = at + text.length();
        text.getBytes(0, end - at, bytes, at);
        // With zeros after the text, its last word needs no mask.
        Bytes.putLongLE(bytes, end, 0);
        long all = 0;
        int next = at;
        do {
            all |= Bytes.longLE(bytes, next);
            next = Bytes.step(next, Long.BYTES);
        } while (next < end);
        return (all & Bytes.HIGH_BITS) == 0;
    }

    /** For a string that the JVM holds as bytes, the JIT proves each test false and drops the loop. */
    private static boolean isLatin1(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xff) {
                return false;
            }
        }
        return true;
    }
}
