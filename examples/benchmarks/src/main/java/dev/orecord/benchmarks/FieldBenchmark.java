package dev.orecord.benchmarks;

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
import java.util.Random;
import org.jspecify.annotations.NullUnmarked;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One field of a record with many: int, string, long, double and string in turn. */
@State(Scope.Thread)
@NullUnmarked
public class FieldBenchmark {
    @Param("ORIENT_V0")
    public Format format;

    @Param("50")
    public int fields;

    /** The length of the second field's string. */
    @Param("8")
    public int otherLength;

    /** "OrientDB" to open a database whose schema has the fields. */
    @Param("none")
    public String peer;

    private Codec<Object> codec;
    private Field<Object, Integer> number;
    private Field<Object, String> text;
    private String[] partial;
    private byte[] record;
    private int next;

    @Setup
    public void setUp() throws Exception {
        String options = "formats = Format." + format + (format == Format.SCHEMA_DRIVEN ? ", classId = 1" : "");
        Class<?> type =
                Sources.load("Row", Sources.of("Row", options, fields, "int", "String", "long", "double", "String"));
        Object value = type.getConstructor().newInstance();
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
        partial = new String[] {number.name()};
        codec = new Ours(type, format).codec;
        record = codec.write(value);
        if (peer.equals("OrientDB")) {
            record = ((OrientCodec<Object>) codec)
                    .withGlobalProperties(declare(type))
                    .write(value);
            if (!orientPartialRead().equals(type.getField(number.name()).get(value))) {
                throw new IllegalStateException("OrientDB reads another value");
            }
        }
    }

    private static GlobalProperties declare(Class<?> type) {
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
        return ids;
    }

    @Benchmark
    public Object read() {
        return codec.read(record);
    }

    @Benchmark
    public int getInt() {
        return codec.getInt(record, number);
    }

    @Benchmark
    public String getString() {
        return codec.get(record, text);
    }

    @Benchmark
    public boolean update() {
        return ((SchemaDrivenCodec<Object>) codec).update(record, number, next++ & 127);
    }

    @Benchmark
    public Object orientPartialRead() {
        ODocument document = new ODocument();
        ORecordSerializerBinary.INSTANCE.fromStream(record, document, partial);
        return document.rawField(partial[0]);
    }
}
