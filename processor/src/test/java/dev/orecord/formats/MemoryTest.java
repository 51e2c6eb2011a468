package dev.orecord.formats;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.orecord.annotations.Format.IGNITE;
import static dev.orecord.annotations.Format.ORIENT_V0;
import static dev.orecord.annotations.Format.ORIENT_V1;
import static dev.orecord.annotations.Format.SCHEMA_DRIVEN;
import static dev.orecord.testing.Deep.describe;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.orecord.annotations.Format;
import dev.orecord.annotations.OProperty;
import dev.orecord.annotations.ORecord;
import dev.orecord.runtime.Codec;
import dev.orecord.runtime.Limits;
import dev.orecord.testing.Codecs;
import dev.orecord.testing.Sample;
import dev.orecord.testing.SampleSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What codecs share between calls: it must neither keep things alive nor let threads see each other's records. */
final class MemoryTest {
    private static final int MB = 1 << 20;

    @ORecord(
            formats = {ORIENT_V0, ORIENT_V1, SCHEMA_DRIVEN, IGNITE},
            classId = 1)
    @SuppressWarnings("ArrayRecordComponent") // Never compared with equals.
    record Blob(
            @OProperty(id = 0) int id, @OProperty(id = 1) byte[] bytes) {}

    @ParameterizedTest
    @EnumSource
    void nothingOfAHugeRecordIsKept(Format format) {
        // With -Dtest, Surefire runs this class a second time in the small heap of the bad-bytes tests.
        assumeTrue(Runtime.getRuntime().maxMemory() > 100 * MB);
        Codec<Blob> codec = Codecs.forClass(Blob.class, format);
        long before = liveHeap();

        // A read-only buffer hides its array, so reading needs a copy as well.
        assertThat(codec.read(ByteBuffer.wrap(codec.write(new Blob(1, new byte[100 * MB])))
                                .asReadOnlyBuffer())
                        .bytes())
                .hasLength(100 * MB);
        assertThat(codec.read(codec.write(new Blob(2, new byte[1]))).id()).isEqualTo(2);

        assertThat(liveHeap() - before).isLessThan(10L * MB);
    }

    @ParameterizedTest
    @EnumSource
    void steadyLargeRecordsDoNotReallocate(Format format) {
        Codec<Blob> codec = Codecs.forClass(Blob.class, format);
        Blob blob = new Blob(1, new byte[MB / 2]);
        byte[] target = new byte[MB];
        codec.write(blob, target, 0);

        assertThat(allocatedByAThousand(() -> codec.write(blob, target, 0))).isLessThan(MB / 2);
    }

    @ParameterizedTest
    @EnumSource
    void writingIntoAnArrayAndGettingAPrimitiveAllocateNothing(Format format) {
        Codec<Blob> codec = Codecs.forClass(Blob.class, format);
        Blob blob = new Blob(100_000, new byte[10]);
        byte[] bytes = codec.write(blob);
        Runnable both = () -> {
            codec.write(blob, bytes, 0);
            codec.getInt(bytes, MemoryTest_BlobSerializer.Fields.id);
        };
        allocatedByAThousand(both);

        // The smallest object in each call would make 16,000 bytes.
        assertThat(allocatedByAThousand(both)).isLessThan(8000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"read", "get", "set", "failed read", "failed write"})
    void noClassLoaderIsKept(String use) throws ReflectiveOperationException {
        Map<Format, WeakReference<ClassLoader>> loaders = new LinkedHashMap<>();
        for (Format format : Format.values()) {
            loaders.put(format, runGuest(format, use));
        }

        System.gc();

        loaders.forEach((format, loader) ->
                assertWithMessage("%s", format).that(loader.get()).isNull());
    }

    @ParameterizedTest
    @EnumSource
    void threadsShareACodecFromItsFirstUse(Wire wire) throws Exception {
        Codec<Sample> shared = wire.codec(Sample.class).withLimits(Limits.DEFAULT.withMaxDepth(100));
        // More threads than there are pooled readers and writers on a small machine.
        int threads = 24;
        CyclicBarrier start = new CyclicBarrier(threads);
        List<Callable<List<String>>> tasks = new ArrayList<>();
        for (int seed = 0; seed < threads; seed++) {
            Random random = new Random(seed);
            tasks.add(() -> {
                start.await();
                return work(shared, random);
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<List<String>>> results = pool.invokeAll(tasks);
            for (int seed = 0; seed < threads; seed++) {
                assertThat(results.get(seed).get()).isEqualTo(work(wire.codec(Sample.class), new Random(seed)));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<String> work(Codec<Sample> codec, Random random) {
        List<String> results = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            byte[] bytes = codec.set(codec.write(Sample.random(random)), SampleSerializer.Fields.text, "round " + i);
            results.add(Codecs.hex(codec.write(codec.read(bytes))));
            results.add(describe(codec.get(bytes, Samples.anyField(random))));
        }
        return results;
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static long allocatedByAThousand(Runnable call) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 1000; i++) {
            call.run();
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static WeakReference<ClassLoader> runGuest(Format format, String use) throws ReflectiveOperationException {
        ClassLoader loader = new GuestLoader();
        Class<?> guest = loader.loadClass(Guest.class.getName());
        assertThat(guest).isNotEqualTo(Guest.class);
        guest.getMethod("use", Format.class, String.class).invoke(null, format, use);
        return new WeakReference<>(loader);
    }

    /** Defines {@link Guest} and its serializer anew and shares the runtime, as an application server does. */
    private static final class GuestLoader extends ClassLoader {
        GuestLoader() {
            super(Guest.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(Guest.class.getName()) || findLoadedClass(name) != null) {
                return super.loadClass(name, resolve);
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] code = in.readAllBytes();
                return defineClass(name, code, 0, code.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
