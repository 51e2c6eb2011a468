package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the field of an Ignite key that decides its partition. Ignite's own {@code @AffinityKeyMapped} works too. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface OAffinityKey {}
