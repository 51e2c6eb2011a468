package dev.orecord.processor.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import dev.orecord.annotations.Format;
import dev.orecord.annotations.OAffinityKey;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORaw;
import dev.orecord.annotations.OTypeName;
import dev.orecord.processor.model.ClassOptions;
import dev.orecord.processor.model.FieldOptions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads what only some formats need. */
final class OptionsReader {
    private static final String IGNITE_AFFINITY = "org.apache.ignite.cache.affinity.AffinityKeyMapped";

    private final Scope scope;
    private final List<TypeElement> hierarchy;

    OptionsReader(Scope scope, List<TypeElement> hierarchy) {
        this.scope = scope;
        this.hierarchy = hierarchy;
    }

    FieldOptions ofField(SourceField field) {
        Optional<Annotated> property = Annotated.on(field.annotated(), OProperty.class);
        boolean hasIgnite = Records.formats(scope.annotated).contains(Format.IGNITE);
        TypeElement owner = Mirrors.element(field.owner());
        return new FieldOptions(
                property.map(p -> p.integer("since").orElse(1)).orElse(1),
                property.filter(p -> p.flag("compressed")).isPresent(),
                Annotated.has(field.annotated(), ORaw.class),
                Annotated.has(field.annotated(), OAffinityKey.class)
                        || (hasIgnite
                                && Annotated.on(field.annotated(), IGNITE_AFFINITY)
                                        .isPresent()),
                hierarchy.indexOf(owner),
                !owner.equals(scope.target));
    }

    /** The fields are the stored ones that the class itself declares, by stored name. */
    ClassOptions ofClass(Map<String, SourceField> ownFields, Reachable reachable) {
        Annotated record = Records.annotation(scope.annotated);
        List<Format> formats = Records.formats(scope.annotated);
        return new ClassOptions(
                record.integer("version").orElse(1),
                record.strings("names"),
                formats.contains(Format.SCHEMA_DRIVEN) ? reachable.from(scope.annotated) : List.of(),
                Annotated.has(scope.annotated, OTypeName.class),
                formats.contains(Format.IGNITE) ? checksum(ownFields) : 0,
                scope.target.getKind() == ElementKind.RECORD
                        || hierarchy.stream().anyMatch(OptionsReader::declaresHashCode));
    }

    private static boolean declaresHashCode(TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .anyMatch(method -> Mirrors.name(method).equals("hashCode")
                        && method.getParameters().isEmpty());
    }

    /** As Ignite has it: the serialVersionUID, or else the start of a SHA-1 of the names and types. */
    private short checksum(Map<String, SourceField> ownFields) {
        for (VariableElement field : ElementFilter.fieldsIn(scope.target.getEnclosedElements())) {
            if (Mirrors.name(field).equals("serialVersionUID")
                    && field.getConstantValue() instanceof Long id
                    && scope.isSubclass(scope.self(), "java.io.Serializable")) {
                return id.shortValue();
            }
        }
        StringBuilder text = new StringBuilder(Records.typeName(scope.annotated));
        new TreeMap<>(ownFields).forEach((name, field) -> text.append(name).append(runtimeName(field.type())));
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-1").digest(text.toString().getBytes(UTF_8));
            return (short) ((digest[1] << 8) | (digest[0] & 0xff));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-1", e);
        }
    }

    /** What {@code Class.getName} gives for a type's erasure. */
    private static String runtimeName(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> "[" + descriptor(Mirrors.component(type));
            case TYPEVAR -> runtimeName(Mirrors.firstBound(type));
            case DECLARED -> ClassName.get(Mirrors.element(type)).reflectionName();
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    private static String descriptor(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> runtimeName(type);
            case BOOLEAN -> "Z";
            case LONG -> "J";
            case DECLARED, TYPEVAR -> "L" + runtimeName(type) + ";";
            default -> type.getKind().name().substring(0, 1);
        };
    }
}
