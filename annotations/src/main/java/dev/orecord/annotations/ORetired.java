package dev.orecord.annotations;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A field that an earlier version of a class stored. Its id cannot be used again.
 *
 * <p>If its name is a current field's name or alias, old values are read into that field, which is how a type is
 * widened. Otherwise they are skipped, or go to the {@link OExtra} field if they were stored under their name.
 */
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface ORetired {
    /** {@return the id that the field had, if any} */
    int id() default -1;

    /** {@return the name that the field was stored under} */
    String name() default "";

    /** {@return the type that the field was stored as, which an id entry does not carry} */
    FieldType type() default FieldType.DEFAULT;

    /** {@return the first {@linkplain ORecord#version version} of the class that had the field} */
    int since() default 1;

    /** {@return the last version that had the field, which the schema-driven format needs for one with an id} */
    int until() default 0;
}
