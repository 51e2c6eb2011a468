package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.testing.Codecs;
import dev.orecord.testing.Flat;
import dev.orecord.testing.FlatSerializer;
import dev.orecord.testing.Flat_TwinSerializer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The shorter way of flat classes is taken where it applies, and cannot be told from the general one. */
final class FlatRecordsTest {
    /** The generated methods that have called into a {@link Spy}. */
    private static final List<String> CALLERS = new ArrayList<>();

    @ORecord(formats = {ORIENT_V0, IGNITE})
    sealed interface Event {}

    @ORecord(formats = {ORIENT_V0, IGNITE})
    record Plain(@OProperty(id = 2) int count) implements Event {}

    @ORecord(
            name = "ALongNameWithÜmlauts",
            formats = {ORIENT_V0, IGNITE})
    record Spy(
            @OProperty(id = 0) String text,
            @OProperty(id = 1) long number) implements Event {
        Spy {
            note(text, "no reading");
        }

        @Override
        public String text() {
            note(text, "no writing");
            return text;
        }

        private static void note(String text, String refused) {
            StackWalker.getInstance()
                    .walk(frames -> frames.filter(frame -> frame.getClassName().endsWith("Fields"))
                            .findFirst())
                    .ifPresent(frame -> {
                        CALLERS.add(frame.getMethodName());
                        if (refused.equals(text)) {
                            throw new IllegalStateException(refused);
                        }
                    });
        }
    }

    @Property(seed = "1", tries = 1500)
    void theBytesAndValuesAreThoseOfTheGeneralWay(@ForAll Random random) {
        Flat value = Flat.random(random, new int[] {10, 70, 300, 1100, 40_000}[random.nextInt(5)]);
        GlobalProperties ids = GlobalProperties.empty().with(1, "first", FieldType.STRING);
        OrientCodec<Flat> v0 = FlatSerializer.ORIENT_V0;
        OrientCodec<Flat.Twin> v0Twin = Flat_TwinSerializer.ORIENT_V0;
        IgniteCodec<Flat> ignite = FlatSerializer.IGNITE;
        IgniteCodec<Flat.Twin> igniteTwin = Flat_TwinSerializer.IGNITE;

        assertAlike(value, v0, v0Twin);
        assertAlike(value, ignite, igniteTwin);
        switch (random.nextInt(7)) {
            case 0 -> assertAlike(value, v0.withNames(), v0Twin.withNames());
            case 1 -> assertAlike(value, v0.withGlobalProperties(ids), v0Twin.withGlobalProperties(ids));
            case 2 -> assertAlike(value, ignite.withFullFooter(), igniteTwin.withFullFooter());
            case 3 -> assertAlike(value, ignite.withSortedFields(), igniteTwin.withSortedFields());
            case 4 -> assertAlike(value, ignite.withStringsV2(), igniteTwin.withStringsV2());
            case 5 -> assertAlike(value, ignite.withSimpleNames(), igniteTwin.withSimpleNames());
            default -> assertAlike(value, ignite.withClassNames(), igniteTwin.withClassNames());
        }
    }

    private static void assertAlike(Flat value, Codec<Flat> codec, Codec<Flat.Twin> general) {
        byte[] bytes = general.write(value.toTwin());
        byte[] padded = new byte[bytes.length + 14];
        Arrays.fill(padded, (byte) -1);

        assertThat(codec.write(value)).isEqualTo(bytes);
        assertThat(codec.read(bytes)).isEqualTo(value);
        assertThat(codec.write(value, padded, 3)).isEqualTo(bytes.length);
        assertThat(codec.read(padded, 3, bytes.length)).isEqualTo(value);
        assertThrows(DecodeException.class, () -> codec.read(padded, 3, bytes.length - 1));
        assertThrows(DecodeException.class, () -> codec.read(padded, 3, bytes.length + 1));
    }

    @ParameterizedTest
    @EnumSource(names = {"ORIENT_V0", "IGNITE"})
    void itIsTakenForAnyValueAndThroughASupertype(Format format) {
        Codec<Event> events = Codecs.forClass(Event.class, format);
        for (String text : Arrays.asList(null, "", "é", "x".repeat(64))) {
            for (long number : List.of(0L, 1L << 54, 1L << 55, 1L << 62, Long.MIN_VALUE, Long.MAX_VALUE)) {
                Spy value = new Spy(text, number);
                CALLERS.clear();

                assertThat(events.read(events.write(value))).isEqualTo(value);
                assertThat(CALLERS).containsExactly("writeFlat", "readFlat");
            }
        }
        assertThat(events.read(events.write(new Plain(3)))).isEqualTo(new Plain(3));
    }

    @ParameterizedTest
    @EnumSource(names = {"ORIENT_V0", "IGNITE"})
    void aRecordThatItGivesUpOnIsConstructedOnce(Format format) {
        Codec<Spy> codec = Codecs.forClass(Spy.class, format);
        Spy expected = new Spy("text", 0);
        byte[] bytes = codec.write(new Spy("text", 5), List.of(FlatRecordsTest_SpySerializer.Fields.text));
        CALLERS.clear();

        assertThat(codec.read(bytes)).isEqualTo(expected);
        assertThat(CALLERS).containsExactly("read");
    }

    @ParameterizedTest
    @EnumSource(names = {"ORIENT_V0", "IGNITE"})
    void whatTheClassThrowsIsTheCause(Format format) {
        Codec<Spy> codec = Codecs.forClass(Spy.class, format);
        byte[] unreadable = codec.write(new Spy("no reading", 1));

        assertThat(assertThrows(DecodeException.class, () -> codec.read(unreadable)))
                .hasMessageThat()
                .contains("Spy threw java.lang.IllegalStateException: no reading");
        assertThat(assertThrows(EncodeException.class, () -> codec.write(new Spy("no writing", 1))))
                .hasMessageThat()
                .contains("Spy threw java.lang.IllegalStateException: no writing");
    }

    @ParameterizedTest
    @EnumSource(names = {"ORIENT_V0", "IGNITE"})
    void theSizeLimitIsExact(Format format) {
        Codec<Spy> codec = Codecs.forClass(Spy.class, format);
        for (int length : List.of(1, 700, 1000, 5000)) {
            Spy value = new Spy("x".repeat(length), -1);
            byte[] bytes = codec.write(value);
            Codec<Spy> tooSmall = codec.withLimits(Limits.DEFAULT.withMaxBytes(bytes.length - 1));

            assertThat(codec.withLimits(Limits.DEFAULT.withMaxBytes(bytes.length))
                            .write(value))
                    .isEqualTo(bytes);
            assertThrows(EncodeException.class, () -> tooSmall.write(value));
            assertThrows(DecodeException.class, () -> tooSmall.read(bytes));
        }
    }
}
