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
import javax.lang.model.element.Modifier;

/**
 * The two further methods in the mapper of a flat class: one of primitives and strings alone, and so few that the JIT
 * inlines all their calls.
 */
final class FlatEmitter {
    /** The constants that tell a format's flat writer and its flat reader where a field is. */
    record Key(String writing, String reading) {}

    /** A field, with the end of the name of its calls. */
    private record Step(Member member, String suffix, Key key) {}

    private FlatEmitter() {}

    /** The methods, or none if the class is not flat in this format. */
    static List<MethodSpec> emit(RecordModel model, FormatEmitter format) {
        List<Key> keys = format.flatKeys(model);
        if (keys.isEmpty() || keys.size() > MapperEmitter.FIELDS_PER_METHOD || model.extras() != null) {
            return List.of();
        }
        List<Step> steps = new ArrayList<>();
        for (PropertyModel property : format.order(model)) {
            String suffix = format.suffix(property);
            if (suffix.isEmpty() || suffix.equals("Char")) {
                return List.of();
            }
            steps.add(new Step(property.member(), suffix, keys.get(steps.size())));
        }
        return List.of(write(model, format, steps), read(model, format, steps));
    }

    private static MethodSpec write(RecordModel model, FormatEmitter format, List<Step> steps) {
        MethodSpec.Builder write = method("writeFlat")
                .addParameter(format.internal("FlatWriter"), "out")
                .addParameter(model.javaClass().type(), "value");
        steps.forEach(step ->
                write.addStatement("out.write$L($L, $L)", step.suffix, step.key.writing, Access.get(step.member)));
        return write.build();
    }

    /** All values are read first, so that the class's own code runs once whichever reader takes the record. */
    private static MethodSpec read(RecordModel model, FormatEmitter format, List<Step> steps) {
        Creator creator = requireNonNull(model.creator());
        TypeName self = model.javaClass().type();
        MethodSpec.Builder read = method("readFlat")
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "from")
                .addParameter(int.class, "to")
                .returns(self)
                .addStatement("$T in = reader(bytes, from, to)", format.internal("FlatReader"));
        NameAllocator names = Creation.localNames(creator, "bytes", "from", "to");
        Map<Integer, CodeBlock> arguments = new HashMap<>();
        List<CodeBlock> ofBuilder = new ArrayList<>();
        List<CodeBlock> ofInstance = new ArrayList<>();
        for (Step step : steps) {
            Member member = step.member;
            CodeBlock local = CodeBlock.of("$L", names.newName(member.name()));
            TypeName type = member.type();
            if (member.setter() instanceof Setter.Argument argument) {
                type = argument.type();
                arguments.put(argument.position(), local);
            } else {
                (member.setter() instanceof Setter.OfBuilder ? ofBuilder : ofInstance).add(Access.set(member, local));
            }
            read.addStatement("$T $L = in.read$L($L)", type, local, step.suffix, step.key.reading);
        }
        read.addStatement("if (!in.isWhole()) return null");
        CodeBlock instance;
        if (creator instanceof Creator.Builder builder) {
            read.addStatement(Creation.startBuilder(builder));
            ofBuilder.forEach(read::addStatement);
            instance = CodeBlock.of("builder.$L()", builder.build());
        } else {
            instance = Creation.construct(creator, self, arguments);
        }
        if (ofInstance.isEmpty()) {
            return read.addStatement("return $L", instance).build();
        }
        read.addStatement("$T value = $L", self, instance);
        ofInstance.forEach(read::addStatement);
        return read.addStatement("return value").build();
    }

    private static MethodSpec.Builder method(String name) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addException(Exception.class);
    }
}
