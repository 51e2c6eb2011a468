package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes types storable that are not so by themselves, wherever they occur in the type of a field.
 *
 * <p>It goes on a field, an {@link ORecord} class or a package. The nearest one wins.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.TYPE, ElementType.PACKAGE})
public @interface OAdapter {
    /** {@return implementations of {@code dev.orecord.runtime.Adapter}, or {@link OExternal} stand-ins} */
    Class<?>[] value();
}
