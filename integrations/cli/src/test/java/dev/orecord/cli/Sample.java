package dev.orecord.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** A record that a real database wrote, or the same data in the schema-driven format, with a codec that reads it. */
@SuppressWarnings("ArrayRecordComponent")
record Sample(String name, RecordFormat format, byte[] bytes, GlobalProperties ids, Codec<?> codec) {
    static List<Sample> all() throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (JsonObject vector : vectors("orientdb")) {
            Sample sample = orient(vector);
            samples.add(sample);
            if (sample.format == RecordFormat.ORIENT_V1) {
                sample.asSchemaDriven().ifPresent(samples::add);
            }
        }
        for (JsonObject vector : vectors("ignite")) {
            boolean isV2 = new JsonPrimitive("stringsV2").equals(vector.get("option"));
            Codec<?> codec = isV2 ? IgniteCodec.forValues().withStringsV2() : IgniteCodec.forValues();
            samples.add(new Sample(
                    vector.get("name").getAsString(),
                    RecordFormat.IGNITE,
                    bytesOf(vector),
                    GlobalProperties.empty(),
                    codec));
        }
        return samples;
    }

    private static List<JsonObject> vectors(String database) throws IOException {
        try (InputStream in = Sample.class.getResourceAsStream("/vectors/" + database + ".jsonl")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();
        }
    }

    private static byte[] bytesOf(JsonObject vector) {
        return HexFormat.of().parseHex(vector.get("hex").getAsString());
    }

    private static Sample orient(JsonObject vector) {
        GlobalProperties ids = GlobalProperties.of(vector.getAsJsonArray("globalProperties").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(each -> new GlobalProperties.Property(
                        each.get("id").getAsInt(),
                        each.get("name").getAsString(),
                        FieldType.valueOf(each.get("type").getAsString())))
                .toList());
        RecordFormat format = vector.get("version").getAsInt() == 0 ? RecordFormat.ORIENT_V0 : RecordFormat.ORIENT_V1;
        return new Sample(
                vector.get("name").getAsString(),
                format,
                bytesOf(vector),
                ids,
                OrientCodec.forDocuments(Format.ORIENT_V0).withGlobalProperties(ids));
    }

    /** Empty if the record embeds one with a class name, which that format does not store. */
    private Optional<Sample> asSchemaDriven() {
        Codec<Document> documents = SchemaDrivenCodec.forDocuments();
        try {
            byte[] written = documents.write((Document) codec.read(bytes));
            return Optional.of(
                    new Sample(name, RecordFormat.SCHEMA_DRIVEN, written, GlobalProperties.empty(), documents));
        } catch (EncodeException e) {
            return Optional.empty();
        }
    }

    Inspection inspect(byte[] input) {
        return Inspection.of(new Pasted(input, "binary"), format, new Names(ids, List.of(), null, List.of()), 250_000);
    }

    @Override
    public String toString() {
        return format + " " + name;
    }
}
