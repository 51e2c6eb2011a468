package dev.orecord.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.orecord.runtime.internal.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Bytes, and the meanings of their ranges. No byte has two. */
final class Sheet {
    /**
     * Some bytes with one meaning.
     *
     * @param depth how deeply their value is nested
     * @param expanded what they expand to, if they are compressed
     */
    record Range(
            int start,
            int end,
            int depth,
            String meaning,
            boolean isUnread,
            @Nullable Sheet expanded) {}

    private static final int LONGEST_PREVIEW = 40;

    final byte[] bytes;
    private final NavigableMap<Integer, Range> byStart = new TreeMap<>();

    Sheet(byte[] bytes) {
        this.bytes = bytes;
    }

    void add(Range range) {
        Map.Entry<Integer, Range> before = byStart.lowerEntry(range.end);
        if (before != null && before.getValue().end > range.start) {
            throw Fault.expected("a value with bytes of its own", "one that overlaps another")
                    .at(range.start);
        }
        byStart.put(range.start, range);
    }

    /** Ranges that cover all the bytes, in order. */
    List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        int reached = 0;
        for (Range range : byStart.values()) {
            if (range.start > reached) {
                ranges.add(unread(reached, range.start));
            }
            ranges.add(range);
            reached = range.end;
        }
        if (reached < bytes.length) {
            ranges.add(unread(reached, bytes.length));
        }
        return ranges;
    }

    private Range unread(int start, int end) {
        String preview = new String(bytes, start, Math.min(end - start, LONGEST_PREVIEW), ISO_8859_1);
        return new Range(start, end, 0, "not read |" + preview.replaceAll("[^ -~]", ".") + "|", true, null);
    }
}
