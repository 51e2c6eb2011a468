package dev.orecord.benchmarks;

import static java.util.Objects.requireNonNull;

import com.orientechnologies.orient.core.db.OrientDB;
import com.orientechnologies.orient.core.db.OrientDBConfig;
import com.orientechnologies.orient.core.metadata.schema.OClass;
import com.orientechnologies.orient.core.metadata.schema.OType;
import com.orientechnologies.orient.core.record.impl.ODocument;
import com.orientechnologies.orient.core.serialization.serializer.record.binary.ORecordSerializerBinary;
import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.benchmarks.peers.OrientPeer;
import dev.orecord.benchmarks.peers.Ours;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;

/** Operations on the middle field of a record with many: int, string, long, double and string in turn. */
final class OneField {
    private static final Map<String, Class<?>> COMPILED = new HashMap<>();

    private final Class<?> type;
    private final Object value;
    private final Codec<Object> codec;
    private final Field<Object, Integer> number;
    private final Field<Object, String> text;
    private int next;

    /** The second field's string has the given length. */
    OneField(Format format, int fields, int otherLength) throws Exception {
        String options = "formats = Format." + format + (format == Format.SCHEMA_DRIVEN ? ", classId = 1" : "");
        String source = Sources.of("Row", options, fields, "int", "String", "long", "double", "String");
        if (!COMPILED.containsKey(source)) {
            COMPILED.put(source, Sources.load("Row", source));
        }
        type = requireNonNull(COMPILED.get(source));
        value = type.getConstructor().newInstance();
        Random random = new Random(1);
        for (java.lang.reflect.Field field : type.getFields()) {
            field.set(
                    value,
                    field.getType() == String.class ? "text" + random.nextInt(10_000) : random.nextInt(1_000_000));
        }
        type.getField("f1").set(value, "x".repeat(otherLength));
        int middle = fields / 10 * 5;
        number = Sources.field(type, "f" + middle);
        text = Sources.field(type, "f" + (middle + 4));
        codec = new Ours(type, format).codec;
    }

    Callable<Object> operation(String method) throws Exception {
        byte[] record = codec.write(value);
        return switch (method) {
            case "read" -> () -> codec.read(record);
            case "getInt" -> () -> codec.getInt(record, number) > 0;
            case "getString" -> () -> requireNonNull(codec.get(record, text));
            case "update" -> () -> ((SchemaDrivenCodec<Object>) codec).update(record, number, next++ & 127);
            default -> orientPartialRead();
        };
    }

    private Callable<Object> orientPartialRead() throws Exception {
        OClass row = OrientPeer.open(new OrientDB("memory:", OrientDBConfig.defaultConfig()))
                .createClass("Row");
        GlobalProperties ids = GlobalProperties.empty();
        for (java.lang.reflect.Field field : type.getFields()) {
            OType stored = OType.getTypeByClass(field.getType());
            ids = ids.with(
                    row.createProperty(field.getName(), stored).getId(),
                    field.getName(),
                    FieldType.valueOf(stored.name()));
        }
        byte[] record = ((OrientCodec<Object>) codec).withGlobalProperties(ids).write(value);
        String[] names = {number.name()};
        Callable<Object> read = () -> {
            ODocument document = new ODocument();
            ORecordSerializerBinary.INSTANCE.fromStream(record, document, names);
            return document.rawField(names[0]);
        };
        if (!read.call().equals(type.getField(number.name()).get(value))) {
            throw new IllegalStateException("OrientDB reads another value");
        }
        return read;
    }
}
