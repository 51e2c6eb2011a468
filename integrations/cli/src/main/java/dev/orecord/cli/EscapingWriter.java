package dev.orecord.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;

/** Writes each character that a character set lacks as a Unicode escape, where an encoder would put a question mark. */
final class EscapingWriter extends Writer {
    private static final char DELETE = 0x7f;

    private final Writer target;
    private final CharsetEncoder encoder;

    EscapingWriter(Writer target, Charset charset) {
        this.target = target;
        this.encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        int end = offset + length;
        int written = offset;
        for (int i = offset; i < end; i++) {
            if (text[i] == DELETE || (text[i] > DELETE && !encoder.canEncode(text[i]))) {
                target.write(text, written, i - written);
                target.write(Text.escape(text[i]));
                written = i + 1;
            }
        }
        target.write(text, written, end - written);
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    @Override
    public void close() throws IOException {
        target.close();
    }
}
