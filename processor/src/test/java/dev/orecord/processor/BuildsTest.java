package dev.orecord.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.orecord.annotations.Format;
import dev.orecord.testing.Codecs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The processor among other processors, jars and modules. */
final class BuildsTest {
    @TempDir
    Path folder;

    private Project project(String name) throws IOException {
        return new Project(Files.createDirectory(folder.resolve(name)));
    }

    private static String samples(String values) {
        return "public class Samples { public static Object[] get() { return new Object[] {" + values + "}; } }";
    }

    @Test
    void theGoldenSerializerIsWhatUsersGet() throws IOException {
        Compilation compilation = com.google.testing.compile.Compiler.javac()
                .withProcessors(new ORecordProcessor())
                .withOptions("-Xlint:all", "-Werror")
                .compile(JavaFileObjects.forResource("golden/Order.java"));

        assertThat(compilation.diagnostics()).isEmpty();
        String generated = compilation
                .generatedSourceFile("shop.OrderSerializer")
                .orElseThrow()
                .getCharContent(true)
                .toString();
        // Left where it can be compared with the committed one, or copied over it.
        Files.writeString(Path.of("target", "OrderSerializer.java"), generated);
        assertThat(generated).isEqualTo(Project.resource("golden/OrderSerializer.java"));
    }

    @Test
    void theOutputIsTheSameInAnyLocale() throws IOException {
        Project project = project("p")
                .add(
                        "Item.java",
                        "@ORecord(ALL) class Item { private int id; int getId() { return id; } void setId(int id) {} }");
        Map<String, String> usual = project.javac().assertSuccess().generated();
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(project.javac().assertSuccess().generated()).isEqualTo(usual);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lombokInEitherOrder(boolean lombokFirst) throws Exception {
        List<Processor> processors = ServiceLoader.load(Processor.class).stream()
                .filter(provider -> provider.type().getName().startsWith("lombok."))
                .map(ServiceLoader.Provider::get)
                .collect(Collectors.toCollection(ArrayList::new));
        processors.add(lombokFirst ? processors.size() : 0, new ORecordProcessor());
        Project project = project("p")
                .classPath(Project.locationOf(lombok.Data.class))
                .add(
                        "Bean.java",
                        "@ORecord(ALL) @lombok.Data class Bean { private String name; private boolean isActive; private final int id; }")
                .add(
                        "Value.java",
                        "@ORecord(ALL) @lombok.Value class Value { @OProperty(id = 1) String name; List<Bean> beans; }")
                .add(
                        "Built.java",
                        "@ORecord(ALL) @lombok.Value @lombok.Builder class Built { String name; @lombok.Builder.Default int size = 5; }")
                .add(
                        "Top.java",
                        "@lombok.Getter @lombok.experimental.SuperBuilder abstract class Top { private final int depth; }")
                .add(
                        "Sub.java",
                        "@ORecord(ALL) @lombok.Getter @lombok.experimental.SuperBuilder class Sub extends Top { private final String name; }")
                .add(
                        "Samples.java",
                        samples(
                                "new Value(\"v\", List.of(new Bean(1))), Built.builder().name(\"b\").size(6).build(), Sub.builder().depth(2).name(\"s\").build()"));

        Project.Result result = project.javac(processors.toArray(new Processor[0]));

        assertThat(result.roundTrip("Samples")).hasSize(12);
        Object absent = Codecs.of(result.loader().loadClass("BuiltSerializer"), Format.ORIENT_V0)
                .read(Codecs.bytes("000000"));
        assertThat(absent.toString()).isEqualTo("Built(name=null, size=5)");
    }

    @Test
    void aMissingLombokIsNamed() throws IOException {
        Project project = project("p")
                .classPath(Project.locationOf(lombok.Data.class))
                .add("Bean.java", "@ORecord @lombok.Data class Bean { private String name; }");

        assertThat(project.javac().assertErrors("NoGetter", "NoSetter"))
                .contains("add Lombok to the annotation processor path");
    }

    /** Generates one source in each of its first rounds. */
    private static final class Late extends AbstractProcessor {
        private final Iterator<Map.Entry<String, String>> sources;

        Late(Map<String, String> sources) {
            this.sources = new TreeMap<>(sources).entrySet().iterator();
        }

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (sources.hasNext()) {
                Map.Entry<String, String> source = sources.next();
                try (Writer out = processingEnv
                        .getFiler()
                        .createSourceFile(source.getKey())
                        .openWriter()) {
                    out.write(Project.complete(source.getKey(), source.getValue()));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }

    @Test
    void typesAndConstantsFromLaterRounds() throws Exception {
        Late late = new Late(Map.of(
                "Base", "class Base { @OProperty(id = 1) int inherited = 1; }",
                "Ids", "class Ids { static final int PART = 7; }",
                "Names", "class Names { static final String PART = \"renamed\"; }",
                "Part", "@ORecord(ALL) record Part(int n) {}"));
        Project.Result result = project("p")
                .add(
                        "Whole.java",
                        "@ORecord(ALL) class Whole extends Base { List<Part[]> parts = List.<Part[]>of(new Part[] {new Part(2)}); }")
                .add(
                        "Constants.java",
                        "@ORecord(ALL) class Constants { @OProperty(id = Ids.PART, name = Names.PART) int n; }")
                .add("Samples.java", samples("new Whole(), new Constants()"))
                .javac(late, new ORecordProcessor());

        assertThat(result.roundTrip("Samples")).hasSize(8);
        assertThat(result.generated().get("ConstantsSerializer.java"))
                .contains("Property.of(\"renamed\", Primitive.INT).withId(7)");
    }

    @Test
    void aTypeThatNeverComesIsNamed() throws IOException {
        assertThat(project("p")
                        .add("Whole.java", "@ORecord class Whole { List<Missing> parts; }")
                        .javac()
                        .assertErrors("UnresolvedType"))
                .contains("The type Missing");
    }

    @Test
    void typesFromAJarWithNoParameterNames() throws Exception {
        Path library = project("library")
                .options("-g:none")
                .add(
                        "lib/Money.java",
                        "@ORecord(ALL) public class Money { public final long cents; public Money(long cents) { this.cents = cents; } }")
                .add("lib/Pair.java", "public record Pair(int z, String a) {}")
                .add("lib/Entity.java", """
                        @ORecord(retired = @ORetired(id = 9, type = FieldType.LONG, until = 0), ALL) public class Entity {
                            @OProperty(id = 3) private int zebra = 1; @OIgnore private Thread ignored; public String middle = "m"; public int apple = 2;
                            public Entity() {} public int getZebra() { return zebra; } public void setZebra(int z) { zebra = z; } }""")
                .javac()
                .assertSuccess()
                .classes();
        Project project = project("p")
                .classPath(library)
                .add("StandIn.java", "@ORecord(ALL) @OExternal(lib.Pair.class) class StandIn {}")
                .add(
                        "Order.java",
                        "@ORecord(ALL) @OAdapter(StandIn.class) class Order extends lib.Entity { lib.Money total = new lib.Money(5); lib.Pair pair = new lib.Pair(1, \"a\"); }")
                .add("Samples.java", samples("new Order()"));

        Project.Result javac = project.javac();

        assertThat(project.eclipse().roundTrip("Samples")).isEqualTo(javac.roundTrip("Samples"));
        assertThat(javac.generated().keySet()).containsExactly("OrderSerializer.java", "PairSerializer.java");
        assertThat(javac.generated().get("OrderSerializer.java"))
                .containsMatch("(?s)\"zebra\".*\"middle\".*\"apple\".*new MoneySerializer.StoredShape");
    }

    @Test
    void aJarCompiledWithoutTheProcessorIsExplained() throws IOException {
        Path library = project("library")
                .options("-proc:none")
                .add("lib/Money.java", "@ORecord public record Money(long cents) {}")
                .javac()
                .assertSuccess()
                .classes();

        project("p")
                .classPath(library)
                .add("Order.java", "@ORecord record Order(lib.Money total) {}")
                .javac()
                .assertErrors("MissingSerializer");
    }

    @Test
    void anIncrementalBuildFindsItsOwnEarlierOutputHarmless() throws IOException {
        Project project = project("p").add("Item.java", "@ORecord record Item(int n) {}");

        assertThat(project.classPath(project.javac().assertSuccess().classes())
                        .javac()
                        .assertSuccess()
                        .generated())
                .hasSize(1);
    }

    @Test
    void aNamedModuleThatRequiresOnlyTheRuntime() throws Exception {
        Path library = project("library")
                .add("module-info.java", "module lib { exports lib; }")
                .add("lib/Point.java", "public record Point(int x) {}")
                .options("--add-modules", "dev.orecord.annotations", "--add-reads", "lib=dev.orecord.annotations")
                .javac()
                .assertSuccess()
                .classes();
        Project.Result result = project("p")
                .classPath(library)
                .add("module-info.java", "module app { requires dev.orecord.runtime; requires lib; exports app; }")
                .add("app/StandIn.java", "@ORecord(ALL) @OExternal(lib.Point.class) class StandIn {}")
                .add("app/Main.java", """
                        @ORecord(ALL) public record Main(java.time.Instant at, Object any, Date date) {
                            public static void main(String[] args) {
                                Main main = new Main(java.time.Instant.EPOCH, List.of(new Date(0), 1), new Date(1));
                                System.out.print(PointSerializer.read(PointSerializer.write(new lib.Point(1))) + " "
                                        + MainSerializer.read(MainSerializer.IGNITE.write(main)).equals(main) + " " + MainSerializer.read(MainSerializer.write(main)).at());
                            }
                        }""")
                .javac()
                .assertSuccess();
        String path = Project.join(Stream.concat(result.classPath().stream(), Stream.of(result.classes()))
                .toList());

        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules",
                        "app",
                        "-p",
                        path,
                        "-m",
                        "app/app.Main")
                .redirectErrorStream(true)
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
                .isEqualTo("Point[x=1] true 1970-01-01T00:00:00Z");
        assertThat(result.generated().keySet()).containsExactly("app/MainSerializer.java", "app/PointSerializer.java");
        assertThat(ModuleFinder.of(result.classes())
                        .find("app")
                        .orElseThrow()
                        .descriptor()
                        .requires())
                .hasSize(3);
    }

    @Test
    void aMissingOrMismatchedRuntimeIsExplained() throws IOException {
        project("module")
                .add("module-info.java", "module app { requires dev.orecord.annotations; }")
                .add("app/Item.java", "@ORecord record Item() {}")
                .javac()
                .assertErrors("MissingRuntime");
        project("other")
                .add(
                        "dev/orecord/runtime/internal/shape/Contract.java",
                        "public class Contract { public static final int REVISION = 0; }")
                .add("Item.java", "@ORecord record Item() {}")
                .javac()
                .assertErrors("VersionMismatch");
    }

    /** Gradle's isolating mode needs the declaration, and exactly one originating element for each file. */
    @Test
    void eachFileComesFromOneClass() throws IOException {
        Map<String, List<String>> origins = new TreeMap<>();
        Processor real = new ORecordProcessor();
        Processor watched = watch(Processor.class, real, (method, arguments) -> {
            if (method.equals("init")) {
                ProcessingEnvironment environment = (ProcessingEnvironment) arguments[0];
                javax.annotation.processing.Filer filer =
                        watch(javax.annotation.processing.Filer.class, environment.getFiler(), (call, given) -> {
                            origins.put(
                                    given[0].toString(),
                                    Stream.of((Element[]) given[given.length - 1])
                                            .map(Object::toString)
                                            .toList());
                            return null;
                        });
                arguments[0] = watch(
                        ProcessingEnvironment.class,
                        environment,
                        (call, given) -> call.equals("getFiler") ? filer : null);
            }
            return null;
        });

        project("p")
                .add("A.java", "@ORecord record A(B b) {}")
                .add("B.java", "@ORecord record B(A a) {}")
                .javac(watched)
                .assertSuccess();

        assertThat(origins).containsExactly("ASerializer", List.of("A"), "BSerializer", List.of("B"));
        assertThat(Project.resource("META-INF/gradle/incremental.annotation.processors"))
                .contains(ORecordProcessor.class.getName() + ",isolating");
    }

    /** A proxy that shows each call to a watcher, and passes it on unless the watcher returns a result. */
    private static <T> T watch(Class<T> type, T target, BiFunction<String, Object[], Object> watcher) {
        return type.cast(java.lang.reflect.Proxy.newProxyInstance(
                BuildsTest.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object result = watcher.apply(method.getName(), arguments);
                    return result != null ? result : method.invoke(target, arguments);
                }));
    }
}
