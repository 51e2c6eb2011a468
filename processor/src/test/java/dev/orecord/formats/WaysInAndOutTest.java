package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static dev.orecord.formats.Listing.assertBytes;
import static dev.orecord.testing.Deep.describe;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.runtime.Codec;
import dev.orecord.runtime.DecodeException;
import dev.orecord.runtime.EncodeException;
import dev.orecord.runtime.Limits;
import dev.orecord.testing.Codecs;
import dev.orecord.testing.Sample;
import dev.orecord.testing.SampleSerializer;
import dev.orecord.testing.SampleSerializer.Fields;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every way into and out of a codec gives the same record, and touches nothing around it. */
@ParameterizedClass
@EnumSource(Wire.class)
final class WaysInAndOutTest {
    private static final int MARGIN = 7;
    private static final byte FILLER = 0x55;

    private final Sample sample = Sample.random(new Random(1));
    private final Wire wire;
    private final Codec<Sample> codec;
    private final byte[] record;

    WaysInAndOutTest(Wire wire) {
        this.wire = wire;
        codec = wire.codec(Sample.class);
        sample.text = "long enough for a length of two bytes ".repeat(3);
        record = codec.write(sample);
    }

    @Test
    void aSliceOfAnArray() {
        byte[] target = blank();

        assertThat(codec.write(sample, target, MARGIN)).isEqualTo(record.length);
        assertThat(target).isEqualTo(framed());
        assertIsSample(codec.read(target, MARGIN, record.length));
    }

    @Test
    void aSliceMustBeExactlyOneRecord() {
        assertThrows(DecodeException.class, () -> codec.read(framed(), MARGIN, record.length - 1));
        assertThrows(DecodeException.class, () -> codec.read(framed(), MARGIN, record.length + 1));
        assertThrows(DecodeException.class, () -> codec.read(framed(), MARGIN, 0));
    }

    @Test
    void aSliceOutsideItsArrayIsTheCallersMistake() {
        assertThrows(IndexOutOfBoundsException.class, () -> codec.read(record, 1, record.length));
        assertThrows(IndexOutOfBoundsException.class, () -> codec.write(sample, blank(), -1));
    }

    @Test
    void anErrorsOffsetCountsFromTheRecordsFirstByte() {
        byte[] framed = framed();
        int at = Listing.asText(record).indexOf(sample.text);
        record[at] = (byte) 0xff;
        framed[MARGIN + at] = (byte) 0xff;

        DecodeException alone = assertThrows(DecodeException.class, () -> codec.read(record));
        DecodeException sliced = assertThrows(DecodeException.class, () -> codec.read(framed, MARGIN, record.length));

        assertThat(alone.path()).isEqualTo("Sample.text");
        assertThat(sliced.offset()).isEqualTo(alone.offset());
    }

    @Test
    void aBufferIsWrittenOnlyAtItsPosition() {
        for (ByteBuffer whole : buffersOf(blank())) {
            ByteBuffer window = windowOf(whole);

            codec.write(sample, window);

            assertThat(window.hasRemaining()).isFalse();
            assertThat(window.order()).isEqualTo(whole.order());
            assertThat(whole).isEqualTo(ByteBuffer.wrap(framed()));
        }
    }

    @Test
    void aBufferIsReadFromItsPositionToItsLimit() {
        for (ByteBuffer whole : buffersOf(framed())) {
            for (ByteBuffer window : List.of(windowOf(whole), windowOf(whole).asReadOnlyBuffer())) {
                assertIsSample(codec.read(window));
                assertThat(window.hasRemaining()).isFalse();
            }
        }
    }

    @Test
    void aFailedReadLeavesThePosition() {
        for (ByteBuffer whole : buffersOf(framed())) {
            whole.position(MARGIN).limit(MARGIN + record.length - 1);

            assertThrows(DecodeException.class, () -> codec.read(whole));
            assertThat(whole.position()).isEqualTo(MARGIN);
        }
    }

    @Test
    void aTargetThatIsTooSmallOrReadOnlyIsLeftUntouched() {
        byte[] target = blank();
        int tooFar = 2 * MARGIN + 1;
        ByteBuffer buffer = ByteBuffer.wrap(target).position(tooFar);

        assertThat(assertThrows(EncodeException.class, () -> codec.write(sample, target, tooFar)))
                .hasMessageThat()
                .contains(record.length + " bytes");
        assertThrows(EncodeException.class, () -> codec.write(sample, buffer));
        assertThrows(
                EncodeException.class,
                () -> codec.write(sample, ByteBuffer.wrap(target).asReadOnlyBuffer()));
        assertThat(buffer.position()).isEqualTo(tooFar);
        assertThat(target).isEqualTo(blank());
    }

    @Test
    void aDelimitedRecordFollowsItsLengthAsAnUnsignedVarint() {
        assertBytes(
                delimited(1),
                "%02x %02x %s".formatted(0x80 | (record.length & 0x7f), record.length >> 7, Codecs.hex(record)));
    }

    @Test
    void aStreamIsReadARecordAtATimeHoweverItTrickles() {
        ByteArrayInputStream in = new ByteArrayInputStream(delimited(2)) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 3));
            }
        };

        assertIsSample(codec.readDelimited(in));
        assertThat(in.available()).isEqualTo(delimited(1).length);
        assertIsSample(codec.readDelimited(in));
        assertThat(codec.readDelimited(in)).isNull();
    }

    @Test
    void aStreamThatEndsInsideARecordIsNoCleanEnd() {
        byte[] bytes = delimited(1);

        for (int length : new int[] {1, 2, bytes.length - 1}) {
            assertThrows(DecodeException.class, () -> codec.readDelimited(new ByteArrayInputStream(bytes, 0, length)));
        }
    }

    @Test
    void aStreamsOwnFailureIsNotBlamedOnTheRecord() throws IOException {
        InputStream in = InputStream.nullInputStream();
        OutputStream out = OutputStream.nullOutputStream();
        in.close();
        out.close();

        assertThrows(UncheckedIOException.class, () -> codec.readDelimited(in));
        assertThrows(UncheckedIOException.class, () -> codec.writeDelimited(sample, out));
    }

    @Test
    void aRecordOfExactlyTheLimitPassesEveryWay() {
        byte[] bytes = codec.write(plain());
        Codec<Sample> exact = codec.withLimits(Limits.DEFAULT.withMaxBytes(bytes.length));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exact.writeDelimited(plain(), out);

        assertThat(exact.write(plain())).isEqualTo(bytes);
        assertThat(exact.readDelimited(new ByteArrayInputStream(out.toByteArray())).text)
                .isEqualTo(sample.text);
        assertThat(exact.read(ByteBuffer.wrap(bytes).asReadOnlyBuffer()).text).isEqualTo(sample.text);
        assertThrows(EncodeException.class, () -> exact.set(bytes, Fields.text, sample.text + "!"));
    }

    @Test
    void oneByteMoreIsRefusedEveryWay() {
        Codec<Sample> tight = codec.withLimits(Limits.DEFAULT.withMaxBytes(record.length - 1));

        assertThrows(EncodeException.class, () -> tight.write(sample));
        assertThrows(EncodeException.class, () -> tight.write(sample, blank(), 0));
        assertThrows(EncodeException.class, () -> tight.write(sample, ByteBuffer.wrap(blank())));
        assertThrows(EncodeException.class, () -> tight.write(sample, Samples.FIELDS));
        assertThrows(EncodeException.class, () -> tight.writeDelimited(sample, OutputStream.nullOutputStream()));
        assertThrows(DecodeException.class, () -> tight.read(record));
        assertThrows(DecodeException.class, () -> tight.read(framed(), MARGIN, record.length));
        assertThrows(DecodeException.class, () -> tight.read(ByteBuffer.wrap(record)));
        assertThrows(DecodeException.class, () -> tight.readDelimited(new ByteArrayInputStream(delimited(1))));
        assertThrows(DecodeException.class, () -> tight.get(record, Fields.text));
        assertThrows(DecodeException.class, () -> tight.getInt(record, Fields.number));
        assertThrows(DecodeException.class, () -> tight.set(record, Fields.number, 1));
    }

    @Test
    void eachRecordCollectionAndMapIsOneLevel() {
        Sample threeDeep = plain();
        threeDeep.nest = Map.of(1, List.of("leaf"));
        byte[] bytes = codec.write(threeDeep);
        Codec<Sample> three = codec.withLimits(Limits.DEFAULT.withMaxDepth(3));
        Codec<Sample> two = codec.withLimits(Limits.DEFAULT.withMaxDepth(2));

        assertThat(three.read(three.write(threeDeep)).nest).isEqualTo(threeDeep.nest);
        assertThat(three.get(three.set(bytes, Fields.nest, threeDeep.nest), Fields.nest))
                .isEqualTo(threeDeep.nest);
        assertThrows(EncodeException.class, () -> two.write(threeDeep));
        assertThrows(EncodeException.class, () -> two.set(two.write(plain()), Fields.nest, threeDeep.nest));
        assertThrows(DecodeException.class, () -> two.read(bytes));
        assertThrows(DecodeException.class, () -> two.get(bytes, Fields.nest));
    }

    @Test
    void theStaticMethodsTellTheFormatByTheFirstByte() {
        assertIsSample(SampleSerializer.read(record));
        assertIsSample(SampleSerializer.read(framed(), MARGIN, record.length));
        assertIsSample(SampleSerializer.read(ByteBuffer.wrap(record).asReadOnlyBuffer()));
        assertIsSample(SampleSerializer.readDelimited(new ByteArrayInputStream(delimited(1))));
        assertThat(SampleSerializer.get(record, Fields.text)).isEqualTo(sample.text);
        assertThat(SampleSerializer.getInt(record, Fields.number)).isEqualTo(sample.number);
        assertThat(SampleSerializer.set(record, Fields.text, "new")).isEqualTo(codec.set(record, Fields.text, "new"));
    }

    @Test
    void theStaticWriteUsesTheFirstListedFormat() {
        assertThat(Arrays.equals(SampleSerializer.write(sample), record)).isEqualTo(wire == Wire.ORIENT_V0);
    }

    @Test
    void anotherFormatIsRefused() {
        record[0] = (byte) (wire.isIgnite() ? 0x10 : 0x67);
        assertThrows(DecodeException.class, () -> codec.read(record));

        record[0] = 0x7b;
        assertThat(assertThrows(DecodeException.class, () -> SampleSerializer.read(record)))
                .hasMessageThat()
                .contains("7b");
    }

    /** One level deep, and with nothing to compress. */
    private Sample plain() {
        Sample plain = new Sample();
        plain.text = sample.text;
        return plain;
    }

    private byte[] blank() {
        byte[] blank = new byte[record.length + 2 * MARGIN];
        Arrays.fill(blank, FILLER);
        return blank;
    }

    private byte[] framed() {
        byte[] framed = blank();
        System.arraycopy(record, 0, framed, MARGIN, record.length);
        return framed;
    }

    private static List<ByteBuffer> buffersOf(byte[] bytes) {
        return Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
                .flatMap(order -> Stream.of(ByteBuffer.allocate(bytes.length), ByteBuffer.allocateDirect(bytes.length))
                        .map(buffer -> buffer.put(0, bytes).order(order)))
                .toList();
    }

    /** The record's place, in a view whose array offset and position are both above zero. */
    private ByteBuffer windowOf(ByteBuffer whole) {
        return whole.slice(2, MARGIN - 2 + record.length).position(MARGIN - 2).order(whole.order());
    }

    private byte[] delimited(int count) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            codec.writeDelimited(sample, out);
        }
        return out.toByteArray();
    }

    private void assertIsSample(Sample read) {
        assertThat(describe(read)).isEqualTo(describe(sample));
    }
}
