package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Chooses how instances are made on reading, where the processor cannot tell or would choose otherwise.
 *
 * <p>It goes on a constructor, on a static factory, or on a static method that returns a builder. Parameters are
 * matched to fields by name. The remaining fields are set afterwards.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface OCreator {}
