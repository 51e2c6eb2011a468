package dev.orecord.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.orecord.processor.model.Creator;
import dev.orecord.processor.model.Member;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.Setter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A mapper's read method: makes an instance in whichever way the class allows, and reads its fields in order. */
final class ReadEmitter {
    /** A field to read. The {@code @OExtra} field has no property. */
    private record Step(Member member, @Nullable PropertyModel property) {
        boolean precedesInstance() {
            return member.precedesInstance();
        }
    }

    private static final int MOST_HELD = 50;

    private final RecordModel model;
    private final FormatEmitter format;
    private final String name;
    private final Creator creator;
    private final TypeName self;
    private final NameAllocator names;
    private final MethodSpec.Builder read;
    private final List<MethodSpec> parts = new ArrayList<>();

    private ReadEmitter(RecordModel model, FormatEmitter format, String name) {
        this.model = model;
        this.format = format;
        this.name = name;
        this.creator = requireNonNull(model.creator());
        this.self = model.javaClass().type();
        this.read = method(name).returns(self);
        this.names = Creation.localNames(creator);
    }

    static List<MethodSpec> emit(RecordModel model, FormatEmitter format) {
        ReadEmitter usual = new ReadEmitter(model, format, "read");
        usual.read.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
        Optional<List<PropertyModel>> withHandles = format.orderWithHandles(model);
        if (withHandles.isEmpty()) {
            return usual.inOrder(format.order(model));
        }
        ReadEmitter other = new ReadEmitter(model, format, "readWithHandles");
        other.read
                .addJavadoc("Sets the other fields before those that can lead back to the object.\n")
                .addModifiers(Modifier.PRIVATE);
        usual.read.addStatement("if (in.hasHandles()) return $L(in)", other.name);
        return Stream.concat(usual.inOrder(format.order(model)).stream(), other.inOrder(withHandles.get()).stream())
                .toList();
    }

    private List<MethodSpec> inOrder(List<PropertyModel> order) {
        List<Step> steps = new ArrayList<>();
        order.forEach(property -> steps.add(new Step(property.member(), property)));
        if (model.extras() != null) {
            steps.add(new Step(model.extras(), null));
        }
        int split = 0;
        for (int i = 0; i < steps.size(); i++) {
            split = steps.get(i).precedesInstance() ? i + 1 : split;
        }
        // Reading in stored order is fastest, so fields that wait for the instance are held in variables. A wide
        // class would need too many, and reads them out of order instead.
        List<Step> before = new ArrayList<>(steps.subList(0, split));
        List<Step> after = new ArrayList<>(steps.subList(split, steps.size()));
        if (before.size() > MOST_HELD) {
            after.addAll(
                    0, before.stream().filter(step -> !step.precedesInstance()).toList());
            before.removeIf(step -> !step.precedesInstance());
        }
        List<CodeBlock> held = new ArrayList<>();
        CodeBlock instance =
                creator instanceof Creator.Builder builder ? build(builder, before, held) : construct(before, held);
        if (held.isEmpty() && after.isEmpty()) {
            read.addStatement("return $L", instance);
        } else {
            read.addStatement("$T value = $L", self, format.created(instance));
            held.forEach(read::addCode);
            setAll(after, self, "value");
            read.addStatement("return value");
        }
        parts.add(0, read.build());
        return parts;
    }

    private CodeBlock construct(List<Step> steps, List<CodeBlock> held) {
        Map<Integer, CodeBlock> arguments = new HashMap<>();
        for (Step step : steps) {
            if (step.member.setter() instanceof Setter.Argument argument) {
                arguments.put(argument.position(), hold(step, argument.type()));
            } else {
                held.add(ifPresent(step, hold(step, step.member.type())));
            }
        }
        return Creation.construct(creator, self, arguments);
    }

    private CodeBlock build(Creator.Builder builder, List<Step> steps, List<CodeBlock> held) {
        read.addStatement(Creation.startBuilder(builder));
        if (steps.stream().allMatch(Step::precedesInstance)) {
            setAll(steps, builder.type(), "builder");
        } else {
            for (Step step : steps) {
                if (step.precedesInstance()) {
                    read.addCode(set(step));
                } else {
                    held.add(ifPresent(step, hold(step, step.member.type())));
                }
            }
        }
        return CodeBlock.of("builder.$L()", builder.build());
    }

    /** Reads a field into a new variable, and returns its name. */
    private CodeBlock hold(Step step, TypeName type) {
        String local = names.newName(step.member.name());
        CodeBlock value = value(step, Optional.empty());
        TypeName own = step.member.type();
        if (own.isPrimitive() && format.suffix(requireNonNull(step.property)).isEmpty()) {
            value = CodeBlock.of("$L ? $L : $L", isPresent(step), value, Access.zero(own));
        }
        read.addStatement("$T $L = $L", type, local, value);
        return CodeBlock.of("$L", local);
    }

    private void setAll(List<Step> steps, TypeName targetType, String target) {
        List<List<Step>> chunks = Chunks.of(steps, MapperEmitter.FIELDS_PER_METHOD);
        if (chunks.size() == 1) {
            steps.forEach(step -> read.addCode(set(step)));
            return;
        }
        boolean isReplaced = target.equals("builder")
                || steps.stream()
                        .anyMatch(step ->
                                step.member.setter() instanceof Setter.Method method && method.returnsInstance());
        for (List<Step> chunk : chunks) {
            MethodSpec.Builder part = method(name + "Part" + (parts.size() + 1))
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(targetType, target);
            chunk.forEach(step -> part.addCode(set(step)));
            if (isReplaced) {
                part.returns(targetType).addStatement("return $L", target);
            }
            parts.add(part.build());
            read.addStatement("$L$N(in, $L)", isReplaced ? target + " = " : "", part.build(), target);
        }
    }

    private CodeBlock set(Step step) {
        return ifPresent(step, value(step, Access.exactType(step.member)));
    }

    /** An absent field keeps its initial value, and so does a primitive that is stored as null. */
    private CodeBlock ifPresent(Step step, CodeBlock value) {
        CodeBlock statement = Access.set(step.member, value);
        return step.property == null
                ? CodeBlock.of("$L;\n", statement)
                : CodeBlock.of("if ($L) $L;\n", isPresent(step), statement);
    }

    private static CodeBlock isPresent(Step step) {
        String test = step.member.type().isPrimitive() ? "hasValue" : "has";
        return CodeBlock.of(
                "in.$L(slot($L))", test, requireNonNull(step.property).index());
    }

    private CodeBlock value(Step step, Optional<TypeName> exactType) {
        PropertyModel property = step.property;
        if (property == null) {
            return CodeBlock.of("in.readExtras(this)");
        }
        String suffix = format.suffix(property);
        TypeName type = step.member.type();
        if (!suffix.isEmpty() || (exactType.isEmpty() && !type.isPrimitive())) {
            return CodeBlock.of("in.read$L(slot($L))", suffix, property.index());
        }
        CodeBlock boxed = CodeBlock.of("in.<$T>read(slot($L))", type.box(), property.index());
        return type.isPrimitive() && exactType.isPresent() ? CodeBlock.of("($T) $L", type, boxed) : boxed;
    }

    private MethodSpec.Builder method(String methodName) {
        return MethodSpec.methodBuilder(methodName)
                .addParameter(format.internal("Reader"), "in")
                .addException(Exception.class);
    }
}
