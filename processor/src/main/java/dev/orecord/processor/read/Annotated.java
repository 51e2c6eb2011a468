package dev.orecord.processor.read;

import dev.orecord.annotations.FieldType;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One use of an annotation, read through mirrors, which works in every compiler and loads no class. */
final class Annotated {

    private final Map<String, Object> values = new HashMap<>();

    private Annotated(AnnotationMirror mirror) {

        mirror.getElementValues()
                .forEach((key, value) -> values.put(key.getSimpleName().toString(), value.getValue()));
    }

    static Optional<Annotated> on(Element element, Class<? extends Annotation> type) {
        return on(element, type.getName());
    }

    static Optional<Annotated> on(Element element, String typeName) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            if (nameOf(mirror).equals(typeName)) {
                return Optional.of(new Annotated(mirror));
            }
        }
        return Optional.empty();
    }

    static boolean has(Element element, Class<? extends Annotation> type) {
        return on(element, type).isPresent();
    }

    static String nameOf(AnnotationMirror mirror) {
        return mirror.getAnnotationType().asElement() instanceof TypeElement type
                ? type.getQualifiedName().toString()
                : "";
    }

    /** Whether the source gives this element a value. */
    boolean sets(String name) {
        return values.containsKey(name);
    }

    OptionalInt integer(String name) {
        return sets(name) ? OptionalInt.of(as(Integer.class, values.get(name))) : OptionalInt.empty();
    }

    boolean flag(String name) {
        return sets(name) && as(Boolean.class, values.get(name));
    }

    /** A string, or the fallback if it is not set or is empty. */
    String string(String name, String fallback) {
        String value = sets(name) ? text(values.get(name)) : "";
        return value.isEmpty() ? fallback : value;
    }

    FieldType fieldType(String name) {
        return sets(name) ? constant(FieldType.class, values.get(name)) : FieldType.DEFAULT;
    }

    List<String> strings(String name) {
        return list(name).map(Annotated::text).toList();
    }

    <E extends Enum<E>> List<E> constants(String name, Class<E> type) {
        return list(name).map(value -> constant(type, value)).toList();
    }

    List<TypeMirror> types(String name) {
        return list(name)
                .map(value -> Mirrors.resolved(as(TypeMirror.class, value)))
                .toList();
    }

    List<Annotated> annotations(String name) {
        return list(name)
                .map(value -> new Annotated(as(AnnotationMirror.class, value)))
                .toList();
    }

    private Stream<Object> list(String name) {
        Object value = values.get(name);
        if (value instanceof List<?> items) {
            return items.stream().map(item -> ((AnnotationValue) item).getValue());
        }
        return Stream.ofNullable(value);
    }

    private static <E extends Enum<E>> E constant(Class<E> type, @Nullable Object value) {
        return Enum.valueOf(
                type, as(VariableElement.class, value).getSimpleName().toString());
    }

    /** For a constant that is not resolved yet, javac gives this text. */
    private static String text(@Nullable Object value) {
        if ("<error>".equals(value)) {
            throw new Unresolved("of an annotation's value");
        }
        return as(String.class, value);
    }

    private static <T> T as(Class<T> type, @Nullable Object value) {
        if (!type.isInstance(value)) {
            throw new Unresolved("of an annotation's value");
        }
        return type.cast(value);
    }
}
