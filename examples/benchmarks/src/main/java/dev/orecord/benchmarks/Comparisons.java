package dev.orecord.benchmarks;

import dev.orecord.annotations.Format;
import dev.orecord.benchmarks.model.Workload;
import dev.orecord.benchmarks.peers.Contender;
import dev.orecord.benchmarks.peers.Ours;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** Operations that write one record or read one, going round varied values. */
final class Comparisons {
    private static final int COUNT = 256;
    private static final int CROWD_ROUNDS = 100;

    private final Map<String, Function<Class<?>, Contender>> serializers = new HashMap<>();
    private int next;

    /**
     * Makes "write", "read", or for our own codecs "writeInto".
     *
     * @param crowded whether every workload goes through the serializer first, so that no call site has seen one class
     */
    Callable<Object> operation(String name, Workload workload, String method, boolean crowded) throws Exception {
        Function<Class<?>, Contender> serializer = serializers.computeIfAbsent(name, Contender::named);
        if (crowded) {
            crowd(serializer);
        }
        Object[] values = workload.values(COUNT);
        Contender contender = serializer.apply(values[0].getClass());
        byte[][] records = new byte[COUNT][];
        Contender judge = new Ours(values[0].getClass(), Format.ORIENT_V0);
        for (int i = 0; i < COUNT; i++) {
            records[i] = contender.write(values[i]);
        }
        // A map's order may differ, so for those records the length must do.
        byte[] expected = judge.write(values[0]);
        byte[] actual = judge.write(contender.read(records[0]));
        if (workload == Workload.NUMBERS ? expected.length != actual.length : !Arrays.equals(expected, actual)) {
            throw new IllegalStateException(name + " does not give " + workload + " back");
        }
        byte[] target = new byte[1 << 16];
        return switch (method) {
            case "write" -> () -> contender.write(values[next++ & (COUNT - 1)]);
            case "read" -> () -> contender.read(records[next++ & (COUNT - 1)]);
            default -> () -> ((Ours) contender).codec.write(values[next++ & (COUNT - 1)], target, 0) > 0;
        };
    }

    private static void crowd(Function<Class<?>, Contender> serializer) throws Exception {
        Map<Contender, Object[]> all = new LinkedHashMap<>();
        for (Workload other : Workload.values()) {
            Object[] others = other.values(other == Workload.NUMBERS ? 1 : 64);
            all.put(serializer.apply(others[0].getClass()), others);
        }
        for (int round = 0; round < CROWD_ROUNDS; round++) {
            for (Map.Entry<Contender, Object[]> each : all.entrySet()) {
                for (Object value : each.getValue()) {
                    each.getKey().read(each.getKey().write(value));
                }
            }
        }
    }
}
