package dev.orecord.runtime.ignite.internal;

import static java.util.Objects.requireNonNull;

import dev.orecord.runtime.internal.Fault;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values that handles can point to, for a record that has handles.
 *
 * <p>A few handles can make a small record into a huge tree. That is harmless until something goes through all of it,
 * as hashing does, so each value's weight as a tree is kept too.
 */
final class SharedValues {
    /** How often over a record may be decoded for handles that lead into skipped fields or to other types. */
    private static final int MOST_PASSES = 8;

    private static final long HEAVIEST = Long.MAX_VALUE / 4;

    /** Hashing a value of this weight costs little more than timing it would. */
    private static final long LIGHT = 256;

    /** One reading of the value at an index. */
    private static final class Reading {
        private final ValueCodec codec;
        private final @Nullable Reading other;
        private final long weightBefore;
        private final long sharedBefore;
        private @Nullable Object value;
        private boolean isDone;
        private boolean isTarget;
        private long weight;
        private int end;

        Reading(ValueCodec codec, @Nullable Reading other, long weightBefore, long sharedBefore) {
            this.codec = codec;
            this.other = other;
            this.weightBefore = weightBefore;
            this.sharedBefore = sharedBefore;
        }
    }

    final boolean timesHashing;
    final Cycles cycles;
    private final IgniteReader in;
    private final BitSet targets;
    private final int recordEnd;
    private final Map<Integer, Reading> readings = new HashMap<>();
    private @Nullable Reading current;
    private long bytesLeft;

    @SuppressWarnings("UnusedVariable") // It keeps the JIT from dropping the call that is timed.
    private int lastHash;

    /** The values met so far, counting each again for every handle to it, and the part that came from handles. */
    private long weight;

    private long shared;

    /** Checks the whole record, which the reader must be at the start of, and leaves it there. */
    SharedValues(IgniteReader in, boolean timesHashing) {
        this.timesHashing = timesHashing;
        this.in = in;
        cycles = new Cycles(in, this);
        int start = in.position();
        recordEnd = in.limit();
        Walker walker = new Walker(in, true);
        walker.value();
        targets = walker.targets;
        in.window(start, recordEnd);
        bytesLeft = (long) MOST_PASSES * (recordEnd - start);
        in.allowMoreItems(bytesLeft);
    }

    long weight() {
        return weight;
    }

    /** Says that hashing the value that began at a weight will not look inside it. */
    void hashesByIdentity(long before) {
        weight = before;
    }

    /** Corrects the weight of an object of a class, which began at a weight. */
    void finished(Object value, boolean hashesByContent, long before) {
        weight = hashesByContent ? before + weigh(value, weight - before) : before;
    }

    /**
     * Lowers an estimate to the nanoseconds that hashing takes, since no value is visited in less than one. Objects are
     * weighed from the inside out, so a graph that does explode is refused before a call can take long.
     */
    long weigh(Object value, long estimate) {
        if (!timesHashing || estimate <= LIGHT || estimate > in.comparisonsLeft()) {
            return estimate;
        }
        long nanos = timeHashing(value, estimate);
        // A pause or a cold method may have made it slow.
        nanos = nanos > LIGHT ? Math.min(nanos, timeHashing(value, estimate)) : nanos;
        in.spendComparisons(nanos);
        return Math.min(nanos, estimate);
    }

    /** A call that fails shows nothing, and counts as at least the estimate. */
    private long timeHashing(Object value, long estimate) {
        long start = System.nanoTime();
        try {
            lastHash = value.hashCode();
            return System.nanoTime() - start;
        } catch (RuntimeException | StackOverflowError e) {
            return Math.max(System.nanoTime() - start, estimate);
        }
    }

    void add(long more) {
        weight = Math.min(weight + more, HEAVIEST);
    }

    void created(Object value) {
        if (current != null) {
            current.value = value;
        }
    }

    /** Whether a handle has pointed to the value that is being read. */
    boolean isCurrentShared() {
        return current != null && current.isTarget;
    }

    /** Reads the payload of a value where it stands. A handle may have led to it already. */
    @Nullable
    Object read(ValueCodec codec, byte code, int start) {
        weight++;
        if (!targets.get(start - in.base()) || !(Codes.isShared(code) || in.isTranscoded())) {
            Reading outer = current;
            current = null;
            Object value = codec.read(in, code);
            current = outer;
            return value;
        }
        Reading known = find(start, codec);
        if (known != null && known.isDone && known.end <= in.limit()) {
            in.window(known.end, in.limit());
            return reuse(known);
        }
        // A handle out of a value can lead to its parent, which has that value inside it again.
        if (known != null && known.value != null) {
            in.window(start, in.limit());
            new Walker(in, false).value();
            return reuse(known);
        }
        Reading reading = new Reading(codec, readings.get(start), weight, shared);
        readings.put(start, reading);
        Reading outer = current;
        current = reading;
        Object value = codec.read(in, code);
        if (reading.isTarget && isReplaced(reading.value, value)) {
            throw Fault.of("a cycle leads back to an object that one of its setters then replaced with a copy");
        }
        reading.value = value;
        reading.isDone = true;
        reading.end = in.position();
        reading.weight = weight - reading.weightBefore + 1;
        cycles.weighed(value, reading.weight);
        current = outer;
        return reading.value;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isReplaced(@Nullable Object created, @Nullable Object finished) {
        return created != null && created != finished;
    }

    /** Reads the handle whose code is at an index. */
    @Nullable
    Object follow(ValueCodec codec, int start) {
        int distance = in.int32LE();
        int target = start - distance;
        if (distance <= 0
                || distance > start - in.base()
                || !targets.get(target - in.base())
                || !(Codes.isShared(in.bytes()[target]) || in.isTranscoded())) {
            throw Fault.expected(
                    "a handle to an earlier object, array, collection or map", "a distance of " + distance);
        }
        Reading known = find(target, codec);
        if (known != null) {
            return reuse(known);
        }
        int after = in.position();
        int limit = in.limit();
        in.window(target, recordEnd);
        in.descend();
        Object value = in.value(codec);
        in.ascend();
        bytesLeft -= in.position() - target;
        if (bytesLeft < 0) {
            throw Fault.of("the handles would have the record decoded more than " + MOST_PASSES + " times over");
        }
        in.window(after, limit);
        return value;
    }

    private @Nullable Reading find(int start, ValueCodec codec) {
        for (Reading reading = readings.get(start); reading != null; reading = reading.other) {
            if (reading.codec.equals(codec)
                    || (reading.value != null && codec.canShare(reading.codec, reading.value))) {
                return reading;
            }
        }
        return null;
    }

    private @Nullable Object reuse(Reading reading) {
        if (!reading.isDone && reading.value == null) {
            throw Fault.of(
                            "found a cycle that cannot be built: an object is needed in order to create that same object")
                    .remedy("Let a class in the cycle set the field that closes it after construction.");
        }
        reading.isTarget = true;
        if (!reading.isDone) {
            cycles.leadBackTo(requireNonNull(reading.value));
        }
        // An unfinished value weighs what it holds so far. A user's hashCode must avoid the cycle, and so most of that.
        long added = reading.isDone
                ? reading.weight
                : reading.codec instanceof RecordCodec
                        ? weigh(requireNonNull(reading.value), shared - reading.sharedBefore)
                        : weight - reading.weightBefore;
        add(Math.max(added, 1));
        if (reading.isDone) {
            shared = Math.min(shared + Math.max(added, 1), HEAVIEST);
        }
        return reading.value;
    }
}
