package dev.orecord.runtime.internal;

/**
 * A cursor over a flat record, which accepts only the bytes that its class's own writer could have made. At anything
 * else it stops moving and gives zeros, and the codec then starts again with the format's general reader. So it has no
 * errors of its own.
 *
 * <p>It is made in the method that uses it and is passed to no other, so that the JIT keeps it in registers.
 */
public abstract class FlatInput {
    protected final byte[] bytes;
    protected final int start;
    protected int position;

    /** The index after the last value. */
    protected final int end;

    protected boolean isExpected = true;

    protected FlatInput(byte[] bytes, int start, int position, int end) {
        this.bytes = bytes;
        this.start = start;
        this.position = position;
        this.end = end;
    }

    /** Whether the values that were read are the record's, and all of them. */
    public final boolean isWhole() {
        return isExpected && position == end;
    }

    /** Passes over so many bytes if they are there, and returns whether all is still as expected. */
    protected final boolean pass(int count) {
        isExpected &= count >= 0 && count <= end - position;
        position += isExpected ? count : 0;
        return isExpected;
    }
}
