package dev.orecord.processor.read;

import dev.orecord.processor.report.Mistake;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** The fields of a class in the order of its source, which decides the order of the stored bytes. */
final class DeclarationOrder {
    private DeclarationOrder() {}

    static List<VariableElement> fieldsOf(TypeElement type, Scope scope) {
        List<VariableElement> fields = ElementFilter.fieldsIn(type.getEnclosedElements());
        List<String> listed = fields.stream().map(Mirrors::name).toList();
        // The Eclipse compiler lists the fields of a record, and of a compiled class, by name.
        List<String> order = type.getKind() == ElementKind.RECORD
                ? type.getRecordComponents().stream().map(Mirrors::name).toList()
                : mayBeSorted(type, listed, scope) ? inClassFile(type, listed, scope) : listed;
        return order.equals(listed)
                ? fields
                : fields.stream()
                        .sorted(Comparator.comparingInt(field -> order.indexOf(Mirrors.name(field))))
                        .toList();
    }

    private static boolean mayBeSorted(TypeElement type, List<String> listed, Scope scope) {
        return type.getClass().getName().startsWith("org.eclipse.")
                && !scope.isBeingCompiled(type)
                && listed.size() > 1
                && listed.equals(listed.stream().sorted().toList());
    }

    private static List<String> inClassFile(TypeElement type, List<String> listed, Scope scope) {
        Optional<List<String>> found = ClassFiles.fieldNames(
                        scope.filer, scope.elements.getBinaryName(type).toString())
                .filter(names -> names.containsAll(listed));
        if (found.isEmpty()) {
            scope.report.warning(scope.site(scope.annotated), Mistake.UNKNOWN_FIELD_ORDER, type);
        }
        return found.orElse(listed);
    }
}
