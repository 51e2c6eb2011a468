package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the one {@code Map<String, Object>} field that takes every stored field which the class does not declare.
 * Its entries are written back after the declared fields.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface OExtra {}
