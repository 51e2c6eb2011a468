package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says how one field is stored. A field without it is stored under its own name, as its Java type suggests. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface OProperty {
    /** {@return the property id, zero or more; a field with no id is stored under its name} */
    int id() default -1;

    /** {@return the stored name; by default the field's} */
    String name() default "";

    /** {@return the stored type of the field, or of the items of a collection, in place of the default} */
    FieldType type() default FieldType.DEFAULT;

    /** {@return earlier names of this field, which are read and never written} */
    String[] aliases() default {};

    /** {@return the first {@linkplain ORecord#version version} of the class that had this field} */
    int since() default 1;

    /** {@return whether the schema-driven format compresses this field, where that makes it smaller} */
    boolean compressed() default false;
}
