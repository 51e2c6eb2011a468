package dev.orecord.processor.model;

import com.palantir.javapoet.ClassName;

/** A class with instances that may stand where a type is declared. */
public record Variant(ClassName javaClass, String name) {}
