package dev.orecord.processor.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.orecord.annotations.Format;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.JavaClass;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.Scalar;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** A serializer's own members: a codec for each format, and static methods that pass calls on to them. */
final class FacadeEmitter {
    private static final AnnotationSpec NULLABLE = AnnotationSpec.builder(
                    ClassName.get("org.jspecify.annotations", "Nullable"))
            .build();
    private static final List<Scalar> UNBOXED =
            List.of(Scalar.SHORT, Scalar.INTEGER, Scalar.LONG, Scalar.FLOAT, Scalar.DOUBLE);

    private final RecordModel model;
    private final JavaClass javaClass;
    private final TypeName self;
    private final TypeSpec.Builder serializer;
    private final String writer;
    private final String reader;

    private FacadeEmitter(RecordModel model, TypeSpec.Builder serializer) {
        this.model = model;
        this.javaClass = model.javaClass();
        this.self = javaClass.wildcardType();
        this.serializer = serializer;
        this.writer = model.formats().get(0).name();
        this.reader = Family.of(model.formats()).size() == 1 ? writer : "ANY_FORMAT";
    }

    static void emit(RecordModel model, TypeSpec.Builder serializer) {
        FacadeEmitter facade = new FacadeEmitter(model, serializer);
        facade.codecs();
        facade.writing();
        facade.reading();
        facade.fieldAccess();
    }

    private void codecs() {
        List<CodeBlock> fallbacks = javaClass.parameters().stream()
                .map(parameter -> TypeCode.of(parameter.fallback()))
                .toList();
        for (Format format : model.formats()) {
            FormatEmitter emitter = FormatEmitter.of(Family.of(format));
            serializer.addField(FieldSpec.builder(
                            ParameterizedTypeName.get(emitter.codec(), self),
                            format.name(),
                            Modifier.PUBLIC,
                            Modifier.STATIC,
                            Modifier.FINAL)
                    .initializer(codec(format, fallbacks))
                    .build());
            if (!javaClass.parameters().isEmpty()) {
                serializer.addMethod(typedCodec(format));
            }
        }
        if (!reader.equals(writer)) {
            String all = model.formats().stream().map(Format::name).collect(joining(", "));
            ClassName anyFormat = RuntimeNames.internal("AnyFormat");
            serializer.addField(FieldSpec.builder(
                            ParameterizedTypeName.get(anyFormat, self),
                            reader,
                            Modifier.PRIVATE,
                            Modifier.STATIC,
                            Modifier.FINAL)
                    .initializer("new $T<>($T.of($L))", anyFormat, List.class, all)
                    .build());
        }
    }

    private CodeBlock codec(Format format, List<CodeBlock> arguments) {
        FormatEmitter emitter = FormatEmitter.of(Family.of(format));
        return CodeBlock.of(
                "$T.$L($L)",
                emitter.internal("Records"),
                emitter.factory(format),
                TypeCode.newShape(javaClass.serializer(), arguments));
    }

    /** For a generic class: {@code orientV0(ItemSerializer.ORIENT_V0)} gives a codec of {@code Box<Item>}. */
    private MethodSpec typedCodec(Format format) {
        String name = Pattern.compile("_(.)")
                .matcher(format.name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
        MethodSpec.Builder method = method(
                        name, "A codec for type arguments that have codecs of their own, in any format.")
                .addTypeVariables(javaClass.variables())
                .returns(ParameterizedTypeName.get(
                        FormatEmitter.of(Family.of(format)).codec(), javaClass.type()));
        List<CodeBlock> arguments = new ArrayList<>();
        for (TypeVariableName variable : javaClass.variables()) {
            String parameter = "codecOf" + variable.name();
            method.addParameter(ParameterizedTypeName.get(RuntimeNames.CODEC, variable), parameter);
            arguments.add(CodeBlock.of("$T.typeOf($L)", RuntimeNames.BASE_CODEC, parameter));
        }
        return method.addStatement("return $L", codec(format, arguments)).build();
    }

    private void writing() {
        String in = " in " + writer + ".";
        TypeName anyField =
                ParameterizedTypeName.get(RuntimeNames.FIELD, self, WildcardTypeName.subtypeOf(Object.class));
        TypeName fields =
                ParameterizedTypeName.get(ClassName.get(Collection.class), WildcardTypeName.subtypeOf(anyField));
        pass(
                writer,
                method("write", "Writes a record to a new array," + in)
                        .returns(byte[].class)
                        .addParameter(self, "value"));
        pass(
                writer,
                method("write", "Writes a record into an array and returns its length," + in)
                        .returns(int.class)
                        .addParameter(self, "value")
                        .addParameter(byte[].class, "target")
                        .addParameter(int.class, "offset"));
        pass(
                writer,
                method("write", "Writes a record at a buffer's position," + in)
                        .addParameter(self, "value")
                        .addParameter(ByteBuffer.class, "target"));
        pass(
                writer,
                method("write", "Writes only some fields," + in)
                        .returns(byte[].class)
                        .addParameter(self, "value")
                        .addParameter(fields, "only"));
        pass(
                writer,
                method("writeDelimited", "Writes a record's length and then the record," + in)
                        .addParameter(self, "value")
                        .addParameter(OutputStream.class, "stream"));
    }

    private void reading() {
        pass(
                reader,
                method("read", "Reads a record in any listed format.")
                        .returns(self)
                        .addParameter(byte[].class, "bytes"));
        pass(
                reader,
                method("read", "Reads a record that is part of an array.")
                        .returns(self)
                        .addParameter(byte[].class, "bytes")
                        .addParameter(int.class, "offset")
                        .addParameter(int.class, "length"));
        pass(
                reader,
                method("read", "Reads the record between a buffer's position and its limit.")
                        .returns(self)
                        .addParameter(ByteBuffer.class, "source"));
        pass(
                reader,
                method("readDelimited", "Reads the next record of a stream, or returns null at its end.")
                        .returns(nullable(self))
                        .addParameter(InputStream.class, "stream"));
    }

    private void fieldAccess() {
        boolean isTaken = javaClass.name().topLevelClassName().simpleName().equals("V");
        TypeVariableName value = TypeVariableName.get(isTaken ? "F" : "V");
        TypeVariableName declared = javaClass.isNullMarked() ? value.withBounds(nullable(ClassName.OBJECT)) : value;
        pass(
                reader,
                ofField(method("get", "Reads one field, and decodes no other."), value)
                        .addTypeVariable(declared)
                        .returns(nullable(value)));
        for (Scalar scalar : UNBOXED) {
            TypeName box = ClassName.bestGuess(scalar.className());
            if (model.properties().stream()
                    .anyMatch(property -> property.member().type().equals(box.unbox()))) {
                String name = "get" + Character.toUpperCase(scalar.keyword().charAt(0))
                        + scalar.keyword().substring(1);
                pass(
                        reader,
                        ofField(method(name, "Reads one field with no boxing."), box)
                                .returns(box.unbox()));
            }
        }
        pass(
                reader,
                ofField(method("set", "Returns a copy of a record with one field replaced."), value)
                        .addTypeVariable(declared)
                        .returns(byte[].class)
                        .addParameter(nullable(value), "value"));
    }

    private MethodSpec.Builder ofField(MethodSpec.Builder method, TypeName value) {
        return method.addParameter(byte[].class, "bytes")
                .addParameter(ParameterizedTypeName.get(RuntimeNames.FIELD, self, value), "field");
    }

    /** JSpecify may be missing unless the user's own code has it. */
    private TypeName nullable(TypeName type) {
        return javaClass.isNullMarked() ? type.annotated(NULLABLE) : type;
    }

    private static MethodSpec.Builder method(String name, String summary) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", summary)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC);
    }

    /** Adds a method that calls the codec's method of the same name. */
    private void pass(String codec, MethodSpec.Builder method) {
        MethodSpec signature = method.build();
        String arguments =
                signature.parameters().stream().map(ParameterSpec::name).collect(joining(", "));
        String prefix = signature.returnType().equals(TypeName.VOID) ? "" : "return ";
        serializer.addMethod(method.addStatement("$L$L.$L($L)", prefix, codec, signature.name(), arguments)
                .build());
    }
}
