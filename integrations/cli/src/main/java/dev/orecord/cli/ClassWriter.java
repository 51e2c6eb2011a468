package dev.orecord.cli;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.ORetired;
import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the annotated Java class for each class of a schema. */
final class ClassWriter {
    private static final TypeName OBJECT = ClassName.get(Object.class);

    private final Hierarchy hierarchy;
    private final String packageName;
    private final Map<String, ClassName> classNames = new HashMap<>();
    private final List<JavaFile> files = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    ClassWriter(Hierarchy hierarchy, String packageName) {
        this.hierarchy = hierarchy;
        this.packageName = packageName;
        JavaNames names = new JavaNames();
        // A class whose stored name will do for Java gets first choice.
        hierarchy.classes().stream()
                .sorted(Comparator.comparing(type -> !type.name().matches("[A-Z][A-Za-z0-9]*")))
                .forEach(type -> classNames.put(type.name(), ClassName.get(packageName, names.forClass(type.name()))));
        hierarchy
                .unstorable()
                .forEach(name ->
                        warnings.add("The class " + Text.name(name) + " is left out: ORecord cannot store its name."));
        hierarchy.classes().stream()
                .filter(type -> hierarchy.javaParent(type).isEmpty())
                .forEach(type -> write(type, new JavaNames()));
    }

    List<JavaFile> files() {
        return files;
    }

    List<String> warnings() {
        return warnings;
    }

    private ClassName nameOf(StoredClass type) {
        return requireNonNull(classNames.get(type.name()));
    }

    /** Writes a class, and then its subclasses. */
    private void write(StoredClass type, JavaNames fieldNames) {
        List<StoredClass> children = hierarchy.javaChildren(type);
        TypeSpec.Builder spec = TypeSpec.classBuilder(nameOf(type))
                .addModifiers(Modifier.PUBLIC)
                .addAnnotation(annotation(type, children));
        // The processor refuses an abstract class that nothing can be read as.
        if (type.isAbstract() && !children.isEmpty()) {
            spec.addModifiers(Modifier.ABSTRACT);
        }
        List<StoredClass.Property> properties = hierarchy.addedBy(type);
        Map<String, String> javaNames = fieldNames.forFields(properties.stream()
                .filter(ClassWriter::canBeField)
                .map(StoredClass.Property::name)
                .toList());
        for (StoredClass.Property property : properties) {
            String name = javaNames.get(property.name());
            if (name != null) {
                spec.addField(field(property, name));
            } else {
                warnings.add("The property " + Text.name(property.name()) + " of " + Text.name(type.name())
                        + " has no field: ORecord cannot declare "
                        + (property.type() == FieldType.TRANSIENT ? "its type." : "its name."));
            }
        }
        hierarchy
                .javaParent(type)
                .ifPresentOrElse(
                        parent -> spec.superclass(nameOf(parent)),
                        () -> spec.addField(extras(fieldNames.forField("otherFields"))));
        files.add(JavaFile.builder(packageName, spec.build())
                .indent("    ")
                .skipJavaLangImports(true)
                .build());
        children.forEach(child -> write(child, fieldNames.copy()));
    }

    private static boolean canBeField(StoredClass.Property property) {
        return JavaNames.isStorableField(property.name()) && property.type() != FieldType.TRANSIENT;
    }

    private AnnotationSpec annotation(StoredClass type, List<StoredClass> children) {
        List<CodeBlock> members = new ArrayList<>();
        if (!nameOf(type).simpleName().equals(type.name())) {
            members.add(nameMember(type.name()));
        }
        array(
                        "subtypes",
                        children.stream()
                                .map(child -> CodeBlock.of("$T.class", nameOf(child)))
                                .toList())
                .ifPresent(members::add);
        // Records have these ids all the same, and cannot be read past an id that is not known.
        array(
                        "retired",
                        hierarchy.addedBy(type).stream()
                                .filter(property -> !canBeField(property))
                                .map(ClassWriter::retired)
                                .toList())
                .ifPresent(members::add);
        return inline(ORecord.class, members);
    }

    private static CodeBlock retired(StoredClass.Property property) {
        return CodeBlock.of(
                "@$T(id = $L, $L, $L)",
                ORetired.class,
                property.id(),
                nameMember(property.name()),
                typeMember(property.type()));
    }

    private static Optional<CodeBlock> array(String member, List<CodeBlock> items) {
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(CodeBlock.of(
                        items.size() == 1 ? "$L = $L" : "$L = {$L}", member, CodeBlock.join(items, ",$W")));
    }

    /** JavaPoet gives each member a line of its own, except a lone {@code value}, whose name it leaves out. */
    private static AnnotationSpec inline(Class<?> annotation, List<CodeBlock> members) {
        AnnotationSpec.Builder builder = AnnotationSpec.builder(annotation);
        return (members.isEmpty() ? builder : builder.addMember("value", CodeBlock.join(members, ",$W"))).build();
    }

    /** JavaPoet's own literals would keep characters that reorder or hide source text. */
    private static CodeBlock nameMember(String name) {
        return CodeBlock.of("name = $L", Text.quote(name));
    }

    private static CodeBlock typeMember(FieldType type) {
        return CodeBlock.of("type = $T.$L", FieldType.class, type);
    }

    private FieldSpec field(StoredClass.Property property, String name) {
        List<CodeBlock> members = new ArrayList<>(List.of(CodeBlock.of("id = $L", property.id())));
        if (!name.equals(property.name())) {
            members.add(nameMember(property.name()));
        }
        // A collection of Rid would be stored as a collection of links, which is another type.
        if (property.linkedType() == FieldType.LINK && property.type().name().matches("EMBEDDED.+")) {
            members.add(typeMember(property.type()));
        }
        FieldSpec.Builder field = FieldSpec.builder(typeOf(property), name, Modifier.PUBLIC)
                .addAnnotation(inline(OProperty.class, members));
        ClassName target = property.type().name().startsWith("LINK") ? classNames.get(property.linkedClass()) : null;
        if (target != null) {
            field.addJavadoc("Links to {@link $T}.\n", target);
        }
        return field.build();
    }

    private static FieldSpec extras(String name) {
        return FieldSpec.builder(mapOf(OBJECT), name, Modifier.PUBLIC)
                .addJavadoc("The stored fields that the schema does not declare.\n")
                .addAnnotation(OExtra.class)
                .initializer("new $T<>()", LinkedHashMap.class)
                .build();
    }

    private TypeName typeOf(StoredClass.Property property) {
        TypeName rid = ClassName.get(Rid.class);
        return switch (property.type()) {
            case EMBEDDED -> embedded(property.linkedClass());
            case EMBEDDEDLIST -> ParameterizedTypeName.get(ClassName.get(List.class), itemOf(property));
            case EMBEDDEDSET -> ParameterizedTypeName.get(ClassName.get(Set.class), itemOf(property));
            case EMBEDDEDMAP -> mapOf(itemOf(property));
            case LINKLIST -> ParameterizedTypeName.get(ClassName.get(List.class), rid);
            case LINKSET -> ParameterizedTypeName.get(ClassName.get(Set.class), rid);
            case LINKMAP -> mapOf(rid);
            default -> scalar(property.type());
        };
    }

    private static TypeName mapOf(TypeName value) {
        return ParameterizedTypeName.get(ClassName.get(Map.class), ClassName.get(String.class), value);
    }

    private TypeName itemOf(StoredClass.Property property) {
        FieldType type = property.linkedType();
        if (property.linkedClass() != null) {
            return embedded(property.linkedClass());
        }
        // OrientDB stores a map's dates as DATETIME, whatever the linked type.
        boolean isDateInMap = type == FieldType.DATE && property.type() == FieldType.EMBEDDEDMAP;
        return type == null ? OBJECT : scalar(isDateInMap ? FieldType.DATETIME : type);
    }

    private TypeName embedded(@Nullable String className) {
        return Optional.ofNullable(className)
                .flatMap(hierarchy::embeddable)
                .map(this::nameOf)
                .orElse(ClassName.get(Document.class));
    }

    /** Boxes, since any stored field can be null or absent. */
    private static TypeName scalar(FieldType type) {
        return TypeName.get(
                switch (type) {
                    case BOOLEAN -> Boolean.class;
                    case BYTE -> Byte.class;
                    case SHORT -> Short.class;
                    case INTEGER -> Integer.class;
                    case LONG -> Long.class;
                    case FLOAT -> Float.class;
                    case DOUBLE -> Double.class;
                    case DECIMAL -> BigDecimal.class;
                    case STRING -> String.class;
                    case BINARY -> byte[].class;
                    case DATETIME -> Instant.class;
                    case DATE -> LocalDate.class;
                    case LINK -> Rid.class;
                    case LINKBAG -> RidBag.class;
                    case CUSTOM -> CustomValue.class;
                    case EMBEDDED -> Document.class;
                    default -> Object.class;
                });
    }
}
