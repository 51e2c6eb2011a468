package dev.orecord.processor.read;

import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;

/** Finds a class by name, from the module of the code that needs it. */
public final class Lookup {
    private Lookup() {}

    public static Optional<TypeElement> find(Elements elements, Element from, String qualifiedName) {
        return find(elements, moduleName(elements, from), qualifiedName);
    }

    public static Optional<TypeElement> find(Elements elements, String moduleName, String qualifiedName) {
        ModuleElement module = moduleName.isEmpty() ? null : elements.getModuleElement(moduleName);
        TypeElement found = module == null
                ? elements.getTypeElement(qualifiedName)
                : elements.getTypeElement(module, qualifiedName);
        return Optional.ofNullable(found).filter(type -> type.asType().getKind() == TypeKind.DECLARED);
    }

    /** The name of an element's module, or the empty string. */
    public static String moduleName(Elements elements, Element element) {
        ModuleElement module = elements.getModuleOf(element);
        return module == null || module.isUnnamed()
                ? ""
                : module.getQualifiedName().toString();
    }
}
