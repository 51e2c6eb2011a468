package dev.orecord.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.orecord.processor.model.Getter;
import dev.orecord.processor.model.Member;
import dev.orecord.processor.model.Setter;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Java expressions that reach a field of the instance named {@code value}. */
final class Access {
    private static final Map<TypeName, String> ZEROS = Map.of(
            TypeName.BOOLEAN,
            "false",
            TypeName.INT,
            "0",
            TypeName.LONG,
            "0L",
            TypeName.FLOAT,
            "0f",
            TypeName.DOUBLE,
            "0d");

    private Access() {}

    static CodeBlock get(Member member) {
        if (member.getter() instanceof Getter.Method method) {
            return CodeBlock.of(method.isOptional() ? "value.$L().orElse(null)" : "value.$L()", method.name());
        }
        Getter.Direct direct = (Getter.Direct) member.getter();
        return field(direct.name(), direct.through());
    }

    /** The statement that gives a field its value, with no semicolon. */
    static CodeBlock set(Member member, CodeBlock value) {
        CodeBlock read = exactType(member)
                .filter(exact -> member.type().isPrimitive() && !exact.isPrimitive())
                .map(exact -> CodeBlock.of("($T) $L", exact, value))
                .orElse(value);
        Setter setter = member.setter();
        if (setter instanceof Setter.Direct direct) {
            return CodeBlock.of("$L = $L", field(direct.name(), direct.through()), read);
        } else if (setter instanceof Setter.Fill fill) {
            return CodeBlock.of("$T.replace($L, $L)", RuntimeNames.FILLING, field(fill.name(), fill.through()), read);
        } else if (setter instanceof Setter.Method method) {
            CodeBlock cast = method.cast() == null ? CodeBlock.of("") : CodeBlock.of("($T) ", method.cast());
            return CodeBlock.of(
                    "$L$Lvalue.$L($L)", method.returnsInstance() ? "value = " : "", cast, method.name(), read);
        }
        Setter.OfBuilder step = (Setter.OfBuilder) setter;
        return CodeBlock.of("$Lbuilder.$L($L)", step.returnsBuilder() ? "builder = " : "", step.name(), read);
    }

    /** The type that a value must be given for {@link #set} to compile, if it cannot be inferred. */
    static Optional<TypeName> exactType(Member member) {
        Setter setter = member.setter();
        if (setter instanceof Setter.Method method) {
            return Optional.ofNullable(method.exactType());
        } else if (setter instanceof Setter.OfBuilder step) {
            return Optional.ofNullable(step.exactType());
        }
        return setter instanceof Setter.Fill ? Optional.of(member.type()) : Optional.empty();
    }

    private static CodeBlock field(String name, @Nullable TypeName through) {
        return through == null ? CodeBlock.of("value.$L", name) : CodeBlock.of("(($T) value).$L", through, name);
    }

    /** What a field of a type holds before anything is assigned to it. */
    static CodeBlock zero(TypeName type) {
        if (!type.isPrimitive()) {
            return CodeBlock.of("($T) null", type);
        }
        return ZEROS.containsKey(type) ? CodeBlock.of(ZEROS.get(type)) : CodeBlock.of("($T) 0", type);
    }
}
