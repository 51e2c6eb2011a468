package dev.orecord.badbytes;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.orecord.annotations.Format;
import dev.orecord.runtime.DecodeException;
import dev.orecord.testing.Flat;
import dev.orecord.testing.Sample;
import dev.orecord.testing.SampleSerializer;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Truncated and corrupted records give a value or a refusal, and nothing else. The build runs it in a 64 MB heap. */
final class DamagedRecordsTest {
    private static final Map<Format, Readers> READERS =
            Stream.of(Format.values()).collect(Collectors.toMap(format -> format, Readers::new));

    @Test
    void runsInASmallHeap() {
        assertThat(Runtime.getRuntime().maxMemory()).isAtMost(64L << 20);
    }

    @Property(seed = "1", tries = 60)
    void aTruncatedRecordIsNeverReadAsAWholeOne(@ForAll Format format, @ForAll Random random) {
        Readers readers = READERS.get(format);
        Sample sample = Sample.random(random);
        byte[] bytes = readers.samples.write(sample);
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            String where = format + " cut to " + length;
            assertThrows(DecodeException.class, () -> readers.samples.read(cut), where);
            assertThrows(
                    DecodeException.class, () -> readers.samples.set(cut, SampleSerializer.Fields.number, 1), where);
            assertThrows(DecodeException.class, () -> readers.samples.get(cut, SampleSerializer.Fields.number), where);
            assertThrows(DecodeException.class, () -> readers.samples.getLong(cut, SampleSerializer.Fields.big), where);
            assertThrows(DecodeException.class, () -> readers.classless.read(cut), where);
        }
    }

    @Property(seed = "2", tries = 120)
    void everyTruncationOfAnyKindOfRecordIsHandled(@ForAll Format format, @ForAll Random random) {
        byte[] bytes = READERS.get(format).seed(random);
        for (int length = 0; length < bytes.length; length += 1 + random.nextInt(3)) {
            byte[] cut = Arrays.copyOf(bytes, length);
            READERS.get(format).readAll(cut);
            assertThrows(
                    DecodeException.class, () -> READERS.get(format).classless.read(cut));
        }
    }

    @Property(seed = "4", tries = 80)
    void aFlatRecordWithAnyOneByteChangedIsReadAsTheGeneralReaderWould(@ForAll Random random, @ForAll boolean isV0) {
        Readers readers = READERS.get(isV0 ? Format.ORIENT_V0 : Format.IGNITE);
        byte[] sound = readers.flat.write(Flat.random(random, 8));
        for (int at = 0; at < sound.length; at++) {
            for (int changed : new int[] {0, 1, 2, 101, -1, sound[at] + 1, sound[at] - 1, sound[at] ^ 0x80}) {
                byte[] bytes = sound.clone();
                bytes[at] = (byte) changed;
                readers.readFlat(bytes);
            }
            byte[] cut = Arrays.copyOf(sound, at);
            assertThrows(DecodeException.class, () -> readers.flat.read(cut));
        }
    }

    @Property(seed = "3", tries = 400)
    void corruptionsGiveAValueOrARefusal(@ForAll Format format, @ForAll Random random) {
        byte[] sound = READERS.get(format).seed(random);
        byte[] telling = {0, 1, -1, 0x17, 0x7f, -128, 102, 103, 9, 12};
        for (int round = 0; round < 60; round++) {
            byte[] bytes = sound.clone();
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int at = random.nextInt(bytes.length);
                bytes[at] = switch (random.nextInt(3)) {
                    case 0 -> (byte) random.nextInt();
                    case 1 -> (byte) (bytes[at] + random.nextInt(5) - 2);
                    default -> telling[random.nextInt(telling.length)];
                };
            }
            READERS.get(format).readAll(bytes);
        }
    }
}
