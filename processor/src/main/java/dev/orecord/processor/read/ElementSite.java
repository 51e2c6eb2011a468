package dev.orecord.processor.read;

import dev.orecord.processor.model.Site;
import javax.lang.model.element.Element;

/**
 * A member or a class.
 *
 * @param fallback where to report instead if the element comes from a class file, which has no lines
 */
public record ElementSite(Element element, Element fallback) implements Site {
    public static ElementSite of(Element element) {
        return new ElementSite(element, element);
    }
}
