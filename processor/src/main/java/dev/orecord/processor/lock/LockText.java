package dev.orecord.processor.lock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.Variant;
import dev.orecord.processor.report.Detail;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text of a lock file, with a line for each field so that a change is easy to read in a diff. */
public final class LockText {
    /** The version of this text's own format. */
    private static final int FORMAT = 1;

    private static final Pattern CONFLICT = Pattern.compile("(<{7}|={7}|>{7}|\\|{7}).*");

    private @Nullable Line header;
    private @Nullable Lock partial;
    private final List<Lock.Stored> fields = new ArrayList<>();
    private final List<Lock.Stored> former = new ArrayList<>();
    private final List<Lock.Gone> retired = new ArrayList<>();
    private final Map<String, Variant> held = new TreeMap<>();
    private final Map<String, Lock.Constants> enums = new TreeMap<>();
    private boolean hasEnded;

    private LockText() {}

    static String write(Lock lock) {
        List<Line> lines = new ArrayList<>(List.of(new Line("lock", Integer.toString(FORMAT))));
        lines.add(variant("class", lock.self(), lock)
                .with("formats", lock.formats(), List.of())
                .with("version", lock.version(), 1)
                .with("names", lock.names(), List.of())
                .with("order", lock.order(), List.of())
                .with("affinityKey", lock.affinityKey(), "")
                .with("variants", lock.variants(), List.of(lock.self().javaName())));
        lock.fields().forEach(field -> lines.add(field(field.isRaw() ? "raw" : "field", field)));
        lock.former().forEach(field -> lines.add(field("was", field)));
        for (Lock.Gone old : lock.retired()) {
            lines.add(new Line("retired", old.name())
                    .with("id", old.id(), -1)
                    .with("stored", old.stored(), FieldType.DEFAULT)
                    .with("since", old.since(), 1)
                    .with("until", old.until(), 0));
        }
        lock.held().values().stream()
                .filter(variant -> !variant.equals(lock.self()))
                .forEach(variant -> lines.add(variant("holds", variant, lock)));
        lock.enums()
                .forEach((name, constants) -> lines.add(new Line("enum", name)
                        .with("typeName", lock.has(Family.IGNITE) ? constants.typeName() : "", "")
                        .with("constants", constants.names(), List.of())
                        .with("fallback", constants.fallback(), "")
                        .with("was", constants.former(), List.of())));
        return lines.stream()
                .map(Line::toString)
                .collect(joining(
                        "\n",
                        "# The stored shape of this class. ORecord checks and updates this file: commit it.\n",
                        "\nend\n"));
    }

    private static Line field(String keyword, Lock.Stored field) {
        return new Line(keyword, field.name())
                .with("id", field.id(), -1)
                .with("stored", field.stored(), "")
                .with("type", field.type(), "")
                .with("aliases", field.aliases(), List.of())
                .with("since", field.since(), 1);
    }

    private static Line variant(String keyword, Variant variant, Lock lock) {
        return new Line(keyword, variant.javaName())
                .with("name", lock.has(Family.ORIENT) ? variant.name() : "", "")
                .with("classId", lock.has(Family.SCHEMA_DRIVEN) ? variant.classId() : 0, 0)
                .with("typeName", lock.has(Family.IGNITE) ? variant.typeName() : "", "");
    }

    /** Reads a file in UTF-8, or in UTF-16 if a byte-order mark says so, with any line ends. */
    public static Lock read(Path file) throws UnreadableLock {
        try {
            byte[] bytes = Files.readAllBytes(file);
            boolean isUtf16 = bytes.length > 1 && (bytes[0] == -1 || bytes[0] == -2) && bytes[0] + bytes[1] == -3;
            String text = (isUtf16 ? StandardCharsets.UTF_16 : UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            if (text.indexOf(0) >= 0) {
                throw new CharacterCodingException();
            }
            return parse(text.startsWith("\ufeff") ? text.substring(1) : text);
        } catch (CharacterCodingException e) {
            throw new UnreadableLock(Detail.LOCK_ENCODING.with());
        } catch (IOException e) {
            throw new UnreadableLock(Detail.LOCK_IO.with(e));
        }
    }

    static Lock parse(String text) throws UnreadableLock {
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (CONFLICT.matcher(lines.get(i)).matches()) {
                throw new UnreadableLock(Detail.LOCK_CONFLICT.with(i + 1));
            }
        }
        LockText reader = new LockText();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                    reader.accept(Line.parse(lines.get(i)));
                }
            } catch (IllegalArgumentException e) {
                throw new UnreadableLock(Detail.LOCK_LINE.with(i + 1, String.valueOf(e.getMessage())));
            }
        }
        return reader.finish();
    }

    private void accept(Line line) throws UnreadableLock {
        boolean isInOrder = !hasEnded
                && (header == null) == line.keyword.equals("lock")
                && (header == null || (partial == null) == line.keyword.equals("class"));
        switch (isInOrder ? line.keyword : "") {
            case "lock" -> {
                if (Integer.parseInt(line.name) > FORMAT) {
                    throw new UnreadableLock(Detail.LOCK_NEWER.with(line.name));
                }
                header = line;
            }
            case "class" -> {
                List<String> variants = line.list("variants");
                List<Format> formats =
                        line.list("formats").stream().map(Format::valueOf).toList();
                if (formats.isEmpty()) {
                    throw new IllegalArgumentException("no formats");
                }
                partial = new Lock(
                        variant(line),
                        formats,
                        line.number("version", 1),
                        line.list("names"),
                        line.list("order"),
                        line.text("affinityKey", ""),
                        fields,
                        retired,
                        former,
                        variants.isEmpty() ? List.of(line.name) : variants,
                        held,
                        enums);
                held.put(line.name, partial.self());
            }
            case "field", "raw" -> fields.add(field(line));
            case "was" -> former.add(field(line));
            case "retired" ->
                retired.add(new Lock.Gone(
                        line.name,
                        line.number("id", -1),
                        FieldType.valueOf(line.text("stored", "DEFAULT")),
                        line.number("since", 1),
                        line.number("until", 0)));
            case "holds" -> held.put(line.name, variant(line));
            case "enum" ->
                enums.put(
                        line.name,
                        new Lock.Constants(
                                line.text("typeName", ""),
                                line.list("constants"),
                                line.text("fallback", ""),
                                line.list("was")));
            case "end" -> hasEnded = true;
            default -> throw new IllegalArgumentException(line.keyword);
        }
        line.requireUsed();
    }

    private static Lock.Stored field(Line line) {
        return new Lock.Stored(
                line.name,
                line.number("id", -1),
                FieldType.valueOf(line.text("stored", "?")),
                Signature.parse(line.text("type", "")),
                line.list("aliases"),
                line.number("since", 1),
                line.keyword.equals("raw"));
    }

    private static Variant variant(Line line) {
        return new Variant(line.name, line.text("name", ""), line.number("classId", 0), line.text("typeName", ""));
    }

    private Lock finish() throws UnreadableLock {
        boolean namesAreKnown = Stream.concat(fields.stream(), former.stream())
                .flatMap(field -> field.type().walk())
                .allMatch(type ->
                        (type.is(Signature.ENUM) ? enums : held).keySet().containsAll(type.names()));
        if (partial == null || !hasEnded || !namesAreKnown || !held.keySet().containsAll(partial.variants())) {
            throw new UnreadableLock(Detail.LOCK_INCOMPLETE.with());
        }
        return partial;
    }
}
