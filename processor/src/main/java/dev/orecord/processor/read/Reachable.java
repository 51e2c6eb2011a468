package dev.orecord.processor.read;

import dev.orecord.annotations.OAdapter;
import dev.orecord.processor.model.Variant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** Finds the annotated classes that a class's records can hold, at any depth. It lasts for one round. */
public final class Reachable {
    private final Map<TypeElement, Set<TypeElement>> held = new HashMap<>();
    private final Map<TypeElement, Optional<Variant>> variants = new HashMap<>();

    public Reachable() {}

    List<Variant> from(TypeElement root) {
        Set<TypeElement> found = new LinkedHashSet<>(List.of(root));
        Deque<TypeElement> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            for (TypeElement next : held.computeIfAbsent(waiting.remove(), Reachable::heldBy)) {
                if (found.add(next)) {
                    waiting.add(next);
                }
            }
        }
        return found.stream()
                .flatMap(type -> variants.computeIfAbsent(type, Records::concreteVariant).stream())
                .toList();
    }

    private static Set<TypeElement> heldBy(TypeElement type) {
        Set<TypeElement> found = new LinkedHashSet<>();
        Records.declaredSubtypes(type).forEach(subtype -> collect(subtype, found));
        for (TypeMirror owner = Records.targetOf(type).asType();
                owner.getKind() == TypeKind.DECLARED;
                owner = Mirrors.element(owner).getSuperclass()) {
            Mirrors.arguments(owner).forEach(argument -> collect(argument, found));
            for (VariableElement field :
                    ElementFilter.fieldsIn(Mirrors.element(owner).getEnclosedElements())) {
                if (FieldCollector.isStored(field) && !Annotated.has(field, OAdapter.class)) {
                    collect(field.asType(), found);
                }
            }
        }
        return found;
    }

    private static void collect(TypeMirror type, Set<TypeElement> found) {
        switch (type.getKind()) {
            case ARRAY -> collect(Mirrors.component(type), found);
            case WILDCARD -> Mirrors.bound((WildcardType) type).ifPresent(bound -> collect(bound, found));
            case DECLARED -> {
                TypeElement element = Mirrors.element(type);
                if (Records.isRecord(element) || Mirrors.has(element, Modifier.SEALED)) {
                    found.add(element);
                }
                Mirrors.arguments(type).forEach(argument -> collect(argument, found));
            }
            default -> {}
        }
    }
}
