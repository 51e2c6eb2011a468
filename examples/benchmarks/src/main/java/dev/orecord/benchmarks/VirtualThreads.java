package dev.orecord.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.orecord.benchmarks.model.Flat;
import dev.orecord.benchmarks.model.FlatSerializer;
import dev.orecord.benchmarks.model.Workload;
import java.lang.management.ManagementFactory;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** What a write costs a new virtual thread in memory, beyond the thread itself. It needs Java 21 or later. */
final class VirtualThreads {
    private static final int THREADS = 200_000;

    private VirtualThreads() {}

    static void run() throws ReflectiveOperationException, InterruptedException {
        Flat flat = (Flat) Workload.FLAT.values(1)[0];
        Runnable writing = () -> FlatSerializer.write(flat);
        bytesForEach(writing);
        double idle = bytesForEach(() -> {});
        new Table(
                        "Bytes allocated by a new virtual thread",
                        "That does nothing",
                        "That writes one record",
                        "The record's length")
                .row("", idle, bytesForEach(writing), FlatSerializer.write(flat).length);
    }

    private static double bytesForEach(Runnable task) throws ReflectiveOperationException, InterruptedException {
        Object threads = ManagementFactory.getThreadMXBean();
        java.lang.reflect.Method allocated = ThreadMXBean.class.getMethod("getTotalThreadAllocatedBytes");
        ExecutorService executor = (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
        long before = (Long) allocated.invoke(threads);
        for (int i = 0; i < THREADS; i++) {
            executor.execute(task);
        }
        executor.shutdown();
        executor.awaitTermination(1, TimeUnit.MINUTES);
        return ((Long) allocated.invoke(threads) - before) / (double) THREADS;
    }
}
