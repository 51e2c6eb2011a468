package dev.orecord.runtime.ignite;

/**
 * An enum constant that has no class.
 *
 * @param typeId the id of its type, or 0 if it carries a class name
 * @param className that class name, or the empty string
 * @param ordinal the constant's position in its enum
 * @param binary whether it has code 38, as an enum held as a {@code BinaryObject} does, in place of 28
 */
public record IgniteEnum(int typeId, String className, int ordinal, boolean binary) {}
