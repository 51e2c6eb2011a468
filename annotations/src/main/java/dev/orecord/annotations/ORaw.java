package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a field in the raw section of an Ignite object, as {@code BinaryRawWriter} does: after the named fields, in
 * declaration order, with no name. Raw fields can only ever be appended to. Other formats store them as usual.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface ORaw {}
