package dev.orecord.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classes of random binding styles, types, nesting and names, which must compile cleanly and round-trip. */
final class RandomShapesTest {
    private static final int CLASSES = 300;
    private static final List<String> NAMES = List.of(
            "value", "in", "out", "builder", "slot", "index", "format", "java", "p", "x", "URL", "größe", "a$b",
            "Fields", "name", "isOn", "_id", "type", "bytes", "from", "to", "reader");

    /** A type with an expression of it. */
    private record Typed(String type, String value) {}

    private record Member(String name, Typed typed, String annotation) {
        String declared() {
            return typed.type + " " + name;
        }

        String capitalised() {
            return Character.toUpperCase(name.charAt(0)) + name.substring(1);
        }
    }

    private static final List<Typed> PRIMITIVES = List.of(
            new Typed("int", "-7"),
            new Typed("long", "1L << 40"),
            new Typed("boolean", "true"),
            new Typed("char", "'\\u00e9'"),
            new Typed("byte", "(byte) -1"),
            new Typed("short", "(short) 300"),
            new Typed("float", "1.5f"),
            new Typed("double", "-0.0"));

    private static final List<Typed> KEYS = List.of(
            new Typed("String", "\"text\""),
            new Typed("Integer", "5"),
            new Typed("Color", "Color.GREEN"),
            new Typed("UUID", "new UUID(1, 2)"),
            new Typed("java.time.LocalDate", "Samples.DAY"),
            new Typed("java.math.BigDecimal", "Samples.DECIMAL"));

    private static final List<Typed> OTHERS = List.of(
            new Typed("byte[]", "new byte[] {1}"),
            new Typed("long[]", "new long[] {2, 3}"),
            new Typed("Object", "\"any\""),
            new Typed("Date", "new Date(4)"),
            new Typed("java.time.Duration", "Samples.DURATION"),
            new Typed("Character", "'c'"));

    private final Random random = new Random(20);

    @Test
    void compileAndRoundTrip(@TempDir Path folder) throws Exception {
        Project project = new Project(folder).add("p/Color.java", "enum Color { RED, GREEN }");
        for (int i = 0; i < CLASSES; i++) {
            project.add("p/C" + i + ".java", source(i));
        }
        project.add("p/Samples.java", """
                public class Samples {
                    static final java.time.LocalDate DAY = java.time.LocalDate.EPOCH;
                    static final java.math.BigDecimal DECIMAL = new java.math.BigDecimal("1.10");
                    static final java.time.Duration DURATION = java.time.Duration.ofNanos(-1);
                    public static Object[] get() { return new Object[] {%s}; }
                }""".formatted(IntStream.range(0, CLASSES)
                .mapToObj(i -> "C" + i + ".sample(0, 0)")
                .collect(joining(", "))));

        List<String> records = project.javac().roundTrip("p.Samples");

        assertThat(records).hasSize(4 * CLASSES);
        assertThat(project.eclipse().roundTrip("p.Samples")).isEqualTo(records);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Typed reference(int index, int depth) {
        int kind = random.nextInt(depth == 0 ? 3 : 9);
        if (kind < 3) {
            int other = random.nextInt(Math.min(index, 30) + 1) - 1;
            return kind == 0 && other >= 0
                    ? new Typed("C" + other, "C" + other + ".sample(0, 0)")
                    : pick(kind == 1 ? KEYS : OTHERS);
        }
        Typed item = reference(index, depth - 1);
        Typed key = pick(KEYS);
        return switch (kind) {
            case 3 ->
                new Typed(
                        "List<" + item.type + ">", "Collections.<" + item.type + ">singletonList(" + item.value + ")");
            case 4 ->
                new Typed(
                        "Set<? extends " + item.type + ">",
                        "Collections.<" + item.type + ">singleton(" + item.value + ")");
            case 5 ->
                new Typed(
                        "Map<" + key.type + ", " + item.type + ">",
                        "Collections.<" + key.type + ", " + item.type + ">singletonMap(" + key.value + ", " + item.value
                                + ")");
            case 6 ->
                item.type.contains("<")
                        ? item
                        : new Typed(item.type + "[]", "new " + item.type + "[] {" + item.value + ", null}");
            case 7 ->
                item.type.startsWith("Optional")
                        ? item
                        : new Typed(
                                "Optional<" + item.type + ">",
                                "Optional.<" + item.type + ">ofNullable(" + item.value + ")");
            default -> item.type.startsWith("Optional") ? item : new Typed(item.type, "(" + item.type + ") null");
        };
    }

    private String source(int index) {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        List<Member> members = new ArrayList<>();
        boolean isFlat = random.nextInt(4) == 0;
        for (String name : names.subList(0, 1 + random.nextInt(isFlat ? 14 : 6))) {
            String annotation =
                    !isFlat && random.nextBoolean() ? "" : "@OProperty(id = " + NAMES.indexOf(name) * 13 + ") ";
            Typed other = isFlat ? KEYS.get(0) : reference(index, 3);
            members.add(new Member(name, random.nextInt(3) == 0 ? pick(PRIMITIVES) : other, annotation));
        }
        String self = "C" + index;
        Function<Function<Member, String>, String> each =
                text -> members.stream().map(text).collect(joining(" "));
        String parameters = members.stream().map(Member::declared).collect(joining(", "));
        String values = members.stream().map(member -> member.typed.value).collect(joining(", "));
        String assignments = each.apply(m -> "this." + m.name + " = " + m.name + ";");
        String finals = each.apply(m -> m.annotation + "private final " + m.declared() + "; " + m.typed.type + " get"
                + m.capitalised() + "() { return " + m.name + "; }");
        String assigned = self + " made = new " + self + "(); "
                + each.apply(m -> "made." + m.name + " = " + m.typed.value + ";") + " return made;";
        // It has parameters that match no field, so that it is not taken for a factory.
        String sample = " @SuppressWarnings(\"cast\") static " + self + " sample(int unused, int other) { ";
        String head = "@ORecord(ALL) class " + self;
        return switch (random.nextInt(8)) {
            case 0 ->
                "@ORecord(ALL) record " + self + "("
                        + members.stream().map(m -> m.annotation + m.declared()).collect(joining(", ")) + ") {" + sample
                        + "return new " + self + "(" + values + "); } }";
            case 1 -> head + " { " + each.apply(m -> m.annotation + m.declared() + ";") + sample + assigned + " } }";
            case 2 ->
                head + " { "
                        + each.apply(m -> m.annotation + "private " + m.declared() + "; " + m.typed.type + " get"
                                + m.capitalised() + "() { return " + m.name + "; } void set" + m.capitalised() + "("
                                + m.declared() + ") { this." + m.name + " = " + m.name + "; }")
                        + sample + assigned + " } }";
            case 3 ->
                head + " { "
                        + each.apply(m -> m.annotation + "private " + m.declared() + "; " + m.typed.type + " " + m.name
                                + "() { return " + m.name + "; } " + self + " " + m.name + "(" + m.declared()
                                + ") { this." + m.name + " = " + m.name + "; return this; }")
                        + sample + assigned + " } }";
            case 4 ->
                head + " { " + finals + self + "(" + parameters + ") { " + assignments + " }" + sample + "return new "
                        + self + "(" + values + "); } }";
            case 5 ->
                head + " { " + finals + "private " + self + "(" + parameters + ") { " + assignments + " } static "
                        + self + " of(" + parameters + ") { return new " + self + "("
                        + members.stream().map(Member::name).collect(joining(", ")) + "); }" + sample + "return of("
                        + values + "); } }";
            case 6 ->
                head + " { " + finals + "private " + self + "(Builder source) { "
                        + each.apply(m -> "this." + m.name + " = source." + m.name + ";")
                        + " } static Builder builder() { return new Builder(); } "
                        + "static class Builder { "
                        + each.apply(m -> "private " + m.declared() + "; Builder " + m.name + "(" + m.declared()
                                + ") { this." + m.name + " = " + m.name + "; return this; }")
                        + self + " build() { return new " + self + "(this); } }" + sample + "return builder()"
                        + each.apply(m -> "." + m.name + "(" + m.typed.value + ")") + ".build(); } }";
            default ->
                "abstract class Base" + index + "<T> { T inherited; "
                        + each.apply(m -> m.annotation + "protected " + m.declared() + ";") + " } " + head
                        + " extends Base" + index + "<Color> { int own = 3;" + sample + assigned + " } }";
        };
    }
}
