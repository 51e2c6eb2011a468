package dev.orecord.benchmarks.model;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A kind of record, with varied values that are the same on every run. */
public enum Workload {
    FLAT,
    MEDIA,
    /** The flat record with longer strings in Latin, Cyrillic and CJK letters. */
    TEXT,
    WIDE,
    NUMBERS;

    /** Every class that a workload holds. */
    public static final List<Class<?>> CLASSES = List.of(
            Flat.class,
            MediaContent.class,
            Media.class,
            Image.class,
            Wide.class,
            Numbers.class,
            Image.Size.class,
            Media.Player.class);

    public Object[] values(int count) {
        Values values = new Values();
        Supplier<Object> next = switch (this) {
            case FLAT -> () -> values.flat(false);
            case TEXT -> () -> values.flat(true);
            case MEDIA -> values::mediaContent;
            case WIDE -> values::wide;
            case NUMBERS -> values::numbers;
        };
        return Stream.generate(next).limit(count).toArray();
    }
}
