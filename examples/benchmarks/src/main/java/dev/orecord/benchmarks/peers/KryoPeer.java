package dev.orecord.benchmarks.peers;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.unsafe.UnsafeInput;
import com.esotericsoftware.kryo.unsafe.UnsafeOutput;
import dev.orecord.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;

/** Kryo with registered classes, no references, and reused unsafe buffers with fixed-length numbers. */
record KryoPeer(Kryo kryo, Output out, Input in, Class<?> type) implements Contender {
    static Function<Class<?>, Contender> create() {
        Kryo kryo = new Kryo();
        kryo.setReferences(false);
        Workload.CLASSES.forEach(kryo::register);
        List.of(ArrayList.class, HashMap.class, int[].class, long[].class, double[].class)
                .forEach(kryo::register);
        Output out = new UnsafeOutput(1 << 16, -1);
        Input in = new UnsafeInput();
        out.setVariableLengthEncoding(false);
        in.setVariableLengthEncoding(false);
        return type -> new KryoPeer(kryo, out, in, type);
    }

    @Override
    public byte[] write(Object value) {
        out.reset();
        kryo.writeObject(out, value);
        return out.toBytes();
    }

    @Override
    public Object read(byte[] bytes) {
        in.setBuffer(bytes);
        return kryo.readObject(in, type);
    }
}
