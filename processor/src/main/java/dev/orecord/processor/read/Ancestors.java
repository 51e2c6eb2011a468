package dev.orecord.processor.read;

import dev.orecord.processor.model.Ancestor;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Finds the {@code @ORecord} types above a class, which a database's schema has as its superclasses. */
final class Ancestors {
    private Ancestors() {}

    /** The nearest annotated supertypes. The fields are the class's stored ones. */
    static List<Ancestor> of(TypeElement type, List<SourceField> fields, Scope scope) {
        return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                .map(Mirrors::element)
                .flatMap(parent -> Records.isRecord(parent)
                        ? Stream.of(ancestor(parent, fields, scope))
                        : of(parent, fields, scope).stream())
                .distinct()
                .toList();
    }

    private static Ancestor ancestor(TypeElement type, List<SourceField> fields, Scope scope) {
        long inherited = fields.stream()
                .filter(field -> !field.isExtra()
                        && scope.isSubclass(type.asType(), Mirrors.qualifiedName(Mirrors.element(field.owner()))))
                .count();
        return new Ancestor(
                Records.variant(type).name(), (int) inherited, Mirrors.isAbstract(type), of(type, fields, scope));
    }
}
