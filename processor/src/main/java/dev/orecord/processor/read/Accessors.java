package dev.orecord.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.TypeName;
import dev.orecord.processor.model.Container;
import dev.orecord.processor.model.Getter;
import dev.orecord.processor.model.Setter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds how generated code can read and set a field of an instance. */
final class Accessors {
    private final Scope scope;
    private final Set<String> fieldNames;
    private @Nullable Methods methods;

    Accessors(Scope scope, Set<String> fieldNames) {
        this.scope = scope;
        this.fieldNames = fieldNames;
    }

    /** Listed only when needed, since many classes have only visible fields. */
    private Methods methods() {
        if (methods == null) {
            methods = new Methods(scope, scope.self());
        }
        return methods;
    }

    Optional<Getter> getter(SourceField field) {
        if (isVisible(field)) {
            return Optional.of(new Getter.Direct(field.name(), through(field)));
        }
        // A record's own accessor goes before any bean getter that it adds.
        List<String> prefixes = scope.target.getKind() == ElementKind.RECORD ? List.of("") : List.of("get", "is", "");
        TypeName wanted = Mirrors.typeName(field.type());
        // One of another type may put a default in place of null, or convert the value.
        List<Methods.Method> exactFirst = methods().named(field.names(), prefixes, 0).stream()
                .filter(method -> belongsTo(method, field)
                        && method.type().getReturnType().getKind() != TypeKind.VOID)
                .sorted(Comparator.comparing(method ->
                        !Mirrors.typeName(method.type().getReturnType()).equals(wanted)))
                .toList();
        for (Methods.Method method : exactFirst) {
            TypeMirror returned = method.type().getReturnType();
            if (canRead(returned, field.type())) {
                return Optional.of(new Getter.Method(method.name(), false));
            }
            if (Mirrors.is(returned, "java.util.Optional")
                    && Mirrors.arguments(returned).stream().anyMatch(item -> scope.fits(item, field.type(), false))) {
                return Optional.of(new Getter.Method(method.name(), true));
            }
        }
        return Optional.empty();
    }

    /** A getter may box its value, or show a list, set or map as a more general one. */
    private boolean canRead(TypeMirror returned, TypeMirror field) {
        if (scope.fits(returned, field, false)
                || (field.getKind().isPrimitive() && scope.fits(field, returned, false))) {
            return Mirrors.typeName(returned)
                            .box()
                            .equals(Mirrors.typeName(field).box())
                    || !(field.getKind().isPrimitive() || narrows(returned, field));
        }
        boolean isPlainContainer = field.getKind() == TypeKind.DECLARED
                && Container.ofClass(Mirrors.qualifiedName(Mirrors.element(field)))
                        .filter(container -> !container.isSorted())
                        .isPresent();
        return isPlainContainer
                && scope.fits(field, returned, false)
                && (scope.isSubclass(returned, "java.util.Collection") || scope.isSubclass(returned, "java.util.Map"));
    }

    /** Whether a getter's type cannot hold all the values of a field of the JDK's general types. */
    private boolean narrows(TypeMirror returned, TypeMirror field) {
        return Mirrors.is(field, "java.lang.Object")
                || (scope.isSubclass(returned, "java.util.Set") && !scope.isSubclass(field, "java.util.Set"));
    }

    Optional<Setter> setter(SourceField field) {
        if (field.isFinal()) {
            return Optional.empty();
        }
        if (isVisible(field)) {
            return Optional.of(new Setter.Direct(field.name(), through(field)));
        }
        return setterMethod(field).map(method -> {
            boolean returnsInstance = returnsOwnType(method) && !mayReturnField(method, field);
            boolean needsCast = !scope.fits(method.type().getReturnType(), scope.self(), false);
            return new Setter.Method(
                    method.name(),
                    methods().exactType(method, field.type()),
                    returnsInstance,
                    returnsInstance && needsCast ? Mirrors.typeName(scope.self()) : null);
        });
    }

    /** Whether a field can be set, and not only by a method whose result may be the copy that has the new value. */
    boolean isSurelySettable(SourceField field) {
        Predicate<Methods.Method> mayDropCopy =
                method -> isBare(method, field) && returnsOwnType(method) && mayReturnField(method, field);
        return !field.isFinal()
                && (isVisible(field)
                        || setterMethod(field).filter(mayDropCopy.negate()).isPresent());
    }

    /** A method with the bare name and another result, such as {@code String format(Object)}, does something else. */
    private Optional<Methods.Method> setterMethod(SourceField field) {
        return methods()
                .taking(
                        field,
                        List.of("set", ""),
                        method -> belongsTo(method, field)
                                && method.takes(scope, field.type(), false)
                                && (!isBare(method, field)
                                        || method.type().getReturnType().getKind() == TypeKind.VOID
                                        || mayReturnThis(method)));
    }

    private static boolean isBare(Methods.Method method, SourceField field) {
        return field.names().contains(method.name());
    }

    /** Whether it returns the class, or a supertype of it that is not the JDK's. */
    private boolean mayReturnThis(Methods.Method method) {
        TypeMirror returned = Mirrors.firstBound(method.type().getReturnType());
        return returned.getKind() == TypeKind.DECLARED
                && (scope.fits(returned, scope.self(), false)
                        || (scope.isSubclass(scope.self(), Mirrors.qualifiedName(Mirrors.element(returned)))
                                && !Mirrors.qualifiedName(Mirrors.element(returned))
                                        .startsWith("java.")));
    }

    /** Whether its result can go on as the instance. A cast to a generic class could not be checked. */
    private boolean returnsOwnType(Methods.Method method) {
        TypeMirror returned = method.type().getReturnType();
        return returned.getKind() == TypeKind.DECLARED
                && mayReturnThis(method)
                && (scope.target.getTypeParameters().isEmpty() || scope.fits(returned, scope.self(), false));
    }

    /** Where the field could hold the result too, that may be the field's old or new value. */
    private boolean mayReturnField(Methods.Method method, SourceField field) {
        return field.type().getKind() == TypeKind.DECLARED
                && scope.fits(field.type(), method.type().getReturnType(), false);
    }

    /** The last resort for a final field that holds a collection or a map of its own. */
    Optional<Setter> filler(SourceField field) {
        boolean isContainer = field.type().getKind() == TypeKind.DECLARED
                && Container.ofClass(Mirrors.qualifiedName(Mirrors.element(field.type())))
                        .isPresent()
                && Mirrors.arguments(field.type()).stream().noneMatch(item -> item.getKind() == TypeKind.WILDCARD);
        return isContainer && isVisible(field)
                ? Optional.of(new Setter.Fill(field.name(), through(field)))
                : Optional.empty();
    }

    private boolean isVisible(SourceField field) {
        VariableElement element = field.element();
        return element != null && scope.canSee(element) && (through(field) == null || scope.canName(field.owner()));
    }

    /** The class to cast to for a field that the serialized class hides, or does not inherit. */
    private @Nullable TypeName through(SourceField field) {
        boolean isInherited = !field.isHidden();
        VariableElement element = field.element();
        if (element != null && !Mirrors.has(element, Modifier.PUBLIC) && !Mirrors.has(element, Modifier.PROTECTED)) {
            TypeElement owner = Mirrors.element(field.owner());
            for (TypeElement type = scope.target; !type.equals(owner); type = Mirrors.element(type.getSuperclass())) {
                isInherited &= scope.isHome(type);
            }
        }
        return isInherited ? null : Mirrors.typeName(field.owner());
    }

    /**
     * Among fields of one name, an accessor is for the nearest one at or above its own class. One that is
     * named as a field is, such as {@code isActive}, is that field's.
     */
    private boolean belongsTo(Methods.Method method, SourceField field) {
        if (fieldNames.contains(method.name()) && !field.names().contains(method.name())) {
            return false;
        }
        if (field.rivals().isEmpty()) {
            return true;
        }
        TypeMirror declarer =
                requireNonNull(method.element().getEnclosingElement()).asType();
        String owner = Mirrors.qualifiedName(Mirrors.element(field.owner()));
        return scope.isSubclass(declarer, owner)
                && field.rivals().stream()
                        .filter(rival -> scope.isSubclass(rival.asType(), owner))
                        .noneMatch(rival -> scope.isSubclass(declarer, Mirrors.qualifiedName(rival)));
    }
}
