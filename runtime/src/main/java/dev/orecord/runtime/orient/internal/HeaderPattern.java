package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.orient.internal.value.TypeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells, eight bytes at a time, whether a V0 header is a template's apart from its pointers. */
final class HeaderPattern {
    /** Two words of the header. For a short header, a chain of them is quicker than a loop that the JIT unrolls. */
    private record Words(
            int firstAt,
            long firstMask,
            long first,
            int secondAt,
            long secondMask,
            long second,
            @Nullable Words next) {}

    private static final int LONGEST_CHAINED = 96;

    private final int length;

    /** The start of a longer header, each word after its mask. */
    private final long[] bulk;

    /** Null for a header that is never read straight through. */
    private final @Nullable Words words;

    /** The entries whose type byte is left out of the words, since a null has another. */
    private final Slot[] tagged;

    HeaderPattern(Template template) {
        length = template.v0.length;
        byte[] mask = new byte[length];
        Arrays.fill(mask, (byte) -1);
        List<Slot> withType = new ArrayList<>();
        boolean fixedTypes = true;
        for (Slot slot : template.slots) {
            Arrays.fill(mask, slot.pointerAt, slot.pointerAt + Integer.BYTES + (slot.tagged ? 1 : 0), (byte) 0);
            fixedTypes &= slot.declared != TypeId.ANY;
            if (slot.tagged) {
                withType.add(slot);
            }
        }
        tagged = withType.toArray(new Slot[0]);
        int bulkWords = length > LONGEST_CHAINED ? (length - 1) / Long.BYTES : 0;
        bulk = new long[2 * bulkWords];
        for (int i = 0; i < bulkWords; i++) {
            bulk[2 * i] = Bytes.longLE(mask, i * Long.BYTES);
            bulk[2 * i + 1] = Bytes.longLE(template.v0, i * Long.BYTES) & bulk[2 * i];
        }
        words = fixedTypes && length >= Long.BYTES ? chain(template.v0, mask, bulkWords * Long.BYTES) : null;
    }

    private static @Nullable Words chain(byte[] header, byte[] mask, int from) {
        Words chain = null;
        // The words at the start overlap, so that none lies outside the header.
        for (int end = header.length; end > from; end -= 2 * Long.BYTES) {
            int firstAt = Math.max(end - 2 * Long.BYTES, 0);
            int secondAt = Math.max(end - Long.BYTES, 0);
            long firstMask = Bytes.longLE(mask, firstAt);
            long secondMask = Bytes.longLE(mask, secondAt);
            chain = new Words(
                    firstAt,
                    firstMask,
                    Bytes.longLE(header, firstAt) & firstMask,
                    secondAt,
                    secondMask,
                    Bytes.longLE(header, secondAt) & secondMask,
                    chain);
        }
        return chain;
    }

    int length() {
        return length;
    }

    boolean matches(byte[] bytes, int start, int limit) {
        if (words == null || length > limit - start) {
            return false;
        }
        for (Words each = words; each != null; each = each.next) {
            if ((Bytes.longLE(bytes, start + each.firstAt) & each.firstMask) != each.first
                    || (Bytes.longLE(bytes, start + each.secondAt) & each.secondMask) != each.second) {
                return false;
            }
        }
        return (bulk.length == 0 || bulkMatches(bytes, start)) && (tagged.length == 0 || typesMatch(bytes, start));
    }

    private boolean bulkMatches(byte[] bytes, int start) {
        long difference = 0;
        for (int i = 0; i < bulk.length / 2; i++) {
            difference |= (Bytes.longLE(bytes, start + i * Long.BYTES) & bulk[2 * i]) ^ bulk[2 * i + 1];
        }
        return difference == 0;
    }

    private boolean typesMatch(byte[] bytes, int start) {
        for (Slot slot : tagged) {
            int at = start + slot.pointerAt;
            if (bytes[at + Integer.BYTES] != slot.declared && Bytes.intLE(bytes, at) != 0) {
                return false;
            }
        }
        return true;
    }
}
