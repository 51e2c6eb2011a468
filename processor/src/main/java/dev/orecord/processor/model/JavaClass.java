package dev.orecord.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.Collections;
import java.util.List;

/**
 * The annotated class as Java code sees it.
 *
 * @param parameters its type parameters
 * @param needsUnchecked whether code that uses it cannot avoid unchecked operations
 * @param isNullMarked whether it is in JSpecify's {@code @NullMarked} scope
 */
public record JavaClass(
        ClassName name,
        ClassName serializer,
        boolean isPublic,
        List<Parameter> parameters,
        boolean needsUnchecked,
        boolean isNullMarked) {

    /** A type parameter, with the type that stands for it when no argument is given. */
    public record Parameter(TypeVariableName variable, ValueType fallback) {}

    public List<TypeVariableName> variables() {
        return parameters.stream().map(Parameter::variable).toList();
    }

    /** {@code Box<T>}. */
    public TypeName type() {
        return parameterized(name, variables());
    }

    /** {@code Box<?>}. */
    public TypeName wildcardType() {
        return parameterized(name, Collections.nCopies(parameters.size(), WildcardTypeName.subtypeOf(Object.class)));
    }

    public static TypeName parameterized(ClassName raw, List<? extends TypeName> arguments) {
        return arguments.isEmpty() ? raw : ParameterizedTypeName.get(raw, arguments.toArray(new TypeName[0]));
    }
}
