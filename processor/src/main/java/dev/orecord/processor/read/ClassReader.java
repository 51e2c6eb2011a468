package dev.orecord.processor.read;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.OExternal;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.processor.model.FieldOptions;
import dev.orecord.processor.model.JavaClass;
import dev.orecord.processor.model.Member;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.RetiredModel;
import dev.orecord.processor.model.StoredTypes;
import dev.orecord.processor.model.ValueType;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import dev.orecord.processor.report.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads one annotated class into a model, and reports what only the compiler's view can show. */
public final class ClassReader {
    private final Scope scope;

    private ClassReader(Scope scope) {
        this.scope = scope;
    }

    /**
     * The model of a class, which is not whole if mistakes were reported, or empty if it cannot have one at all.
     *
     * @throws Unresolved if it needs a type that is not there yet
     */
    public static Optional<RecordModel> read(
            ProcessingEnvironment environment,
            TypeElement type,
            Predicate<TypeElement> isBeingCompiled,
            Reachable reachable,
            Report report) {
        ClassReader reader = new ClassReader(new Scope(environment, type, isBeingCompiled, report));
        return reader.isAClass() ? Optional.of(reader.read(reachable)) : Optional.empty();
    }

    /** Whether Lombok is still to add members to a class or its superclasses, if it has not run yet. */
    public static boolean usesLombok(TypeElement annotated) {
        for (TypeMirror type = annotated.asType();
                type.getKind() == TypeKind.DECLARED;
                type = Mirrors.element(type).getSuperclass()) {
            TypeElement element = Mirrors.element(type);
            if (Stream.concat(Stream.of(element), element.getEnclosedElements().stream())
                    .flatMap(member -> member.getAnnotationMirrors().stream())
                    .map(Annotated::nameOf)
                    .anyMatch(name -> name.startsWith("lombok.") && !name.equals("lombok.Generated"))) {
                return true;
            }
        }
        return false;
    }

    private boolean isAClass() {
        TypeElement target = scope.target;
        if (!scope.isExternal() && Annotated.has(target, OExternal.class)) {
            return notAClass("The value of @OExternal", Detail.NOT_DECLARED, Detail.NAME_A_CLASS);
        } else if (target.getKind() == ElementKind.ENUM) {
            return notAClass(target, Detail.AN_ENUM, Detail.REMOVE_ANNOTATION);
        } else if (target.getKind() == ElementKind.ANNOTATION_TYPE) {
            return notAClass(target, Detail.AN_ANNOTATION, Detail.NAME_A_CLASS);
        } else if (Mirrors.isInner(target)) {
            return notAClass(target, Detail.AN_INNER_CLASS, Detail.MAKE_STATIC);
        }
        return scope.requireNameable(target, scope.annotated)
                && scope.requireNameable(scope.annotated, scope.annotated);
    }

    private boolean notAClass(Object name, Detail what, Detail remedy) {
        scope.error(scope.annotated, Mistake.NOT_A_CLASS, name, what, remedy);
        return false;
    }

    private RecordModel read(Reachable reachable) {
        scope.target.getInterfaces().forEach(Mirrors::resolved);
        FieldCollector collector = new FieldCollector(scope);
        List<SourceField> fields = collector.collect();
        MemberReader members = new MemberReader(scope, fields, usesLombok(scope.annotated));
        List<PropertyModel> properties = new ArrayList<>();
        OptionsReader options = new OptionsReader(scope, collector.classes());
        Map<String, SourceField> ownFields = new HashMap<>();
        Member extras = null;
        for (SourceField field : fields) {
            if (field.isExtra()) {
                checkExtra(field, extras);
                extras = members.read(field);
            } else {
                PropertyModel property =
                        property(field, members.read(field), properties.size(), options.ofField(field));
                properties.add(property);
                if (!property.options().isInherited()) {
                    ownFields.put(property.name(), field);
                }
            }
        }
        TypeReader types = new TypeReader(scope, scope.annotated);
        JavaClass javaClass = javaClass(types, collector.hasRawParent());
        List<ValueType> ownVariables = IntStream.range(0, javaClass.parameters().size())
                .<ValueType>mapToObj(ValueType.Variable::new)
                .toList();
        List<ValueType> subtypes = types.subtypes(scope.annotated, ownVariables);
        if (!Records.isConcrete(scope.annotated) && subtypes.isEmpty() && !types.hasFailed()) {
            scope.error(scope.annotated, Mistake.NO_SUBTYPES, scope.target);
        }
        return new RecordModel(
                scope.site(scope.annotated),
                javaClass,
                Records.variant(scope.annotated),
                options.ofClass(ownFields, reachable),
                Records.formats(scope.annotated),
                properties,
                extras,
                retired(collector.classes()),
                Ancestors.of(scope.target, fields, scope),
                subtypes,
                Records.variants(scope.annotated),
                members.creator());
    }

    private JavaClass javaClass(TypeReader types, boolean hasRawParent) {
        List<JavaClass.Parameter> parameters = new ArrayList<>();
        for (TypeParameterElement parameter : scope.target.getTypeParameters()) {
            TypeName[] bounds =
                    parameter.getBounds().stream().map(Mirrors::typeName).toArray(TypeName[]::new);
            parameters.add(new JavaClass.Parameter(
                    TypeVariableName.get(Mirrors.name(parameter), bounds), types.fallback(parameter)));
        }
        return new JavaClass(
                ClassName.get(scope.target),
                Records.serializerOf(scope.annotated),
                Mirrors.isPublic(scope.annotated) && Mirrors.isPublic(scope.target),
                parameters,
                hasRawParent,
                isNullMarked());
    }

    private boolean isNullMarked() {
        for (Element outer = scope.annotated; outer != null; outer = outer.getEnclosingElement()) {
            if (Annotated.on(outer, "org.jspecify.annotations.NullMarked").isPresent()) {
                return true;
            }
        }
        return false;
    }

    private PropertyModel property(SourceField field, Member member, int index, FieldOptions options) {
        Optional<Annotated> property = Annotated.on(field.annotated(), OProperty.class);
        TypeReader reader = new TypeReader(scope, field.annotated());
        ValueType type = reader.readField(field.storedType());
        FieldType wanted = property.map(p -> p.fieldType("type")).orElse(FieldType.DEFAULT);
        Optional<ValueType> retyped = StoredTypes.retype(type, wanted);
        if (retyped.isEmpty() && !reader.hasFailed()) {
            String choices =
                    StoredTypes.choices(type).stream().map(FieldType::name).collect(joining(" or "));
            scope.error(field.annotated(), Mistake.TYPE_MISMATCH, field.name(), wanted, choices);
        }
        return new PropertyModel(
                member,
                index,
                property.map(p -> p.string("name", field.name())).orElse(field.name()),
                property.map(p -> p.integer("id")).orElse(OptionalInt.empty()),
                property.map(p -> p.strings("aliases")).orElse(List.of()),
                retyped.orElse(type),
                options);
    }

    private void checkExtra(SourceField field, @Nullable Member earlier) {
        List<? extends TypeMirror> arguments = Mirrors.arguments(field.type());
        if (earlier != null) {
            scope.error(field.annotated(), Mistake.BAD_EXTRA, field.name(), Detail.EXTRA_TWICE.with(earlier.name()));
        } else if (Stream.of("Map", "HashMap", "LinkedHashMap")
                        .noneMatch(map -> Mirrors.is(field.type(), "java.util." + map))
                || arguments.isEmpty()
                || !Mirrors.is(arguments.get(0), "java.lang.String")
                || !Mirrors.is(arguments.get(1), "java.lang.Object")) {
            scope.error(field.annotated(), Mistake.BAD_EXTRA, field.name(), Detail.EXTRA_TYPE);
        }
    }

    /** A class's records held its superclasses' old fields too. */
    private List<RetiredModel> retired(List<TypeElement> hierarchy) {
        List<RetiredModel> retired = new ArrayList<>();
        Set<TypeElement> owners = new LinkedHashSet<>(hierarchy);
        owners.add(scope.annotated);
        for (TypeElement owner : owners) {
            Annotated.on(owner, ORecord.class).ifPresent(annotation -> {
                for (Annotated old : annotation.annotations("retired")) {
                    retired.add(new RetiredModel(
                            scope.site(owner),
                            old.integer("id"),
                            old.string("name", ""),
                            old.fieldType("type"),
                            old.integer("since").orElse(1),
                            old.integer("until")));
                }
            });
        }
        return retired;
    }
}
