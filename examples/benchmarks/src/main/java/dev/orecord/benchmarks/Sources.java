package dev.orecord.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.orecord.processor.ORecordProcessor;
import dev.orecord.runtime.Field;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Writes and compiles classes that are too many or too wide to keep as source files. */
final class Sources {
    private Sources() {}

    /** A class in the default package, whose fields f0, f1 and so on take the given types in turn. */
    static String of(String name, String options, int fields, String... types) {
        return IntStream.range(0, fields)
                .mapToObj(i -> "@OProperty(id = " + i + ") public " + types[i % types.length] + " f" + i + ";")
                .collect(joining(
                        "\n",
                        "import dev.orecord.annotations.*;\n@ORecord(" + options + ") public class " + name + " {\n",
                        "\n}"));
    }

    /** Compiles sources by class name into a folder. */
    static void compile(Map<String, String> sources, Processor processor, Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, String> source : sources.entrySet()) {
            files.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue()));
        }
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
            JavaCompiler.CompilationTask task = javac.getTask(
                    null,
                    manager,
                    null,
                    List.of("-d", folder.toString()),
                    null,
                    manager.getJavaFileObjectsFromPaths(files));
            task.setProcessors(List.of(processor));
            if (!task.call()) {
                throw new IllegalStateException("The generated classes do not compile");
            }
        }
    }

    static Path newFolder() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(Path.of("target")), "classes");
    }

    static Class<?> load(String name, String source) throws IOException, ClassNotFoundException {
        Path folder = newFolder();
        compile(Map.of(name, source), new ORecordProcessor(), folder);
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}).loadClass(name);
    }

    @SuppressWarnings("unchecked")
    static <V> Field<Object, V> field(Class<?> type, String name) throws ReflectiveOperationException {
        return (Field<Object, V>) type.getClassLoader()
                .loadClass(type.getName() + "Serializer$Fields")
                .getField(name)
                .get(null);
    }
}
