package dev.orecord.badbytes;

import dev.orecord.annotations.FieldType;
import dev.orecord.annotations.Format;
import dev.orecord.annotations.OExtra;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORaw;
import dev.orecord.annotations.ORecord;
import dev.orecord.annotations.ORetired;
import dev.orecord.annotations.OTypeName;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.Document;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.Limits;
import dev.orecord.runtime.Rid;
import dev.orecord.runtime.RidBag;
import dev.orecord.runtime.ignite.IgniteCodec;
import dev.orecord.runtime.ignite.IgniteObject;
import dev.orecord.runtime.ignite.IgniteOpaque;
import dev.orecord.runtime.orient.GlobalProperties;
import dev.orecord.runtime.orient.OrientCodec;
import dev.orecord.runtime.schemadriven.SchemaDrivenCodec;
import dev.orecord.testing.Codecs;
import dev.orecord.testing.Flat;
import dev.orecord.testing.Sample;
import dev.orecord.testing.SampleSerializer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/** Every way of reading bytes in one format, typed and class-less, and records to start from. */
final class Readers {
    /** A class that declares little of a {@link Sample}, and so skips or keeps the rest. */
    @ORecord(
            name = "Sample",
            formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
            classId = 9)
    @OTypeName("dev.orecord.testing.Sample")
    static final class Narrow {
        @OProperty(id = 8)
        String text;

        int count;
        Set<Object> words;
    }

    /** A class with extra fields and raw ones, that can hold itself. */
    @ORecord(
            formats = {Format.ORIENT_V0, Format.ORIENT_V1, Format.SCHEMA_DRIVEN, Format.IGNITE},
            classId = 10,
            version = 2,
            retired = @ORetired(id = 2, name = "count", type = FieldType.SHORT, until = 1))
    static final class Open {
        @OProperty(id = 1, aliases = "old")
        List<Open> others = new ArrayList<>();

        @OProperty(id = 3, since = 2)
        @ORaw
        int count;

        @ORaw
        Object note;

        Set<Sample.Color> colors;

        @OExtra
        Map<String, Object> extra = new LinkedHashMap<>();
    }

    private static final List<Field<Sample, Object>> FIELDS = Codecs.fields(SampleSerializer.Fields.class);
    private static final Limits LIMITS = Limits.DEFAULT.withMaxBytes(4 << 20);

    final Format format;
    final Codec<Sample> samples;
    final Codec<Object> classless;
    private final Codec<Narrow> narrow;
    private final Codec<Open> open;
    final Codec<Flat> flat;
    private final Codec<Flat.Twin> twin;

    @SuppressWarnings("unchecked")
    Readers(Format format) {
        this.format = format;
        samples = Codecs.forClass(Sample.class, format).withLimits(LIMITS);
        narrow = Codecs.forClass(Narrow.class, format).withLimits(LIMITS);
        open = Codecs.forClass(Open.class, format).withLimits(LIMITS);
        flat = Codecs.forClass(Flat.class, format);
        twin = Codecs.forClass(Flat.Twin.class, format);
        classless = (Codec<Object>) (switch (format) {
                    case ORIENT_V0, ORIENT_V1 ->
                        OrientCodec.forDocuments(format).withGlobalProperties(ids());
                    case SCHEMA_DRIVEN -> SchemaDrivenCodec.forDocuments();
                    case IGNITE -> IgniteCodec.forValues();
                })
                .withLimits(LIMITS);
    }

    private static GlobalProperties ids() {
        GlobalProperties ids =
                GlobalProperties.empty().with(40, "radius", FieldType.DOUBLE).with(41, "label", FieldType.STRING);
        String[] types =
                "BOOLEAN BYTE SHORT INTEGER LONG FLOAT DOUBLE STRING STRING BINARY DECIMAL DATETIME DATE STRING EMBEDDED EMBEDDEDLIST EMBEDDEDMAP ANY LONG EMBEDDED"
                        .split(" ", -1);
        for (int id = 0; id < types.length; id++) {
            ids = ids.with(id, "f" + id, FieldType.valueOf(types[id]));
        }
        int[] flatIds = {30, 31, 32, 33, 63, 64, 127, 128, 8190, 8191};
        String[] flatTypes = "STRING BOOLEAN BYTE SHORT INTEGER LONG FLOAT DOUBLE STRING LONG".split(" ", -1);
        for (int i = 0; i < flatIds.length; i++) {
            ids = ids.with(flatIds[i], "f" + flatIds[i], FieldType.valueOf(flatTypes[i]));
        }
        return ids;
    }

    /** A sound record of a random kind. */
    byte[] seed(Random random) {
        Sample sample = Sample.random(random);
        return switch (random.nextInt(7)) {
            case 0 ->
                classless.write(
                        format == Format.IGNITE
                                ? sample.any
                                : Document.create()
                                        .set("any", sample.any)
                                        .set("count", 1)
                                        .set("links", List.of(Rid.of(1, 2)))
                                        .set("bag", RidBag.of(Rid.of(3, 4)))
                                        .set("inner", Document.create().set("at", sample.at)));
            case 1 -> open.write(open(sample, random));
            case 2 ->
                samples.write(
                        sample,
                        FIELDS.stream().filter(field -> random.nextInt(4) == 0).toList());
            case 3 -> samples.set(samples.write(sample), SampleSerializer.Fields.text, "x".repeat(random.nextInt(30)));
            case 4 -> format == Format.IGNITE ? withFallback(random) : samples.write(sample);
            case 5 -> flat.write(Flat.random(random, 70));
            default -> samples.write(sample);
        };
    }

    private Open open(Sample sample, Random random) {
        Open value = new Open();
        Open inner = new Open();
        inner.note = sample.any;
        value.others.addAll(format == Format.IGNITE ? List.of(inner, inner, value) : List.of(inner, inner));
        if (random.nextBoolean()) {
            value.extra.put("more", sample.any);
        }
        return value;
    }

    /** Values that Ignite 2.18.0 wrote in its fallback format. */
    private byte[] withFallback(Random random) {
        List<String> payloads = List.of(
                "664dedb30ad206119379693f04000000120100000073ff02000000000b0100000001000000",
                "66141c68bb11a8010000000400000065ebdf3606b24802010000000000000002000000ff01000000120100000073ff02000000",
                "66141c68bb11a80100000001000000662b513aac4f286618bf02c51dfbfffffffffffffffffefffffffeffffff09010000000f0100000001000000",
                "66141c68bb11a8030000000200000003010000001a010000000000403f000301000000",
                "66d95cde2a03ef6624c26a435b8700010000000301000000ff01000000",
                "66141c68bb11a8010000000100000066201599d285a1660a72ad4a65bfe80300000000000040420f00",
                "66212870e0d1ca1cef3001001155f0c11701000000feaced00057e72000350244300000000000000001200007872000e6a6176612e6c616e672e456e756d0000000000000000120000787074000142");
        byte[] payload = Codecs.bytes(payloads.get(random.nextInt(payloads.size())));
        byte[] value = ByteBuffer.allocate(5 + payload.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) -2)
                .putInt(payload.length)
                .put(payload)
                .array();
        IgniteObject object = IgniteObject.create("dev.orecord.testing.Sample")
                .set(List.of("any", "words", "figures", "nest").get(random.nextInt(4)), IgniteOpaque.of(value));
        return IgniteCodec.forValues().withFullFooter().write(object);
    }

    /** Reads bytes in every way. Anything but a value or a refusal of our own escapes. */
    void readAll(byte[] bytes) {
        Field<Sample, Object> field = FIELDS.get(Math.floorMod(Arrays.hashCode(bytes), FIELDS.size()));
        Optional<Sample> whole = attempt(() -> samples.read(bytes));
        attempt(() -> samples.get(bytes, field));
        attempt(() -> samples.getLong(bytes, SampleSerializer.Fields.big));
        attempt(() -> samples.set(bytes, SampleSerializer.Fields.number, 7));
        attempt(() -> samples.set(bytes, SampleSerializer.Fields.text, "a new text"))
                .ifPresent(changed -> {
                    if (whole.isPresent() && !"a new text".equals(samples.read(changed).text)) {
                        throw new AssertionError("set made a readable record into one with another value");
                    }
                });
        readFlat(bytes);
        attempt(() -> narrow.read(bytes));
        attempt(() -> narrow.set(bytes, Readers_NarrowSerializer.Fields.text, "a new text"));
        attempt(() -> open.read(bytes));
        attempt(() -> open.get(bytes, Readers_OpenSerializer.Fields.note));
        attempt(() -> open.set(bytes, Readers_OpenSerializer.Fields.count, 1));
        attempt(() -> open.set(bytes, Readers_OpenSerializer.Fields.colors, Set.of(Sample.Color.RED)));
        attempt(() -> classless.read(bytes)).ifPresent(value -> {
            attempt(() -> classless.write(value));
            if (value instanceof Document document) {
                document.entries().forEach(entry -> attempt(entry::value));
            }
        });
    }

    /** A flat class's own reader must take no bytes that the general one refuses, and give them no other meaning. */
    void readFlat(byte[] bytes) {
        boolean hasFlatReader = format == Format.ORIENT_V0 || format == Format.IGNITE;
        if (hasFlatReader
                && !attempt(() -> flat.read(bytes))
                        .equals(attempt(() -> twin.read(bytes).toFlat()))) {
            throw new AssertionError("the flat and the general reader differ on " + Codecs.hex(bytes));
        }
    }

    static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.ofNullable(reading.get());
        } catch (DecodeException | EncodeException e) {
            // None of these classes throws, so any other cause is a bug that a catch-all would hide.
            boolean isUnsortable =
                    e.getCause() instanceof ClassCastException && e.getMessage().contains("adding to");
            if (e.getCause() != null && !(e.getCause() instanceof DecodeException) && !isUnsortable) {
                throw new AssertionError(e);
            }
            return Optional.empty();
        }
    }
}
