package dev.orecord.processor.model;

/** A place in the source that a mistake can be reported on. Only the code that reads the source looks inside. */
public interface Site {}
