package dev.orecord.release;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.orecord.processor.ORecordProcessor;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public API is what api.txt lists. Once a line of it is released, it stays. */
final class ApiTest {
    private static final int SHOWN = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    @Test
    void theListingIsThatOfTheBuild() throws IOException {
        List<String> lines = new ArrayList<>();
        Product.CLASSES.stream()
                .filter(type -> !type.getPackageName().matches(".*\\.(internal|processor)(\\..*)?"))
                .map(JavaClass::reflect)
                .filter(type -> isVisible(type.getModifiers())
                        && isVisible(type.getNestHost().getModifiers()))
                .sorted(Comparator.comparing(Class::getName))
                .forEach(type -> describe(type, lines));
        new ORecordProcessor()
                .getSupportedOptions().stream().sorted().forEach(option -> lines.add("option -A" + option));
        Path actual = Files.write(Path.of("target", "api.txt"), lines);

        assertWithMessage("If lines were only added, and on purpose, copy %s over api.txt", actual)
                .that(String.join("\n", lines))
                .isEqualTo(String.join("\n", Files.readAllLines(Path.of("api.txt"))));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static void describe(Class<?> type, List<String> lines) {
        String kind = type.isAnnotation()
                ? "annotation"
                : type.isInterface()
                        ? "interface"
                        : type.isEnum()
                                ? "enum"
                                : type.isRecord() ? "record" : modifiers(type.getModifiers()) + "class";
        List<Type> parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.getTypeName().matches("java\\.lang\\.(Object|Record|Enum<.*|annotation.*)"))
                .toList();
        lines.add((type.isSealed() ? "sealed " : "") + kind + " " + type.getName() + variables(type.getTypeParameters())
                + (parents.isEmpty() ? "" : " : " + names(parents.toArray(new Type[0]))));
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(member -> "    " + modifiers(member.getModifiers()) + describe(member))
                .sorted()
                .forEach(lines::add);
    }

    private static String describe(Member member) {
        if (member instanceof Field field) {
            return field.getName() + ": " + names(field.getGenericType());
        }
        Executable code = (Executable) member;
        String signature = variables(code.getTypeParameters()) + "(" + names(code.getGenericParameterTypes())
                + (code.isVarArgs() ? "...)" : ")");
        if (!(code instanceof Method method)) {
            return "new" + signature;
        }
        Object initial = method.getDefaultValue();
        return method.getName() + signature + ": " + names(method.getGenericReturnType())
                + (initial == null
                        ? ""
                        : " = "
                                + Arrays.deepToString(
                                        initial instanceof Object[] items ? items : new Object[] {initial}));
    }

    private static String modifiers(int modifiers) {
        return (modifiers & SHOWN) == 0 ? "" : Modifier.toString(modifiers & SHOWN) + " ";
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> (variable.getName() + " extends " + names(variable.getBounds()))
                                .replace(" extends Object", ""))
                        .collect(joining(", ", "<", ">"));
    }

    private static String names(Type... types) {
        return Stream.of(types)
                .map(type -> type.getTypeName().replaceAll("\\b(java|dev\\.orecord)(\\.[a-z]+)+\\.", ""))
                .collect(joining(", "));
    }
}
