package dev.orecord.cli;

import dev.orecord.runtime.internal.Fault;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What went wrong in a record and what is worth knowing, with the budgets that bound the work on any input. */
final class Findings {
    /** A place where reading failed. */
    record Problem(int offset, String path, String message) {
        @Override
        public String toString() {
            return "Stopped at offset " + offset + ", in " + path + ": " + message;
        }
    }

    /** Ends an inspection that has used up a budget. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted(String message) {
            super(message, null, false, false);
        }
    }

    private static final int MOST_PROBLEMS = 50;
    private static final int MOST_NOTES = 50;
    private static final long FREE_STEPS = 1 << 24;
    private static final int STEPS_PER_BYTE = 16;

    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final int mostRanges;
    private int ranges;
    private long stepsLeft;
    private long expansionLeft = Sources.MOST_BYTES;

    Findings(int length, int mostRanges) {
        this.mostRanges = mostRanges;
        this.stepsLeft = FREE_STEPS + (long) STEPS_PER_BYTE * length;
    }

    List<Problem> problems() {
        return problems;
    }

    Set<String> notes() {
        return notes;
    }

    void add(Problem problem) {
        problems.add(problem);
    }

    void note(String note) {
        if (notes.size() < MOST_NOTES) {
            notes.add(note);
        }
    }

    void requireFewProblems() {
        if (problems.size() >= MOST_PROBLEMS) {
            throw new Exhausted("gave up after " + MOST_PROBLEMS + " problems.");
        }
    }

    void countRange() {
        requireRoomFor(1);
        ranges++;
    }

    void requireRoomFor(int moreRanges) {
        if (moreRanges > mostRanges - ranges) {
            throw new Exhausted("the record has more than " + mostRanges + " ranges. Raise --max-ranges.");
        }
    }

    /** Accounts for work that explains no new bytes. */
    void spend(long steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new Exhausted("gave up, since the bytes can be read in too many ways.");
        }
    }

    void claimExpansion(int length) {
        if (length > expansionLeft) {
            throw Fault.of("compressed values would expand to more than " + (Sources.MOST_BYTES >> 20) + " MiB");
        }
        expansionLeft -= length;
    }
}
