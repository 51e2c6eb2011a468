package dev.orecord.processor.read;

import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** The fields of a class in the order of its source, which decides the order of the stored bytes. */
final class DeclarationOrder {
    private DeclarationOrder() {}

    static List<VariableElement> fieldsOf(TypeElement type) {
        return ElementFilter.fieldsIn(type.getEnclosedElements());
    }
}
