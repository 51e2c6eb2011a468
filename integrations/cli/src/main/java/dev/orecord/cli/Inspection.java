package dev.orecord.cli;

import dev.orecord.runtime.internal.Bytes;
import org.jspecify.annotations.Nullable;

/** All that could be learned about one record. */
record Inspection(RecordFormat format, String origin, Sheet sheet, Node root, Findings findings) {

    /** Reads a record in a format, or else in the one that its first byte tells. */
    static Inspection of(Pasted input, @Nullable RecordFormat format, Names names, int mostRanges) {
        if (format != null) {
            return read(input, format, names, mostRanges);
        }
        byte first = input.bytes()[0];
        RecordFormat told = RecordFormat.of(first)
                .orElseThrow(() ->
                        Failure.input("No record begins with " + Bytes.hex(first) + ", as the input does when read as "
                                + input.origin() + ". Name another form with --input, or the format with --format."));
        Inspection inspection = read(input, told, names, mostRanges);
        if (!inspection.isWhole()
                && told != RecordFormat.IGNITE
                && read(input, RecordFormat.IGNITE, names, mostRanges).isWhole()) {
            inspection.findings.note("These bytes are also a whole Ignite value: see --format ignite.");
        }
        return inspection;
    }

    private static Inspection read(Pasted input, RecordFormat format, Names names, int mostRanges) {
        Findings findings = new Findings(input.bytes().length, mostRanges);
        Sheet sheet = new Sheet(input.bytes());
        Node root = Node.root();
        Cursor in = new Cursor(sheet, findings);
        try {
            in.within(root, 0, input.bytes().length, () -> format.dissect(in, root, names));
            if (findings.problems().isEmpty()) {
                sheet.ranges().stream()
                        .filter(Sheet.Range::isUnread)
                        .findFirst()
                        .ifPresent(gap -> findings.add(
                                new Findings.Problem(gap.start(), root.path(), "these bytes belong to no value.")));
            }
        } catch (Findings.Exhausted e) {
            root.markDamaged();
            findings.add(new Findings.Problem(in.position(), root.path(), String.valueOf(e.getMessage())));
        }
        return new Inspection(format, input.origin(), sheet, root, findings);
    }

    boolean isWhole() {
        return findings.problems().isEmpty();
    }
}
