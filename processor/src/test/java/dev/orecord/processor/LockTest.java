package dev.orecord.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schema lock, through the compiler. */
final class LockTest {
    private static final String ORIENT = "@ORecord";
    private static final String DRIVEN = "@ORecord(formats = Format.SCHEMA_DRIVEN, classId = 1";
    private static final String IGNITE = "@ORecord(formats = Format.IGNITE";
    private static final String PERSON = ORIENT
            + " class P { @OProperty(id = 1) int age; @OProperty(name = \"größe%\") Map<String, C> sizes; enum C { A } }";

    @TempDir
    Path folder;

    private Path locks() {
        return folder.resolve("locks");
    }

    private Project.Result compile(String source, boolean update) throws IOException {
        return new Project(Files.createTempDirectory(folder, "p"))
                .add("Source.java", source)
                .options("-Aorecord.lock=" + locks(), "-Aorecord.lock.update=" + update)
                .javac();
    }

    private static Arguments change(String before, String after, String... tags) {
        return Arguments.of(before, after, tags);
    }

    /** A change of one field of the class P, in OrientDB's formats. */
    private static Arguments field(String before, String after, String... tags) {
        return change(ORIENT + " class P { " + before + " }", ORIENT + " class P { " + after + " }", tags);
    }

    private static Arguments ignite(String before, String after, String... tags) {
        return change(IGNITE + ") class P { " + before + " }", IGNITE + ") class P { " + after + " }", tags);
    }

    static Stream<Arguments> changes() {
        String one = "@OProperty(id = 1) ";
        String two = "@OProperty(id = 2) ";
        String retired = "retired = @ORetired(id = 1, name = \"a\", type = FieldType.INTEGER";
        return Stream.of(
                field("int a;", "int a; String added;"),
                field("int a;", one + "int a;"),
                field(one + "int a;", one + "int renamed;"),
                field("int a;", "@OProperty(aliases = \"a\") long b;"),
                field("Set<Integer> a;", "List<Long> a;"),
                field("int a; UUID b;", "Optional<Integer> a; String b;"),
                field("C a; enum C { A, B }", "C a; enum C { NEW, B, A }"),
                field("C a; enum C { A, B }", "C a; enum C { @OFallback A }"),
                field("int a;", "", "FieldRemoved"),
                field("int a;", "int b;", "FieldRemoved"),
                field(one + "int a;", two + "int a;", "FieldRemoved"),
                field(one + "int a;", "int a;", "FieldRemoved"),
                field(one + "int a;", one + "long a;", "IdReused"),
                field(one + "int a; " + two + "int b;", two + "int a; " + one + "int b;", "IdReused"),
                field("long a;", "int a;", "TypeChanged"),
                field("Map<C, Long> a; enum C { A, B }", "Map<C, Long> a; enum C { @OFallback A }", "TypeChanged"),
                field("Integer a;", "int a;", "TypeChanged"),
                field(one + "String a;", one + "UUID a;", "TypeChanged"),
                field(one + "List<String> a;", one + "List<Integer> a;", "TypeChanged"),
                field("List<String> a;", "Set<String> a;", "TypeChanged"),
                field("Map<String, String> a;", "Map<Integer, String> a;", "TypeChanged"),
                field(
                        "A a; @ORecord record A() {} @ORecord record B() {}",
                        "B a; @ORecord record A() {} @ORecord record B() {}",
                        "TypeChanged"),
                field("List<C> a; enum C { A, B }", "List<C> a; enum C { A }", "EnumConstantRemoved"),
                field("@OProperty(aliases = \"old\") int a;", "int a;", "HistoryRemoved"),
                change(
                        ORIENT + " class P { " + one + "int a; }",
                        "@ORecord(" + retired + ")) class P { " + two + "long a; }"),
                change(ORIENT + " class P { int a; }", "@ORecord(retired = @ORetired(name = \"a\")) class P {}"),
                change(
                        ORIENT + " class P { " + one + "int a; }",
                        "@ORecord(retired = @ORetired(id = 1, name = \"a\", type = FieldType.LONG)) class P {}",
                        "FieldRemoved"),
                change("@ORecord(" + retired + ")) class P {}", ORIENT + " class P {}", "HistoryRemoved"),
                change("@ORecord(" + retired + ")) class P {}", ORIENT + " class P { " + one + "int b; }", "IdReused"),
                change(ORIENT + " class P {}", "@ORecord(name = \"Q\") class P {}", "ClassRenamed"),
                change(ORIENT + " class P {}", ORIENT + " class Q {}", "ClassRenamed"),
                change(ORIENT + " class P { int a; }", "@ORecord(name = \"P\") class Q { int a; }"),
                change(ORIENT + " class P { int a; }", "@ORecord(name = \"P\") class Q {}", "FieldRemoved"),
                change(ORIENT + " class P {} @ORecord class Q {}", ORIENT + " class P {}", "LockOrphan"),
                change(ORIENT + " class P {}", "@ORecord(formats = {Format.IGNITE, Format.ORIENT_V1}) class P {}"),
                change(ORIENT + " class P {}", IGNITE + ") class P {}", "FormatRemoved"),
                change(
                        "@ORecord(subtypes = Q.class) class P {} @ORecord class Q extends P {}",
                        "@ORecord class P {} @ORecord class Q extends P {}",
                        "SubtypeRemoved"),
                change(
                        DRIVEN + ") class P { " + one + "int a; }",
                        DRIVEN + ", names = \"b\") class P { " + one + "int a; int b; }"),
                change(
                        DRIVEN + ") class P { " + one + "int a; }",
                        DRIVEN + ", version = 2, " + retired
                                + ", until = 1)) class P { @OProperty(id = 2, since = 2) long a; }"),
                change(
                        DRIVEN + ") class P { " + one + "int a; }",
                        DRIVEN + ") class P { " + one + "int a; " + two + "int b; }",
                        "NeedsNewVersion"),
                change(
                        DRIVEN + ") class P { " + one + "int a; }",
                        DRIVEN + ", version = 2) class P { " + one + "int a; " + two + "int b; }",
                        "HistoryRewritten"),
                change(
                        DRIVEN + ", version = 3) class P { @OProperty(id = 1, since = 2) int a; }",
                        DRIVEN + ", version = 3) class P { " + one + "int a; }",
                        "HistoryRewritten"),
                change(DRIVEN + ") class P { " + one + "int a; }", DRIVEN + ") class P { " + one + "int b; }"),
                change(
                        DRIVEN + ", version = 2) class P { @OProperty(id = 1, since = 2) int a; }",
                        DRIVEN + ", version = 2) class P { @OProperty(id = 1, since = 2) int b; }",
                        "AliasNeeded"),
                change(DRIVEN + ", version = 2) class P {}", DRIVEN + ") class P {}", "HistoryRewritten"),
                change(
                        DRIVEN + ", names = {\"a\", \"b\"}) class P {}",
                        DRIVEN + ", names = {\"b\", \"a\"}) class P {}",
                        "NameTableChanged"),
                change(DRIVEN + ") class P {}", DRIVEN + "0) class P {}", "ClassRenamed"),
                change(DRIVEN + ") class P {}", DRIVEN + ") class Q {}"),
                ignite("int a; C c; enum C { A }", "Integer A; C c; String added; enum C { A, B }"),
                ignite("@ORaw int a;", "@ORaw int a; @ORaw int b;"),
                ignite(one + "int a;", one + "int b;", "FieldRemoved"),
                ignite("int a;", "long a;", "TypeChanged"),
                ignite("@OAffinityKey int a; int b;", "int a; @OAffinityKey int b;", "AffinityKeyChanged"),
                ignite("int a;", "@OAffinityKey int a;", "AffinityKeyChanged"),
                ignite("@OAffinityKey int a;", "@OAffinityKey int a; int b;", "KeyChanged"),
                ignite("@OAffinityKey int a;", "@OAffinityKey int a; @ORaw int b;", "KeyChanged"),
                ignite("@OAffinityKey int a; int b;", "int b; @OAffinityKey int a;", "KeyChanged"),
                ignite("@OAffinityKey int a; int b;", "@OAffinityKey int a; @OProperty(aliases = \"b\") int c;"),
                ignite("List<String> a;", "ArrayList<String> a;", "TypeChanged"),
                ignite("C c; enum C { A, B }", "C c; enum C { B, A }", "EnumReordered"),
                ignite("C c; enum C { A }", "D c; enum D { A }", "ClassRenamed"),
                ignite("@ORaw int a; @ORaw int b;", "@ORaw int b; @ORaw int a;", "RawChanged"),
                change(IGNITE + ") class P {}", IGNITE + ") class Q {}", "ClassRenamed"),
                change(IGNITE + ") class P {}", IGNITE + ") @OTypeName(\"P\") class Q {}"));
    }

    @ParameterizedTest(name = "{0} to {1}")
    @MethodSource("changes")
    void aChangeIsSafeOrNamed(String before, String after, String[] tags) throws IOException {
        compile(before, true).assertSuccess();
        String locked = contents();

        if (tags.length == 0) {
            compile(after, false).assertErrors("LockStale");
            compile(after, true).assertSuccess();
            compile(after, false).assertSuccess();
        } else {
            compile(after, true).assertErrors(tags);
            assertThat(contents()).isEqualTo(locked);
        }
    }

    private static Arguments steps(String tag, String... sources) {
        return Arguments.of(
                tag,
                Stream.of(sources)
                        .map(source -> source.startsWith("@ORecord") ? source : ORIENT + " class P { " + source + " }")
                        .toList());
    }

    static Stream<Arguments> histories() {
        String one = "@OProperty(id = 1) ";
        String retired =
                "@ORecord(retired = @ORetired(id = 1, name = \"%s\", type = FieldType.INTEGER)) class P { %s }";
        String widened = retired.formatted("a", "@OProperty(id = 2) long a;");
        String records = " @ORecord(name = \"A\") record A(int x) {} @ORecord(name = \"A\") record B(float y) {}";
        return Stream.of(
                steps("AliasNeeded", one + "int a;", widened, retired.formatted("a", "@OProperty(id = 2) long b;")),
                steps("", one + "int a;", widened, retired.formatted("b", "@OProperty(id = 2) long b;")),
                steps(
                        "",
                        one + "int a;",
                        widened,
                        retired.formatted("a", "@OProperty(id = 2, aliases = \"a\") long b;")),
                steps("AliasNeeded", "int a;", one + "int a;", one + "int b;"),
                steps("", one + "int a;", one + "int b;", one + "int b; @OProperty(id = 2) String a;"),
                steps(
                        "EnumConstantRemoved",
                        "C a; enum C { A, B }",
                        "C a; enum C { @OFallback A }",
                        "C a; enum C { A }"),
                steps(
                        "EnumConstantRemoved",
                        "C a; enum C { A, B }",
                        "D a; enum D { @OFallback A }",
                        "D a; enum D { A }"),
                steps("", "C a; enum C { A, B }", "C a; enum C { @OFallback A }", "C a; enum C { A, B }"),
                steps(
                        "TypeChanged",
                        "java.time.Instant a;",
                        "@OProperty(type = FieldType.STRING) java.time.Instant a;",
                        "String a;"),
                steps(
                        "TypeChanged",
                        one + "int a;",
                        retired.formatted("a", ""),
                        retired.formatted("a", "@OProperty(id = 2) short a;")),
                steps(
                        "TypeChanged",
                        "String a;",
                        "@OProperty(aliases = \"a\") String b;",
                        "@ORecord(retired = @ORetired(name = \"b\")) class P {}",
                        "@ORecord(retired = @ORetired(name = \"b\")) class P { int a; }"),
                steps("", "short a;", "int a;", "long a;", "java.math.BigDecimal a;"),
                steps(
                        "",
                        "A a; @ORecord record A() {}",
                        "@ORecord(retired = @ORetired(name = \"a\")) class P { @ORecord record A() {} }"),
                steps("TypeChanged", "A a;" + records, "B a;" + records));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("histories")
    void theLastOfSeveralChangesIsCheckedAgainstAllTheEarlierShapes(String tag, List<String> sources)
            throws IOException {
        for (String source : sources.subList(0, sources.size() - 1)) {
            compile(source, true).assertSuccess();
        }
        String last = sources.get(sources.size() - 1);

        if (tag.isEmpty()) {
            compile(last, true).assertSuccess();
            assertThat(compile(last, false).assertSuccess().messages()).isEmpty();
        } else {
            compile(last, true).assertErrors(tag);
        }
    }

    @Test
    void aRenamingThatOnlyItsIdSurvivesIsNoted() throws IOException {
        String source = "@ORecord class P { @OProperty(id = 1%s) int %s; }";
        compile(source.formatted("", "a"), true).assertSuccess();

        assertThat(compile(source.formatted("", "b"), true).assertSuccess().messages())
                .containsMatch("\\[RenamedWithoutAlias] 'b' was stored as 'a'.*aliases = \"a\"");
        assertThat(compile(source.formatted(", aliases = \"b\"", "c"), true)
                        .assertSuccess()
                        .messages())
                .isEmpty();
    }

    private String contents() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.list(locks())) {
            for (Path file : files.sorted().toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }

    @Test
    void theFileIsShortAndAMissingOneNeverPasses() throws IOException {
        compile(PERSON, false).assertErrors("LockMissing");
        compile(PERSON, true).assertSuccess();

        assertThat(contents()).endsWith("""
                lock 1
                class P name=P formats=ORIENT_V0,ORIENT_V1
                field age id=1 stored=INTEGER type=int
                field größe%0025 stored=EMBEDDEDMAP type=Map<String,enum(P.C)>
                enum P.C constants=A
                end
                """);
    }

    @Test
    void movingAFieldShowsInTheFileOnlyForIgnite() throws IOException {
        compile(IGNITE + ") class P { int b; int a; } @ORecord class Q { int b; int a; }", true)
                .assertSuccess();
        assertThat(contents()).contains(" order=b,a");

        compile(IGNITE + ") class P { int b; int a; } @ORecord class Q { int a; int b; }", false)
                .assertSuccess();
        compile(IGNITE + ") class P { int a; int b; } @ORecord class Q { int b; int a; }", false)
                .assertErrors("LockStale");
    }

    @Test
    void aMistakeIsOnItsFieldWithTheRemedy() throws IOException {
        compile(PERSON, true).assertSuccess();

        assertThat(compile(PERSON.replace("@OProperty(id = 1) int", "\n@OProperty(id = 1) long"), false)
                        .messages())
                .contains(
                        "Source.java:2: error: [IdReused] 'age' has id 1, under which records hold 'age' as INTEGER. Give it a new id, "
                                + "and add @ORetired(id = 1, name = \"age\", type = FieldType.INTEGER) to @ORecord(retired).");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSurvivesWindows(String encoding) throws IOException {
        compile(PERSON, true).assertSuccess();
        byte[] saved = ("\ufeff" + contents().replace("\n", " \r\n")).getBytes(Charset.forName(encoding));
        Files.write(locks().resolve("P.lock"), saved);

        compile(PERSON, false).assertSuccess();
        compile(PERSON, true).assertSuccess();

        assertThat(Files.readAllBytes(locks().resolve("P.lock"))).isEqualTo(saved);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "field age;'<<<<<<< HEAD\nfield age';merge conflict at line 4",
                "end;'';cut short",
                "id=1;di=1;line 4 is not understood (di)",
                "lock 1;lock 2;newer ORecord",
                "type=int;type=List<;line 4",
                "enum P.C constants=A;'';cut short",
                "class P;class Q;it is for Q"
            })
    void aDamagedFileIsNamedAndNeverOverwritten(String from, String to, String message) throws IOException {
        compile(PERSON, true).assertSuccess();
        String damaged = contents().replace("\n" + from, "\n" + to).replace(" " + from, " " + to);
        Files.writeString(locks().resolve("P.lock"), damaged);

        assertThat(compile(PERSON, true).messages())
                .containsMatch("\\[LockUnreadable].*P\\.lock.*" + Pattern.quote(message));
        assertThat(contents()).isEqualTo(damaged);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Aorecord.lock.update=true", "-Aorecord.lock", "-Aorecord.lock.update=yes"})
    void aBadOptionIsNamed(String option) throws IOException {
        new Project(folder).add("P.java", PERSON).options(option).javac().assertErrors("BadOption");
    }
}
