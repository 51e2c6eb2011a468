package dev.orecord.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.processor.model.Ancestor;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.JavaClass;
import dev.orecord.processor.model.Member;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.RetiredModel;
import dev.orecord.processor.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The nested class that describes the stored fields to the runtime, once for all formats. */
final class ShapeEmitter {
    private static final int PROPERTIES_PER_METHOD = 50;
    private static final int CASES_PER_METHOD = 200;

    private final RecordModel model;
    private final JavaClass javaClass;
    private final TypeSpec.Builder shape = TypeSpec.classBuilder(RuntimeNames.SHAPE_CLASS);

    private ShapeEmitter(RecordModel model) {
        this.model = model;
        this.javaClass = model.javaClass();
    }

    static TypeSpec emit(RecordModel model) {
        return new ShapeEmitter(model).emit();
    }

    private TypeSpec emit() {
        shape.addJavadoc("For other generated serializers only. It may change in any release.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addTypeVariables(javaClass.variables())
                .superclass(ParameterizedTypeName.get(RuntimeNames.SHAPE, javaClass.type()))
                .addMethod(constructor());
        properties();
        if (!model.retired().isEmpty()) {
            shape.addMethod(listOf(
                    override("retired"),
                    RuntimeNames.RETIRED,
                    model.retired().stream().map(ShapeEmitter::retired).toList()));
        }
        if (!model.ancestors().isEmpty() && model.has(Family.ORIENT)) {
            shape.addMethod(listOf(override("ancestors"), RuntimeNames.ANCESTOR, ancestors(model.ancestors())));
        }
        if (!model.subtypes().isEmpty()) {
            TypeName anyShape = ParameterizedTypeName.get(RuntimeNames.SHAPE, WildcardTypeName.subtypeOf(Object.class));
            shape.addMethod(listOf(
                    override("subtypes"),
                    anyShape,
                    model.subtypes().stream().map(TypeCode::of).toList()));
        }
        if (model.isAbstract()) {
            shape.addMethod(returnsTrue("isAbstract"));
        } else {
            shape.addMethod(mapper());
            getters();
            extras();
        }
        return shape.build();
    }

    private MethodSpec constructor() {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
        StringBuilder arguments = new StringBuilder();
        for (int i = 0; i < javaClass.parameters().size(); i++) {
            constructor.addParameter(RuntimeNames.TYPE, "argument" + i);
            arguments.append(", argument").append(i);
        }
        return constructor
                .addStatement(
                        "super($L, $T.class, $S$L)",
                        RuntimeNames.REVISION,
                        javaClass.name(),
                        model.self().name(),
                        arguments)
                .build();
    }

    private void properties() {
        List<List<CodeBlock>> chunks = Chunks.of(
                model.properties().stream().map(ShapeEmitter::property).toList(), PROPERTIES_PER_METHOD);
        if (chunks.size() == 1) {
            if (!model.properties().isEmpty()) {
                shape.addMethod(listOf(override("properties"), RuntimeNames.PROPERTY, chunks.get(0)));
            }
            return;
        }
        TypeName list = ParameterizedTypeName.get(ClassName.get(List.class), RuntimeNames.PROPERTY);
        MethodSpec.Builder all =
                override("properties").returns(list).addStatement("$T all = new $T<>()", list, ArrayList.class);
        List<MethodSpec> parts = new ArrayList<>();
        for (List<CodeBlock> chunk : chunks) {
            MethodSpec part = listOf(
                    MethodSpec.methodBuilder("propertiesPart" + (parts.size() + 1))
                            .addModifiers(Modifier.PRIVATE),
                    RuntimeNames.PROPERTY,
                    chunk);
            all.addStatement("all.addAll($N())", part);
            parts.add(part);
        }
        shape.addMethod(all.addStatement("return all").build()).addMethods(parts);
    }

    private static CodeBlock property(PropertyModel property) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add("$T.of($S, $L)", RuntimeNames.PROPERTY, property.name(), TypeCode.of(property.type()));
        property.id().ifPresent(id -> code.add(".withId($L)", id));
        if (!property.aliases().isEmpty()) {
            code.add(".withAliases($L)", strings(property.aliases()));
        }
        if (property.options().since() != 1) {
            code.add(".withSince($L)", property.options().since());
        }
        if (property.options().isCompressed()) {
            code.add(".compressed()");
        }
        if (property.member().type().isPrimitive()
                && property.type().walk().anyMatch(ValueType.Adapted.class::isInstance)) {
            code.add(".asPrimitive()");
        }
        return code.build();
    }

    static CodeBlock strings(List<String> strings) {
        return strings.stream().map(string -> CodeBlock.of("$S", string)).collect(CodeBlock.joining(", "));
    }

    private static CodeBlock retired(RetiredModel old) {
        return CodeBlock.of(
                "new $T($L, $S, $T.$L, $L, $L)",
                RuntimeNames.RETIRED,
                old.id().orElse(-1),
                old.name(),
                FieldType.class,
                old.type(),
                old.since(),
                old.until().orElse(0));
    }

    private static List<CodeBlock> ancestors(List<Ancestor> ancestors) {
        return ancestors.stream()
                .map(each -> CodeBlock.of(
                        "new $T($S, $L, $L, $T.of($L))",
                        RuntimeNames.ANCESTOR,
                        each.name(),
                        each.properties(),
                        each.isAbstract(),
                        List.class,
                        CodeBlock.join(ancestors(each.parents()), ", ")))
                .toList();
    }

    private MethodSpec mapper() {
        MethodSpec.Builder mapper =
                override("mapper").returns(RuntimeNames.MAPPER).addParameter(Format.class, "format");
        for (Family family : Family.of(model.formats())) {
            CodeBlock isOfFamily = Stream.of(Format.values())
                    .filter(format -> Family.of(format) == family)
                    .map(format -> CodeBlock.of("format == $T.$L", Format.class, format))
                    .collect(CodeBlock.joining(" || "));
            ClassName name =
                    javaClass.serializer().nestedClass(FormatEmitter.of(family).mapperName());
            mapper.addStatement(
                    "if ($L) return new $T()", isOfFamily, JavaClass.parameterized(name, javaClass.variables()));
        }
        return mapper.addStatement("return super.mapper(format)").build();
    }

    private void getters() {
        if (model.properties().isEmpty()) {
            return;
        }
        List<List<PropertyModel>> chunks = Chunks.of(model.properties(), CASES_PER_METHOD);
        for (int i = 0; i < chunks.size(); i++) {
            MethodSpec.Builder get = i == 0
                    ? override("get")
                    : MethodSpec.methodBuilder("getPart" + (i + 1)).addModifiers(Modifier.PRIVATE);
            get.returns(Object.class)
                    .addParameter(javaClass.type(), "value")
                    .addParameter(int.class, "index")
                    .addException(Exception.class)
                    .addCode("return switch (index) {\n$>");
            for (PropertyModel property : chunks.get(i)) {
                get.addStatement("case $L -> $L", property.index(), Access.get(property.member()));
            }
            String rest = i + 1 < chunks.size() ? "getPart" + (i + 2) : "super.get";
            shape.addMethod(get.addStatement("default -> $L(value, index)", rest)
                    .addCode("$<};\n")
                    .build());
        }
    }

    private void extras() {
        Member extras = model.extras();
        if (extras != null) {
            shape.addMethod(returnsTrue("hasExtras"));
            shape.addMethod(override("extras")
                    .returns(ParameterizedTypeName.get(
                            ClassName.get(Map.class),
                            ClassName.get(String.class),
                            WildcardTypeName.subtypeOf(Object.class)))
                    .addParameter(javaClass.type(), "value")
                    .addException(Exception.class)
                    .addStatement("return $L", Access.get(extras))
                    .build());
        }
    }

    private static MethodSpec listOf(MethodSpec.Builder method, TypeName item, List<CodeBlock> items) {
        return method.returns(ParameterizedTypeName.get(ClassName.get(List.class), item))
                .addStatement("return $T.of(\n$L)", List.class, CodeBlock.join(items, ",\n"))
                .build();
    }

    private static MethodSpec returnsTrue(String name) {
        return override(name).returns(boolean.class).addStatement("return true").build();
    }

    private static MethodSpec.Builder override(String name) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    }
}
