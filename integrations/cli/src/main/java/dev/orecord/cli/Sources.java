package dev.orecord.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.runtime.internal.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads files and standard input, and tells text from other bytes. */
final class Sources {
    static final int MOST_BYTES = 64 << 20;

    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private Sources() {}

    static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException e) {
            throw Failure.reading(file, e);
        }
    }

    static byte[] read(InputStream in, String name) {
        try {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw Failure.input("Cannot read " + name + ": it is larger than " + (MOST_BYTES >> 20) + " MiB.");
            }
            return bytes;
        } catch (IOException e) {
            throw Failure.reading(name, e);
        }
    }

    /** The bytes as text, unless they hold a control character, as every record does. */
    static Optional<String> asText(byte[] bytes) {
        for (Charset charset : MARKED) {
            if (Bytes.startsWith(bytes, 0, bytes.length, BYTE_ORDER_MARK.getBytes(charset))) {
                return decode(bytes, charset);
            }
        }
        // Almost any bytes are UTF-16, so with no mark only Latin text counts.
        return decode(bytes, UTF_8)
                .or(() -> decode(bytes, ISO_8859_1).filter(Sources::isAsciiButForSpaces))
                .or(() -> decode(bytes, UTF_16LE).filter(Sources::isLatin))
                .or(() -> decode(bytes, UTF_16BE).filter(Sources::isLatin));
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            // DOS ends a file with Ctrl-Z.
            return Optional.of(text.replaceFirst("\\A\ufeff+", "").replaceFirst("\\x1a\\z", ""))
                    .filter(plain -> plain.chars().allMatch(c -> c >= ' ' || c == '\n' || c == '\r' || c == '\t'));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Code pages agree on the no-break space. Any other byte beyond ASCII would be a guess. */
    private static boolean isAsciiButForSpaces(String text) {
        return text.chars().allMatch(c -> c < 0x80 || c == 0xa0);
    }

    private static boolean isLatin(String text) {
        return text.chars().allMatch(c -> c <= 0xff);
    }
}
