package dev.orecord.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.orecord.processor.model.Creator;
import dev.orecord.processor.model.JavaClass;
import dev.orecord.processor.model.Setter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Works out whether a type is a builder of the serialized class, and which fields it takes. */
final class BuilderFinder {
    private final Scope scope;
    private final List<SourceField> fields;

    BuilderFinder(Scope scope, List<SourceField> fields) {
        this.scope = scope;
        this.fields = fields;
    }

    /** The names that the static method which returns a builder may have, the likeliest first. */
    static List<String> starters(Scope scope) {
        return List.of(lombokName(scope, "builderMethodName", "builder"), "builder", "newBuilder");
    }

    private static String lombokName(Scope scope, String setting, String usual) {
        return Stream.of("lombok.Builder", "lombok.experimental.SuperBuilder")
                .flatMap(name -> Annotated.on(scope.target, name).stream())
                .map(builder -> builder.string(setting, usual))
                .findFirst()
                .orElse(usual);
    }

    /** The builder that a static method returns. */
    Optional<CreatorFinder.Plan> startedBy(ExecutableElement method, Creator.Factory start) {
        return method.getParameters().isEmpty() && method.getReturnType().getKind() == TypeKind.DECLARED
                ? plan((DeclaredType) method.getReturnType(), method, start)
                : Optional.empty();
    }

    /** A nested class named Builder that is made with {@code new}. */
    Optional<CreatorFinder.Plan> nested() {
        return ElementFilter.typesIn(scope.target.getEnclosedElements()).stream()
                .filter(type ->
                        Mirrors.name(type).equals("Builder") && !Mirrors.isAbstract(type) && !Mirrors.isInner(type))
                .flatMap(type -> ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .filter(made -> made.getParameters().isEmpty() && scope.canSee(made))
                        .flatMap(made -> plan((DeclaredType) type.asType(), made, null).stream()))
                .findFirst();
    }

    private Optional<CreatorFinder.Plan> plan(
            DeclaredType builder, ExecutableElement origin, Creator.@Nullable Factory start) {
        Optional<TypeName> type = inSerializer(builder);
        if (type.isEmpty() || !scope.canName(builder)) {
            return Optional.empty();
        }
        // Wildcards and foreign type variables say nothing, so members are seen through the class's own variables.
        boolean isGeneric = !builder.getTypeArguments().isEmpty();
        Methods methods = new Methods(
                scope, isGeneric ? (DeclaredType) Mirrors.element(builder).asType() : builder);
        Optional<Methods.Method> build =
                methods.named(List.of(lombokName(scope, "buildMethodName", "build"), "create"), List.of(""), 0).stream()
                        .filter(method ->
                                scope.isSubclass(method.type().getReturnType(), Mirrors.qualifiedName(scope.target)))
                        .filter(method ->
                                Generics.buildsAll(builder, method.type().getReturnType(), scope))
                        .findFirst();
        if (build.isEmpty()) {
            return Optional.empty();
        }
        Map<SourceField, Setter> takes = new HashMap<>();
        List<String> prefixes = List.of(lombokName(scope, "setterPrefix", "set"), "set", "with", "");
        for (SourceField field : fields) {
            methods.taking(
                            field,
                            prefixes,
                            method -> !field.isHidden()
                                    && method.takes(scope, field.type(), isGeneric)
                                    && !isStage(method, builder))
                    .ifPresent(method -> takes.put(
                            field,
                            new Setter.OfBuilder(
                                    method.name(), methods.exactType(method, field.type()), returns(method, builder))));
        }
        Creator creator = new Creator.Builder(type.get(), start, build.get().name());
        return Optional.of(new CreatorFinder.Plan(creator, origin, takes, null));
    }

    /** A record cannot change, so its step that returns another type gives the value only to that. */
    private static boolean isStage(Methods.Method method, DeclaredType builder) {
        return Mirrors.element(builder).getKind() == ElementKind.RECORD && !returns(method, builder);
    }

    private static boolean returns(Methods.Method method, DeclaredType builder) {
        return Mirrors.is(method.type().getReturnType(), Mirrors.qualifiedName(Mirrors.element(builder)));
    }

    /** The builder's type, with the class's type variables in place of its own, in order. */
    private Optional<TypeName> inSerializer(DeclaredType builder) {
        Iterator<? extends TypeParameterElement> own =
                scope.target.getTypeParameters().iterator();
        List<TypeName> arguments = new ArrayList<>();
        for (TypeMirror argument : builder.getTypeArguments()) {
            if (argument.getKind() == TypeKind.TYPEVAR && own.hasNext()) {
                arguments.add(Mirrors.typeName(own.next().asType()));
            } else if (Mirrors.hasVariable(argument)) {
                return Optional.empty();
            } else {
                arguments.add(Mirrors.typeName(argument));
            }
        }
        return Optional.of(JavaClass.parameterized(ClassName.get(Mirrors.element(builder)), arguments));
    }
}
