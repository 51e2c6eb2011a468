package dev.orecord.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.orecord.processor.model.JavaClass;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The nested class that moves a class's fields to and from one format, a line for each. */
final class MapperEmitter {
    /** HotSpot stops inlining once a method has grown by a few thousand bytes, which about this many fields take. */
    static final int FIELDS_PER_METHOD = 12;

    private MapperEmitter() {}

    static TypeSpec emit(RecordModel model, FormatEmitter format) {
        JavaClass javaClass = model.javaClass();
        List<MethodSpec> flat = FlatEmitter.emit(model, format);
        ClassName base = format.internal(flat.isEmpty() ? "Mapper" : "FlatMapper");
        TypeSpec.Builder mapper = TypeSpec.classBuilder(format.mapperName())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addTypeVariables(javaClass.variables())
                .superclass(ParameterizedTypeName.get(base, javaClass.type()));
        format.traits(model)
                .ifPresent(traits -> mapper.addMethod(MethodSpec.methodBuilder("traits")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PROTECTED)
                        .returns(format.internal("Traits"))
                        .addStatement("return $L", traits)
                        .build()));
        return mapper.addMethods(write(model, format))
                .addMethods(ReadEmitter.emit(model, format))
                .addMethods(flat)
                .build();
    }

    private static List<MethodSpec> write(RecordModel model, FormatEmitter format) {
        List<List<PropertyModel>> chunks = Chunks.of(format.order(model), FIELDS_PER_METHOD);
        List<MethodSpec> methods = new ArrayList<>();
        MethodSpec.Builder write = writeMethod("write", model, format)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED);
        for (List<PropertyModel> chunk : chunks) {
            MethodSpec.Builder part = chunks.size() == 1
                    ? write
                    : writeMethod("writePart" + (methods.size() + 1), model, format)
                            .addModifiers(Modifier.PRIVATE);
            for (PropertyModel property : chunk) {
                part.addStatement(
                        "out.write$L(slot($L), $L)",
                        format.suffix(property),
                        property.index(),
                        Access.get(property.member()));
            }
            if (chunks.size() > 1) {
                methods.add(part.build());
                write.addStatement("$N(out, value)", part.build());
            }
        }
        methods.add(0, write.build());
        return methods;
    }

    private static MethodSpec.Builder writeMethod(String name, RecordModel model, FormatEmitter format) {
        return MethodSpec.methodBuilder(name)
                .addParameter(format.internal("Writer"), "out")
                .addParameter(model.javaClass().type(), "value")
                .addException(Exception.class);
    }
}
