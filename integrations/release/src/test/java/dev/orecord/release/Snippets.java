package dev.orecord.release;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns a page's Java blocks into source files, one for each block. A block holds type declarations, or statements, and
 * sees the types above it. A comment {@code <!-- uses: byte[] stored -->} declares variables for the blocks below it,
 * and {@code <!-- types: ... -->} declares types that the page does not show.
 */
final class Snippets {
    private static final Pattern PART =
            Pattern.compile("(?s)```java\\R(.*?)```|<!-- types: (.*?) -->|<!-- uses: (.*?) -->");
    private static final Pattern TYPE = Pattern.compile(
            "(?m)^(?:@\\w+ )*(?:(?:public|final|abstract|sealed) )*(?:class|record|enum|interface) (\\w+)");
    private static final String IMPORTS = Stream.of(
                    "dev.orecord.annotations",
                    "dev.orecord.runtime",
                    "dev.orecord.runtime.orient",
                    "dev.orecord.runtime.ignite",
                    "dev.orecord.runtime.schemadriven",
                    "dev.orecord.orientdb",
                    "dev.orecord.ignite",
                    "com.orientechnologies.orient.core.db",
                    "org.apache.ignite",
                    "java.io",
                    "java.math",
                    "java.nio",
                    "java.time",
                    "java.util",
                    "java.util.stream")
            .map(name -> "import " + name + ".*;")
            .collect(joining(" "));

    private Snippets() {}

    /** The sources by package, each of which is named after the page and the block's line. */
    static Map<String, String> of(Path page) throws IOException {
        String text = Files.readString(page);
        Map<String, String> sources = new LinkedHashMap<>();
        List<String> types = new ArrayList<>();
        String variables = "";
        for (MatchResult part : PART.matcher(text).results().toList()) {
            if (part.group(3) != null) {
                variables = part.group(3);
                continue;
            }
            String code = Objects.requireNonNullElse(part.group(1), part.group(2));
            Set<String> declared = namesIn(code);
            if (!declared.isEmpty()) {
                types.removeIf(earlier -> !Collections.disjoint(namesIn(earlier), declared));
                types.add(code.replaceAll("(?m)^public ", ""));
            }
            if (part.group(1) != null) {
                String name = page.getFileName().toString().replaceAll("\\W", "_") + ".line"
                        + (text.substring(0, part.start()).lines().count() + 1);
                sources.put(
                        name,
                        "package %s; %s%n%s%nclass Snippet { void run(%s) throws Exception {%n%s} }"
                                .formatted(
                                        name,
                                        IMPORTS,
                                        String.join("\n", types),
                                        declared.isEmpty() ? variables : "",
                                        declared.isEmpty() ? code : ""));
            }
        }
        return sources;
    }

    private static Set<String> namesIn(String code) {
        return TYPE.matcher(code).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }
}
