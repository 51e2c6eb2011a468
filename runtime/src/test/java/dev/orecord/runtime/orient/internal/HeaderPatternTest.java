package dev.orecord.runtime.orient.internal;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.orecord.runtime.internal.shape.Scalar;
import dev.orecord.runtime.orient.internal.value.ValueCodec;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A header is read straight through only if nothing but its pointers differs, whatever its length. */
final class HeaderPatternTest {
    @Test
    void everyOtherByteCounts() {
        ValueCodec strings = new OrientBinder(null, ZoneOffset.UTC, false, false).field(Scalar.STRING);
        for (int fields = 1; fields <= 30; fields++) {
            List<EntryKey> keys = IntStream.range(0, fields)
                    .mapToObj(i -> EntryKey.named("f" + i))
                    .toList();
            Template template = new Template("C", keys, Collections.nCopies(fields, strings));
            HeaderPattern pattern = new HeaderPattern(template);
            byte[] header = template.v0.clone();
            BitSet pointers = new BitSet();
            for (Slot slot : template.slots) {
                pointers.set(slot.pointerAt, slot.pointerAt + Integer.BYTES);
                header[slot.pointerAt] = 0x7f;
            }

            for (int at = 0; at < header.length; at++) {
                header[at] ^= 1;
                assertWithMessage("byte %s of %s", at, header.length)
                        .that(pattern.matches(header, 0, header.length))
                        .isEqualTo(pointers.get(at));
                header[at] ^= 1;
            }
            assertThat(pattern.matches(header, 0, header.length - 1)).isFalse();
        }
    }
}
