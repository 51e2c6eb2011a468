package dev.orecord.benchmarks;

import dev.orecord.annotations.Format;
import dev.orecord.benchmarks.model.Workload;
import dev.orecord.benchmarks.peers.Contender;
import dev.orecord.benchmarks.peers.Ours;
import dev.orecord.runtime.Codec;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.NullUnmarked;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Writes one record to a new array, or reads one, going round varied values. */
@State(Scope.Thread)
@NullUnmarked
public class CompareBenchmark {
    private static final int COUNT = 256;
    private static final int CROWD_ROUNDS = 100;

    @Param("V0")
    public String serializer;

    @Param("FLAT")
    public Workload workload;

    /** Whether every other workload goes through the same serializer first, so that no call site has seen one class. */
    @Param("false")
    public boolean crowded;

    private Contender contender;
    private Object[] values;
    private byte[][] records;
    private int next;
    private final byte[] target = new byte[1 << 16];

    @Setup
    public void setUp() throws Exception {
        Function<Class<?>, Contender> byClass = Contender.named(serializer);
        if (crowded) {
            crowd(byClass);
        }
        values = workload.values(COUNT);
        contender = byClass.apply(values[0].getClass());
        records = new byte[COUNT][];
        Codec<Object> judge = new Ours(values[0].getClass(), Format.ORIENT_V1).codec;
        for (int i = 0; i < COUNT; i++) {
            records[i] = contender.write(values[i]);
            // A map's order may differ, so for those records the length must do.
            byte[] expected = judge.write(values[i]);
            byte[] actual = judge.write(contender.read(records[i]));
            if (workload == Workload.NUMBERS ? expected.length != actual.length : !Arrays.equals(expected, actual)) {
                throw new IllegalStateException(serializer + " does not give " + workload + " back");
            }
        }
    }

    private static void crowd(Function<Class<?>, Contender> byClass) throws Exception {
        Map<Contender, Object[]> all = new LinkedHashMap<>();
        for (Workload other : Workload.values()) {
            Object[] others = other.values(other == Workload.NUMBERS ? 1 : 64);
            all.put(byClass.apply(others[0].getClass()), others);
        }
        for (int round = 0; round < CROWD_ROUNDS; round++) {
            for (Map.Entry<Contender, Object[]> each : all.entrySet()) {
                for (Object value : each.getValue()) {
                    each.getKey().read(each.getKey().write(value));
                }
            }
        }
    }

    @Benchmark
    public byte[] write() throws Exception {
        return contender.write(values[next++ & (COUNT - 1)]);
    }

    @Benchmark
    public Object read() throws Exception {
        return contender.read(records[next++ & (COUNT - 1)]);
    }

    /** For our own codecs only. */
    @Benchmark
    public int writeInto() {
        return ((Ours) contender).codec.write(values[next++ & (COUNT - 1)], target, 0);
    }
}
