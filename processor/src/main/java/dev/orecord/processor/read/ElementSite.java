package dev.orecord.processor.read;

import dev.orecord.processor.model.Site;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A member or class, and perhaps one of its annotations.
 *
 * @param fallback where to report instead if the element comes from a class file, which has no lines
 */
public record ElementSite(Element element, @Nullable AnnotationMirror annotation, Element fallback) implements Site {
    public static ElementSite of(Element element) {
        return new ElementSite(element, null, element);
    }
}
