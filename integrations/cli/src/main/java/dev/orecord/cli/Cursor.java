package dev.orecord.cli;

import dev.orecord.runtime.Limits;
import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Input;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads bytes, and notes what they mean. A fault ends the nearest {@link #attempt}, and reading goes on after it. */
final class Cursor extends Input {
    private static final int STEPS_PER_FAULT = 1000;

    /** Printing a decimal takes more than linear time. */
    private static final int LONGEST_PRINTED_DECIMAL = 4096;

    final Findings findings;
    private final Sheet sheet;

    /** For expanded bytes, the offset in the record of the compressed ones; else -1. */
    private final int origin;

    /** Where the bytes start that have been read and have no meaning yet. */
    private int unmarked;

    Cursor(Sheet sheet, Findings findings) {
        this(sheet, findings, -1);
    }

    private Cursor(Sheet sheet, Findings findings, int origin) {
        this.sheet = sheet;
        this.findings = findings;
        this.origin = origin;
        open(sheet.bytes, 0, sheet.bytes.length, Limits.DEFAULT);
    }

    /** Adds a field under a name that is stored in the record. */
    Node field(Node owner, String name) {
        if (!owner.takeName(name)) {
            findings.note("The field " + Text.name(name) + " is twice in " + owner.path() + ".");
        }
        return owner.field(name);
    }

    /** Gives a meaning to the bytes read since the last mark. */
    void mark(Node owner, String meaning) {
        mark(owner, meaning, null);
    }

    private void mark(Node owner, String meaning, @Nullable Sheet expanded) {
        if (position > unmarked) {
            findings.countRange();
            String text = owner.label.isEmpty() ? meaning : owner.label + ": " + meaning;
            sheet.add(new Sheet.Range(unmarked, position, owner.depth, text, false, expanded));
            unmarked = position;
        }
    }

    /** Marks a number that was just read, and returns it. */
    long number(Node owner, String what, long value) {
        mark(owner, what + " " + value);
        return value;
    }

    /** Marks a count or a length that was just read. It is not checked against the bytes, so that a cut list shows. */
    int size(Node owner, String what, long value) {
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw Fault.expected("a " + what, Long.toString(value)).at(unmarked);
        }
        return (int) number(owner, what, value);
    }

    /** Marks a value that was just read, and gives it to its node. */
    void value(Node node, @Nullable Object value) {
        String shown = value instanceof String text
                ? Text.excerpt(text)
                : value instanceof byte[] raw ? "of " + Text.count(raw.length, "byte") : String.valueOf(value);
        mark(node, value == null ? "null" : node.type() + " " + shown);
        node.put("value", value);
    }

    void decimal(Node node, BigInteger unscaled, int scale) {
        if (unscaled.bitLength() <= LONGEST_PRINTED_DECIMAL * Byte.SIZE) {
            value(node, new BigDecimal(unscaled, scale));
        } else {
            mark(node, node.type() + " of scale " + scale + ", too long to print");
            node.put("scale", scale).put("hex", unscaled.toByteArray());
        }
    }

    /** Marks the rest of the window as bytes that cannot be taken apart. */
    void opaque(Node node, String member, String meaning) {
        byte[] rest = raw(remaining());
        mark(node, meaning);
        node.put(member, rest);
    }

    /** Marks the rest of the window as compressed, and returns a cursor over what it expands to. */
    Cursor expandTo(Node node, byte[] plain) {
        Cursor inner = new Cursor(new Sheet(plain), findings, origin < 0 ? position : origin);
        take(remaining());
        mark(node, "DEFLATE data, which expands to:", inner.sheet);
        return inner;
    }

    /** Marks the bytes up to an offset. */
    void markTo(long end, Node owner, String meaning) {
        take(checkLength(end - position));
        mark(owner, meaning);
    }

    /** Passes over bytes that are read elsewhere. */
    void skipTo(long end) {
        moveTo((int) Math.min(end, limit));
        if (end > limit) {
            throw endsEarly(end - limit);
        }
    }

    private void moveTo(int offset) {
        position = offset;
        unmarked = offset;
    }

    /** Reads a value that must fill a range, and comes back. Damage in it goes no further. */
    void within(Node node, long start, long end, Runnable read) {
        int outerPosition = position;
        int outerLimit = limit;
        attempt(node, () -> {
            skipTo(start);
            if (end < start) {
                throw Fault.expected("a value that starts by offset " + end, "one at " + start);
            }
            limit = (int) Math.min(end, limit);
            read.run();
            requireEnd(node.depth == 0 ? "record" : "value");
            skipTo(end);
        });
        limit = outerLimit;
        moveTo(outerPosition);
    }

    /** Runs a step, and returns whether it succeeded. */
    boolean attempt(Node node, Runnable step) {
        try {
            step.run();
            return true;
        } catch (Fault fault) {
            report(node, fault);
            return false;
        }
    }

    void report(Node node, Fault fault) {
        node.markDamaged();
        findings.spend(STEPS_PER_FAULT);
        int offset = failure(fault, "").offset();
        // Everything after a cut is missing, which is worth saying once.
        if (offset < bytes.length || findings.problems().isEmpty()) {
            findings.add(new Findings.Problem(
                    origin < 0 ? offset : origin, node.path(), String.valueOf(fault.getMessage())));
            findings.requireFewProblems();
        }
    }
}
