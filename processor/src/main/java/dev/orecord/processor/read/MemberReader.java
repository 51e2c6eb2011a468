package dev.orecord.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.orecord.processor.model.Creator;
import dev.orecord.processor.model.Getter;
import dev.orecord.processor.model.Member;
import dev.orecord.processor.model.Setter;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Binds each stored field to a getter and a setter, or says what the class must add. */
final class MemberReader {
    private static final ClassName NULLABLE = ClassName.get("org.jspecify.annotations", "Nullable");

    private final Scope scope;
    private final Accessors accessors;
    private final Object hint;
    private final Optional<CreatorFinder.Plan> plan;
    private final Set<String> names = new HashSet<>();
    private final Set<String> getters = new HashSet<>();

    MemberReader(Scope scope, List<SourceField> fields, boolean usesLombok) {
        this.scope = scope;
        this.hint = usesLombok ? Detail.LOMBOK : Detail.NONE;
        fields.forEach(field -> names.add(field.name()));
        this.accessors = new Accessors(scope, Set.copyOf(names));
        this.plan = Records.isConcrete(scope.annotated) ? findCreator(fields) : Optional.empty();
    }

    private Optional<CreatorFinder.Plan> findCreator(List<SourceField> fields) {
        Map<SourceField, Boolean> settable = new HashMap<>();
        Predicate<SourceField> isSettable = field -> settable.computeIfAbsent(field, accessors::isSurelySettable);
        return new CreatorFinder(scope, fields, isSettable, hint).find();
    }

    @Nullable
    Creator creator() {
        return plan.map(CreatorFinder.Plan::creator).orElse(null);
    }

    Member read(SourceField field) {
        String name = field.name();
        if (field.isHidden()) {
            name = Mirrors.name(Mirrors.element(field.owner())) + "_" + name;
            while (!names.add(name)) {
                name += "_";
            }
        }
        TypeName type = Mirrors.typeName(field.type());
        Getter getter = getter(field);
        return new Member(scope.site(field.annotated()), name, type, constantType(field), getter, setter(field));
    }

    private static TypeName constantType(SourceField field) {
        TypeName type =
                Mirrors.hasVariable(field.type()) ? Mirrors.reifiable(field.type()) : Mirrors.typeName(field.type());
        boolean isNullable = field.annotated().asType().getAnnotationMirrors().stream()
                .anyMatch(annotation -> Annotated.nameOf(annotation).equals(NULLABLE.canonicalName()));
        return isNullable && !type.isPrimitive()
                ? type.annotated(AnnotationSpec.builder(NULLABLE).build())
                : type.box();
    }

    private Getter getter(SourceField field) {
        // An abstract class's serializer only ever reaches its fields through those of its subtypes.
        Optional<Getter> getter =
                Records.isConcrete(scope.annotated) ? accessors.getter(field).filter(this::isUnused) : Optional.empty();
        if (getter.isEmpty() && Records.isConcrete(scope.annotated)) {
            if (field.element() == null) {
                scope.error(field.annotated(), Mistake.UNKNOWN_MEMBER, scope.target, field.name());
            } else {
                String prefix = field.type().getKind() == TypeKind.BOOLEAN ? "is" : "get";
                scope.error(
                        field.annotated(),
                        Mistake.NO_GETTER,
                        field.name(),
                        accessorName(prefix, field),
                        Detail.WIDEN_FIELD,
                        hint);
            }
        }
        return getter.orElse(new Getter.Direct(field.name(), null));
    }

    /** Two fields that shared a getter would be stored with one value. */
    private boolean isUnused(Getter getter) {
        return !(getter instanceof Getter.Method method) || getters.add(method.name());
    }

    private Setter setter(SourceField field) {
        if (plan.isEmpty()) {
            return new Setter.None();
        }
        Optional<Setter> setter = Optional.ofNullable(plan.get().takes().get(field))
                .or(() -> accessors.setter(field))
                .or(() -> accessors.filler(field));
        if (setter.isEmpty()) {
            Object remedy = field.isFinal()
                    ? Detail.DROP_FINAL
                    : Detail.ADD_SETTER.with(accessorName("set", field), Mirrors.label(field.type()));
            scope.error(field.annotated(), Mistake.NO_SETTER, field.name(), remedy, hint);
        }
        return setter.orElse(new Setter.None());
    }

    private static String accessorName(String prefix, SourceField field) {
        return prefix + Methods.capitalised(field.names().get(field.names().size() - 1));
    }
}
