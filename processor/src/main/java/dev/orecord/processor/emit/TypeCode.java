package dev.orecord.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.orecord.annotations.FieldType;
import dev.orecord.processor.model.ValueType;
import java.util.List;
import java.util.Locale;

/** The expression that describes a type to the runtime. */
final class TypeCode {
    private TypeCode() {}

    static CodeBlock of(ValueType type) {
        if (type instanceof ValueType.Simple simple) {
            return simple.isPrimitive()
                    ? constant("Primitive", simple.scalar().keyword().toUpperCase(Locale.ROOT))
                    : constant("Scalar", simple.scalar().name());
        } else if (type instanceof ValueType.Constants constants) {
            CodeBlock all = CodeBlock.of(
                    "$1T.of($2T.class, $2T.values())", RuntimeNames.shape("EnumType"), constants.javaClass());
            if (!constants.typeName().equals(constants.javaClass().reflectionName())) {
                all = CodeBlock.of("$L.named($S)", all, constants.typeName());
            }
            String fallback = constants.fallback();
            return fallback == null ? all : CodeBlock.of("$L.orElse($T.$L)", all, constants.javaClass(), fallback);
        } else if (type instanceof ValueType.Items items) {
            return CodeBlock.of(
                    "$L.of($L)", constant("CollectionKind", items.container().name()), parts(type));
        } else if (type instanceof ValueType.Entries entries) {
            return CodeBlock.of(
                    "$L.of($L)", constant("MapKind", entries.container().name()), parts(type));
        } else if (type instanceof ValueType.ArrayOf array) {
            return array.component().isPrimitive()
                    ? CodeBlock.of("$L.array()", parts(type))
                    : create("ArrayType", CodeBlock.of("new $T[] {}, $L", array.component(), parts(type)));
        } else if (type instanceof ValueType.OptionalOf) {
            return create("OptionalType", parts(type));
        } else if (type instanceof ValueType.Adapted adapted) {
            String diamond = adapted.isGeneric() ? "<>" : "";
            return create("AdaptedType", CodeBlock.of("new $T$L(), $L", adapted.adapter(), diamond, parts(type)));
        } else if (type instanceof ValueType.Retyped retyped) {
            return CodeBlock.of("$L.as($T.$L)", parts(type), FieldType.class, retyped.stored());
        } else if (type instanceof ValueType.Any any) {
            return any.bound().equals(ClassName.OBJECT)
                    ? constant("AnyType", "OBJECT")
                    : create("AnyType", CodeBlock.of("$T.class", any.bound()));
        } else if (type instanceof ValueType.Variable variable) {
            return CodeBlock.of("argument($L)", variable.index());
        } else if (type instanceof ValueType.Embedded embedded) {
            return newShape(
                    embedded.serializer(),
                    embedded.arguments().stream().map(TypeCode::of).toList());
        }
        return CodeBlock.of(
                "$T.oneOf($T.class, $L)", RuntimeNames.SHAPE, ((ValueType.OneOf) type).javaClass(), parts(type));
    }

    static CodeBlock newShape(ClassName serializer, List<CodeBlock> arguments) {
        ClassName shape = serializer.nestedClass(RuntimeNames.SHAPE_CLASS);
        return CodeBlock.of("new $T$L($L)", shape, arguments.isEmpty() ? "" : "<>", CodeBlock.join(arguments, ", "));
    }

    private static CodeBlock parts(ValueType type) {
        return type.parts().stream().map(TypeCode::of).collect(CodeBlock.joining(", "));
    }

    private static CodeBlock constant(String className, String name) {
        return CodeBlock.of("$T.$L", RuntimeNames.shape(className), name);
    }

    private static CodeBlock create(String className, CodeBlock arguments) {
        return CodeBlock.of("new $T($L)", RuntimeNames.shape(className), arguments);
    }
}
