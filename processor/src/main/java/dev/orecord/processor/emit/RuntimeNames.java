package dev.orecord.processor.emit;

import com.palantir.javapoet.ClassName;

/** The runtime's classes that generated code uses. */
public final class RuntimeNames {
    /** The runtime's {@code Contract.REVISION} that this processor generates code for. */
    public static final int REVISION = 1;

    /** The nested class of a serializer that others refer to. */
    public static final String SHAPE_CLASS = "StoredShape";

    public static final ClassName CONTRACT = shape("Contract");

    static final ClassName CODEC = api("Codec");
    static final ClassName FIELD = api("Field");
    static final ClassName BASE_CODEC = internal("BaseCodec");
    static final ClassName FILLING = internal("Filling");
    static final ClassName ANCESTOR = shape("Ancestor");
    static final ClassName FIELD_KEY = shape("FieldKey");
    static final ClassName MAPPER = shape("Mapper");
    static final ClassName PROPERTY = shape("Property");
    static final ClassName RETIRED = shape("Retired");
    static final ClassName SHAPE = shape("Shape");
    static final ClassName TYPE = shape("Type");

    private RuntimeNames() {}

    static ClassName api(String name) {
        return ClassName.bestGuess("dev.orecord.runtime." + name);
    }

    static ClassName internal(String name) {
        return api("internal." + name);
    }

    static ClassName shape(String name) {
        return internal("shape." + name);
    }
}
