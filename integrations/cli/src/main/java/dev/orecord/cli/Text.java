package dev.orecord.cli;

import java.util.HexFormat;

/** Makes text from records and schemas safe to show: nothing in it can steer a terminal, hide, or reorder a line. */
final class Text {
    private static final int LONGEST_EXCERPT = 100;

    private Text() {}

    static String printable(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                    for (char unit : Character.toChars(c)) {
                        out.append(isVisible(c) ? String.valueOf(unit) : escape(unit));
                    }
                }
            }
        });
        return out.toString();
    }

    private static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }

    static String escape(char unit) {
        return "\\u" + HexFormat.of().toHexDigits(unit);
    }

    /** The text as a Java string literal. */
    static String quote(String text) {
        return '"' + printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** The start of a text, quoted. */
    static String excerpt(String text) {
        return text.length() <= LONGEST_EXCERPT ? quote(text) : quote(text.substring(0, LONGEST_EXCERPT)) + "...";
    }

    /** A name, quoted unless it is a plain word, so that it cannot pass for the text around it. */
    static String name(String name) {
        boolean isPlain = !name.isEmpty()
                && name.length() <= LONGEST_EXCERPT
                && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_$.".indexOf(c) >= 0);
        return isPlain ? name : excerpt(name);
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
