package dev.orecord.benchmarks;

import dev.orecord.benchmarks.model.Flat;
import dev.orecord.benchmarks.model.FlatSerializer;
import dev.orecord.benchmarks.model.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Threads that share one codec, beside threads that share nothing. */
@State(Scope.Thread)
public class ThreadsBenchmark {
    private final Object[] values = Workload.FLAT.values(256);
    private int next;

    @Benchmark
    public Flat writeAndRead() {
        return FlatSerializer.read(FlatSerializer.write((Flat) values[next++ & 255]));
    }

    @Benchmark
    public void independent() {
        Blackhole.consumeCPU(50);
    }
}
