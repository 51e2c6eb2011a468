package dev.orecord.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.orecord.annotations.FieldType;
import dev.orecord.processor.lock.Lock;
import dev.orecord.processor.lock.LockFolder;
import dev.orecord.processor.lock.LockText;
import dev.orecord.processor.lock.UnreadableLock;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.orient.GlobalProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the files that give names to ids. */
final class NameFiles {
    /** What JSON has and pasted bytes lack: a member's name, or nothing but an empty list. */
    private static final Pattern JSON = Pattern.compile("\"\\s*:|\\A\\s*\\[\\s*]");

    private NameFiles() {}

    /** Reads a lock file, or all those in a folder. */
    static List<Lock> locks(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(lock(path));
        }
        try (Stream<Path> files = Files.list(path)) {
            List<Lock> locks = files.filter(file -> file.toString().endsWith(LockFolder.SUFFIX))
                    .sorted()
                    .map(NameFiles::lock)
                    .toList();
            if (locks.isEmpty()) {
                throw Failure.input("There is no " + LockFolder.SUFFIX + " file in " + path + ".");
            }
            return locks;
        } catch (IOException e) {
            throw Failure.reading(path, e);
        }
    }

    private static Lock lock(Path file) {
        try {
            if (Files.size(file) > Sources.MOST_BYTES) {
                throw Failure.input(file + " is too large for a lock file.");
            }
            return LockText.read(file);
        } catch (IOException e) {
            throw Failure.reading(file, e);
        } catch (UnreadableLock e) {
            throw Failure.input("The lock file " + file + " cannot be used: " + e.getMessage() + ".");
        } catch (StackOverflowError e) {
            throw Failure.input("The lock file " + file + " cannot be used: a type in it is nested too deeply.");
        }
    }

    /** Reads a database's global properties: JSON, or the bytes of its schema record in any form. */
    static GlobalProperties globals(Path file) {
        byte[] bytes = Sources.read(file);
        Optional<String> decoded = Sources.asText(bytes);
        if (decoded.isEmpty() && new String(bytes, ISO_8859_1).matches("(?s)\\s*[\\[{].*")) {
            throw notGlobals(file, "It is not text in UTF-8 or UTF-16. Save it as UTF-8.");
        }
        try {
            return decoded.filter(text -> JSON.matcher(text).find())
                    .map(text -> fromJson(JsonParser.parseString(text)))
                    .orElseGet(() -> GlobalProperties.fromSchemaRecord(
                            Pasted.of(bytes, null).bytes()));
        } catch (JsonParseException e) {
            throw notGlobals(file, "It is not valid JSON.");
        } catch (DecodeException | IllegalArgumentException | Failure e) {
            throw notGlobals(file, String.valueOf(e.getMessage()));
        }
    }

    private static Failure notGlobals(Path file, String why) {
        return Failure.input(file + " does not hold global properties. " + why);
    }

    /** Takes the list itself, or a schema document or query result that has it. */
    private static GlobalProperties fromJson(JsonElement json) {
        JsonElement list = json;
        if (json instanceof JsonObject holder) {
            list = holder.has("globalProperties") ? holder.get("globalProperties") : holder.get("result");
        }
        if (!(list instanceof JsonArray items)) {
            throw new IllegalArgumentException(
                    "Expected a list, or an object with one under \"globalProperties\" or \"result\".");
        }
        return GlobalProperties.of(items.asList().stream()
                .filter(item -> !item.isJsonNull())
                .map(NameFiles::property)
                .toList());
    }

    private static GlobalProperties.Property property(JsonElement item) {
        if (item instanceof JsonObject property
                && property.get("id") instanceof JsonPrimitive id
                && property.get("name") instanceof JsonPrimitive name
                && property.get("type") instanceof JsonPrimitive type
                && id.getAsString().matches("\\d{1,9}")) {
            for (FieldType known : FieldType.values()) {
                if (known.name().equalsIgnoreCase(type.getAsString())) {
                    return new GlobalProperties.Property(id.getAsInt(), name.getAsString(), known);
                }
            }
        }
        throw new IllegalArgumentException(
                "Expected an id, a name and an OrientDB type, found " + Text.excerpt(item.toString()) + ".");
    }
}
