package dev.orecord.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.orecord.processor.model.Creator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The Java expressions that make an instance. */
final class Creation {
    private Creation() {}

    /** Gives names to local variables that hide no class or package which these expressions use. */
    static NameAllocator localNames(Creator creator, String... parameters) {
        Set<String> taken =
                new LinkedHashSet<>(List.of("in", "value", "builder", "dev", RuntimeNames.FILLING.simpleName()));
        taken.addAll(List.of(parameters));
        Creator.Factory factory = creator instanceof Creator.Builder builder
                ? builder.start()
                : creator instanceof Creator.Factory own ? own : null;
        if (factory != null) {
            taken.add(factory.owner().topLevelClassName().simpleName());
            taken.add(factory.owner().canonicalName().split("\\.", -1)[0]);
        }
        NameAllocator names = new NameAllocator();
        taken.forEach(names::newName);
        return names;
    }

    /** The call of a constructor or factory, given arguments by position. A component that is not stored gets zero. */
    static CodeBlock construct(Creator creator, TypeName self, Map<Integer, CodeBlock> given) {
        Map<Integer, CodeBlock> arguments = new TreeMap<>();
        if (creator instanceof Creator.Constructor constructor) {
            constructor.components().forEach(type -> arguments.put(arguments.size(), Access.zero(type)));
        }
        arguments.putAll(given);
        CodeBlock list = CodeBlock.join(arguments.values(), ",$W");
        return creator instanceof Creator.Factory factory
                ? CodeBlock.of("$T.$L($L)", factory.owner(), factory.method(), list)
                : CodeBlock.of("new $T($L)", self, list);
    }

    /** The declaration of the variable named {@code builder}. */
    static CodeBlock startBuilder(Creator.Builder builder) {
        Creator.Factory start = builder.start();
        return CodeBlock.of(
                "$T builder = $L",
                builder.type(),
                start == null
                        ? CodeBlock.of("new $T()", builder.type())
                        : CodeBlock.of("$T.$L()", start.owner(), start.method()));
    }
}
