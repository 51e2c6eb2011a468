package dev.orecord.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.orecord.annotations.OCreator;
import dev.orecord.annotations.OProperty;
import dev.orecord.processor.model.Creator;
import dev.orecord.processor.model.Setter;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how instances are made: by the {@code @OCreator}; else by a record's canonical constructor; else by a
 * constructor with no parameters, if every field can be set afterwards; else by the constructor or static factory that
 * takes the most fields; else by a builder; else by a factory with a name of its own.
 */
final class CreatorFinder {
    /** A way to make instances, with the fields that it takes, and why it cannot be used if it cannot. */
    record Plan(
            Creator creator,
            ExecutableElement element,
            Map<SourceField, Setter> takes,
            @Nullable Object flaw) {}

    private static final Pattern UNNAMED = Pattern.compile("arg\\d+");
    private static final Set<String> PLAIN_FACTORIES = Set.of("of", "create", "from", "valueOf", "newInstance");

    private final Scope scope;
    private final List<SourceField> fields;
    private final Predicate<SourceField> isSettable;
    private final Object hint;
    private final Map<String, SourceField> byName = new HashMap<>();

    CreatorFinder(Scope scope, List<SourceField> fields, Predicate<SourceField> isSettable, Object hint) {
        this.scope = scope;
        this.fields = fields;
        this.isSettable = isSettable;
        this.hint = hint;
        for (SourceField field : fields) {
            Annotated.on(field.annotated(), OProperty.class)
                    .ifPresent(property -> byName.put(property.string("name", field.name()), field));
        }
        for (SourceField field : fields) {
            if (!field.isHidden()) {
                field.names().forEach(name -> byName.put(name, field));
            }
        }
    }

    /** The best plan, which may still leave fields that cannot be set, or empty once the mistake is reported. */
    Optional<Plan> find() {
        List<ExecutableElement> marked = Stream.of(scope.annotated, scope.target)
                .distinct()
                .flatMap(CreatorFinder::executables)
                .filter(member -> Annotated.has(member, OCreator.class))
                .toList();
        if (marked.size() > 1) {
            return ambiguous(marked.get(1), marked.get(0), marked.get(1));
        }
        if (marked.size() == 1) {
            Plan plan = plan(marked.get(0));
            if (plan.flaw() != null) {
                scope.error(plan.element(), Mistake.BAD_CREATOR, plan.flaw());
            }
            return Optional.of(plan).filter(usable -> usable.flaw() == null);
        }
        return scope.target.getKind() == ElementKind.RECORD ? canonical() : discover();
    }

    private static Stream<ExecutableElement> executables(TypeElement type) {
        return type.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.CONSTRUCTOR || member.getKind() == ElementKind.METHOD)
                .map(ExecutableElement.class::cast);
    }

    /** Its parameters are the components in order, so their names are not needed. An ignored one gets a zero. */
    private Optional<Plan> canonical() {
        List<VariableElement> components = DeclarationOrder.fieldsOf(scope.target, scope).stream()
                .filter(field -> !Mirrors.has(field, Modifier.STATIC))
                .toList();
        Map<SourceField, Setter> takes = new HashMap<>();
        for (SourceField field : fields) {
            int position = components.indexOf(field.element());
            if (position >= 0) {
                takes.put(field, new Setter.Argument(position, Mirrors.typeName(field.type())));
            }
        }
        List<TypeName> parameters = components.stream()
                .map(field -> Mirrors.typeName(field.asType()))
                .toList();
        ExecutableElement any =
                ElementFilter.constructorsIn(scope.target.getEnclosedElements()).get(0);
        return Optional.of(new Plan(new Creator.Constructor(parameters), any, takes, null));
    }

    private Optional<Plan> discover() {
        List<Plan> plans = executables(scope.target)
                .filter(member -> scope.canSee(member) && isCandidate(member))
                .map(this::plan)
                .collect(Collectors.toCollection(ArrayList::new));
        new BuilderFinder(scope, fields).nested().ifPresent(plans::add);
        List<Plan> usable = plans.stream()
                .filter(plan -> plan.flaw() == null)
                .sorted(Comparator.comparingLong(this::unset)
                        .thenComparingInt(this::rank)
                        .thenComparing(this::label))
                .toList();
        // A parameter that is named wrongly explains more than the setters that a poorer plan lacks.
        Optional<Plan> nearest = plans.stream()
                .filter(plan -> plan.flaw() != null && plan.creator() instanceof Creator.Constructor)
                .max(Comparator.comparingInt((Plan plan) -> plan.takes().size()).thenComparing(this::label));
        if (usable.isEmpty()) {
            Object why = nearest.<Object>map(plan -> Detail.NEAREST.with(label(plan), requireNonNull(plan.flaw())))
                    .orElse(Detail.NONE);
            scope.error(scope.annotated, Mistake.NO_CONSTRUCTOR, scope.target, why, hint);
            return Optional.empty();
        }
        Plan best = usable.get(0);
        if (usable.size() > 1
                && unset(usable.get(1)) == 0
                && rank(usable.get(1)) == rank(best)
                && !isClosest(best, usable.get(1))) {
            return isClosest(usable.get(1), best)
                    ? Optional.of(usable.get(1))
                    : ambiguous(scope.annotated, best.element(), usable.get(1).element());
        }
        return Optional.of(best);
    }

    /** Of two overloads, whether the first takes every field as exactly its own type and the second does not. */
    private static boolean isClosest(Plan plan, Plan other) {
        return isExact(plan) && !isExact(other);
    }

    private static boolean isExact(Plan plan) {
        return plan.takes().entrySet().stream()
                .allMatch(taken -> !(taken.getValue() instanceof Setter.Argument argument)
                        || argument.type()
                                .equals(Mirrors.typeName(taken.getKey().type())));
    }

    /** A static method with no parameters, such as {@code empty()}, may well return a shared instance. */
    private boolean isCandidate(ExecutableElement member) {
        if (member.getKind() == ElementKind.CONSTRUCTOR) {
            return true;
        }
        return Mirrors.has(member, Modifier.STATIC)
                && (member.getParameters().isEmpty()
                        ? BuilderFinder.starters(scope).contains(Mirrors.name(member))
                        : returnsTarget(member));
    }

    private boolean returnsTarget(ExecutableElement method) {
        return Mirrors.is(Mirrors.firstBound(method.getReturnType()), Mirrors.qualifiedName(scope.target));
    }

    private long unset(Plan plan) {
        return fields.stream()
                .filter(field -> !plan.takes().containsKey(field) && !isSettable.test(field))
                .count();
    }

    /** Lower is better. */
    private int rank(Plan plan) {
        if (plan.creator() instanceof Creator.Builder builder) {
            // A constructor with parameters does not know the initial values that @Builder.Default moves away.
            boolean hasDefaults = fields.stream()
                    .anyMatch(field -> Annotated.on(field.annotated(), "lombok.Builder.Default")
                            .isPresent());
            return hasDefaults
                    ? 1
                    : 10_000
                            + (builder.start() == null
                                    ? 10
                                    : BuilderFinder.starters(scope).indexOf(Mirrors.name(plan.element())));
        }
        int kind = plan.creator() instanceof Creator.Constructor ? 0 : 1;
        // A factory such as ofMinutes may well convert what it is given.
        boolean isLastResort =
                plan.creator() instanceof Creator.Factory factory && !PLAIN_FACTORIES.contains(factory.method());
        return plan.takes().isEmpty() ? 0 : 2 * (1000 - plan.takes().size()) + kind + (isLastResort ? 20_000 : 0);
    }

    private String label(Plan plan) {
        return Mirrors.label(plan.element());
    }

    private Optional<Plan> ambiguous(Element site, ExecutableElement first, ExecutableElement second) {
        scope.error(site, Mistake.AMBIGUOUS_CREATOR, Mirrors.label(first), Mirrors.label(second));
        return Optional.empty();
    }

    private Plan plan(ExecutableElement member) {
        TypeElement owner = (TypeElement) requireNonNull(member.getEnclosingElement());
        boolean isConstructor = member.getKind() == ElementKind.CONSTRUCTOR;
        Creator.Factory factory = new Creator.Factory(ClassName.get(owner), Mirrors.name(member));
        Creator creator = isConstructor ? new Creator.Constructor(List.of()) : factory;
        Object flaw = null;
        if (!scope.canSee(member)) {
            flaw = Detail.CREATOR_HIDDEN;
        } else if (!scope.throwsOnlyExceptions(member)) {
            flaw = Detail.CREATOR_THROWS;
        } else if (!isConstructor && !Mirrors.has(member, Modifier.STATIC)) {
            flaw = Detail.CREATOR_NOT_STATIC;
        } else if (isConstructor ? !owner.equals(scope.target) : !returnsTarget(member)) {
            return new BuilderFinder(scope, fields)
                    .startedBy(member, factory)
                    .orElse(new Plan(creator, member, Map.of(), Detail.CREATOR_RETURNS));
        } else if (!isConstructor && !Generics.servesAll(member, scope)) {
            flaw = Detail.CREATOR_TOO_NARROW;
        }
        return flaw == null ? matchParameters(creator, member) : new Plan(creator, member, Map.of(), flaw);
    }

    private Plan matchParameters(Creator creator, ExecutableElement member) {
        List<? extends VariableElement> parameters = member.getParameters();
        List<String> names = Annotated.on(member, "java.beans.ConstructorProperties")
                .map(properties -> properties.strings("value"))
                .filter(listed -> listed.size() == parameters.size())
                .orElseGet(() -> parameters.stream().map(Mirrors::name).toList());
        Map<SourceField, Setter> takes = new HashMap<>();
        Object flaw = null;
        boolean isGeneric = !member.getTypeParameters().isEmpty();
        for (int i = parameters.size() - 1; i >= 0; i--) {
            String name = names.get(i);
            SourceField field = byName.get(name);
            TypeMirror type = parameters.get(i).asType();
            if (field == null) {
                flaw = UNNAMED.matcher(name).matches()
                        ? Detail.NO_PARAMETER_NAMES
                        : Detail.PARAMETER_UNKNOWN.with(name);
            } else if (!scope.fits(field.type(), type, isGeneric)) {
                flaw = Detail.PARAMETER_MISTYPED.with(name, Mirrors.label(field.type()));
            } else {
                // The parameter's own type picks this overload, unless it cannot be written in the serializer.
                boolean usesOwn = !isGeneric && scope.canName(type);
                TypeName own = Mirrors.typeName(usesOwn ? type : field.type());
                if (takes.put(field, new Setter.Argument(i, type.getKind().isPrimitive() ? own : own.box())) != null) {
                    flaw = Detail.PARAMETER_REPEATED.with(field.name());
                }
            }
        }
        return new Plan(creator, member, takes, flaw);
    }
}
