package dev.orecord.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each mistake is reported on its line, beside all the others, and nothing is generated for its class. */
final class MistakesTest {
    private static final Pattern MARK = Pattern.compile("!(\\w+)");
    private static final Pattern TAG = Pattern.compile("^\\[(\\w+)] ");

    static Stream<String> blocks() throws IOException {
        return Stream.of(Project.resource("mistakes.txt").split("(?m)^--- ", -1))
                .skip(1);
    }

    private static Compilation compile(Map<String, String> sources) {
        List<JavaFileObject> files = new ArrayList<>();
        sources.forEach((path, source) -> files.add(JavaFileObjects.forSourceString(
                path.replace(".java", "").replace('/', '.'), Project.complete(path, source))));
        return com.google.testing.compile.Compiler.javac()
                .withProcessors(new ORecordProcessor())
                .compile(files);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("blocks")
    void reportsExactlyTheMarkedLines(String block) {
        Map<String, String> sources = new LinkedHashMap<>();
        List<String> expected = new ArrayList<>();
        for (String file : block.split("(?m)^\\+\\+\\+ ", -1)) {
            List<String> lines = file.lines().toList();
            sources.put(lines.get(0), String.join("\n", lines.subList(1, lines.size())));
            for (int line = 1; line < lines.size(); line++) {
                String place = lines.get(0) + ":" + line + " ";
                MARK.matcher(lines.get(line)).results().forEach(mark -> expected.add(place + mark.group(1)));
            }
        }

        Compilation compilation = compile(sources);

        List<String> actual = compilation.errors().stream()
                .map(error -> error.getSource().getName() + ":" + error.getLineNumber() + " "
                        + TAG.matcher(error.getMessage(Locale.ROOT))
                                .results()
                                .map(match -> match.group(1))
                                .findFirst()
                                .orElse(error.getMessage(Locale.ROOT)))
                .toList();
        assertWithMessage(compilation.errors().toString()).that(actual).containsExactlyElementsIn(expected);
    }

    @Test
    void aMessageGivesTheRemedy() {
        Compilation compilation = compile(Map.of("Person.java", """
                @ORecord class Person {
                    @OProperty(id = 20) String surname;
                    @OProperty(id = 20) String nickname;
                    private int age;
                    int getAge() { return age; }
                }"""));

        assertThat(compilation.errors().stream()
                        .map(error -> error.getMessage(Locale.ROOT))
                        .toList())
                .containsExactly(
                        "[DuplicateId] 'nickname' has id 20, which 'surname' already uses. The next free id is 21.",
                        "[NoSetter] 'age' cannot be set from the generated serializer. Add a setter setAge(int), take it in a constructor, or mark it @OIgnore.");
    }

    @Test
    void nothingIsGeneratedForABrokenClassOrOneThatHoldsIt(@TempDir Path folder) throws IOException {
        Project project = new Project(folder)
                .add("p/Broken.java", "@ORecord public record Broken(Thread thread) {}")
                .add("q/Holder.java", "@ORecord record Holder(List<p.Broken> broken) {}")
                .add("q/Sound.java", "@ORecord record Sound(int n) {}");

        assertThat(project.javac().assertErrors("UnsupportedType")).doesNotContain("cannot find symbol");
        assertThat(project.javac().generated().keySet()).containsExactly("q/SoundSerializer.java");
        assertThat(project.eclipse().messages()).contains("[UnsupportedType] 'thread' holds Thread");
    }
}
