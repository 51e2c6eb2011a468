package dev.orecord.cli;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;

/** Prints a record as its bytes, each range beside its meaning. */
final class HexDump {
    private static final int BYTES_PER_LINE = 8;
    private static final int LINES_PER_RANGE = 4;
    private static final int DEEPEST_INDENT = 16;
    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ");

    private final PrintWriter out;
    private final boolean showsAllBytes;

    HexDump(PrintWriter out, boolean showsAllBytes) {
        this.out = out;
        this.showsAllBytes = showsAllBytes;
    }

    void print(Inspection inspection) {
        out.println(inspection.format().label + ", " + Text.count(inspection.sheet().bytes.length, "byte") + ", from "
                + inspection.origin());
        out.println();
        print(inspection.sheet(), "", inspection.findings().problems());
        if (!inspection.findings().notes().isEmpty()) {
            out.println();
            inspection.findings().notes().forEach(out::println);
        }
    }

    private void print(Sheet sheet, String margin, List<Findings.Problem> problems) {
        int width = Math.max(4, Integer.toString(sheet.bytes.length).length());
        Deque<Findings.Problem> waiting = new ArrayDeque<>(problems.stream()
                .sorted(Comparator.comparingInt(Findings.Problem::offset))
                .toList());
        for (Sheet.Range range : sheet.ranges()) {
            print(sheet.bytes, range, margin, width);
            Sheet expanded = range.expanded();
            if (expanded != null) {
                print(expanded, margin.length() < DEEPEST_INDENT ? margin + "   >" : margin, List.of());
            }
            while (!waiting.isEmpty()
                    && (waiting.element().offset() < range.end() || range.end() == sheet.bytes.length)) {
                out.println("!".repeat(width) + "  " + waiting.remove());
            }
        }
    }

    private void print(byte[] bytes, Sheet.Range range, String margin, int width) {
        String meaning = "  ".repeat(Math.min(Math.max(range.depth() - 1, 0), DEEPEST_INDENT)) + range.meaning();
        for (int line = 0, at = range.start(); at < range.end(); line++, at += BYTES_PER_LINE) {
            String offset = Integer.toString(at);
            String start = margin + " ".repeat(width - offset.length()) + offset + "  ";
            if (line == LINES_PER_RANGE && !showsAllBytes && range.end() - at > BYTES_PER_LINE) {
                out.println(start + "... " + (range.end() - at) + " more bytes");
                return;
            }
            String hex = SPACED.formatHex(bytes, at, Math.min(at + BYTES_PER_LINE, range.end()));
            out.println(start + hex + (line == 0 ? " ".repeat(3 * BYTES_PER_LINE + 1 - hex.length()) + meaning : ""));
        }
    }
}
