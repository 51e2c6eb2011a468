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
}
