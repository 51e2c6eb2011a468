package dev.orecord.processor.read;

import dev.orecord.processor.model.Site;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.util.Optional;
import java.util.function.Predicate;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The class being read, as seen from the package that its serializer is generated in. */
final class Scope {
    final Elements elements;
    final Types types;
    final Filer filer;
    final Report report;

    /** The class that has {@code @ORecord}. */
    final TypeElement annotated;

    /** The class that is serialized: the annotated one, or the one that it stands in for. */
    final TypeElement target;

    private final PackageElement home;
    private final Predicate<TypeElement> isBeingCompiled;

    Scope(
            ProcessingEnvironment environment,
            TypeElement annotated,
            Predicate<TypeElement> isBeingCompiled,
            Report report) {
        this.elements = environment.getElementUtils();
        this.types = environment.getTypeUtils();
        this.filer = environment.getFiler();
        this.report = report;
        this.annotated = annotated;
        this.target = Records.targetOf(annotated);
        this.home = Mirrors.packageOf(annotated);
        this.isBeingCompiled = isBeingCompiled;
    }

    DeclaredType self() {
        return (DeclaredType) target.asType();
    }

    boolean isExternal() {
        return !target.equals(annotated);
    }

    boolean isBeingCompiled(TypeElement type) {
        return isBeingCompiled.test(type);
    }

    Site site(Element element) {
        return new ElementSite(element, annotated);
    }

    void error(Element element, Mistake mistake, Object... arguments) {
        report.error(site(element), mistake, arguments);
    }

    Optional<TypeElement> find(String qualifiedName) {
        return Lookup.find(elements, annotated, qualifiedName);
    }

    boolean isHome(Element element) {
        return Mirrors.packageOf(element).getQualifiedName().contentEquals(home.getQualifiedName());
    }

    /** Whether generated code may use a member of a class that it can name. */
    boolean canSee(Element member) {
        return Mirrors.has(member, Modifier.PUBLIC) || (!Mirrors.has(member, Modifier.PRIVATE) && isHome(member));
    }

    boolean canName(TypeElement type) {
        return canSee(type) && (!(type.getEnclosingElement() instanceof TypeElement outer) || canName(outer));
    }

    /** Whether generated code can write a type down, with its arguments. */
    boolean canName(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> canName(Mirrors.component(type));
            case WILDCARD ->
                Mirrors.bound((WildcardType) type).map(this::canName).orElse(true);
            case DECLARED ->
                canName(Mirrors.element(type))
                        && Mirrors.arguments(type).stream().allMatch(this::canName);
            default -> true;
        };
    }

    /** Reports a class that generated code cannot name. */
    boolean requireNameable(TypeElement type, Element user) {
        if (!canName(type)) {
            error(user, Mistake.INACCESSIBLE_TYPE, type, isHome(type) ? Detail.NOT_PRIVATE : Detail.PUBLIC);
        }
        return canName(type);
    }

    /** Whether generated code, which declares Exception, may call a method. */
    boolean throwsOnlyExceptions(ExecutableElement method) {
        return method.getThrownTypes().stream()
                .allMatch(thrown -> isSubclass(thrown, "java.lang.Exception") || isSubclass(thrown, "java.lang.Error"));
    }

    boolean isSubclass(TypeMirror type, String qualifiedName) {
        return supertype(type, qualifiedName).isPresent();
    }

    /** A type itself, or its supertype of a name with the arguments that it gives to that. */
    Optional<DeclaredType> supertype(TypeMirror type, String qualifiedName) {
        if (type.getKind() == TypeKind.TYPEVAR) {
            return ((TypeParameterElement) ((TypeVariable) type).asElement())
                    .getBounds().stream()
                            .flatMap(bound -> supertype(bound, qualifiedName).stream())
                            .findFirst();
        }
        if (Mirrors.resolved(type).getKind() != TypeKind.DECLARED) {
            return Optional.empty();
        }
        if (Mirrors.is(type, qualifiedName)) {
            return Optional.of((DeclaredType) type);
        }
        return types.directSupertypes(type).stream()
                .flatMap(parent -> supertype(parent, qualifiedName).stream())
                .findFirst();
    }

    /** Whether a value can be passed on with no conversion but boxing. Foreign type variables compare by erasure. */
    boolean fits(TypeMirror value, TypeMirror place, boolean byErasure) {
        if (place.getKind().isPrimitive()) {
            return value.getKind() == place.getKind();
        }
        if (byErasure && Mirrors.hasVariable(place)) {
            return types.isAssignable(types.erasure(value), types.erasure(place));
        }
        return types.isAssignable(value, place);
    }
}
