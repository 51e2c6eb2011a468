package dev.orecord.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Codec;
import dev.orecord.testing.Codecs;
import dev.orecord.testing.Deep;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A user's source tree on disk, compiled with every lint as an error. */
final class Project {
    /** The processor's libraries are not on it, as they are not on a user's. */
    static final List<Path> RUNTIME =
            Stream.of(ORecord.class, Codec.class).map(Project::locationOf).toList();

    private static final String IMPORTS = "import dev.orecord.annotations.*; import java.util.*; ";
    private static final Pattern ALL = Pattern.compile("\\bALL\\)");
    private static final AtomicInteger CLASS_IDS = new AtomicInteger();

    final Path root;
    private final List<Path> sources = new ArrayList<>();
    private final List<Path> classPath = new ArrayList<>(RUNTIME);
    private final List<String> options = new ArrayList<>();

    Project(Path root) {
        this.root = root;
    }

    static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Project.class.getResourceAsStream("/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** Gives a source its package and the usual imports on its first line. ALL stands for every format. */
    static String complete(String path, String source) {
        if (path.endsWith("-info.java")) {
            return source;
        }
        String pack = path.contains("/")
                ? "package " + path.substring(0, path.lastIndexOf('/')).replace('/', '.') + "; "
                : "";
        return pack
                + IMPORTS
                + ALL.matcher(source)
                        .replaceAll(match ->
                                "formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE}, classId = "
                                        + CLASS_IDS.incrementAndGet() + ")");
    }

    Project add(String path, String source) throws IOException {
        Path file = root.resolve("src").resolve(path);
        Files.createDirectories(file.getParent());
        sources.remove(file);
        sources.add(Files.writeString(file, complete(path, source)));
        return this;
    }

    Project classPath(Path entry) {
        classPath.add(entry);
        return this;
    }

    Project options(String... more) {
        options.addAll(List.of(more));
        return this;
    }

    static String join(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
    }

    private List<String> arguments(Path out) throws IOException {
        Files.createDirectories(out.resolve("classes"));
        Files.createDirectories(out.resolve("generated"));
        List<String> arguments = new ArrayList<>(List.of(
                "-d",
                out.resolve("classes").toString(),
                "-s",
                out.resolve("generated").toString(),
                "-encoding",
                "UTF-8"));
        boolean isModule = sources.stream().anyMatch(source -> source.endsWith("module-info.java"));
        arguments.addAll(List.of(isModule ? "--module-path" : "-classpath", join(classPath)));
        arguments.addAll(options);
        return arguments;
    }

    Result javac() throws IOException {
        return javac(new ORecordProcessor());
    }

    Result javac(Processor... processors) throws IOException {
        Path out = Files.createTempDirectory(root, "javac");
        List<String> arguments = arguments(out);
        // These two are about the tests' own sources: unclaimed annotations, and several classes in one file.
        arguments.addAll(0, List.of("-Xlint:all,-processing,-auxiliaryclass", "-Werror"));
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
            JavaCompiler.CompilationTask task = javac.getTask(
                    null, files, diagnostics, arguments, null, files.getJavaFileObjectsFromPaths(sources));
            task.setProcessors(List.of(processors));
            boolean succeeded = task.call();
            return new Result(
                    succeeded,
                    diagnostics.getDiagnostics().stream().map(Object::toString).collect(joining("\n")),
                    out,
                    classPath);
        }
    }

    Result eclipse() throws IOException {
        Path out = Files.createTempDirectory(root, "eclipse");
        List<String> arguments = arguments(out);
        arguments.addAll(List.of("-17", "-nowarn", "-processor", ORecordProcessor.class.getName()));
        sources.forEach(source -> arguments.add(source.toString()));
        StringWriter log = new StringWriter();
        boolean succeeded = BatchCompiler.compile(
                arguments.toArray(new String[0]), new PrintWriter(log), new PrintWriter(log), null);
        return new Result(succeeded, log.toString(), out, classPath);
    }

    /** What a compiler made of it. */
    record Result(boolean succeeded, String messages, Path out, List<Path> classPath) {
        Result assertSuccess() {
            assertWithMessage(messages).that(succeeded).isTrue();
            return this;
        }

        /** Checks that it failed with exactly these tags, and returns the messages. */
        String assertErrors(String... tags) {
            assertWithMessage(messages).that(succeeded).isFalse();
            assertWithMessage(messages)
                    .that(Pattern.compile("error: \\[(\\w+)]")
                            .matcher(messages)
                            .results()
                            .map(match -> match.group(1))
                            .distinct()
                            .toList())
                    .containsExactlyElementsIn(tags);
            return messages;
        }

        Path classes() {
            return out.resolve("classes");
        }

        /** The generated sources, by path. */
        Map<String, String> generated() throws IOException {
            Map<String, String> generated = new TreeMap<>();
            try (Stream<Path> files = Files.walk(out.resolve("generated"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    generated.put(out.resolve("generated").relativize(file).toString(), Files.readString(file));
                }
            }
            return generated;
        }

        ClassLoader loader() throws IOException {
            List<URL> urls = new ArrayList<>(List.of(classes().toUri().toURL()));
            for (Path entry : classPath) {
                urls.add(entry.toUri().toURL());
            }
            return new URLClassLoader(urls.toArray(new URL[0]), Project.class.getClassLoader());
        }

        /** Round-trips what a class's {@code get()} returns in every format, and gives the bytes. */
        List<String> roundTrip(String className) throws Exception {
            assertSuccess();
            List<String> records = new ArrayList<>();
            for (Object sample :
                    (Object[]) loader().loadClass(className).getMethod("get").invoke(null)) {
                for (Format format : Format.values()) {
                    records.add(roundTrip(sample.getClass(), sample, format));
                }
            }
            return records;
        }

        private static <T> String roundTrip(Class<T> type, Object sample, Format format) {
            Codec<T> codec = Codecs.forClass(type, format);
            byte[] bytes = codec.write(type.cast(sample));
            assertWithMessage("%s in %s", type, format)
                    .that(Deep.describe(codec.read(bytes)))
                    .isEqualTo(Deep.describe(sample));
            return Codecs.hex(bytes);
        }
    }
}
