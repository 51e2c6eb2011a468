package dev.orecord.runtime.internal;

import static com.google.common.truth.Truth.assertThat;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No object is in two calls at once, before or after a thread has come to own it. */
final class PoolTest {
    private static final class Item extends Pooled {
        final AtomicInteger users = new AtomicInteger();
    }

    private final AtomicInteger created = new AtomicInteger();
    private final Pool<Item> pool = new Pool<>() {
        @Override
        protected Item create() {
            created.incrementAndGet();
            return new Item();
        }
    };

    /** Returns the most users that any item had. */
    private int use(int nesting) {
        Item item = pool.acquire();
        int users = item.users.incrementAndGet();
        int most = nesting == 0 ? users : Math.max(users, use(nesting - 1));
        item.users.decrementAndGet();
        item.free();
        return most;
    }

    @Test
    void oneThreadKeepsToAsManyAsItNests() {
        assertThat(IntStream.range(0, 2000).map(i -> use(i % 3)).max().orElseThrow())
                .isEqualTo(1);
        // Three, and one for the place of that which the thread came to own.
        assertThat(created.get()).isEqualTo(4);
    }

    @Test
    void threadsThatComeAndGo() throws Exception {
        for (int wave = 0; wave < 4; wave++) {
            ExecutorService threads = Executors.newFixedThreadPool(12);
            Callable<Integer> task = () -> IntStream.range(0, 20_000)
                    .map(i -> use(i % 100 == 0 ? 2 : 0))
                    .max()
                    .orElseThrow();
            try {
                for (Future<Integer> most : threads.invokeAll(Collections.nCopies(12, task))) {
                    assertThat(most.get()).isEqualTo(1);
                }
            } finally {
                threads.shutdown();
            }
        }
    }
}
