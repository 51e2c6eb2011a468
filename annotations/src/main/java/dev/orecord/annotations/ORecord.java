package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a serializer for this class: {@code PersonSerializer} for {@code Person}, and
 * {@code Outer_InnerSerializer} for a nested class.
 *
 * <p>Every field that is not static, transient or {@linkplain OIgnore ignored} is stored, inherited ones too.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ORecord {
    /** {@return the stored class name; by default the simple name} */
    String name() default "";

    /** {@return the formats to generate codecs for; the static {@code write} uses the first} */
    Format[] formats() default {Format.ORIENT_V0, Format.ORIENT_V1};

    /** {@return the fields that earlier versions of this class stored} */
    ORetired[] retired() default {};

    /** {@return the {@code @ORecord} subclasses that may stand in for this class; a sealed type needs no list} */
    Class<?>[] subtypes() default {};

    /** {@return the id that stands for this class in the schema-driven format, which needs one of 1 or more} */
    int classId() default 0;

    /** {@return the version of this class in the schema-driven format; each change to its fields with ids needs a new one} */
    int version() default 1;

    /** {@return the names that the schema-driven format stores as small numbers; only ever append to it} */
    String[] names() default {};
}
