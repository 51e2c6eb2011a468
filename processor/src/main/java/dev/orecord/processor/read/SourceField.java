package dev.orecord.processor.read;

import dev.orecord.annotations.OExtra;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A stored field, before it is known how to reach it.
 *
 * @param element the field, or null for a property that a stand-in declares and only accessors offer
 * @param annotated the field whose annotations count: the stand-in's, if there is one
 * @param type the field's type as a member of the serialized class
 * @param owner the class that declares it, as a supertype of the serialized class
 * @param isHidden whether a subclass has a field of the same name
 * @param names the names that its accessors and parameters may be based on
 * @param rivals the other classes in the hierarchy that have a field of the same name
 */
record SourceField(
        @Nullable VariableElement element,
        VariableElement annotated,
        TypeMirror type,
        DeclaredType owner,
        boolean isHidden,
        List<String> names,
        List<TypeElement> rivals) {

    String name() {
        return Mirrors.name(annotated);
    }

    /** The type that decides how it is stored. A raw superclass erases the types of all its members. */
    TypeMirror storedType() {
        boolean isRaw = owner.getTypeArguments().size()
                != Mirrors.element(owner).getTypeParameters().size();
        return isRaw && element != null ? element.asType() : type;
    }

    boolean isFinal() {
        return element != null && Mirrors.has(element, Modifier.FINAL);
    }

    boolean isExtra() {
        return Annotated.has(annotated, OExtra.class);
    }
}
