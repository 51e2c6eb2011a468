package dev.orecord.processor.read;

import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Whether a factory or a builder can make the serialized class with any type arguments, as its serializer must. */
final class Generics {
    private Generics() {}

    /** Its result has a variable of its own for each of the class's, and no variable asks for more than that one. */
    static boolean servesAll(ExecutableElement factory, Scope scope) {
        List<? extends TypeParameterElement> own = scope.target.getTypeParameters();
        List<Element> returned = variablesIn(Mirrors.arguments(factory.getReturnType()));
        if (returned.stream().distinct().count() != own.size()) {
            return false;
        }
        return factory.getTypeParameters().stream().allMatch(variable -> {
            int position = returned.indexOf(variable);
            return variable.getBounds().stream()
                    .allMatch(bound -> Mirrors.is(bound, "java.lang.Object")
                            || scope.types.isSameType(variable.asType(), factory.getReturnType())
                            || (position >= 0 && isWithin(own.get(position), bound, scope)));
        });
    }

    private static boolean isWithin(TypeParameterElement variable, TypeMirror bound, Scope scope) {
        return scope.types.isAssignable(variable.asType(), scope.types.erasure(bound));
    }

    /** The builder is started with a variable for each of the class's, and hands them on in that order. */
    static boolean buildsAll(DeclaredType builder, TypeMirror built, Scope scope) {
        List<? extends TypeMirror> arguments = builder.getTypeArguments();
        List<Element> given = IntStream.range(0, arguments.size())
                .filter(i -> arguments.get(i).getKind() == TypeKind.TYPEVAR)
                .<Element>mapToObj(Mirrors.element(builder).getTypeParameters()::get)
                .toList();
        return scope.target.getTypeParameters().isEmpty()
                || (given.size() == scope.target.getTypeParameters().size()
                        && given.equals(variablesIn(Mirrors.arguments(Mirrors.firstBound(built)))));
    }

    private static List<Element> variablesIn(List<? extends TypeMirror> types) {
        return types.stream()
                .filter(type -> type.getKind() == TypeKind.TYPEVAR)
                .map(type -> ((TypeVariable) type).asElement())
                .toList();
    }
}
