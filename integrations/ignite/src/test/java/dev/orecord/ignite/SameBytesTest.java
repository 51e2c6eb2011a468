package dev.orecord.ignite;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.orecord.annotations.Format;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Field;
import dev.orecord.runtime.ignite.IgniteCodec;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random objects, judged by the real Ignite in both directions. */
final class SameBytesTest {
    private static final HexFormat HEX = HexFormat.of();

    /** A cluster's settings, for both sides. */
    @SuppressWarnings("ImmutableEnumChecker")
    enum Cluster {
        COMPACT(new Oracle(true, false, true), EverythingSerializer.IGNITE),
        FULL(new Oracle(false, false, true), EverythingSerializer.IGNITE.withFullFooter()),
        SIMPLE_NAMES(new Oracle(true, true, true), EverythingSerializer.IGNITE.withSimpleNames()),
        UNREGISTERED(
                new Oracle(false, false, false),
                EverythingSerializer.IGNITE.withFullFooter().withClassNames());

        final Oracle ignite;
        final IgniteCodec<Everything> ours;

        Cluster(Oracle ignite, IgniteCodec<Everything> ours) {
            this.ignite = ignite;
            this.ours = ours;
        }
    }

    @Property(seed = "1", tries = 800)
    void ourBytesAreIgnites(@ForAll Random random, @ForAll Cluster cluster) throws Exception {
        Everything value = new Samples(random).everything();

        assertThat(HEX.formatHex(cluster.ours.write(value))).isEqualTo(HEX.formatHex(cluster.ignite.write(value)));
    }

    @Property(seed = "2", tries = 300)
    void igniteReadsOurs(@ForAll Random random, @ForAll Cluster cluster) throws Exception {
        Everything value = new Samples(random).everything();
        Object expected = cluster.ignite.read(cluster.ignite.write(value));

        assertThat(Graph.of(cluster.ignite.read(cluster.ours.write(value)))).isEqualTo(Graph.of(expected));
    }

    @Property(seed = "3", tries = 500)
    void weReadIgnitesWithItsSharedReferences(@ForAll Random random, @ForAll Cluster cluster) throws Exception {
        Everything value = new Samples(random).everything();

        assertThat(Graph.of(cluster.ours.read(cluster.ignite.write(value)))).isEqualTo(Graph.of(value));
    }

    @Property(seed = "4", tries = 300)
    void withNoClassTheBytesComeBackEqual(@ForAll Random random) throws Exception {
        byte[] bytes = Cluster.FULL.ignite.write(new Samples(random).everything());
        IgniteCodec<Object> values = IgniteCodec.forValues().withFullFooter();

        assertThat(HEX.formatHex(values.write(values.read(bytes)))).isEqualTo(HEX.formatHex(bytes));
    }

    @Property(seed = "5", tries = 60)
    void getAgreesWithAFullRead(@ForAll Random random, @ForAll Cluster cluster) throws Exception {
        Everything value = new Samples(random).everything();
        byte[] bytes = cluster.ignite.write(value);

        for (java.lang.reflect.Field field : Everything.class.getDeclaredFields()) {
            assertWithMessage(field.getName())
                    .that(Graph.of(cluster.ours.get(bytes, constant(field))))
                    .isEqualTo(Graph.of(field.get(value)));
        }
    }

    @Property(seed = "6", tries = 200)
    void anyRunOfSetsGivesIgnitesBytesHashAndOffsets(@ForAll Random random, @ForAll Cluster cluster) throws Exception {
        // A field whose old value others may refer to is refused, and has a test of its own.
        List<java.lang.reflect.Field> fields = Stream.of(Everything.class.getDeclaredFields())
                .filter(field -> !field.getGenericType().getTypeName().matches(".*(Part|Object).*"))
                .toList();
        Everything expected = new Samples(random).everything();
        byte[] bytes = cluster.ours.write(expected);
        for (int i = 0; i < 8; i++) {
            java.lang.reflect.Field field = fields.get(random.nextInt(fields.size()));
            field.set(expected, field.get(new Samples(random).everything()));
            bytes = cluster.ours.set(bytes, constant(field), field.get(expected));
        }

        assertThat(HEX.formatHex(bytes)).isEqualTo(HEX.formatHex(cluster.ignite.write(expected)));
    }

    static class FlatBase {
        String inherited;
        long last;
    }

    /** A class that has the flat writer and reader. */
    @ORecord(formats = Format.IGNITE)
    static final class Flat extends FlatBase {
        boolean flag;
        byte tiny;
        short small;
        int number;
        String text;
        long big;
        float ratio;
        double measure;
    }

    @Property(seed = "7", tries = 300)
    void aFlatObjectIsIgnitesBothWaysWithEachWidthOfOffsets(@ForAll Random random) throws Exception {
        Everything source = new Samples(random).everything();
        Flat value = new Flat();
        for (java.lang.reflect.Field field : Flat.class.getDeclaredFields()) {
            field.set(value, Everything.class.getDeclaredField(field.getName()).get(source));
        }
        value.inherited = "x".repeat(List.of(0, 140, 65_420).get(random.nextInt(3)) + random.nextInt(60));
        value.last = random.nextLong();
        byte[] bytes = Cluster.COMPACT.ignite.write(value);

        assertThat(SameBytesTest_FlatSerializer.write(value)).isEqualTo(bytes);
        assertThat(Graph.of(SameBytesTest_FlatSerializer.read(bytes))).isEqualTo(Graph.of(value));
    }

    @SuppressWarnings("unchecked")
    private static Field<Everything, Object> constant(java.lang.reflect.Field field) throws Exception {
        return (Field<Everything, Object>)
                EverythingSerializer.Fields.class.getField(field.getName()).get(null);
    }
}
