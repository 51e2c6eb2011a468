package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a class or an enum another type name in Ignite than its {@code Class.getName()}. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface OTypeName {
    /** {@return the name, such as that of the class which Java peers use for the same data} */
    String value();
}
