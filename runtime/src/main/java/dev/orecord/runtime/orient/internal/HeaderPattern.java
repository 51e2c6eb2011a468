package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Bytes;
import dev.orecord.runtime.orient.internal.value.TypeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tells, eight bytes at a time, whether a V0 header is a template's apart from its pointers. */
final class HeaderPattern {
    private final int length;
    private final long[] words;
    private final long[] masks;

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
        words = new long[fixedTypes && length >= Long.BYTES ? (length + 7) / Long.BYTES : 0];
        masks = new long[words.length];
        for (int i = 0; i < words.length; i++) {
            int at = Math.min(i * Long.BYTES, length - Long.BYTES);
            masks[i] = Bytes.longLE(mask, at);
            words[i] = Bytes.longLE(template.v0, at) & masks[i];
        }
    }

    int length() {
        return length;
    }

    boolean matches(byte[] bytes, int start, int limit) {
        int last = words.length - 1;
        if (last < 0 || length > limit - start) {
            return false;
        }
        // The last word overlaps the one before it, so that it ends with the header.
        long difference = (Bytes.longLE(bytes, start + length - Long.BYTES) & masks[last]) ^ words[last];
        for (int i = 0; i < last; i++) {
            difference |= (Bytes.longLE(bytes, start + i * Long.BYTES) & masks[i]) ^ words[i];
        }
        return difference == 0 && (tagged.length == 0 || typesMatch(bytes, start));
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
