package dev.orecord.cli;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Hands out Java identifiers for stored names, which can be almost any text. No two are the same. */
final class JavaNames {
    private static final int LONGEST = 100;
    private static final String SERIALIZER = "serializer";

    /** Windows has no files of these names. */
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    private final Set<String> taken = new HashSet<>();

    /** Whether the processor takes a text as a stored name. */
    static boolean isStorable(String name) {
        return !name.isBlank()
                && name.codePoints().noneMatch(c -> c < ' ' || Character.getType(c) == Character.SURROGATE);
    }

    static boolean isStorableField(String name) {
        return isStorable(name) && !name.startsWith("@") && name.chars().noneMatch(c -> ":,; =".indexOf(c) >= 0);
    }

    /** A copy, for a subclass, whose fields must not hide these. */
    JavaNames copy() {
        JavaNames copy = new JavaNames();
        copy.taken.addAll(taken);
        return copy;
    }

    /** A class names a file, so its name is ASCII and differs from the others in more than case. */
    String forClass(String stored) {
        String ascii = Normalizer.normalize(stored, Normalizer.Form.NFKD)
                .replace("\u00df", "ss")
                .replaceAll("\\p{M}", "");
        String words = camel(" " + ascii.replaceAll("[^A-Za-z0-9]", " "));
        String base = words.isEmpty() || Character.isDigit(words.charAt(0)) ? "Stored" + words : words;
        String name = isInJavaLang(base) || DEVICE.matcher(base).matches() ? "Stored" + base : base;
        return claim(name, candidate -> {
            String folded = candidate.toLowerCase(Locale.ROOT);
            return !taken.contains(folded + SERIALIZER) && taken.add(folded) && taken.add(folded + SERIALIZER);
        });
    }

    /** Names fields by their stored names. One that will do for Java as it is gets first choice. */
    Map<String, String> forFields(List<String> stored) {
        Map<String, String> names = new HashMap<>();
        stored.stream()
                .sorted(Comparator.comparing(name -> !fieldName(name).equals(name)))
                .forEach(name -> names.put(name, forField(name)));
        return names;
    }

    String forField(String stored) {
        return claim(fieldName(stored), taken::add);
    }

    private static String fieldName(String stored) {
        String words =
                camel(decapitalize(stored.replaceAll("[^\\p{L}\\p{Nd}]", " ").strip()));
        String base = words.isEmpty() || Character.isDigit(words.codePointAt(0)) ? "field" + words : words;
        return SourceVersion.isName(base) ? base : base + "Value";
    }

    private static String claim(String name, Predicate<String> tryToTake) {
        String candidate = name;
        for (int number = 2; !tryToTake.test(candidate); number++) {
            candidate = name + number;
        }
        return candidate;
    }

    /** Takes out each run of spaces, and makes the next letter a capital. */
    private static String camel(String words) {
        String joined = Pattern.compile(" +([^ ]?)")
                .matcher(words)
                .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
        return joined.codePoints().limit(LONGEST).mapToObj(Character::toString).collect(joining());
    }

    /** {@code URL} becomes {@code url}, and {@code URLPath} becomes {@code urlPath}. */
    private static String decapitalize(String words) {
        return Pattern.compile("^\\p{Lu}+(?!\\p{Ll})|^\\p{Lu}")
                .matcher(words)
                .replaceFirst(start -> start.group().toLowerCase(Locale.ROOT));
    }

    /** Such a class would hide the JDK's from its whole package. */
    private static boolean isInJavaLang(String name) {
        return Object.class.getResource(name + ".class") != null;
    }
}
