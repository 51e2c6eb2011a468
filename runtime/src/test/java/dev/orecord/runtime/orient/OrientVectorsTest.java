package dev.orecord.runtime.orient;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.runtime.CustomValue;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.Vectors;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every record that OrientDB 2.2.37 and 3.2.51 wrote, through {@link Document}. */
final class OrientVectorsTest {
    /** One line of the file. */
    record Sample(JsonObject json) {
        byte[] bytes() {
            return Vectors.bytes(json.get("hex").getAsString());
        }

        ZoneId zone() {
            return ZoneId.of(json.has("timeZone") ? json.get("timeZone").getAsString() : "UTC");
        }

        GlobalProperties ids() {
            GlobalProperties ids = GlobalProperties.empty();
            for (JsonElement element : json.getAsJsonArray("globalProperties")) {
                JsonObject id = element.getAsJsonObject();
                ids = ids.with(id.get("id").getAsInt(), id.get("name").getAsString(), typeOf(id));
            }
            return ids;
        }

        OrientCodec<Document> bare() {
            return OrientCodec.forDocuments(json.get("version").getAsInt() == 0 ? Format.ORIENT_V0 : Format.ORIENT_V1);
        }

        OrientCodec<Document> codec() {
            return bare().withGlobalProperties(ids()).withTimeZone(zone()).withClassName(classOf(json));
        }

        @Override
        public String toString() {
            return json.get("name") + " V" + json.get("version") + " by " + json.get("producer");
        }
    }

    static Stream<Sample> samples() throws IOException {
        return Vectors.load("orientdb.jsonl").stream().map(Sample::new);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void writesTheStatedValueAsOrientDbDid(Sample sample) {
        Document stated = new Builder(sample, false).document(sample.json());

        assertThat(Vectors.hex(sample.codec().write(stated))).isEqualTo(Vectors.hex(sample.bytes()));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void readsTheStatedValueAndWritesItBack(Sample sample) {
        Document read = sample.codec().read(sample.bytes());

        // Comparing decodes every field, so the write that follows cannot copy bytes.
        assertThat(read).isEqualTo(new Builder(sample, true).document(sample.json()));
        assertThat(Vectors.hex(sample.codec().write(read))).isEqualTo(Vectors.hex(sample.bytes()));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void keepsTheBytesWithoutKnowingTheIds(Sample sample) {
        Document read = sample.bare().read(sample.bytes());

        assertThat(read.entries())
                .hasSize(sample.json().getAsJsonArray("fields").size());
        assertThat(Vectors.hex(sample.bare().write(read))).isEqualTo(Vectors.hex(sample.bytes()));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void refusesEveryTruncation(Sample sample) {
        byte[] bytes = sample.bytes();
        OrientCodec<Document> codec = sample.codec();
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThrows(DecodeException.class, () -> codec.read(cut), "cut to " + length);
        }
    }

    private static FieldType typeOf(JsonObject typed) {
        return typed.get("type").isJsonNull()
                ? FieldType.ANY
                : FieldType.valueOf(typed.get("type").getAsString());
    }

    private static String classOf(JsonObject record) {
        return record.get("class").isJsonNull() ? "" : record.get("class").getAsString();
    }

    /** Builds the value that a line states: as it was given to OrientDB, or as it must be read back. */
    private record Builder(Sample sample, boolean asRead) {
        Document document(JsonObject record) {
            Document document = Document.create(classOf(record));
            for (JsonElement element : record.getAsJsonArray("fields")) {
                JsonObject field = element.getAsJsonObject();
                String name = field.get("name").getAsString();
                FieldType type = typeOf(field);
                Object value = type == FieldType.DATE && !asRead
                        ? Instant.ofEpochMilli(field.get("value").getAsLong())
                        : value(type, field.get("value"));
                Optional<GlobalProperties.Property> id = sample.ids().properties().stream()
                        .filter(property ->
                                property.name().equals(name) && !classOf(record).isEmpty())
                        .findFirst();
                id.ifPresent(property -> document.set(Document.Entry.of(property.id(), name, property.type(), null)));
                document.set(name, value, type);
            }
            return document;
        }

        Object value(FieldType type, JsonElement json) {
            if (json.isJsonNull()) {
                return null;
            }
            return switch (type) {
                case BOOLEAN -> json.getAsBoolean();
                case BYTE -> json.getAsByte();
                case SHORT -> json.getAsShort();
                case INTEGER -> json.getAsInt();
                case LONG -> json.getAsLong();
                case DECIMAL -> new BigDecimal(json.getAsString());
                case FLOAT ->
                    json.getAsString().startsWith("NaN:")
                            ? Float.intBitsToFloat((int) nanBits(json))
                            : Float.parseFloat(json.getAsString());
                case DOUBLE ->
                    json.getAsString().startsWith("NaN:")
                            ? Double.longBitsToDouble(nanBits(json))
                            : Double.parseDouble(json.getAsString());
                case DATETIME -> Instant.ofEpochMilli(json.getAsLong());
                case DATE -> day(json.getAsLong());
                case STRING -> asRead ? new String(json.getAsString().getBytes(UTF_8), UTF_8) : json.getAsString();
                case BINARY -> Vectors.bytes(json.getAsString());
                case LINK -> Rid.parse(json.getAsString());
                case LINKLIST -> links(json);
                case LINKSET -> new LinkedHashSet<>(links(json));
                case LINKBAG -> json.isJsonArray() ? RidBag.of(links(json)) : tree(json.getAsJsonObject());
                case EMBEDDED -> document(json.getAsJsonObject());
                case EMBEDDEDLIST -> items(json);
                case EMBEDDEDSET -> new LinkedHashSet<>(items(json));
                case EMBEDDEDMAP, LINKMAP -> map(json, type);
                case CUSTOM ->
                    CustomValue.of(
                            json.getAsJsonObject().get("javaClass").getAsString(),
                            Vectors.bytes(json.getAsJsonObject().get("hex").getAsString()));
                default -> null;
            };
        }

        private static long nanBits(JsonElement json) {
            return Long.parseUnsignedLong(json.getAsString().substring("NaN:".length()), 16);
        }

        private LocalDate day(long millis) {
            int offset = TimeZone.getTimeZone(sample.zone()).getOffset(millis);
            return LocalDate.ofEpochDay(Math.floorDiv(millis + offset, 86_400_000L));
        }

        private List<Rid> links(JsonElement json) {
            return json.getAsJsonArray().asList().stream()
                    .map(link -> (Rid) value(FieldType.LINK, link))
                    .toList();
        }

        private List<Object> items(JsonElement json) {
            return json.getAsJsonArray().asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .map(item -> value(typeOf(item), item.get("value")))
                    .toList();
        }

        private Map<String, Object> map(JsonElement json, FieldType type) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (JsonElement element : json.getAsJsonArray()) {
                JsonObject entry = element.getAsJsonObject();
                map.put(
                        entry.get("key").getAsString(),
                        value(type == FieldType.LINKMAP ? FieldType.LINK : typeOf(entry), entry.get("value")));
            }
            return map;
        }

        private static RidBag tree(JsonObject tree) {
            return RidBag.ofTree(new RidBag.Tree(
                    tree.get("fileId").getAsLong(),
                    tree.get("pageIndex").getAsLong(),
                    tree.get("pageOffset").getAsInt(),
                    tree.get("size").getAsInt(),
                    List.of()));
        }
    }
}
