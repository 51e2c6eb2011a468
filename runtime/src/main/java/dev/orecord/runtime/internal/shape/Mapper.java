package dev.orecord.runtime.internal.shape;

/** The generated code that moves one class's fields to and from one format. */
public interface Mapper {}
