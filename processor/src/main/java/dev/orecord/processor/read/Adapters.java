package dev.orecord.processor.read;

import dev.orecord.annotations.OAdapter;
import dev.orecord.annotations.OExternal;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The adapters and stand-ins that apply to one field, nearest first. */
final class Adapters {
    private static final String ADAPTER = "dev.orecord.runtime.Adapter";

    /** An adapter, or a stand-in, which has no stored type. */
    record Match(TypeElement type, @Nullable TypeMirror stored) {}

    private final Scope scope;
    private final Element user;
    private final List<TypeElement> own;
    private final List<TypeElement> candidates = new ArrayList<>();
    private final Set<TypeElement> used = new HashSet<>();

    /** The adapters of a field, of the classes around it, and of their packages. */
    Adapters(Scope scope, Element user) {
        this.scope = scope;
        this.user = user;
        own = user instanceof TypeElement ? List.of() : listedOn(user);
        candidates.addAll(own);
        Set<Element> around = new LinkedHashSet<>();
        // The declaring class comes first, so that an inherited field is stored alike in every subclass.
        for (Element start : List.of(user, scope.annotated)) {
            for (Element outer = start; outer != null; outer = outer.getEnclosingElement()) {
                if (outer instanceof TypeElement || outer instanceof PackageElement) {
                    around.add(outer);
                }
            }
        }
        around.forEach(outer -> candidates.addAll(listedOn(outer)));
    }

    private List<TypeElement> listedOn(Element element) {
        List<TypeElement> listed = new ArrayList<>();
        for (TypeMirror type :
                Annotated.on(element, OAdapter.class).map(a -> a.types("value")).orElse(List.of())) {
            TypeElement adapter = type.getKind() == TypeKind.DECLARED ? Mirrors.element(type) : null;
            Optional<TypeMirror> adapted = adapter == null ? Optional.empty() : adapted(adapter);
            if (adapter == null || adapted.isEmpty()) {
                scope.error(element, Mistake.BAD_ADAPTER, Mirrors.label(type), Detail.NOT_AN_ADAPTER);
                continue;
            }
            listed.stream()
                    .filter(other ->
                            !other.equals(adapter) && same(adapted(other).orElseThrow(), adapted.get()))
                    .findFirst()
                    .ifPresent(
                            twin -> scope.error(element, Mistake.BAD_ADAPTER, adapter, Detail.ADAPTER_TWIN.with(twin)));
            listed.add(adapter);
        }
        return listed;
    }

    private static boolean same(TypeMirror a, TypeMirror b) {
        return Mirrors.typeName(a).equals(Mirrors.typeName(b));
    }

    private static boolean isStandIn(TypeElement type) {
        return Records.isRecord(type) && Annotated.has(type, OExternal.class);
    }

    /** The user's type that a class adapts or stands in for. */
    private Optional<TypeMirror> adapted(TypeElement adapter) {
        if (isStandIn(adapter)) {
            return Optional.of(Records.targetOf(adapter).asType());
        }
        return scope.supertype(adapter.asType(), ADAPTER)
                .filter(type -> !type.getTypeArguments().isEmpty())
                .map(type -> type.getTypeArguments().get(0));
    }

    /**
     * The nearest adapter for a type. Last comes one that the type names for itself.
     *
     * @param excluded the adapters whose stored type is being resolved, which would otherwise never end
     */
    Optional<Match> find(TypeMirror type, Set<TypeElement> excluded) {
        // A primitive takes only an adapter that its own field names.
        boolean isPrimitive = type.getKind().isPrimitive();
        TypeMirror boxed =
                isPrimitive ? scope.types.boxedClass((PrimitiveType) type).asType() : type;
        List<TypeElement> all = new ArrayList<>(isPrimitive ? own : candidates);
        if (type.getKind() == TypeKind.DECLARED) {
            all.addAll(listedOn(Mirrors.element(type)));
        }
        for (TypeElement adapter : all) {
            Optional<Match> match = excluded.contains(adapter) ? Optional.empty() : match(adapter, boxed);
            if (match.isPresent()) {
                used.add(adapter);
                return match;
            }
        }
        return Optional.empty();
    }

    private Optional<Match> match(TypeElement adapter, TypeMirror type) {
        if (isStandIn(adapter)) {
            return Mirrors.is(type, Mirrors.qualifiedName(Records.targetOf(adapter)))
                    ? Optional.of(new Match(adapter, null))
                    : Optional.empty();
        }
        Map<Element, TypeMirror> bindings = new HashMap<>();
        if (!unify(adapted(adapter).orElseThrow(), type, bindings)
                || !bindings.keySet().containsAll(adapter.getTypeParameters())) {
            return Optional.empty();
        }
        TypeMirror[] arguments =
                adapter.getTypeParameters().stream().map(bindings::get).toArray(TypeMirror[]::new);
        TypeMirror applied = arguments.length == 0 ? adapter.asType() : scope.types.getDeclaredType(adapter, arguments);
        checkUsable(adapter);
        return scope.supertype(applied, ADAPTER)
                .map(supertype ->
                        new Match(adapter, supertype.getTypeArguments().get(1)));
    }

    /** Whether a type has the form of a pattern, and what the pattern's type variables then stand for. */
    static boolean unify(TypeMirror pattern, TypeMirror type, Map<Element, TypeMirror> bindings) {
        if (pattern.getKind() == TypeKind.TYPEVAR) {
            TypeMirror bound = type.getKind() == TypeKind.WILDCARD
                    ? Mirrors.bound((WildcardType) type).orElse(null)
                    : type;
            TypeMirror earlier =
                    bound == null ? null : bindings.putIfAbsent(((TypeVariable) pattern).asElement(), bound);
            return bound != null && (earlier == null || same(earlier, bound));
        }
        List<? extends TypeMirror> patterns = Mirrors.arguments(pattern);
        List<? extends TypeMirror> arguments = Mirrors.arguments(type);
        if (patterns.isEmpty() || patterns.size() != arguments.size()) {
            return same(pattern, type);
        }
        boolean matches = Mirrors.element(pattern).equals(Mirrors.element(type));
        for (int i = 0; i < patterns.size(); i++) {
            boolean takesAny = patterns.get(i).getKind() == TypeKind.WILDCARD
                    && Mirrors.bound((WildcardType) patterns.get(i)).isEmpty();
            matches &= takesAny || unify(patterns.get(i), arguments.get(i), bindings);
        }
        return matches;
    }

    private void checkUsable(TypeElement adapter) {
        boolean hasConstructor = ElementFilter.constructorsIn(adapter.getEnclosedElements()).stream()
                .anyMatch(c -> c.getParameters().isEmpty() && c.getThrownTypes().isEmpty() && scope.canSee(c));
        if (scope.requireNameable(adapter, user)
                && (!hasConstructor || Mirrors.isAbstract(adapter) || Mirrors.isInner(adapter))) {
            scope.error(user, Mistake.BAD_ADAPTER, adapter, Detail.ADAPTER_CONSTRUCTOR);
        }
    }

    /** Reports the field's own adapters that nothing in its type needed. */
    void reportUnused() {
        for (TypeElement adapter : own) {
            if (!used.contains(adapter)) {
                scope.error(
                        user, Mistake.NO_EFFECT, "@OAdapter", Detail.ADAPTER_UNUSED.with(Mirrors.name(user), adapter));
            }
        }
    }
}
