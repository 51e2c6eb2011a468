package dev.orecord.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.orecord.annotations.Format;
import dev.orecord.testing.Codecs;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes that broke other generators. Each resource has sources, and a class whose {@code get()} gives samples. */
final class ClassesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nested-names",
                "field-names",
                "class-names",
                "two-dates",
                "default-package",
                "type-annotations",
                "generics",
                "recursion",
                "accessors",
                "creators",
                "lookalikes",
                "inheritance",
                "adapters",
                "containers"
            })
    void roundTripsInEveryFormatWithTheSameBytesFromBothCompilers(String name) throws Exception {
        Project project = new Project(folder).classPath(Project.locationOf(Nullable.class));
        String samples = "";
        for (String file : Project.resource("classes/" + name + ".txt").split("(?m)^--- ", -1)) {
            if (!file.isEmpty()) {
                String path = file.substring(0, file.indexOf('\n'));
                project.add(path, file.substring(path.length() + 1));
                samples = path.replace(".java", "").replace('/', '.');
            }
        }

        Project.Result javac = project.javac();
        Project.Result eclipse = project.eclipse();

        assertThat(javac.roundTrip(samples)).isNotEmpty();
        assertThat(eclipse.roundTrip(samples)).isEqualTo(javac.roundTrip(samples));
        assertThat(eclipse.generated()).isEqualTo(javac.generated());
    }

    @Test
    void classesThatHoldEachOtherCanBeInitialisedFromTwoThreadsAtOnce() throws Exception {
        Project.Result result = new Project(folder)
                .add("Hen.java", "@ORecord(ALL) public class Hen { public Egg egg; }")
                .add("Egg.java", "@ORecord(ALL) public class Egg { public Hen hen; }")
                .javac()
                .assertSuccess();
        for (int round = 0; round < 30; round++) {
            ClassLoader loader = result.loader();
            CyclicBarrier start = new CyclicBarrier(2);
            List<FutureTask<Integer>> tasks = Stream.of("Hen", "Egg")
                    .map(name -> new FutureTask<>(() -> {
                        Class<?> type = loader.loadClass(name);
                        Object value = type.getConstructor().newInstance();
                        type.getFields()[0].set(
                                value,
                                type.getFields()[0].getType().getConstructor().newInstance());
                        start.await();
                        return Codecs.of(loader.loadClass(name + "Serializer"), Format.ORIENT_V0)
                                .write(value)
                                .length;
                    }))
                    .toList();
            tasks.forEach(task -> new Thread(task).start());
            for (FutureTask<Integer> task : tasks) {
                assertThat(task.get(1, TimeUnit.MINUTES)).isEqualTo(29);
            }
        }
    }

    @Test
    void aThousandFieldsNeedNoMethodThatHotSpotWouldNotCompile() throws Exception {
        String[] types = {"int", "String", "List<Map<String, Long>>", "char", "double"};
        String[] values = {"%d", "\"s%d\"", "List.of(Map.of(\"k\", %dL))", "(char) %d", "%d.5"};
        String fields = IntStream.range(0, 1000)
                .mapToObj(i -> (i % 3 == 0 ? "" : "@OProperty(id = " + i + ") ") + types[i % 5] + " f" + i + " = "
                        + String.format(Locale.ROOT, values[i % 5], i) + ";")
                .collect(joining("\n"));
        Project.Result result = new Project(folder)
                .add("Wide.java", "@ORecord(ALL) class Wide {" + fields + "}")
                .add(
                        "Mixed.java",
                        "@ORecord(ALL) class Mixed {" + fields
                                + "final int last; Mixed(int last) { this.last = last; } }")
                .add(
                        "Components.java",
                        IntStream.range(0, 254)
                                .mapToObj(i -> "char c" + i)
                                .collect(joining(", ", "@ORecord(ALL) record Components(", ") {}")))
                .add(
                        "Samples.java",
                        "public class Samples { public static Object[] get() { return new Object[] {new Wide(), new Mixed(1), new Components("
                                + String.join(", ", Collections.nCopies(254, "'c'")) + ")}; } }")
                .javac();

        assertThat(result.roundTrip("Samples")).hasSize(12);
        StringWriter listing = new StringWriter();
        try (Stream<Path> files = Files.list(result.classes())) {
            String[] arguments = Stream.concat(
                            Stream.of("-c", "-p"),
                            files.map(Path::toString).filter(name -> name.contains("Serializer")))
                    .toArray(String[]::new);
            java.util.spi.ToolProvider.findFirst("javap")
                    .orElseThrow()
                    .run(new PrintWriter(listing), new PrintWriter(listing), arguments);
        }
        int longest = Pattern.compile("(?m)^ +(\\d+): [a-z]")
                .matcher(listing.toString())
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .max()
                .orElseThrow();
        assertThat(longest).isLessThan(6000);
    }
}
