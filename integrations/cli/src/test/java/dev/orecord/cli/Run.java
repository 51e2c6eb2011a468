package dev.orecord.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.stream.Stream;

/** One finished run of the command. */
record Run(int code, String out, String err) {
    static Run of(byte[] input, Map<String, String> environment, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err), environment, null);
        int code = Main.run(terminal, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Run(code, out.toString().replace("\r\n", "\n"), err.toString());
    }

    static Run inspect(byte[] input, Object... options) {
        return of(
                input,
                Map.of(),
                Stream.concat(Stream.of("inspect"), Stream.of(options)).toArray());
    }

    static Run inspect(String text, Object... options) {
        return inspect(text.getBytes(UTF_8), options);
    }

    Run succeeded() {
        assertWithMessage("%s%s", out, err).that(code).isEqualTo(0);
        assertThat(err).isEmpty();
        return this;
    }

    /** Checks the code, and that the message is one line with some words in it. */
    Run failed(Exit exit, String words) {
        assertWithMessage("%s%s", out, err).that(code).isEqualTo(exit.code);
        assertThat(err).contains(words);
        assertThat(err.lines().toList()).hasSize(1);
        return this;
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    JsonObject record() {
        return json().getAsJsonObject("record");
    }
}
