package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the enum constant to read in place of a stored one that the enum lacks, which is otherwise an error. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface OFallback {}
