package dev.orecord.formats;

import static java.util.stream.Collectors.toMap;

import dev.orecord.testing.Codecs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The bytes of the records that the real databases wrote, which the runtime's tests keep. */
final class StoredVectors {
    private static final Path FOLDER = Path.of("../runtime/src/test/resources/vectors");

    private StoredVectors() {}

    /** The records of one producer, by name. */
    static Map<String, byte[]> load(String file, String producer) {
        try {
            return Files.readAllLines(FOLDER.resolve(file)).stream()
                    .filter(line -> members(line, "producer").get(0).equals(producer))
                    .collect(toMap(line -> members(line, "name").get(0), StoredVectors::bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A stated value may have a "hex" too, and comes before the record's. */
    private static byte[] bytes(String line) {
        List<String> all = members(line, "hex");
        return Codecs.bytes(all.get(all.size() - 1));
    }

    private static List<String> members(String line, String name) {
        return Pattern.compile('"' + name + "\": ?\"([^\"]*)")
                .matcher(line)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
