package dev.orecord.processor.read;

import com.palantir.javapoet.ClassName;
import dev.orecord.annotations.Format;
import dev.orecord.annotations.OExternal;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.OTypeName;
import dev.orecord.processor.model.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What can be told about any {@code @ORecord} class from its annotations, without reading its fields. */
public final class Records {
    private static final List<Format> DEFAULT_FORMATS = List.of(Format.ORIENT_V0, Format.ORIENT_V1);

    private Records() {}

    public static boolean isRecord(TypeElement type) {
        return Annotated.has(type, ORecord.class);
    }

    /** The class that an annotated one stands in for, or else itself. */
    static TypeElement targetOf(TypeElement annotated) {
        return Annotated.on(annotated, OExternal.class).stream()
                .flatMap(external -> external.types("value").stream())
                .filter(type -> type.getKind() == TypeKind.DECLARED)
                .map(Mirrors::element)
                .findFirst()
                .orElse(annotated);
    }

    public static ClassName serializerOf(TypeElement annotated) {
        String name = String.join("_", ClassName.get(targetOf(annotated)).simpleNames()) + "Serializer";
        return ClassName.get(Mirrors.packageOf(annotated).getQualifiedName().toString(), name);
    }

    static Annotated annotation(TypeElement annotated) {
        return Annotated.on(annotated, ORecord.class).orElseThrow();
    }

    static List<Format> formats(TypeElement annotated) {
        Annotated record = annotation(annotated);
        return record.sets("formats") ? record.constants("formats", Format.class) : DEFAULT_FORMATS;
    }

    /** The listed and the permitted subtypes of a class, which need not be annotated itself. */
    static List<TypeMirror> declaredSubtypes(TypeElement type) {
        List<TypeMirror> subtypes =
                new ArrayList<>(isRecord(type) ? annotation(type).types("subtypes") : List.of());
        if (subtypes.isEmpty() || targetOf(type).equals(type)) {
            subtypes.addAll(targetOf(type).getPermittedSubclasses());
        }
        // Sorted, since compilers order an implicit permits clause differently.
        Map<String, TypeMirror> byName = new TreeMap<>();
        for (TypeMirror subtype : subtypes) {
            byName.put(Mirrors.reifiable(Mirrors.resolved(subtype)).toString(), subtype);
        }
        return List.copyOf(byName.values());
    }

    /** Whether the serializer of an annotated class makes instances of that very class. */
    static boolean isConcrete(TypeElement annotated) {
        return !Mirrors.isAbstract(targetOf(annotated));
    }

    static List<Variant> variants(TypeElement type) {
        Map<TypeElement, Optional<Variant>> found = new LinkedHashMap<>();
        collectVariants(type, found);
        return found.values().stream().flatMap(Optional::stream).toList();
    }

    private static void collectVariants(TypeElement type, Map<TypeElement, Optional<Variant>> found) {
        if (found.containsKey(type)) {
            return;
        }
        found.put(type, concreteVariant(type));
        for (TypeMirror subtype : declaredSubtypes(type)) {
            if (subtype.getKind() == TypeKind.DECLARED) {
                collectVariants(Mirrors.element(subtype), found);
            }
        }
    }

    static Optional<Variant> concreteVariant(TypeElement type) {
        return isRecord(type) && isConcrete(type) ? Optional.of(variant(type)) : Optional.empty();
    }

    static Variant variant(TypeElement annotated) {
        String name = annotation(annotated).string("name", Mirrors.name(targetOf(annotated)));
        return new Variant(
                Mirrors.qualifiedName(annotated),
                name,
                annotation(annotated).integer("classId").orElse(0),
                typeName(annotated));
    }

    /** The name of a class or an enum in Ignite. */
    static String typeName(TypeElement type) {
        String className = ClassName.get(targetOf(type)).reflectionName();
        return Annotated.on(type, OTypeName.class)
                .map(given -> given.string("value", className))
                .orElse(className);
    }
}
