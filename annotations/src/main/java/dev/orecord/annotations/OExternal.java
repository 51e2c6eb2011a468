package dev.orecord.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an {@link ORecord} class a stand-in for a class that you cannot edit. The serializer is for that other class,
 * is named after it, and is generated in the stand-in's package.
 *
 * <p>A field of the stand-in lends its annotations to the field or getter of the same name. A static {@link OCreator}
 * method of the stand-in makes the instances. To embed the class in others, name the stand-in in an {@link OAdapter}.
 *
 * <pre>{@code
 * @ORecord
 * @OExternal(java.awt.Point.class)
 * final class PointStandIn {
 *     @OProperty(id = 40) int x;
 *     @OProperty(id = 41) int y;
 * }
 * }</pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface OExternal {
    /** {@return the class to generate a serializer for} */
    Class<?> value();
}
