package dev.orecord.processor.model;

import dev.orecord.annotations.FieldType;
import java.util.OptionalInt;

/**
 * A field that an earlier version stored.
 *
 * @param name its name, or the empty string
 * @param type its stored type, or DEFAULT
 */
public record RetiredModel(Site site, OptionalInt id, String name, FieldType type, int since, OptionalInt until) {
    /** What messages call it. */
    public String label() {
        return name.isEmpty() ? "id " + id.orElse(-1) : "'" + name + "'";
    }
}
