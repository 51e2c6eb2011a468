package dev.orecord.cli;

import static java.util.stream.Collectors.joining;

import dev.orecord.runtime.ignite.internal.Codes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record's bytes, taken out of whatever form they came in.
 *
 * @param origin that form, in words
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Pasted(byte[] bytes, String origin) {
    private static final List<Form> TEXT_FORMS = List.of(Form.HEX, Form.ARRAY, Form.BASE64);

    static Pasted of(byte[] input, @Nullable Form form) {
        // Ignite's null is the single letter e.
        Optional<String> text = form == Form.BINARY || Arrays.equals(input, new byte[] {Codes.NULL})
                ? Optional.empty()
                : Sources.asText(input);
        if (form != null && form != Form.BINARY && text.isEmpty()) {
            throw Failure.input("The input is not text, so it is not " + form.label + ". Try --input binary.");
        }
        Pasted pasted = text.map(found -> form == null ? detect(found) : as(form, found))
                .orElse(new Pasted(input, Form.BINARY.label));
        if (pasted.bytes.length == 0) {
            throw Failure.input("The input is empty.");
        }
        return pasted;
    }

    private static Pasted as(Form form, String text) {
        return new Pasted(form.parse(text), form.label);
    }

    /** Of the forms that a text fits, only those count in which it begins as a record does. */
    private static Pasted detect(String text) {
        Map<Form, byte[]> records = new LinkedHashMap<>();
        List<String> others = new ArrayList<>();
        for (Form form : TEXT_FORMS) {
            tryParse(form, text).ifPresent(bytes -> {
                if (bytes.length == 0 || RecordFormat.of(bytes[0]).isEmpty()) {
                    others.add(form.label);
                } else if (records.values().stream().noneMatch(known -> Arrays.equals(known, bytes))) {
                    records.put(form, bytes);
                }
            });
        }
        if (records.isEmpty()) {
            return as(likeliest(text), text);
        } else if (records.size() > 1) {
            throw Failure.input("The input is ambiguous: it can be read as "
                    + records.keySet().stream().map(form -> form.label).collect(joining(" or as "))
                    + ". Choose with "
                    + records.keySet().stream().map(form -> "--input " + form).collect(joining(" or ")) + ".");
        }
        Map.Entry<Form, byte[]> only = records.entrySet().iterator().next();
        String doubt = others.isEmpty() ? "" : " (as " + String.join(" or ", others) + " it would be no record)";
        return new Pasted(only.getValue(), only.getKey().label + doubt);
    }

    private static Optional<byte[]> tryParse(Form form, String text) {
        try {
            return Optional.of(form.parse(text));
        } catch (Failure e) {
            return Optional.empty();
        }
    }

    /** The form whose complaint will help most. */
    private static Form likeliest(String text) {
        if (text.contains("[") || text.contains("{")) {
            return Form.ARRAY;
        }
        long hexLike = text.chars()
                .filter(c -> HexFormat.isHexDigit(c) || c <= ' ' || c == 'x' || c == ',')
                .count();
        return hexLike >= text.length() * 0.8 || text.strip().contains(" ") ? Form.HEX : Form.BASE64;
    }
}
