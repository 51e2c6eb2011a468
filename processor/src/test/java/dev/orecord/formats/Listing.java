package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.testing.Codecs;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Bytes as a person writes them down: hex, {@code 'text'} for its UTF-8, and {@code #} for a remark. */
final class Listing {
    private static final Pattern TEXT = Pattern.compile("'([^']*)'");

    private Listing() {}

    static byte[] listing(String listing) {
        return Codecs.bytes(TEXT.matcher(listing.replaceAll("#.*", ""))
                .replaceAll(text -> Codecs.hex(text.group(1).getBytes(UTF_8))));
    }

    static void assertBytes(byte[] actual, String expected) {
        HexFormat spaced = HexFormat.ofDelimiter(" ");
        assertThat(spaced.formatHex(actual)).isEqualTo(spaced.formatHex(listing(expected)));
    }

    /** One character a byte, for searching a record. */
    static String asText(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }
}
