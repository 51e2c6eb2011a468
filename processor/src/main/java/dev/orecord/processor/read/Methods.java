package dev.orecord.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The instance methods of a type that generated code can call, by name. */
final class Methods {
    /** A method, with its signature as a member of the type. */
    record Method(ExecutableElement element, ExecutableType type) {
        String name() {
            return Mirrors.name(element);
        }

        TypeMirror parameter() {
            return type.getParameterTypes().get(0);
        }

        boolean takes(Scope scope, TypeMirror value, boolean byErasure) {
            return scope.fits(
                    value,
                    parameter(),
                    byErasure || !element.getTypeParameters().isEmpty());
        }
    }

    private final Scope scope;
    private final DeclaredType owner;
    private final Map<String, List<ExecutableElement>> byName = new TreeMap<>();

    /** The names of which a call with one argument could pick another method, even a static one. */
    private final Set<String> overloaded = new HashSet<>();

    Methods(Scope scope, DeclaredType owner) {
        this.scope = scope;
        this.owner = owner;
        Set<String> withOneParameter = new HashSet<>();
        for (ExecutableElement method : ElementFilter.methodsIn(scope.elements.getAllMembers(Mirrors.element(owner)))) {
            if (method.getParameters().size() == 1 && !withOneParameter.add(Mirrors.name(method))) {
                overloaded.add(Mirrors.name(method));
            }
            if (!Mirrors.has(method, Modifier.STATIC)
                    && !Mirrors.is(requireNonNull(method.getEnclosingElement()).asType(), "java.lang.Object")
                    && scope.canSee(method)
                    && scope.throwsOnlyExceptions(method)) {
                byName.computeIfAbsent(Mirrors.name(method), name -> new ArrayList<>())
                        .add(method);
            }
        }
    }

    /** The methods with so many parameters that are named by a prefix and one of the names, in that order. */
    List<Method> named(List<String> names, List<String> prefixes, int parameters) {
        Set<String> wanted = new LinkedHashSet<>();
        for (String name : names) {
            for (String prefix : prefixes) {
                wanted.add(prefix.isEmpty() ? name : prefix + capitalised(name));
                // The JavaBeans form for a name such as xCoordinate.
                wanted.add(prefix + name);
            }
        }
        return wanted.stream().flatMap(name -> overloads(name, parameters)).toList();
    }

    static String capitalised(String name) {
        int first = name.codePointAt(0);
        return Character.toString(Character.toUpperCase(first)) + name.substring(Character.charCount(first));
    }

    private Stream<Method> overloads(String name, int parameters) {
        List<ExecutableElement> all = byName.getOrDefault(name, List.of());
        TypeElement type = Mirrors.element(owner);
        return all.stream()
                .filter(method -> method.getParameters().size() == parameters)
                .filter(method -> all.stream().noneMatch(other -> scope.elements.overrides(other, method, type)))
                .map(method -> new Method(method, (ExecutableType) scope.types.asMemberOf(owner, method)));
    }

    /**
     * The method that takes a field's value. The first prefix that has one wins, since a method with the bare name may
     * add to the field. Among overloads, one of exactly the field's type does.
     */
    Optional<Method> taking(SourceField field, List<String> prefixes, Predicate<Method> fits) {
        TypeName wanted = Mirrors.typeName(field.type());
        Comparator<Method> exactFirst = Comparator.comparing(
                method -> !Mirrors.typeName(method.parameter()).equals(wanted));
        return prefixes.stream()
                .flatMap(prefix -> named(field.names(), List.of(prefix), 1).stream()
                        .filter(method -> fits.test(method) && !(prefix.isEmpty() && takesOneItem(method, field)))
                        .min(exactFirst)
                        .stream())
                .findFirst();
    }

    private boolean takesOneItem(Method method, SourceField field) {
        return Mirrors.is(method.parameter(), "java.lang.Object")
                && (field.type().getKind() == TypeKind.ARRAY || scope.isSubclass(field.type(), "java.util.Collection"));
    }

    /** The type to give an argument so that a call picks this method, or null if any would. */
    @Nullable
    TypeName exactType(Method method, TypeMirror value) {
        boolean isPlain = !overloaded.contains(method.name())
                && method.element().getTypeParameters().isEmpty()
                && !method.element().isVarArgs();
        // A primitive would rather be widened for another overload than boxed for this one.
        TypeName type = Mirrors.typeName(value);
        return isPlain ? null : method.parameter().getKind().isPrimitive() ? type : type.box();
    }
}
