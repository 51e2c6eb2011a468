package dev.orecord.runtime.orient.internal;

import dev.orecord.runtime.internal.Fault;
import java.util.Arrays;

/** Reads a header for the general reader: gives each value bytes of its own, and each field one entry. */
final class HeaderReader {
    private final EntryReader in;
    private final HeaderScanner scanner;

    HeaderReader(EntryReader in) {
        this.in = in;
        this.scanner = new HeaderScanner(in);
    }

    /** Reads the header at the reader's position, which is after the class name. */
    void read(Header header, KeyTable keys, boolean v1, boolean limitIsEnd) {
        header.clear(in.limit(), keys.slotCount);
        scanner.scan(header, keys, v1, limitIsEnd);
        if (!v1) {
            separateValues(header);
        }
        pickWinners(header, keys);
        header.furthest = header.end;
        in.window(header.end, header.limit);
    }

    /** Ends each V0 value where the next begins. So no byte is read twice, whatever the pointers say. */
    private static void separateValues(Header header) {
        int next = header.limit;
        for (int i = header.count - 1; i >= 0; i--) {
            HeaderEntry entry = header.get(i);
            if (!entry.isNull()) {
                if (entry.start >= next) {
                    separateUnordered(header);
                    return;
                }
                entry.end = next;
                next = entry.start;
            }
        }
    }

    private static void separateUnordered(Header header) {
        long[] order = new long[header.count];
        for (int i = 0; i < order.length; i++) {
            order[i] = (long) header.get(i).start << Integer.SIZE | i;
        }
        Arrays.sort(order);
        int next = header.limit;
        for (int i = order.length - 1; i >= 0 && order[i] >= 0; i--) {
            HeaderEntry entry = header.get((int) order[i]);
            if (entry.start == next) {
                throw Fault.expected("a value for each field", "two pointers to one")
                        .at(entry.pointerAt);
            }
            entry.end = next;
            next = entry.start;
        }
    }

    private void pickWinners(Header header, KeyTable keys) {
        for (int slot = 0; slot < keys.slotCount; slot++) {
            header.setWinner(slot, -1);
        }
        int found = 0;
        HeaderEntry unknown = null;
        for (int i = 0; i < header.count; i++) {
            HeaderEntry entry = header.get(i);
            unknown = entry.unknown ? entry : unknown;
            if (entry.slot < 0) {
                continue;
            }
            int winner = header.winner(entry.slot);
            if (winner >= 0 && header.get(winner).rank == entry.rank) {
                throw Fault.expected("each field once", Fault.quote(in.nameOf(entry, keys)) + " twice")
                        .at(entry.keyAt);
            }
            found += winner < 0 ? 1 : 0;
            if (winner < 0 || entry.rank < header.get(winner).rank) {
                header.setWinner(entry.slot, i);
            }
        }
        if (unknown != null && keys.isFromDatabase && found < keys.slotCount) {
            throw Fault.of("property id " + unknown.id + " is not among the codec's, and may be a field of this class")
                    .remedy("Give the codec the current GlobalProperties of the database that wrote the record.")
                    .at(unknown.keyAt);
        }
    }
}
