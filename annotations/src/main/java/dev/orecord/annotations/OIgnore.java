package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Leaves a field out of the stored record, as {@code transient} does. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface OIgnore {}
