package dev.orecord.processor.model;

import dev.orecord.annotations.Format;
import java.util.List;

/** Formats that share one mapper, one set of checks and one set of lock rules. */
public enum Family {
    ORIENT,
    SCHEMA_DRIVEN,
    IGNITE;

    public static Family of(Format format) {
        return switch (format) {
            case ORIENT_V0, ORIENT_V1 -> ORIENT;
            case SCHEMA_DRIVEN -> SCHEMA_DRIVEN;
            case IGNITE -> IGNITE;
        };
    }

    /** The families of some formats, in the order of their first use. */
    public static List<Family> of(List<Format> formats) {
        return formats.stream().map(Family::of).distinct().toList();
    }
}
