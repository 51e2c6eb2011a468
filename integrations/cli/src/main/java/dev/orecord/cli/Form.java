package dev.orecord.cli;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which people hand over bytes. */
enum Form {
    BINARY("binary"),
    HEX("hex"),
    BASE64("base64"),
    ARRAY("an array of numbers");

    /** What Java source has around its numbers. */
    private static final Pattern SOURCE =
            Pattern.compile("\\A[\\w \\t]{0,40}byte ?\\[][\\w \\t]{0,80}=|new +byte *\\[]|\\( *byte *\\)");

    private static final Pattern WORD = Pattern.compile("[^\\s,;\\[\\]{}\"']+");
    private static final Pattern HEX_JOINT = Pattern.compile("(?<=\\p{XDigit})[:-](?=\\p{XDigit})|(?=\\\\x)");
    private static final Pattern HEX_WORD = Pattern.compile("(0[xX]|\\\\x)?(\\p{XDigit}+)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(0|[1-9][0-9]{0,2}|0[xX]\\p{XDigit}{1,2})");
    private static final Pattern NOT_BASE64 = Pattern.compile("[^A-Za-z0-9+/_=-]");

    final String label;

    Form(String label) {
        this.label = label;
    }

    /** The bytes that a text stands for in this form. */
    byte[] parse(String pasted) {
        // Web pages and word processors bring their own spaces, minus signs and quotes.
        String text = pasted.replaceAll("[\\p{Z}\\p{Cf}]", " ")
                .replaceAll("[\u2212\u2013]", "-")
                .replaceAll("[\u2018\u2019\u201c\u201d`]", "\"");
        return switch (this) {
            case HEX -> words(HEX_JOINT.matcher(text).replaceAll(" "), Form::hex, "pairs of hex digits");
            case ARRAY -> words(text, Form::number, "a number from -128 to 255");
            case BASE64 -> base64(text);
            case BINARY -> throw new IllegalStateException("Binary input is not parsed");
        };
    }

    private byte[] words(String text, Function<String, Optional<byte[]>> reader, String expected) {
        String bare = SOURCE.matcher(text).replaceAll(" ");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Matcher word = WORD.matcher(bare); word.find(); ) {
            bytes.writeBytes(reader.apply(word.group())
                    .orElseThrow(() -> invalid(
                            "line " + bare.substring(0, word.end()).lines().count() + " has "
                                    + Text.excerpt(word.group()) + ", which is not " + expected)));
        }
        return bytes.toByteArray();
    }

    private static Optional<byte[]> hex(String word) {
        Matcher parts = HEX_WORD.matcher(word);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = parts.group(1) != null && parts.group(2).length() == 1 ? "0" + parts.group(2) : parts.group(2);
        return digits.length() % 2 == 0 ? Optional.of(HexFormat.of().parseHex(digits)) : Optional.empty();
    }

    private static Optional<byte[]> number(String word) {
        return Optional.of(word)
                .filter(NUMBER.asMatchPredicate())
                .map(Integer::decode)
                .filter(value -> value >= Byte.MIN_VALUE && value <= 0xff)
                .map(value -> new byte[] {value.byteValue()});
    }

    private byte[] base64(String text) {
        String digits = text.lines().map(String::strip).collect(joining()).replaceAll("\\A[\"']|[\"'][,;]?\\z", "");
        Matcher stray = NOT_BASE64.matcher(digits);
        if (stray.find()) {
            throw invalid("it has " + Text.quote(stray.group()) + " after " + Text.count(stray.start(), "character"));
        }
        try {
            return Base64.getDecoder().decode(digits.replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException e) {
            throw invalid("its length or padding is wrong");
        }
    }

    private Failure invalid(String why) {
        return Failure.input("The input is not " + label + ": " + why
                + ". Give one record, and name its form with --input if it is another.");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
