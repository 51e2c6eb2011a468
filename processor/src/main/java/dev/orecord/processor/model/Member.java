package dev.orecord.processor.model;

import com.palantir.javapoet.TypeName;

/**
 * A field as Java code reaches it.
 *
 * @param name the Java name, prefixed with its class's where a subclass's field hides it
 * @param type its type as a member of the annotated class
 * @param constantType its type for the {@code Fields} constant: boxed, and with no type variable
 */
public record Member(Site site, String name, TypeName type, TypeName constantType, Getter getter, Setter setter) {
    /** Whether its value goes to a constructor, factory or builder. */
    public boolean precedesInstance() {
        return setter instanceof Setter.Argument || setter instanceof Setter.OfBuilder;
    }
}
