package dev.orecord.processor.model;

/** The id that Ignite gives to the name of a type or a field. */
public final class IgniteIds {
    private IgniteIds() {}

    public static int of(String name) {
        return name.chars().reduce(0, (hash, unit) -> 31 * hash + Character.toLowerCase((char) unit));
    }
}
