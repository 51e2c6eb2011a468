package dev.orecord.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a command has of the outside world. */
record Terminal(
        InputStream in,
        PrintWriter out,
        PrintWriter err,
        Map<String, String> environment,
        @Nullable Console console) {

    static Terminal system() {
        return new Terminal(
                System.in,
                writer(FileDescriptor.out, "stdout.encoding"),
                writer(FileDescriptor.err, "stderr.encoding"),
                System.getenv(),
                System.console());
    }

    private static PrintWriter writer(FileDescriptor stream, String property) {
        // Java 17 has the property only with a prefix, and only for a console.
        String name = System.getProperty(
                property, System.getProperty("sun." + property, System.getProperty("native.encoding")));
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : US_ASCII;
        Writer writer = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
        return new PrintWriter(charset.equals(UTF_8) ? writer : new EscapingWriter(writer, charset));
    }

    void complain(String message) {
        out.flush();
        err.println("orecord: " + Text.printable(message));
        err.flush();
    }
}
