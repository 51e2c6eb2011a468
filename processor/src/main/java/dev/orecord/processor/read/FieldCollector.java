package dev.orecord.processor.read;

import static java.util.Objects.requireNonNull;

import dev.orecord.annotations.OIgnore;
import dev.orecord.processor.report.Detail;
import dev.orecord.processor.report.Mistake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lists the stored fields of a class, superclass first, each in declaration order. */
final class FieldCollector {
    private static final Set<String> STATELESS = Set.of("java.lang.Object", "java.lang.Record", "java.lang.Number");
    private static final Pattern DECORATED = Pattern.compile("(?:is|m)(\\p{Lu}.*)|_+(.+)|(.+?)_+");

    private final Scope scope;

    /** The class and its superclasses, the topmost first. */
    private final List<DeclaredType> hierarchy = new ArrayList<>();

    /** For each field name, the classes that declare one, stored or not, the topmost first. */
    private final Map<String, List<TypeElement>> declarers = new HashMap<>();

    /** How many of those names have each plain form. One that two have belongs to neither. */
    private final Map<String, Integer> plainForms = new HashMap<>();

    FieldCollector(Scope scope) {
        this.scope = scope;
        for (DeclaredType type = scope.self(); type != null; type = parentOf(type)) {
            hierarchy.add(0, type);
        }
        for (DeclaredType type : hierarchy) {
            for (VariableElement field : declaredFields(type)) {
                declarers
                        .computeIfAbsent(Mirrors.name(field), name -> new ArrayList<>())
                        .add(Mirrors.element(type));
            }
        }
        for (String name : declarers.keySet()) {
            String plain = plainForm(name);
            if (plain != null) {
                plainForms.merge(plain, 1, Integer::sum);
            }
        }
    }

    private @Nullable DeclaredType parentOf(DeclaredType type) {
        TypeMirror parent = Mirrors.resolved(Mirrors.element(type).getSuperclass());
        if (parent.getKind() != TypeKind.DECLARED) {
            return null;
        }
        String name = Mirrors.qualifiedName(Mirrors.element(parent));
        if (STATELESS.contains(name)) {
            return null;
        }
        // The compiler does not always show the private fields of the JDK's classes, and they are often transient.
        if (name.startsWith("java.") && !scope.isExternal() && !name.matches("java\\.util\\.Abstract\\w+")) {
            scope.error(scope.annotated, Mistake.HIDDEN_STATE, scope.target, name);
            return null;
        }
        return scope.supertype(type, name).orElseThrow();
    }

    private List<VariableElement> declaredFields(DeclaredType type) {
        return DeclarationOrder.fieldsOf(Mirrors.element(type), scope);
    }

    List<TypeElement> classes() {
        return hierarchy.stream().map(Mirrors::element).toList();
    }

    /** Whether a superclass is used without its type arguments. */
    boolean hasRawParent() {
        return hierarchy.stream()
                .anyMatch(type -> type.getTypeArguments().size()
                        != Mirrors.element(type).getTypeParameters().size());
    }

    List<SourceField> collect() {
        Map<String, VariableElement> standIns = new LinkedHashMap<>();
        if (scope.isExternal()) {
            for (VariableElement field : DeclarationOrder.fieldsOf(scope.annotated, scope)) {
                if (!Mirrors.has(field, Modifier.STATIC)) {
                    standIns.put(Mirrors.name(field), field);
                }
            }
        }
        List<SourceField> fields = new ArrayList<>();
        for (DeclaredType owner : hierarchy) {
            for (VariableElement field : declaredFields(owner)) {
                if (Mirrors.has(field, Modifier.STATIC) || isJdkInternal(field)) {
                    continue;
                }
                List<TypeElement> classes = requireNonNull(declarers.get(Mirrors.name(field)));
                boolean isHidden = !classes.get(classes.size() - 1).equals(Mirrors.element(owner));
                VariableElement standIn = isHidden ? null : standIns.remove(Mirrors.name(field));
                VariableElement annotated = standIn == null ? field : standIn;
                if (isStored(annotated)) {
                    List<TypeElement> rivals = new ArrayList<>(classes);
                    rivals.remove(Mirrors.element(owner));
                    TypeMirror type = scope.types.asMemberOf(owner, field);
                    fields.add(new SourceField(field, annotated, type, owner, isHidden, namesOf(field), rivals));
                }
            }
        }
        for (VariableElement field : standIns.values()) {
            if (isStored(field)) {
                fields.add(
                        new SourceField(null, field, field.asType(), scope.self(), false, namesOf(field), List.of()));
            }
        }
        if (scope.isExternal()
                && fields.isEmpty()
                && Mirrors.qualifiedName(scope.target).startsWith("java.")) {
            scope.error(scope.annotated, Mistake.NO_EFFECT, "@OExternal", Detail.EMPTY_STAND_IN.with(scope.target));
        }
        return fields;
    }

    /** Which of these the compiler shows depends on its options, so a stand-in must declare what it wants. */
    private static boolean isJdkInternal(VariableElement field) {
        return !Mirrors.has(field, Modifier.PUBLIC)
                && Mirrors.packageOf(field).getQualifiedName().toString().startsWith("java.");
    }

    static boolean isStored(Element field) {
        return !Mirrors.has(field, Modifier.STATIC)
                && !Mirrors.has(field, Modifier.TRANSIENT)
                && !Annotated.has(field, OIgnore.class);
    }

    /** The field's name, then its plain form if it is like {@code isActive}, {@code mName} or {@code _name}. */
    private List<String> namesOf(VariableElement field) {
        String name = Mirrors.name(field);
        String plain = plainForm(name);
        return plain != null && !declarers.containsKey(plain) && Objects.equals(plainForms.get(plain), 1)
                ? List.of(name, plain)
                : List.of(name);
    }

    private static @Nullable String plainForm(String name) {
        Matcher decorated = DECORATED.matcher(name);
        if (!decorated.matches()) {
            return null;
        }
        String rest = decorated.replaceFirst("$1$2$3");
        return Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
    }
}
