package dev.orecord.processor.lock;

import static java.util.stream.Collectors.joining;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One line of a lock file: a keyword, a name, and settings of the form {@code key=value}. */
final class Line {
    /** Written as % and four hex digits, so that any name is one word on one line. */
    private static final Pattern SPECIAL = Pattern.compile("[%=,#\\s\\p{Z}\\p{C}]");

    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{4})");
    private static final String EMPTY = "%";

    final String keyword;
    final String name;
    private final Map<String, String> settings = new LinkedHashMap<>();

    Line(String keyword, String name) {
        this.keyword = keyword;
        this.name = name;
    }

    static Line parse(String text) {
        String[] words = text.split("\\s+", -1);
        Line line = new Line(words[0], words.length > 1 ? unescape(words[1]) : "");
        for (int i = 2; i < words.length; i++) {
            String[] setting = words[i].split("=", 2);
            if (setting.length != 2 || line.settings.put(setting[0], setting[1]) != null) {
                throw new IllegalArgumentException(words[i]);
            }
        }
        return line;
    }

    /** Adds a setting, unless it has its default. */
    Line with(String key, Object value, Object byDefault) {
        if (!value.equals(byDefault)) {
            settings.put(
                    key,
                    value instanceof List<?> items
                            ? items.stream().map(Line::escape).collect(joining(","))
                            : value instanceof Signature ? value.toString() : escape(value));
        }
        return this;
    }

    /** Takes a setting out of the line. */
    String text(String key, String byDefault) {
        String value = settings.remove(key);
        return value == null ? byDefault : unescape(value);
    }

    int number(String key, int byDefault) {
        return Integer.parseInt(text(key, Integer.toString(byDefault)));
    }

    List<String> list(String key) {
        String value = settings.remove(key);
        return value == null
                ? List.of()
                : Stream.of(value.split(",", -1)).map(Line::unescape).toList();
    }

    /** Refuses a setting that nothing took, since a mistyped one would otherwise drop a rule. */
    void requireUsed() {
        if (!settings.isEmpty()) {
            throw new IllegalArgumentException(settings.keySet().iterator().next());
        }
    }

    private static String escape(Object value) {
        String text = value.toString();
        return text.isEmpty()
                ? EMPTY
                : SPECIAL.matcher(text)
                        .replaceAll(match -> match.group()
                                .chars()
                                .mapToObj(unit -> "%" + HexFormat.of().toHexDigits((char) unit))
                                .collect(joining()));
    }

    private static String unescape(String word) {
        return word.equals(EMPTY)
                ? ""
                : ESCAPE.matcher(word)
                        .replaceAll(match -> Matcher.quoteReplacement(
                                String.valueOf((char) HexFormat.fromHexDigits(match.group(1)))));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(keyword).append(' ').append(escape(name));
        settings.forEach(
                (key, value) -> text.append(' ').append(key).append('=').append(value));
        return text.toString();
    }
}
