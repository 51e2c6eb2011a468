package dev.orecord.processor.read;

import com.palantir.javapoet.ClassName;
import dev.orecord.annotations.OFallback;
import dev.orecord.processor.model.Container;
import dev.orecord.processor.model.Scalar;
import dev.orecord.processor.model.ValueType;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Works out how the type of one field is stored. Where it cannot be, it reports why and goes on with a stand-in. */
final class TypeReader {
    private static final ValueType OBJECT = new ValueType.Any(ClassName.OBJECT);

    private final Scope scope;
    private final Element user;
    private final Adapters adapters;
    private final Set<TypeElement> adapting = new HashSet<>();
    private final Set<Element> expanding = new HashSet<>();
    private boolean failed;

    /** For a field, or for the class itself when its subtypes and type parameters are read. */
    TypeReader(Scope scope, Element user) {
        this.scope = scope;
        this.user = user;
        this.adapters = new Adapters(scope, user);
    }

    ValueType readField(TypeMirror type) {
        ValueType read = read(type);
        if (!failed) {
            adapters.reportUnused();
        }
        return read;
    }

    boolean hasFailed() {
        return failed;
    }

    private ValueType read(TypeMirror type) {
        if (type.getKind() == TypeKind.WILDCARD) {
            return Mirrors.bound((WildcardType) type).map(this::readBound).orElse(OBJECT);
        }
        if (Mirrors.resolved(type).getKind() == TypeKind.TYPEVAR) {
            int index = scope.target.getTypeParameters().indexOf(((TypeVariable) type).asElement());
            return index >= 0 ? new ValueType.Variable(index) : OBJECT;
        }
        if (type.getKind() == TypeKind.DECLARED && !scope.requireNameable(Mirrors.element(type), user)) {
            failed = true;
            return OBJECT;
        }
        Optional<Adapters.Match> adapter = adapters.find(type, adapting);
        if (adapter.isPresent()) {
            return adapted(type, adapter.get());
        }
        return switch (type.getKind()) {
            case ARRAY -> array(type);
            case DECLARED -> declared((DeclaredType) type);
            default -> primitive(type);
        };
    }

    /** A bound such as {@code Number} is no stored type, but the values within it may each have one. */
    private ValueType readBound(TypeMirror bound) {
        return bound.getKind() == TypeKind.DECLARED && isOpenJdkType(bound)
                ? new ValueType.Any(ClassName.get(Mirrors.element(bound)))
                : read(bound);
    }

    private boolean isOpenJdkType(TypeMirror type) {
        return Stream.of("java.lang.Number", "java.lang.Comparable", "java.lang.CharSequence", "java.io.Serializable")
                        .anyMatch(name -> Mirrors.is(type, name))
                && adapters.find(type, adapting).isEmpty();
    }

    /** What stands for a type parameter that is given no argument: its bound, if that is a record, or else any value. */
    ValueType fallback(TypeParameterElement parameter) {
        TypeMirror bound = Mirrors.resolved(Mirrors.firstBound(parameter.asType()));
        TypeElement element = Mirrors.element(bound);
        if (!scope.requireNameable(element, user)) {
            return OBJECT;
        }
        boolean isRecord = Records.isRecord(element) || isSealedOfRecords(element);
        if (!isRecord || !expanding.add(parameter)) {
            return new ValueType.Any(ClassName.get(element));
        }
        ValueType type = record(element, List.of());
        expanding.remove(parameter);
        return type;
    }

    private static boolean isSealedOfRecords(TypeElement type) {
        return Mirrors.has(type, Modifier.SEALED)
                && Mirrors.isAbstract(type)
                && !Records.variants(type).isEmpty();
    }

    private ValueType adapted(TypeMirror type, Adapters.Match match) {
        TypeMirror stored = match.stored();
        if (stored == null) {
            return record(match.type(), arguments((DeclaredType) type));
        }
        if (!scope.canName(type)) {
            scope.error(user, Mistake.INACCESSIBLE_TYPE, Mirrors.label(type), Detail.PUBLIC);
        }
        adapting.add(match.type());
        ValueType inner = read(stored);
        adapting.remove(match.type());
        return new ValueType.Adapted(
                ClassName.get(match.type()), !match.type().getTypeParameters().isEmpty(), inner);
    }

    private ValueType primitive(TypeMirror type) {
        String box = Mirrors.qualifiedName(scope.types.boxedClass((PrimitiveType) type));
        return new ValueType.Simple(Scalar.ofClass(box).orElseThrow(), true);
    }

    private ValueType array(TypeMirror type) {
        TypeMirror component = Mirrors.component(type);
        if (component.getKind() == TypeKind.BYTE) {
            return new ValueType.Simple(Scalar.BYTES, false);
        }
        if (component.getKind() == TypeKind.TYPEVAR) {
            return unsupported(type, Detail.VARIABLE_ARRAY);
        }
        ValueType item = component.getKind().isPrimitive() ? primitive(component) : read(component);
        return new ValueType.ArrayOf(Mirrors.reifiable(component), item);
    }

    private ValueType declared(DeclaredType type) {
        TypeElement element = Mirrors.element(type);
        String name = Mirrors.qualifiedName(element);
        Optional<Scalar> scalar = Scalar.ofClass(name);
        Optional<Container> container = Container.ofClass(name);
        boolean isRecord =
                Records.isRecord(element) && Records.targetOf(element).equals(element);
        boolean isOptional = name.equals("java.util.Optional");
        if (scalar.isPresent()) {
            return new ValueType.Simple(scalar.get(), false);
        } else if (name.equals("java.lang.Object")) {
            return OBJECT;
        } else if (element.getKind() == ElementKind.ENUM) {
            return constants(element);
        } else if (!(isRecord || isOptional || container.isPresent() || isSealedOfRecords(element))) {
            return unsupported(type, remedyFor(type));
        } else if (type.getTypeArguments().size() != element.getTypeParameters().size()) {
            return unsupported(type, Detail.ADD_ARGUMENTS);
        } else if (container.isPresent()) {
            return container(type, container.get());
        } else if (isOptional) {
            ValueType item = read(type.getTypeArguments().get(0));
            return item instanceof ValueType.OptionalOf
                    ? unsupported(type, Detail.NESTED_OPTIONAL)
                    : new ValueType.OptionalOf(item);
        }
        return record(element, arguments(type));
    }

    private Detail remedyFor(DeclaredType type) {
        if (scope.isSubclass(type, "java.lang.Iterable") || scope.isSubclass(type, "java.util.Map")) {
            return Detail.USE_INTERFACE;
        }
        return Mirrors.qualifiedName(Mirrors.element(type)).startsWith("java.")
                ? Detail.ADAPT
                : Detail.ANNOTATE_OR_ADAPT;
    }

    private ValueType container(DeclaredType type, Container container) {
        TypeMirror first = type.getTypeArguments().get(0);
        ValueType key = read(first);
        TypeMirror bound = first.getKind() == TypeKind.WILDCARD
                ? Mirrors.bound((WildcardType) first).orElse(first)
                : first;
        if (!failed && container.isOfEnums() && !(key instanceof ValueType.Constants)) {
            return unsupported(type, Detail.NEEDS_ENUM);
        }
        if (!failed && container.isSorted() && !scope.isSubclass(bound, "java.lang.Comparable")) {
            return unsupported(type, Detail.NOT_COMPARABLE);
        }
        return container.isMap()
                ? new ValueType.Entries(
                        container, key, read(type.getTypeArguments().get(1)))
                : new ValueType.Items(container, key);
    }

    private ValueType constants(TypeElement type) {
        List<? extends Element> constants = DeclarationOrder.fieldsOf(type, scope).stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .toList();
        String fallback = constants.stream()
                .filter(constant -> Annotated.has(constant, OFallback.class))
                .map(Mirrors::name)
                .findFirst()
                .orElse(null);
        return new ValueType.Constants(
                ClassName.get(type), constants.stream().map(Mirrors::name).toList(), fallback, Records.typeName(type));
    }

    /** The arguments of a generic record, with none for each unbounded wildcard. */
    private List<Optional<ValueType>> arguments(DeclaredType type) {
        List<Optional<ValueType>> arguments = new ArrayList<>();
        for (TypeMirror argument : type.getTypeArguments()) {
            boolean isOpen = argument.getKind() == TypeKind.WILDCARD
                    && Mirrors.bound((WildcardType) argument).isEmpty();
            arguments.add(isOpen ? Optional.empty() : Optional.of(read(argument)));
        }
        return arguments;
    }

    /** An annotated class, or a sealed type of them. Arguments that are missing fall back to their bounds. */
    private ValueType record(TypeElement type, List<Optional<ValueType>> given) {
        TypeElement target = Records.targetOf(type);
        List<ValueType> arguments = new ArrayList<>();
        for (TypeParameterElement parameter : target.getTypeParameters()) {
            Optional<ValueType> argument = given.isEmpty() ? Optional.empty() : given.get(arguments.size());
            arguments.add(argument.orElseGet(() -> fallback(parameter)));
        }
        if (!Records.isRecord(type)) {
            return new ValueType.OneOf(ClassName.get(type), subtypes(type, arguments), Records.variants(type));
        }
        ClassName serializer = Records.serializerOf(type);
        if (scope.requireNameable(type, user)
                && !scope.isBeingCompiled(type)
                && scope.find(serializer.canonicalName()).isEmpty()) {
            scope.error(user, Mistake.MISSING_SERIALIZER, type);
        }
        return new ValueType.Embedded(
                ClassName.get(target), serializer, arguments, Records.formats(type), Records.variants(type));
    }

    /** The direct subtypes of a class, given the arguments of its type parameters. */
    List<ValueType> subtypes(TypeElement type, List<ValueType> arguments) {
        TypeElement parent = Records.targetOf(type);
        List<ValueType> subtypes = new ArrayList<>();
        for (TypeMirror declared : Records.declaredSubtypes(type)) {
            if (declared.getKind() != TypeKind.DECLARED) {
                badSubtype(Mirrors.label(declared), parent, Detail.NOT_ASSIGNABLE);
                continue;
            }
            TypeElement subtype = adapters.find(Mirrors.element(declared).asType(), adapting)
                    .filter(match -> match.stored() == null)
                    .map(Adapters.Match::type)
                    .orElse(Mirrors.element(declared));
            TypeElement child = Records.targetOf(subtype);
            Optional<DeclaredType> asParent = scope.supertype(child.asType(), Mirrors.qualifiedName(parent));
            if (asParent.isEmpty() || child.equals(parent)) {
                badSubtype(child, parent, Detail.NOT_ASSIGNABLE);
            } else if (!Records.isRecord(subtype)
                    && !(Mirrors.has(child, Modifier.SEALED) && Mirrors.isAbstract(child))) {
                badSubtype(child, parent, Detail.NOT_ANNOTATED);
            } else if (scope.requireNameable(child, user)) {
                subtypes.add(record(subtype, inherited(child, asParent.get(), arguments)));
            }
        }
        return subtypes;
    }

    /** The arguments that a subtype's parameters get by being passed on to its parent. */
    private static List<Optional<ValueType>> inherited(
            TypeElement child, DeclaredType asParent, List<ValueType> arguments) {
        List<Element> passedOn = new ArrayList<>();
        for (TypeMirror argument : asParent.getTypeArguments()) {
            passedOn.add(argument.getKind() == TypeKind.TYPEVAR ? ((TypeVariable) argument).asElement() : child);
        }
        return child.getTypeParameters().stream()
                .map(passedOn::indexOf)
                .map(index -> index < 0 ? Optional.<ValueType>empty() : Optional.of(arguments.get(index)))
                .toList();
    }

    private void badSubtype(Object child, TypeElement parent, Detail why) {
        failed = true;
        scope.error(user, Mistake.BAD_SUBTYPE, child, parent, why);
    }

    private ValueType unsupported(TypeMirror type, Detail remedy) {
        failed = true;
        scope.error(user, Mistake.UNSUPPORTED_TYPE, Mirrors.name(user), Mirrors.label(type), remedy);
        return OBJECT;
    }
}
