package dev.orecord.runtime.schemadriven.internal;

import dev.orecord.runtime.internal.Fault;
import dev.orecord.runtime.internal.Input;
import dev.orecord.runtime.internal.Output;
import dev.orecord.runtime.internal.Varints;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** Raw DEFLATE, after the plain length. */
final class Compression {
    /** DEFLATE cannot expand further than this, so a larger claim is false. */
    private static final int BEST_RATIO = 1032;

    private Compression() {}

    /** Replaces what was written from an index on with its compressed form, unless that is no shorter. */
    static boolean compress(Output out, int start, Deflater deflater) {
        int length = out.position() - start;
        int room = length - 1 - Varints.size(length);
        if (room <= 0) {
            return false;
        }
        byte[] packed = new byte[room + 1];
        deflater.reset();
        deflater.setInput(out.buffer(), start, length);
        deflater.finish();
        int size = 0;
        while (!deflater.finished() && size < packed.length) {
            size += deflater.deflate(packed, size, packed.length - size);
        }
        boolean shrinks = deflater.finished() && size <= room;
        // Lets go of the buffer.
        deflater.reset();
        if (shrinks) {
            out.rewind(start);
            out.unsignedVarint(length);
            out.raw(packed, 0, size);
        }
        return shrinks;
    }

    /** Expands the rest of the reader's window. Memory grows with what comes out, not with what was claimed. */
    static byte[] expand(Input in, long plainLength, Inflater inflater) {
        int packedLength = in.remaining();
        if (plainLength > (long) BEST_RATIO * packedLength) {
            throw damaged(plainLength);
        }
        inflater.reset();
        inflater.setInput(in.bytes(), in.take(packedLength), packedLength);
        byte[] plain = new byte[(int) Math.min(plainLength, 4L * packedLength + 1024)];
        int size = 0;
        try {
            while (size < plainLength) {
                if (size == plain.length) {
                    plain = Arrays.copyOf(plain, (int) Math.min(plainLength, 2L * size));
                }
                int count = inflater.inflate(plain, size, plain.length - size);
                if (count == 0) {
                    throw damaged(plainLength);
                }
                size += count;
            }
            if (inflater.inflate(new byte[1]) != 0 || !inflater.finished() || inflater.getRemaining() != 0) {
                throw damaged(plainLength);
            }
            return plain;
        } catch (DataFormatException e) {
            throw damaged(plainLength);
        } finally {
            inflater.reset();
        }
    }

    private static Fault damaged(long plainLength) {
        return Fault.expected("DEFLATE data that expands to exactly " + plainLength + " bytes", "other bytes");
    }
}
