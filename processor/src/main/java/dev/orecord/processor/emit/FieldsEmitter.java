package dev.orecord.processor.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.orecord.processor.model.JavaClass;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The nested class {@code Fields}, with a constant for each stored field. */
final class FieldsEmitter {
    static final String NAME = "Fields";

    /** Constants must be set in their own class's initialiser, so a wide class inherits most of them. */
    private static final int CONSTANTS_PER_CLASS = 250;

    private FieldsEmitter() {}

    static List<TypeSpec> emit(RecordModel model) {
        JavaClass javaClass = model.javaClass();
        List<List<PropertyModel>> chunks = Chunks.of(model.properties(), CONSTANTS_PER_CLASS);
        List<TypeSpec> classes = new ArrayList<>();
        for (List<PropertyModel> chunk : chunks) {
            boolean isLast = classes.size() == chunks.size() - 1;
            TypeSpec.Builder fields = TypeSpec.classBuilder(isLast ? NAME : partName(classes.size() + 1))
                    .addJavadoc(
                            isLast
                                    ? "The stored fields, for get, set and partial writes.\n"
                                    : "Some of the constants of Fields.\n")
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC, isLast ? Modifier.FINAL : Modifier.ABSTRACT)
                    .addMethod(MethodSpec.constructorBuilder()
                            .addModifiers(Modifier.PRIVATE)
                            .build());
            if (!classes.isEmpty()) {
                fields.superclass(javaClass.serializer().nestedClass(partName(classes.size())));
            }
            for (PropertyModel property : chunk) {
                TypeName type = ParameterizedTypeName.get(
                        RuntimeNames.FIELD,
                        javaClass.wildcardType(),
                        property.member().constantType());
                fields.addField(FieldSpec.builder(
                                type, property.member().name(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .initializer(
                                "new $T<>($T.class, $L, $S)",
                                RuntimeNames.FIELD_KEY,
                                javaClass.name(),
                                property.index(),
                                property.name())
                        .build());
            }
            classes.add(fields.build());
        }
        return classes;
    }

    private static String partName(int number) {
        return NAME + "Part" + number;
    }
}
