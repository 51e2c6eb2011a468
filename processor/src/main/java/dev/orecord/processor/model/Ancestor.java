package dev.orecord.processor.model;

import java.util.List;

/**
 * An annotated supertype of a class.
 *
 * @param name its stored name
 * @param properties how many of the class's properties, from the first, it has too
 */
public record Ancestor(String name, int properties, boolean isAbstract, List<Ancestor> parents) {}
