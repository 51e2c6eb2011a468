package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static dev.orecord.formats.Listing.assertBytes;
import static dev.orecord.formats.Listing.listing;
import static dev.orecord.testing.Deep.describe;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.OAdapter;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Adapter;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.RidBag;
import dev.orecord.testing.Sample.Color;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that other serializers have got wrong. Those of hostile records are in the package {@code badbytes}. */
final class ValuesTest {
    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    static final class Defaults {
        @OProperty(id = 0)
        Integer declared = 10;

        Integer named = 10;

        @OProperty(id = 1)
        List<String> list = List.of("initial");

        @OProperty(id = 2)
        String text = "initial";
    }

    @ParameterizedTest
    @EnumSource
    void nullAndEmptyAreNotAbsent(Wire wire) {
        Defaults cleared = new Defaults();
        cleared.declared = null;
        cleared.named = null;
        cleared.list = List.of();
        cleared.text = "";

        assertThat(describe(wire.roundTrip(cleared))).isEqualTo(describe(cleared));
    }

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 2)
    record Texts(@OProperty(id = 0) String field, List<String> items, Map<String, String> entries) {
        static Texts of(String text) {
            return new Texts(text, List.of(text), Map.of(text, text));
        }
    }

    @ParameterizedTest
    @EnumSource
    void emojiAreExactAndALoneSurrogateIsAQuestionMark(Wire wire) {
        // These lengths cross those at which a stored length gains a byte.
        for (int length = 0; length < 140; length++) {
            String start = "x".repeat(length);
            assertThat(wire.roundTrip(Texts.of(start + "\0é€😀"))).isEqualTo(Texts.of(start + "\0é€😀"));
            assertThat(wire.roundTrip(Texts.of(start + "\ude00a\ud83d"))).isEqualTo(Texts.of(start + "?a?"));
        }
    }

    /** Stored as a record of its own, by an adapter that calls a serializer in the middle of another's work. */
    record Parcel(Wire wire, String text) {}

    static final class ParcelAdapter implements Adapter<Parcel, Map<Wire, byte[]>> {
        @Override
        public Map<Wire, byte[]> toStored(Parcel parcel) {
            return Map.of(parcel.wire(), parcel.wire().write(Texts.of(parcel.text())));
        }

        @Override
        public Parcel fromStored(Map<Wire, byte[]> stored) {
            Wire wire = stored.keySet().iterator().next();
            return new Parcel(
                    wire, wire.codec(Texts.class).read(stored.get(wire)).field());
        }
    }

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 3)
    @OAdapter(ParcelAdapter.class)
    record Shipment(String before, Parcel parcel, String after) {
        @Override
        public String after() {
            return parcel.wire().roundTrip(Texts.of(after)).field();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aGetterOrAnAdapterMayCallASerializer(Wire wire) {
        Shipment shipment = new Shipment("before", new Parcel(wire, "inside"), "after");

        assertThat(wire.roundTrip(shipment)).isEqualTo(shipment);
    }

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 4)
    static final class Node {
        Node parent;
        List<Node> children = new ArrayList<>();

        static Node withChild() {
            Node parent = new Node();
            parent.children.add(new Node());
            parent.children.get(0).parent = parent;
            return parent;
        }
    }

    @ParameterizedTest
    @EnumSource(names = "IGNITE.*", mode = EnumSource.Mode.MATCH_NONE)
    void aCycleIsRefusedWithItsPath(Wire wire) {
        EncodeException e = assertThrows(EncodeException.class, () -> wire.write(Node.withChild()));

        assertThat(e.path()).contains("Node.children[0].parent");
        assertThat(e).hasMessageThat().contains("cycle");
    }

    @ParameterizedTest
    @EnumSource(names = "IGNITE.*", mode = EnumSource.Mode.MATCH_ALL)
    void inIgniteACycleComesBack(Wire wire) {
        Node parent = wire.roundTrip(Node.withChild());

        assertThat(parent.children.get(0).parent).isSameInstanceAs(parent);
    }

    @ORecord(
            name = "T",
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 5)
    record Times(
            @OProperty(id = 0) LocalDate day,
            @OProperty(id = 1) Instant at,
            @OProperty(id = 2) Date date) {}

    @ParameterizedTest
    @ValueSource(strings = {"UTC", "Pacific/Kiritimati", "Pacific/Pago_Pago"})
    void aDayIsTheSameUnderAnyDefaultZone(String zone) {
        Times times = new Times(LocalDate.of(2015, 2, 8), null, null);
        TimeZone original = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneId.of(zone)));
        try {
            assertBytes(Wire.ORIENT_V1.write(times), "01 0c  01 06  03 00  05 00  b48102");
            for (Wire wire : Wire.values()) {
                assertThat(wire.roundTrip(times)).isEqualTo(times);
            }
        } finally {
            TimeZone.setDefault(original);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anInstantBeforeTheGregorianCalendarKeepsItsMilliseconds(Wire wire) {
        Instant at = Instant.parse("1500-03-01T00:00:00Z");
        Times times = new Times(null, at, Date.from(at));

        assertThat(wire.roundTrip(times)).isEqualTo(times);
    }

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 6)
    record Keys(Map<Integer, Integer> numbers, Map<Color, String> colors) {}

    @ParameterizedTest
    @EnumSource
    void mapKeysKeepTheirTypes(Wire wire) {
        Keys keys = new Keys(Map.of(-1, 1, Integer.MAX_VALUE, 2), Map.of(Color.BLUE, "sky"));

        assertThat(wire.roundTrip(keys)).isEqualTo(keys);
    }

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN},
            classId = 7)
    record Vertex(String name, RidBag edges) {}

    @ParameterizedTest
    @EnumSource(names = "IGNITE.*", mode = EnumSource.Mode.MATCH_NONE)
    void aTreeBagIsKeptAndNeverShownAsEmpty(Wire wire) {
        RidBag tree = RidBag.ofTree(new RidBag.Tree(73, -2, 2048, 40, List.of()));
        Codec<Vertex> codec = wire.codec(Vertex.class);

        byte[] renamed =
                codec.set(codec.write(new Vertex("a", tree)), ValuesTest_VertexSerializer.Fields.name, "longer");
        RidBag read = wire.roundTrip(codec.read(renamed)).edges();

        assertThat(read).isEqualTo(tree);
        assertThrows(IllegalStateException.class, read::links);
    }

    @ORecord(name = "P")
    record Resaved(
            @OProperty(id = 0) String name,
            @OProperty(id = 1) String nick,
            @OProperty(id = 2, aliases = "old") String city) {}

    /** The header is reordered, the null has become a name entry, and a rename has left its old field behind. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "00 02 'P'  06 'old' 00000021 07  05 00000023  08 'nick' 00000000 00  01 00000025  00  02 'x'  02 'R'  06 'Han'",
                "01 22  06 'old' 04 07  05 04  08 'nick' 00 17  01 08  02 'x'  02 'R'  06 'Han'",
                "01 22  05 04  06 'old' 04 07  08 'nick' 00 17  01 08  02 'R'  02 'x'  06 'Han'"
            })
    void aRecordThatOrientDbSavedAgain(String bytes) {
        assertThat(ValuesTest_ResavedSerializer.read(listing(bytes))).isEqualTo(new Resaved("Han", null, "R"));
        assertThat(ValuesTest_ResavedSerializer.get(listing(bytes), ValuesTest_ResavedSerializer.Fields.city))
                .isEqualTo("R");
    }
}
