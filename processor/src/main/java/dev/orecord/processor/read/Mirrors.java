package dev.orecord.processor.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.orecord.processor.model.JavaClass;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Questions about types and elements that need no context. */
final class Mirrors {
    private Mirrors() {}

    static TypeMirror resolved(TypeMirror type) {
        if (type.getKind() == TypeKind.ERROR) {
            throw new Unresolved(type);
        }
        return type;
    }

    static TypeElement element(TypeMirror declared) {
        return (TypeElement) ((DeclaredType) resolved(declared)).asElement();
    }

    static String name(Element element) {
        return element.getSimpleName().toString();
    }

    static String qualifiedName(TypeElement type) {
        return type.getQualifiedName().toString();
    }

    static boolean is(TypeMirror type, String qualifiedName) {
        return type.getKind() == TypeKind.DECLARED
                && element(type).getQualifiedName().contentEquals(qualifiedName);
    }

    static boolean has(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    static boolean isAbstract(TypeElement type) {
        return type.getKind().isInterface() || has(type, Modifier.ABSTRACT);
    }

    static boolean isInner(TypeElement type) {
        return type.getKind() == ElementKind.CLASS
                && type.getNestingKind() == NestingKind.MEMBER
                && !has(type, Modifier.STATIC);
    }

    static PackageElement packageOf(Element element) {
        Element current = element;
        while (!(current instanceof PackageElement found)) {
            current = requireNonNull(current.getEnclosingElement());
        }
        return found;
    }

    /** Whether a class and all around it are public. */
    static boolean isPublic(Element type) {
        return type instanceof PackageElement
                || (has(type, Modifier.PUBLIC) && isPublic(requireNonNull(type.getEnclosingElement())));
    }

    static List<? extends TypeMirror> arguments(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED ? ((DeclaredType) type).getTypeArguments() : List.of();
    }

    static TypeMirror component(TypeMirror array) {
        return ((ArrayType) array).getComponentType();
    }

    /** Whether a type has a type variable anywhere in it. */
    static boolean hasVariable(TypeMirror type) {
        return switch (type.getKind()) {
            case TYPEVAR -> true;
            case ARRAY -> hasVariable(component(type));
            case WILDCARD ->
                bound((WildcardType) type).filter(Mirrors::hasVariable).isPresent();
            default -> arguments(type).stream().anyMatch(Mirrors::hasVariable);
        };
    }

    static Optional<TypeMirror> bound(WildcardType wildcard) {
        return Optional.ofNullable(
                wildcard.getExtendsBound() != null ? wildcard.getExtendsBound() : wildcard.getSuperBound());
    }

    /** The first bound of a type variable that is not another variable. */
    static TypeMirror firstBound(TypeMirror type) {
        return switch (type.getKind()) {
            case TYPEVAR ->
                firstBound(((TypeParameterElement) ((TypeVariable) type).asElement())
                        .getBounds().stream()
                                .<TypeMirror>map(bound -> bound)
                                .findFirst()
                                .orElse(((TypeVariable) type).getUpperBound()));
            default -> type;
        };
    }

    /** A type for source code, with no annotations. */
    static TypeName typeName(TypeMirror type) {
        return switch (resolved(type).getKind()) {
            case ARRAY -> ArrayTypeName.of(typeName(component(type)));
            case DECLARED ->
                JavaClass.parameterized(
                        ClassName.get(element(type)),
                        arguments(type).stream().map(Mirrors::typeName).toList());
            case TYPEVAR -> TypeVariableName.get(name(((TypeVariable) type).asElement()));
            case WILDCARD -> {
                WildcardType wildcard = (WildcardType) type;
                TypeName bound = bound(wildcard).map(Mirrors::typeName).orElse(ClassName.OBJECT);
                yield wildcard.getSuperBound() == null
                        ? WildcardTypeName.subtypeOf(bound)
                        : WildcardTypeName.supertypeOf(bound);
            }
            default -> TypeName.get(type).withoutAnnotations();
        };
    }

    /** A type with wildcards for all its arguments, which unlike its erasure is not raw. */
    static TypeName reifiable(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> ArrayTypeName.of(reifiable(component(type)));
            case TYPEVAR -> reifiable(firstBound(type));
            case DECLARED ->
                JavaClass.parameterized(
                        ClassName.get(element(type)),
                        Collections.nCopies(
                                element(type).getTypeParameters().size(), WildcardTypeName.subtypeOf(Object.class)));
            default -> typeName(type);
        };
    }

    /** A type as messages show it: with no packages, and the same in every compiler. */
    static String label(TypeMirror type) {
        return typeName(type).toString().replaceAll("\\b(?:\\p{Ll}\\w*\\.)+(?=\\p{Lu})", "");
    }

    static String label(ExecutableElement method) {
        Element named = method.getKind() == ElementKind.CONSTRUCTOR ? method.getEnclosingElement() : method;
        return method.getParameters().stream()
                .map(Mirrors::name)
                .collect(joining(", ", name(requireNonNull(named)) + "(", ")"));
    }
}
