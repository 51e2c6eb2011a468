package dev.orecord.release;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.orecord.processor.ORecordProcessor;
import dev.orecord.processor.report.Mistake;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The docs say what the build does. */
final class DocsTest {
    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Product.ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(Product.ROOT.resolve("README.md")),
                    docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    @Test
    void everyJavaBlockCompiles(@TempDir Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path page : pages().toList()) {
            for (Map.Entry<String, String> source : Snippets.of(page).entrySet()) {
                files.add(Files.writeString(
                        Files.createDirectories(folder.resolve(source.getKey())).resolve("Snippet.java"),
                        source.getValue()));
            }
        }
        assertThat(files.size()).isGreaterThan(20);

        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StringWriter log = new StringWriter();
        try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
            List<String> options = List.of(
                    "-d", folder.toString(), "-Xlint:all,-processing,-auxiliaryclass,-path,-classfile", "-Werror");
            JavaCompiler.CompilationTask task =
                    javac.getTask(log, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files));
            task.setProcessors(List.of(new ORecordProcessor()));
            boolean compiles = task.call();
            assertWithMessage(log.toString()).that(compiles).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (String link : matches("]\\((?!https?:)([^)]+)\\)", page)) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertWithMessage(link).that(Files.exists(target)).isTrue();
            if (parts.length > 1) {
                assertThat(matches("(?m)^#+ (.*)$", target).stream()
                                .map(heading -> heading.toLowerCase(Locale.ROOT)
                                        .replaceAll("[^\\w -]", "")
                                        .replace(' ', '-'))
                                .toList())
                        .contains(parts[1]);
            }
        }
    }

    @Test
    void everyTagIsListed() throws IOException {
        assertThat(matches("(?m)^\\| `\\[(\\w+)]`", Product.ROOT.resolve("docs/errors.md")))
                .containsExactlyElementsIn(
                        Stream.of(Mistake.values()).map(Mistake::tag).toList());
    }

    @Test
    void theOutsideProjectIsSetUpAsTheReadmeSays() throws IOException {
        String pom = Files.readString(Path.of("src/it/readme/pom.xml")).replaceAll("\\s", "");
        List<String> blocks = matches("(?s)```xml(.*?)```", Product.ROOT.resolve("README.md"));

        assertThat(blocks).isNotEmpty();
        blocks.forEach(block -> assertThat(pom).contains(block.replaceAll("\\s", "")));
    }

    private static List<String> matches(String regex, Path page) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
