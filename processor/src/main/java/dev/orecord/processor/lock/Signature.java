package dev.orecord.processor.lock;

import static java.util.stream.Collectors.joining;

import dev.orecord.annotations.FieldType;
import dev.orecord.processor.model.Container;
import dev.orecord.processor.model.Scalar;
import dev.orecord.processor.model.ValueType;
import dev.orecord.processor.model.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A field's type in a lock file, such as {@code Map<String,List<Instant@STRING>>} or {@code enum(com.acme.Color)}. An
 * adapter does not show, only the type that it stores.
 *
 * @param names the Java names of an enum, or of the classes that a record may be
 * @param stored the stored type that was asked for, or DEFAULT
 */
public record Signature(String kind, List<String> names, List<Signature> parts, FieldType stored) {
    static final String ENUM = "enum";
    static final String RECORD = "record";
    static final String ARRAY = "Array";
    static final String OPTIONAL = "Optional";
    static final String ANY = "Object";

    static Signature of(ValueType type) {
        List<Signature> parts = type.parts().stream().map(Signature::of).toList();
        if (type instanceof ValueType.Retyped retyped) {
            Signature plain = parts.get(0);
            return new Signature(plain.kind, plain.names, plain.parts, retyped.stored());
        } else if (type instanceof ValueType.Adapted) {
            return parts.get(0);
        } else if (type instanceof ValueType.Constants constants) {
            return new Signature(ENUM, List.of(constants.javaClass().canonicalName()), parts, FieldType.DEFAULT);
        } else if (type instanceof ValueType.Embedded || type instanceof ValueType.OneOf) {
            List<Signature> arguments = type instanceof ValueType.OneOf
                    ? parts.stream()
                            .flatMap(part -> part.parts.stream())
                            .distinct()
                            .toList()
                    : parts;
            return new Signature(
                    RECORD, type.variants().stream().map(Variant::javaName).toList(), arguments, FieldType.DEFAULT);
        }
        return new Signature(kindOf(type), List.of(), parts, FieldType.DEFAULT);
    }

    private static String kindOf(ValueType type) {
        if (type instanceof ValueType.Simple simple) {
            return simple.isPrimitive() ? simple.scalar().keyword() : nameOf(simple.scalar());
        } else if (type instanceof ValueType.Items items) {
            return items.container().label();
        } else if (type instanceof ValueType.Entries entries) {
            return entries.container().label();
        } else if (type instanceof ValueType.Variable variable) {
            return "T" + variable.index();
        }
        return type instanceof ValueType.ArrayOf ? ARRAY : type instanceof ValueType.OptionalOf ? OPTIONAL : ANY;
    }

    private static String nameOf(Scalar scalar) {
        return scalar.className()
                .replaceFirst("^java\\.(lang|util|math|time)\\.|^java\\.|^dev\\.orecord\\.runtime\\.", "");
    }

    Optional<Scalar> scalar() {
        return Stream.of(Scalar.values())
                .filter(scalar -> nameOf(scalar).equals(kind)
                        || (isPrimitive() && scalar.keyword().equals(kind)))
                .findFirst();
    }

    Optional<Container> container() {
        return Stream.of(Container.values())
                .filter(container -> container.label().equals(kind))
                .findFirst();
    }

    boolean isPrimitive() {
        return kind.matches("boolean|byte|short|char|int|long|float|double");
    }

    boolean is(String other) {
        return kind.equals(other);
    }

    Stream<Signature> walk() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Signature::walk));
    }

    @Override
    public String toString() {
        return kind
                + (names.isEmpty() ? "" : "(" + String.join(",", names) + ")")
                + (parts.isEmpty()
                        ? ""
                        : parts.stream().map(Signature::toString).collect(joining(",", "<", ">")))
                + (stored == FieldType.DEFAULT ? "" : "@" + stored);
    }

    /** Reads what {@link #toString} wrote, or throws IllegalArgumentException. */
    static Signature parse(String text) {
        Deque<String> tokens = Pattern.compile("[()<>,@]|[^()<>,@]+")
                .matcher(text)
                .results()
                .map(match -> match.group())
                .collect(Collectors.toCollection(ArrayDeque::new));
        Signature signature = parse(tokens);
        if (!signature.toString().equals(text)) {
            throw new IllegalArgumentException("the type " + text);
        }
        return signature;
    }

    private static Signature parse(Deque<String> tokens) {
        String kind = word(tokens);
        List<String> names = list(tokens, "(", Signature::word);
        List<Signature> parts = list(tokens, "<", Signature::parse);
        FieldType stored = FieldType.DEFAULT;
        if ("@".equals(tokens.peek())) {
            tokens.remove();
            stored = FieldType.valueOf(word(tokens));
        }
        Signature signature = new Signature(kind, names, parts, stored);
        int expected = signature
                .container()
                .map(container -> container.isMap() ? 2 : 1)
                .orElse(kind.equals(ARRAY) || kind.equals(OPTIONAL) ? 1 : 0);
        if ((!kind.equals(RECORD) && parts.size() != expected) || (kind.equals(ENUM) && names.size() != 1)) {
            throw new IllegalArgumentException("the type " + signature);
        }
        return signature;
    }

    private static String word(Deque<String> tokens) {
        return Objects.requireNonNullElse(tokens.poll(), "?");
    }

    private static <T> List<T> list(Deque<String> tokens, String opening, Function<Deque<String>, T> item) {
        List<T> items = new ArrayList<>();
        if (opening.equals(tokens.peek())) {
            for (tokens.remove(); items.isEmpty() || ",".equals(tokens.poll()); ) {
                items.add(item.apply(tokens));
            }
        }
        return items;
    }
}
