package dev.orecord.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.orecord.annotations.Format;
import dev.orecord.processor.model.Family;
import dev.orecord.processor.model.PropertyModel;
import dev.orecord.processor.model.RecordModel;
import dev.orecord.processor.model.Scalar;
import dev.orecord.processor.model.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What sets one family of formats apart in generated code. The rest is common to all. */
interface FormatEmitter {
    static FormatEmitter of(Family family) {
        return switch (family) {
            case ORIENT -> new OrientEmitter();
            case SCHEMA_DRIVEN -> new SchemaDrivenEmitter();
            case IGNITE -> new IgniteEmitter();
        };
    }

    /** The name that its runtime classes begin with, such as Orient for OrientCodec and OrientWriter. */
    String prefix();

    /** The method of its {@code Records} class that makes a codec from a shape. */
    default String factory(Format format) {
        return "of";
    }

    /** The expression for its {@code Traits}, if it needs to know more about a class than the shape says. */
    default Optional<CodeBlock> traits(RecordModel model) {
        return Optional.empty();
    }

    /** The properties in the order of their stored values. */
    default List<PropertyModel> order(RecordModel model) {
        return model.properties();
    }

    /** Another order to read the properties in where the record has handles, if this class needs one. */
    default Optional<List<PropertyModel>> orderWithHandles(RecordModel model) {
        return Optional.empty();
    }

    /** What follows "read" and "write" in the calls for a type: its name if it has calls of its own, or nothing. */
    default String suffix(PropertyModel property) {
        return suffixOf(property.type());
    }

    static String suffixOf(ValueType type) {
        if (!(type instanceof ValueType.Simple simple)) {
            return "";
        }
        if (simple.isPrimitive()) {
            String keyword = simple.scalar().keyword();
            return Character.toUpperCase(keyword.charAt(0)) + keyword.substring(1);
        }
        return simple.scalar() == Scalar.STRING ? "String" : "";
    }

    /** What its flat writer and reader take for each property in stored order, or nothing if they cannot serve. */
    default List<FlatEmitter.Key> flatKeys(RecordModel model) {
        return List.of();
    }

    /** Wraps the expression that makes an instance, for a format that must see it before its fields are read. */
    default CodeBlock created(CodeBlock instance) {
        return instance;
    }

    default ClassName codec() {
        return RuntimeNames.api(prefix().toLowerCase(Locale.ROOT) + "." + prefix() + "Codec");
    }

    /** One of its internal classes: Records, Traits, or the plain or Flat Mapper, Writer or Reader. */
    default ClassName internal(String role) {
        return RuntimeNames.api(prefix().toLowerCase(Locale.ROOT) + ".internal." + prefix() + role);
    }

    /** The name of its mapper inside a serializer. */
    default String mapperName() {
        return prefix() + "Fields";
    }
}
